import { Attached } from '../../foundation/core/attached.js';
import type { Rect, Size } from '../../foundation/layout/geometry.js';
import { FieldStandIn } from './field-stand-in.js';
import type { Focus } from './focus.js';
import { attributesOf, textOf } from './mirror-attributes.js';
import { MirrorFrame } from './mirror-frame.js';
import { HITS } from './mirror-pointers.js';
import { MirrorScroller } from './mirror-scroller.js';
import { isFocusable, type SemanticsNode } from './semantics-tree.js';
import { FIELDS } from './semantics.js';

/** An element, and what was last written to it, so that nothing is read back or written twice. */
interface MirrorElement {
  readonly element: HTMLElement;
  attributes: Record<string, string>;
  text: string;
  place: string;
  children: readonly MirrorElement[];
  scroller?: MirrorScroller | undefined;
}

const STYLE =
  'position:absolute;margin:0;padding:0;border:0;outline:0;box-sizing:border-box;touch-action:none;cursor:inherit';

/** Keeps real elements over the canvas, one for each node of a semantics tree. */
export class Mirror {
  readonly frame: MirrorFrame;
  /** The mirror is moving the page's focus itself, so the events of that say nothing about the user. */
  busy = false;
  readonly #document: Document;
  readonly #root: MirrorElement;
  readonly #keys = new Attached<EventTarget, object>();
  #elements = new Map<object, MirrorElement>();
  /** Elements that have left the semantics tree with the focus in them. */
  readonly #lingering = new Set<Element>();
  readonly #statusTexts = new Attached<object, string>();
  readonly #standIn: FieldStandIn;
  #hadFocus: Element | null = null;
  #direction = '';
  /** An element has been put into the page since the last `show`. */
  #moved = false;

  constructor(canvas: HTMLElement, screen: Size) {
    this.frame = new MirrorFrame(canvas, screen);
    this.#document = canvas.ownerDocument;
    this.#standIn = new FieldStandIn(this.#document);
    this.#root = { element: this.frame.element, attributes: {}, text: '', place: '', children: [] };
  }

  /** The page's focused element, inside any shadow root. */
  get active(): HTMLElement | null {
    let active = this.#document.activeElement;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active as HTMLElement | null;
  }

  keyOf(target: EventTarget | null | undefined): object | undefined {
    return target ? this.#keys.get(target) : undefined;
  }

  show(roots: readonly SemanticsNode[], focus: Focus, direction: string): void {
    const next = new Map<object, MirrorElement>();
    const stops = new Set(focus.stops);
    const reflect = (entry: SemanticsNode, origin: Pick<Rect, 'x' | 'y'>): MirrorElement => {
      const known = this.#elements.get(entry.key);
      const element = entry.semantics.field?.(this.#document) ?? entry.semantics.element ?? known?.element;
      const mirrored = known && known.element === element ? known : this.#create(entry, element);
      const takesFocus = isFocusable(entry) || entry.semantics.skipped === true || entry.role?.endsWith('dialog');
      next.set(entry.key, mirrored);
      const attributes = attributesOf(entry, takesFocus ? stops.has(entry) : null);
      if (entry.role === 'status' && this.#isOldNews(entry, mirrored)) attributes['aria-live'] = 'off';
      this.#write(mirrored, attributes, textOf(entry));
      const { x, y, width, height } = entry.rect;
      const [left, top, ...size] = [x - origin.x, y - origin.y, width, height].map(
        (length) => `${Math.round(length * 2) / 2}px`,
      );
      // A dialog's blank parts hide what is behind it from a reader's hit test, and a list's do not.
      const isHit = entry.children.length === 0 || entry.role?.endsWith('dialog');
      const place = [left, top, ...size, isHit].join();
      if (place !== mirrored.place) {
        const hits = !entry.semantics.field && { pointerEvents: isHit ? `var(${HITS})` : 'none' };
        Object.assign(mirrored.element.style, { left, top, width: size[0], height: size[1], ...hits });
      }
      mirrored.place = place;
      const scrolled = this.#followScroller(mirrored, entry);
      this.#arrange(
        mirrored,
        entry.children.map((child) => reflect(child, { x: x - scrolled.x, y: y - scrolled.y })),
      );
      return mirrored;
    };
    this.#quietly(() => {
      // Taking a field off the page does not put every browser's keyboard away.
      const active = (this.#hadFocus = this.active);
      if (active?.matches(FIELDS) && this.keyOf(active) && !focus.entryOf(this.keyOf(active))) active.blur();
      this.#arrange(
        this.#root,
        roots.map((root) => reflect(root, { x: 0, y: 0 })),
      );
      if (direction !== this.#direction) this.#root.element.dir = this.#direction = direction;
      this.#moved = this.frame.attach(roots.length > 0) || this.#moved;
    });
    this.#elements = next;
    for (const [key, { element, scroller }] of next) {
      // Only now, since an element may have been inside one that has been retired.
      this.#keys.set(element, key);
      if (this.#moved) scroller?.invalidate();
      scroller?.flush();
    }
    this.#moved = false;
    this.#hadFocus = null;
  }

  get lingers(): boolean {
    return this.#lingering.size > 0;
  }

  /** Call once a screen reader has had time to follow the focus. */
  removeLingering(): void {
    this.#quietly(() => this.#lingering.forEach((element) => element.remove()));
    this.#lingering.clear();
  }

  /** How far a screen reader has scrolled an entry's element; `null` if it was the mirror itself. */
  takeScroll(entry: SemanticsNode): { x: number; y: number } | null {
    return this.#elements.get(entry.key)?.scroller?.takeMovement(entry) ?? null;
  }

  /**
   * Gives the page's focus to an entry's element, or with none takes it from ours. A field that `rests` has a plain
   * element take it instead, since the real one would raise a television's keyboard.
   */
  focus(entry: SemanticsNode | undefined, rests = false): void {
    const own = entry && this.#elements.get(entry.key)?.element;
    const element = own && rests ? this.#standIn.placeAt(own, entry) : own;
    if (entry && element) this.#keys.set(element, entry.key);
    const { active } = this;
    this.#quietly(() => {
      if (element && element !== active) element.focus({ preventScroll: !this.#needsPageScroll(element) });
      else if (!element && this.keyOf(active)) active!.blur();
      if (!rests) this.#standIn.remove();
    });
  }

  /** A page in a frame cannot make room for a phone's keyboard, so the browser must scroll the page around it. */
  #needsPageScroll(element: HTMLElement): boolean {
    const view = this.#document.defaultView!;
    return view.top !== view && element.matches(FIELDS);
  }

  destroy(): void {
    this.focus(undefined);
    this.frame.attach(false);
    this.#arrange(this.#root, []);
    this.removeLingering();
    this.#elements.clear();
  }

  #quietly(change: () => unknown): void {
    const { busy } = this;
    this.busy = true;
    change();
    this.busy = busy;
  }

  /** A status that comes back from behind a modal is not read out again until it changes. */
  #isOldNews(entry: SemanticsNode, { attributes }: MirrorElement): boolean {
    const same = this.#statusTexts.get(entry.key) === textOf(entry);
    this.#statusTexts.set(entry.key, textOf(entry));
    return same && (!attributes.role || 'aria-live' in attributes);
  }

  /** Returns where its element is scrolled to. */
  #followScroller(mirrored: MirrorElement, entry: SemanticsNode): { x: number; y: number } {
    if (!entry.semantics.viewport) {
      mirrored.scroller?.remove();
      mirrored.scroller = undefined;
      return { x: 0, y: 0 };
    }
    const scroller = (mirrored.scroller ??= new MirrorScroller(mirrored.element));
    if (!scroller.spacer.parentNode) mirrored.element.append(scroller.spacer);
    scroller.show(entry);
    return scroller.position;
  }

  #create(
    { role, semantics }: SemanticsNode,
    element: HTMLElement = this.#document.createElement('div'),
  ): MirrorElement {
    element.style.cssText += `;${STYLE};z-index:${semantics.skipped ? -1 : role === 'heading' ? 1 : 'auto'}`;
    // An element that outlives its entry still holds the children that it had then.
    if (semantics.element) element.textContent = '';
    // Text in the page's font may be larger than its frame, and would be hit there.
    if (semantics.text !== undefined) element.style.overflow = 'hidden';
    return { element, attributes: {}, text: '', place: '', children: [] };
  }

  #write(mirrored: MirrorElement, attributes: Record<string, string>, text: string): void {
    const { element, attributes: before } = mirrored;
    for (const name in before) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes) if (attributes[name] !== before[name]) element.setAttribute(name, attributes[name]!);
    if (text !== mirrored.text) {
      element.textContent = text;
      mirrored.children = [];
    }
    Object.assign(mirrored, { attributes, text });
  }

  /** A screen reader whose place goes before the focus has moved picks another in silence, and announces no dialog. */
  #retire(element: HTMLElement): void {
    if (!element.contains(this.#hadFocus) || element.matches(FIELDS)) return element.remove();
    element.style.setProperty(HITS, 'none');
    this.#lingering.add(element);
    // The elements must not keep their destroyed views alive meanwhile.
    for (const each of [element, ...Array.from(element.querySelectorAll('*'))]) this.#keys.set(each, this.#lingering);
  }

  /** Moves as few as it can, since an element that is moved loses the focus. */
  #arrange(parent: MirrorElement, children: readonly MirrorElement[]): void {
    const before = parent.children;
    if (children.length === before.length && children.every((child, index) => child === before[index])) return;
    const wanted = new Set(children);
    const { active } = this;
    for (const { element } of before.filter((child) => !wanted.has(child)))
      if (element.parentNode === parent.element) this.#retire(element);
    let cursor = parent.element.firstElementChild;
    for (const { element } of children) {
      while (cursor && (this.#lingering.has(cursor) || cursor === this.#standIn.element))
        cursor = cursor.nextElementSibling;
      const stays = element === cursor || (element.parentNode === parent.element && element.contains(active));
      if (stays) cursor = element.nextElementSibling;
      else this.#moved = Boolean(parent.element.insertBefore(element, cursor));
    }
    parent.children = children;
  }
}
