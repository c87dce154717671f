import { Container, Point, type FederatedPointerEvent } from 'pixi.js';
import { addMember, type Captor } from '../../../engine/pointers/members.js';
import { hitAt } from '../../../engine/pointers/pixi-events.js';
import { yieldToDrags } from '../../../engine/pointers/scrim.js';
import { blur } from '../../../engine/render/materials/blur.js';
import { isComposing } from '../../../engine/semantics/keys.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { lastOf } from '../../../foundation/core/arrays.js';
import { isEqual } from '../../../foundation/core/equality.js';
import { listen } from '../../../foundation/core/listen.js';
import { clamp, ramp } from '../../../foundation/core/math.js';
import { lineOf } from '../../../foundation/core/tree.js';
import { boundsOf, middleOf, mixRects, NO_INSETS, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import { placeLiftedMenu, placeMenu, placeSubmenu } from '../../../foundation/layout/menu-placement.js';
import type { BackAction } from '../../../runtime/controllers/presentation/presentation-types.js';
import { preventBrowserMenu, takeRightClick } from '../../../runtime/gestures/menu-request.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { anchorIn, documentOf, visibleAnchorIn, visiblePartOf, type Anchor } from '../../../views/anchor.js';
import { giveFeedback } from '../../../views/controls/feedback.js';
import { fade } from '../../../views/shown-state.js';
import { holdCells, watchReuse } from '../../../views/lifetime/reuse.js';
import { skinned } from '../../../views/skin/skinning.js';
import { View } from '../../../views/view.js';
import { isListRow } from '../key-actions.js';
import { LIFTED_SCALE, LiftedItem } from '../lifted-item.js';
import { OverlayItem } from '../overlay-layer.js';
import type { CheckedItem, MenuEntry } from './menu-items.js';
import { MenuPanel } from './menu-panel.js';
import { MenuPointer } from './menu-pointer.js';
import type { MenuRow } from './menu-row.js';

const MARGIN = 10;
const LIFTED_SIGMA = 14;

export interface MenuSettings {
  readonly entries: readonly MenuEntry[];
  readonly title: string;
  readonly anchor: Anchor;
  /** The id of the item that is in view, and has the focus, as it opens. Default the first. */
  readonly startsAt?: string;
  /** The node that the menu belongs to, and goes with. */
  readonly owner?: Container;
  /** Lifts `owner` over a blur, as a picture or as what `preview` makes. */
  readonly lift?: { readonly preview: (() => Container) | null };
  /** Asked on every frame. Default always. */
  isWanted?(): boolean;
  /** Called once, with the id that was chosen or `null`. */
  onResult(id: string | null): void;
}

/** An open menu: its scrim, its panels, and the item that it has lifted. */
export class MenuView extends OverlayItem {
  readonly #settings: MenuSettings;
  /** Apart from the scrim, since a blur that is faded would show the sharp picture through it. */
  readonly #frost = this._addPart(new View({ label: 'ScrimBlur', eventMode: 'none' }));
  readonly #scrim = this._addPart(new View({ label: 'Scrim', eventMode: 'static' }));
  readonly #lifted: { readonly item: LiftedItem; frame?: Rect } | undefined;
  readonly #pointer: MenuPointer;
  /** What was modal before it. Anything else that comes closes it. */
  readonly #modals: ReadonlySet<Container>;
  readonly #first: MenuPanel;
  readonly #isReused: (() => boolean) | undefined;
  readonly #releaseCells: (() => void) | undefined;
  readonly #lifetime = new AbortController();
  /** The node that it closes without, once that has been seen. A list keeps a row with its item even out of view. */
  readonly #watched: Container | undefined;
  #hasBeenSeen = false;
  /** Those that are open, from the first. */
  #panels: readonly MenuPanel[] = [];
  #anchor: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #room: Rect | undefined;
  #answered = false;

  constructor(ui: Vitrine, settings: MenuSettings) {
    super(ui, 'MenuLayer', 'menu');
    const { entries, title, owner, lift } = settings;
    const { clock, modals } = ui._environment.host!;
    this.#settings = settings;
    this.#modals = new Set(modals);
    const node = owner ?? (settings.anchor instanceof Container ? settings.anchor : undefined);
    [this.#isReused, this.#releaseCells] = node ? [watchReuse(node), holdCells(node)] : [];
    this.#watched = owner && lineOf(owner).some(isListRow) ? undefined : node;
    if (owner && lift) {
      const item = this._addPart(new LiftedItem(owner, ui, lift.preview));
      // A preview fades in over the item, which a picture simply replaces.
      fade(owner, this, item.custom || ui.reducedMotion ? 1 : 0);
      this.#lifted = { item };
      skinned(this.#scrim, 'scrim').background = ({ scheme }) => `rgba(0, 0, 0, ${scheme === 'dark' ? 0.4 : 0.14})`;
    }
    this.#pointer = new MenuPointer(clock, {
      panels: () => this.#panels,
      unringed: () => (this._environment.host?.focusVisible() ? null : ui.focused),
      choose: (row) => this.#press(row),
      dwell: (row, hovers) => this.#dwell(row, hovers),
    });
    this.#first = this.#addPanel(entries, { title });
    yieldToDrags(this.#scrim).on('pointertap', () => this.close(null));
    this.#scrim.on('rightdown', (event) => this.#passRightClick(event));
    listen(documentOf(ui)?.defaultView, 'keydown', (event: KeyboardEvent) => this.#type(event), {
      capture: true,
      signal: this.#lifetime.signal,
    });
    describe(this.#scrim, () => ({
      role: 'button',
      label: this._environment.strings.close,
      activate: () => this.close(null),
      skipped: true,
      unfaded: true,
      order: 1,
    }));
    // A dialog around it is what keeps the focus in, and gives it back.
    describe(this, () => ({
      role: 'dialog',
      label: title || this._environment.strings.menu,
      box: this.#first,
      hidden: this.#answered,
      modal: !this.#answered,
      states: { modal: true },
    }));
  }

  /** Call once it is in the overlay. */
  open(animated: boolean): void {
    this.setModal(true);
    giveFeedback(this, 'open', this.#first);
    this.#first.open(animated);
    this.#showProgress();
    this.#takeHeldPointer();
    const { entries, startsAt } = this.#settings;
    const start = entries.find((entry): entry is CheckedItem => entry !== 'separator' && entry.id === startsAt);
    this.#first.takeFocus(start);
    if (start) this.#first.centreOn(start);
    this.#hasLostSight();
  }

  close(id: string | null, animated = true): void {
    if (this.#answered) return;
    const panels = this.#panels;
    this.#answered = true;
    this.#panels = [];
    this.eventMode = 'none';
    this.setModal(false);
    giveFeedback(this, 'close', this.#first);
    this.#pointer.destroy();
    for (const panel of panels) if (!panel.destroyed) panel.close(animated);
    this.#settings.onResult(id);
  }

  override backActions(): BackAction[] {
    return this.#panels.map(
      () => () => (this.#panels.length > 1 ? this.#collapseTo(this.#panels.length - 1) : this.close(null)),
    );
  }

  protected override poll(): void {
    const { anchor, owner, isWanted } = this.#settings;
    const { modals, focusVisible } = this._environment.host!;
    if (!isEqual(this.#anchorNow(), this.#anchor) || !isEqual(this.roomWithin(MARGIN), this.#room))
      this._node.invalidateArrangement();
    if (this.#isReused?.()) return this.destroy();
    if (this.#answered) return;
    const displaced = [...modals].some((modal) => modal !== this && !this.#modals.has(modal));
    const hasLeft = !anchorIn(this, anchor) || (owner && !anchorIn(this, owner));
    if (displaced || hasLeft || this.#hasLostSight() || isWanted?.() === false) return this.close(null);
    this.#pointer.poll();
    // A press on the canvas takes the focus away, and the arrows must still work.
    if (!this.ui.focused && !focusVisible()) lastOf(this.#panels)!.takeFocus();
  }

  protected override willEnd(): void {
    this.#lifetime.abort();
    this.#pointer.destroy();
    this.#releaseCells?.();
    if (this.#settings.owner) fade(this.#settings.owner, this, 1);
    this.#panels = [];
    if (!this.#answered) this.#settings.onResult(null);
    this.#answered = true;
  }

  protected override arrange(size: Size): void {
    const anchor = (this.#anchor = this.#anchorNow());
    const first = this.#first;
    const lifted = this.#lifted;
    const bounds = (this.#room = this.roomWithin(MARGIN));
    const sizeOf = (panel: View): Size => panel.fittingSize({ width: bounds.width, height: Infinity });
    for (const view of [this.#frost, this.#scrim]) this.place(view, boundsOf(size));
    if (lifted) {
      const { width, height } = lifted.item.fittingSize();
      const scale = lifted.item.custom || this.ui.reducedMotion ? 1 : LIFTED_SCALE;
      const frames = placeLiftedMenu(anchor, { width: width * scale, height: height * scale }, sizeOf(first), bounds);
      lifted.item.frame = { width, height };
      lifted.frame = frames.preview;
      this.#placePanel(first, frames.menu, frames.preview);
      this.#showProgress();
    } else this.#placePanel(first, placeMenu(anchor, sizeOf(first), bounds), anchor);
    this.#panels.forEach((panel, level) => {
      if (!panel.opener) return;
      const row = this.#frameOf(panel.opener, this.#panels[level - 1]!);
      const { frame, beside } = placeSubmenu(row, sizeOf(panel), bounds);
      panel.beside = beside;
      this.#placePanel(panel, frame, row);
    });
  }

  /** What shows of the anchor, or where that last was. An item that is lifted comes out whole. */
  #anchorNow(): Rect {
    const { anchor } = this.#settings;
    const visible = visibleAnchorIn(this, anchor);
    if (visible && !this.#lifted) return visible;
    const stays = !visible && this.#room !== undefined;
    return (stays ? null : anchorIn(this, anchor)) ?? this.#anchor;
  }

  #hasLostSight(): boolean {
    if (!this.#watched) return false;
    const isSeen = visiblePartOf(this.#watched, this) !== null;
    this.#hasBeenSeen ||= isSeen;
    return this.#hasBeenSeen && !isSeen;
  }

  /** A right click beside the menu closes it, and opens the menu of what lies there. */
  #passRightClick(event: FederatedPointerEvent): void {
    preventBrowserMenu(event);
    this.close(null);
    if (this.ui._clock)
      takeRightClick(hitAt(this.ui._renderer.events, event.nativeEvent as PointerEvent), event.global);
  }

  #type(event: KeyboardEvent): void {
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    const isInField = (event.composedPath()[0] as Partial<Element>).matches?.(':read-write');
    if (isShortcut || isInField || isComposing(event) || !lastOf(this.#panels)?.type(event.key ?? '')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#pointer.pointAt(undefined, 'hover');
    this.#pointer.light();
  }

  /** Between x from the leading edge and x from the left. */
  #mirrored(rect: Rect): Rect {
    return this.direction === 'rtl' ? { ...rect, x: this.width - rect.x - rect.width } : rect;
  }

  /** Where a row lies once its panel has opened. */
  #frameOf(row: MenuRow, panel: MenuPanel): Rect {
    return {
      ...this.#mirrored(panel.frame),
      y: panel.topOf(row),
      height: row.height,
    };
  }

  #placePanel(panel: MenuPanel, frame: Rect, source: Rect): void {
    this.place(panel, frame, NO_INSETS);
    panel.growFrom(middleOf(this.#mirrored(source)));
  }

  #addPanel(entries: readonly MenuEntry[], names: { title: string; opener?: MenuRow }): MenuPanel {
    const level = this.#panels.length;
    const panel: MenuPanel = new MenuPanel(entries, names, {
      onPress: (row) => this.#press(row),
      closeSubmenu: () => level > 0 && this.#collapseTo(level),
      focused: () => this.ui.focused,
      onProgress: () => level === 0 && this.#showProgress(),
      onClosed: () => (level === 0 ? this : panel).destroy(),
    });
    panel.on(
      'pointermove',
      ({ buttons, global }: FederatedPointerEvent) => buttons === 0 && this.#pointer.pointAt(global, 'hover'),
    );
    panel.on(
      'pointerleave',
      ({ buttons }: FederatedPointerEvent) => buttons === 0 && this.#pointer.pointAt(undefined, 'hover'),
    );
    panel.scroll.on('scroll', () => this.#panels[level] === panel && this.#collapseTo(level + 1));
    // With nothing to scroll, a finger slides from row to row.
    const intercept = (): Captor | undefined => (panel.scroll.maxOffset < 1 ? this.#pointer.slide() : undefined);
    addMember(panel, { kind: 'press', passive: true, press() {}, lift() {}, intercept });
    this.#panels = [...this.#panels, panel];
    return this._addPart(panel);
  }

  #press(row: MenuRow): void {
    const level = this.#panels.findIndex(({ rows }) => rows.includes(row));
    const submenu = this.#panels[level + 1];
    if (level < 0) return;
    // Where a submenu lies over its parent, a press on what shows of that goes back to it.
    if (submenu && !submenu.beside) this.#collapseTo(level + 1);
    else if (row.item.items) this.#expand(row);
    else this.close(this.#isReused?.() ? null : row.item.id);
  }

  /** A submenu that would lie over its parent waits for a click, or it would cover what a mouse is on its way to. */
  #dwell(row: MenuRow, hovers: boolean): void {
    const panel = this.#panels.find(({ rows }) => rows.includes(row));
    const isCovered = lastOf(this.#panels) !== panel && !lastOf(this.#panels)?.beside;
    if (panel && !(hovers && (isCovered || !placeSubmenu(this.#frameOf(row, panel), panel, this.#room!).beside)))
      this.#expand(row);
  }

  /** Opens the submenu of `row`, if it has one, in place of any other at that level. */
  #expand(row: MenuRow): void {
    const level = this.#panels.findIndex(({ rows }) => rows.includes(row));
    if (level < 0 || row.expanded) return;
    this.#collapseTo(level + 1);
    if (!row.item.items || !row.item.enabled) return;
    const panel = this.#addPanel(row.item.items, { title: '', opener: row });
    row.expanded = true;
    this.#pointer.light();
    panel.open(true);
    panel.takeFocus();
  }

  /** Closes all but the first `count` panels. */
  #collapseTo(count: number): void {
    const closing = this.#panels.slice(count);
    if (closing.length === 0) return;
    this.#panels = this.#panels.slice(0, count);
    for (const panel of closing) {
      panel.opener!.expanded = false;
      panel.close(true);
    }
    this.#pointer.light();
    if (this._environment.host?.focusVisible()) closing[0]!.opener!.focus();
  }

  /** The press that opened it can slide on to a row. */
  #takeHeldPointer(): void {
    const { events } = this.ui._renderer;
    const held = lastOf([...(this._environment.host!.pointers?.pointers.values() ?? [])]);
    const contest = held?.stroke.contest;
    if (
      !held ||
      !contest ||
      contest.state === 'dragging' ||
      (events.pointer.type === 'pointerup' && events.pointer.pointerId === held.latest.pointerId)
    )
      return;
    const start = new Point();
    events.mapPositionToPoint(start, held.latest.clientX, held.latest.clientY);
    contest.capture(this.#pointer.slide(start));
  }

  #showProgress(): void {
    const lifted = this.#lifted;
    const first = this.#first;
    if (!lifted?.frame || this.destroyed) return;
    const { progress } = first.transition;
    const shown = clamp(progress, 0, 1);
    const still = this.ui.reducedMotion;
    const sigma = LIFTED_SIGMA * shown;
    if (this.#scrim.alpha !== shown) this.#frost.material = sigma > 0 ? blur({ sigma }) : null;
    this.#scrim.alpha = shown;
    const [final, now] = [lifted.frame, still ? lifted.frame : mixRects(this.#anchor, lifted.frame, progress)].map(
      (rect) => this.#mirrored(rect),
    ) as [Rect, Rect];
    lifted.item.show(now, progress);
    // The menu grows out of the edge of the item, wherever that is on its way.
    const edgeOf = ({ y, height }: Rect): number => (first.y > final.y ? y + height : y);
    first.pivot.set(
      (middleOf(final).x - middleOf(now).x) / first.scale.x,
      (edgeOf(final) - edgeOf(now)) / first.scale.y,
    );
    lifted.item.alpha = still ? shown : lifted.item.custom ? ramp(progress, 0, 0.15) : 1;
  }
}
