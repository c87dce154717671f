import type { Container, Renderer } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { describedNodes } from '../../engine/semantics/accessibility.js';
import { FocusTraversal } from '../../engine/semantics/focus-traversal.js';
import { Focus } from '../../engine/semantics/focus.js';
import type { KeyCommand } from '../../engine/semantics/keys.js';
import { Mirror } from '../../engine/semantics/mirror.js';
import {
  isFocusable,
  ancestryOf,
  buildSemanticsTree,
  flatten,
  type SemanticsNode,
} from '../../engine/semantics/semantics-tree.js';
import { handlerFor, semanticsOf } from '../../engine/semantics/semantics.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { lineOf } from '../../foundation/core/tree.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import { ambientEnvironment, KEYBOARD } from '../../views/environment.js';
import { setState } from '../../views/skin/skinning.js';
import type { View } from '../../views/view.js';
import { externalRootsOf } from './external-roots.js';
import { FocusRing } from './focus-ring.js';
import { listenToPage } from './page/page-input.js';
import { RestWatch } from './rest-watch.js';
import { alphaOnStage } from './scene-changes.js';

export interface BridgeHooks {
  /** Without `pops`, it only dismisses. */
  back(pops: boolean): boolean;
  layOut(): void;
  settled(): boolean;
  dragging(): boolean;
  isModal(): boolean;
}

/** While the picture keeps changing, the mirror follows at most this often, in milliseconds. */
const INTERVAL = 100;
/** A large tree waits this long for each node, up to a second, so that the mirror takes a steady share of each frame. */
const INTERVAL_PER_NODE = 2.5;
const LONGEST_INTERVAL = 1000;
/** An element that has lost the focus by going stays this long, in milliseconds, for a screen reader to follow. */
const LINGER = 250;

/** Notes who listens for presses around `entry`, which the press may destroy. The result tells them, if there are any. */
function pressListenersOf(entry: SemanticsNode | undefined): () => boolean {
  const listeners = lineOf(entry?.node).flatMap((node) => semanticsOf(node)?.onPressWithin ?? []);
  return () => {
    for (const listener of listeners) guarded(listener);
    return listeners.length > 0;
  };
}

/** Runs a Vitrine's semantics tree, its mirror in the DOM, its focus and its keys. */
export class AccessibilityBridge {
  /** The arrow keys move the focus. */
  spatial = false;
  /** Something has changed since the semantics tree was made. */
  stale = true;
  /** Since a person last did anything, in milliseconds. */
  idleTime = 0;
  /** Views that stand in the host's own containers. */
  readonly externalRoots = new Set<Container>();
  readonly #ui: View;
  readonly #renderer: Renderer;
  readonly #hooks: BridgeHooks;
  readonly #focus = new Focus();
  readonly #traversal = new FocusTraversal(this.#focus, {
    refresh: () => this.refresh(),
    moveTo: (entry) => this.#moveTo(entry),
  });
  readonly #ring: FocusRing;
  readonly #mirror: Mirror | undefined;
  readonly #lifetime = new AbortController();
  #roots: readonly SemanticsNode[] = [];
  #interval = INTERVAL;
  #waited = Infinity;
  #lingered = 0;
  #showsExternal = false;
  readonly #rest = new RestWatch();
  /** A remote or a pad was the last to move the focus. */
  #steered = false;
  /** While it is, the one field that has been told to edit. */
  #editedKey: object | undefined;
  #seen = { rests: true, modals: 0, focused: null as Container | null };
  #justFocused = false;
  /** Where the last command left the focus. */
  #leftAt: WeakRef<object> | undefined;
  #refreshing = false;
  /** The focus is to be brought into view again when all has come to rest. */
  #revealsAtRest = false;
  /** The page's own element that had the focus when a modal took it. */
  #opener: WeakRef<HTMLElement> | undefined;

  constructor(ui: View, renderer: Renderer, hooks: BridgeHooks) {
    this.#ui = ui;
    this.#renderer = renderer;
    this.#hooks = hooks;
    this.#ring = new FocusRing(ui);
    const canvas = renderer.canvas as HTMLElement;
    if (!canvas.ownerDocument?.defaultView) return;
    const focus = this.#focus;
    this.#mirror = new Mirror(canvas, renderer.screen);
    const input = {
      focus,
      wantsLooseKeys: () => this.spatial || hooks.isModal(),
      run: (command: KeyCommand, repeat: boolean) => this.run(command, { spatial: this.spatial, repeat }),
      isSpatial: () => this.spatial,
      onTyping: (entry: SemanticsNode) => this.#edit(entry),
      onFocus: (entry: SemanticsNode | undefined, byPointer: boolean) => {
        if (!entry) return this.#lostFocus(byPointer);
        this.#mirror!.frame.align();
        focus.visible = true;
        this.#edit(entry);
      },
      onClick: (entry: SemanticsNode) => {
        focus.visible = true;
        if (isFocusable(entry)) this.#moveTo(entry);
        const tell = pressListenersOf(entry);
        if (!entry.semantics.disabled) guarded(() => entry.semantics.activate?.());
        tell();
      },
      onScroll: () => {
        this.idleTime = 0;
        this.#revealsAtRest = false;
        this.refresh();
      },
      onPointer: () => {
        if (!this.editing) this.focus(null);
        focus.visible = this.#justFocused = this.#steered = false;
      },
      onActivity: () => {
        this.idleTime = 0;
      },
      justFocused: () => this.#justFocused,
    };
    listenToPage(canvas, this.#mirror, input, this.#lifetime.signal);
  }

  get focused(): Container | null {
    const { current } = this.#focus;
    return current && isFocusable(current) && !current.node.destroyed ? current.node : null;
  }

  get focusVisible(): boolean {
    return this.#focus.visible;
  }

  /** The text field that has the focus, or that the library's own keyboard still serves. */
  get editing(): Container | null {
    const edits = this.#focus.current?.semantics.field && !this.#restsOnField;
    return edits ? this.focused : (this.#ui._environment.host?.services.get(KEYBOARD)?.field ?? null);
  }

  get isSteered(): boolean {
    return this.#steered;
  }

  /** The focused node has come to rest, whatever else still moves. */
  get focusRests(): boolean {
    return this.#rest.rests;
  }

  get #restsOnField(): boolean {
    const { current } = this.#focus;
    return this.#steered && current?.semantics.field !== undefined && current.key !== this.#editedKey;
  }

  /** Call on every frame, after layout. */
  update(ms: number): void {
    const seen = this.#seen;
    this.idleTime += ms;
    const modals = this.#ui._environment.host?.modals.size ?? 0;
    if (modals !== seen.modals) this.#rest.disturb();
    this.#rest.update(ms, this.editing ?? this.focused, this.#hooks);
    const { rests } = this.#rest;
    const rested = rests && !seen.rests;
    const urgent = ms === 0 || rested || modals !== seen.modals || this.editing !== null;
    seen.rests = rests;
    seen.modals = modals;
    this.#waited += ms;
    this.#lingered = this.#mirror?.lingers ? this.#lingered + ms : 0;
    // Nothing announces a change in the host's own scene.
    const due = urgent || this.#waited >= this.#interval;
    if (due && (this.stale || this.#mirror?.frame.misplaced || this.#hasExternalRoots())) this.refresh();
    // A clock that stands still would keep them for good.
    if (this.#mirror?.lingers && (ms === 0 || this.#lingered >= LINGER)) this.#mirror.removeLingering();
    if (rests && !this.stale) this.#focus.settle();
    if (rested) this.#mirror?.frame.align();
    if (rests && this.#revealsAtRest) this.#reveal({ isLast: true });
    const shown = this.#focus.visible ? this.focused : null;
    this.#ring.show(shown ?? undefined);
    const before = seen.focused;
    if (shown === before) return;
    seen.focused = shown;
    if (before) setState(before, 'focused', false);
    if (!shown) return;
    setState(shown, 'focused', true);
    giveFeedback(this.#ui, 'focus', shown);
    this.#tellFocused('onFocus');
    this.#hooks.layOut();
  }

  /** Makes the semantics tree again, and has the focus and the mirror follow it. */
  refresh(): void {
    const focus = this.#focus;
    if (this.#refreshing || this.#lifetime.signal.aborted) return;
    const before = focus.current?.key;
    this.#refreshing = true;
    guarded(() => this.#rebuild());
    this.#refreshing = false;
    if (focus.current?.key === before) return;
    if (focus.current?.key !== this.#editedKey) this.#editedKey = undefined;
    this.#reveal();
  }

  #rebuild(): void {
    const ui = this.#ui;
    const focus = this.#focus;
    this.#hooks.layOut();
    const first = ambientEnvironment(this.#renderer).host === ui._environment.host;
    const externalRoots = first && !this.#hooks.isModal() ? externalRootsOf(ui, this.externalRoots) : [];
    this.#showsExternal = externalRoots.length > 0;
    this.#roots = alphaOnStage(ui) > 0 ? buildSemanticsTree([...externalRoots, ui]) : [];
    this.stale = false;
    this.#waited = 0;
    this.#interval = clamp(flatten(this.#roots).length * INTERVAL_PER_NODE, INTERVAL, LONGEST_INTERVAL);
    focus.follow(this.#roots);
    this.#showFocus(false);
  }

  /** Gives the focus to the first place for it in `node`. Returns false if there is none. */
  focus(node: Container | null): boolean {
    if (node) this.refresh();
    const entry = node ? this.#focus.firstIn(node) : undefined;
    if (node && !entry) return false;
    if (!node && !this.#focus.current) return true;
    this.#justFocused = entry?.semantics.field !== undefined;
    this.#edit(entry);
    return true;
  }

  /** Returns whether it had a use for `command`. */
  run(
    command: KeyCommand,
    { spatial, repeat, pad = false }: { spatial: boolean; repeat?: boolean; pad?: boolean },
  ): boolean {
    const focus = this.#focus;
    const traversal = this.#traversal;
    if (!repeat) this.idleTime = 0;
    this.refresh();
    focus.settle();
    const { visible, current } = focus;
    // A key that was held as a dialog came, or as its control went, was not meant for what has the focus now.
    if (repeat && current?.key !== this.#leftAt?.deref()) return current !== undefined;
    const restsOnField = this.#restsOnField;
    if (!restsOnField) this.#editedKey = current?.key;
    // The Tab key belongs to a real keyboard, and goes straight into a field.
    this.#steered = spatial && (pad || (command !== 'next' && command !== 'previous'));
    // What the command opens or closes must know that it was not a pointer's doing.
    focus.visible = true;
    const act = (): boolean => {
      if (command === 'next' || command === 'previous') return traversal.next(command === 'next' ? 1 : -1, pad);
      if (command === 'escape' || command === 'back')
        return (spatial || command === 'escape') && !repeat && this.#hooks.back(spatial);
      if (command === 'menu') return this.#tellFocused('openMenu');
      if (command !== 'confirm') return traversal.move(command, spatial);
      if (repeat) return this.focused !== null;
      return restsOnField ? this.#startEditing(current!) : this.#confirm(spatial);
    };
    const used = act();
    this.#leftAt = focus.current && new WeakRef(focus.current.key);
    if (!used || (!current && !focus.current)) focus.visible = visible;
    return used;
  }

  /** Takes the focus away, and with it the keyboard. */
  reset(): void {
    this.#focus.visible = false;
    this.focus(null);
    this.#focus.forget(() => true);
  }

  /** `node` is about to stand for something else. Keys find the focus nearby; typing goes nowhere. */
  forget(node: Container): void {
    const focus = this.#focus;
    focus.forget((known) => isWithin(known, node));
    if (!isWithin(this.focused, node)) return;
    if (this.editing) focus.set(undefined);
    else focus.displace();
    this.#mirror?.focus(undefined);
    this.stale = true;
  }

  /** The room that the focused node is seen in has changed. */
  revealAgain(): void {
    this.#rest.disturb();
    this.#revealsAtRest = true;
  }

  destroy(): void {
    this.#lifetime.abort();
    this.#mirror?.destroy();
    this.#opener?.deref()?.focus();
    this.#focus.follow([]);
    this.#ring.show(undefined);
  }

  /** The page's Vitrines share the set of described nodes, and only those on this one's stage count. */
  #hasExternalRoots(): boolean {
    if (this.#showsExternal || this.externalRoots.size + describedNodes.size === 0) return this.#showsExternal;
    const found = externalRootsOf(this.#ui, this.externalRoots).length > 0;
    if (!found) this.#waited = 0;
    return found;
  }

  #tellFocused(key: 'openMenu' | 'onFocus'): boolean {
    const handler = handlerFor(this.focused, key);
    if (handler) guarded(handler);
    return handler !== undefined;
  }

  #confirm(spatial: boolean): boolean {
    if (spatial && !this.focused && this.#traversal.move('down', true)) return true;
    // After a tap, an alert has the focus itself, and Enter is for the action that it would have started on.
    const { current } = this.#focus;
    if (current?.role === 'alertdialog') this.#traversal.go(this.#focus.startIn(current));
    const tell = pressListenersOf(this.#focus.current);
    const used = this.#traversal.confirm();
    return tell() || used;
  }

  #startEditing(entry: SemanticsNode): true {
    this.#edit(entry);
    this.#ui._environment.host?.services.get(KEYBOARD)?.enter();
    return true;
  }

  /** With `toNothing`, no other element of the page has taken it. */
  #lostFocus(toNothing: boolean): void {
    const focus = this.#focus;
    if (toNothing && this.#steered && focus.current?.semantics.field) {
      // The editing has ended, and a remote must keep its place.
      this.#editedKey = undefined;
      this.stale = true;
      this.#waited = Infinity;
      return;
    }
    focus.set(undefined);
    if (toNothing) focus.visible = false;
  }

  /** Moves the focus, and if that is to a field, into its text. */
  #edit(entry: SemanticsNode | undefined): void {
    this.#editedKey = entry?.key;
    this.#moveTo(entry);
  }

  #moveTo(entry: SemanticsNode | undefined): void {
    if (entry?.key !== this.#editedKey) this.#editedKey = undefined;
    this.#focus.set(entry);
    this.#showFocus(true);
    this.#reveal();
  }

  /** Unless this `isLast`, it is done again once whatever moves now has come to rest. */
  #reveal({ isLast = false } = {}): void {
    const { current } = this.#focus;
    this.#revealsAtRest = current !== undefined && !isLast && !this.#hooks.settled();
    for (const outer of ancestryOf(current).slice(1))
      if (!current!.node.destroyed) outer.semantics.reveal?.(current!.semantics.focusArea ?? current!.node);
    if (!isLast || !this.#hooks.settled()) this.#rest.disturb();
  }

  /** Unless it was `asked` to, it does not take the page's focus from someone who is typing elsewhere. */
  #showFocus(asked: boolean): void {
    const mirror = this.#mirror;
    const focus = this.#focus;
    if (!mirror) return;
    const { active } = mirror;
    const foreign = active && !mirror.keyOf(active) && active !== active.ownerDocument.body ? active : undefined;
    mirror.show(this.#roots, focus, this.#ui.direction);
    if (focus.current && !asked && foreign?.matches(':read-write')) return focus.set(undefined);
    if (focus.current && foreign && focus.trapped) this.#opener ??= new WeakRef(foreign);
    const opener = focus.trapped ? undefined : this.#opener?.deref();
    if (!focus.trapped) this.#opener = undefined;
    if (opener) focus.set(undefined);
    mirror.focus(focus.current, this.#restsOnField);
    opener?.focus();
  }
}
