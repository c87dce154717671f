import { listen } from '../../foundation/core/listen.js';

/** The custom property that is `auto` while the mirror's elements can be hit, and `none` while they stand aside. */
export const HITS = '--vitrine-hits';

const phases = (prefixes: string[], names: string): string[] =>
  prefixes.flatMap((prefix) => names.split(' ').map((name) => prefix + name));
const CROSSINGS = phases(['pointer', 'mouse'], 'over out enter leave');
const CLICKS = ['mousedown', 'mouseup', 'click', 'auxclick', 'dblclick'];
const TOUCHES = phases(['touch'], 'move end cancel');

/** On a page with no doctype, a bare `:hover` matches only links. */
const HOVERED = ':not(:root):hover';

const copyOf = <Kind extends Event>(event: Kind): Kind =>
  // A copy would have the present time, which is no use for a velocity.
  Object.defineProperty(new (event.constructor as typeof Event)(event.type, event) as Kind, 'timeStamp', {
    value: event.timeStamp,
  });

/**
 * A screen reader finds what lies under a finger by the browser's hit test, so the mirror's elements must take part in
 * that. This hands every real pointer that lands on one to what lies beneath. While a pointer is down the elements
 * stand aside, so that all but the first event of a stroke are the browser's own.
 */
export class MirrorPointers {
  readonly #canvas: HTMLElement;
  readonly #frame: HTMLElement;
  readonly #down = new Set<number>();
  /** The next click follows a real press. */
  #clickIsReal = false;
  #beganOnMirror = false;

  constructor(canvas: HTMLElement, frame: HTMLElement, signal: AbortSignal) {
    this.#canvas = canvas;
    this.#frame = frame;
    const view = canvas.ownerDocument.defaultView;
    const on = <Heard extends Event>(types: string | string[], handle: (event: Heard) => void): void =>
      listen(view, types, (event: Heard) => event.isTrusted && handle(event), { capture: true, signal });
    this.#standAside(false);
    on('pointerdown', (event: PointerEvent) => this.#pressed(event));
    on('pointermove', (event: PointerEvent) => this.#moved(event));
    on(['pointerup', 'pointercancel'], (event: PointerEvent) => this.#lifted(event));
    on(CROSSINGS, (event: MouseEvent) => this.#crossed(event));
    // Chromium sends an enter or a leave only if the element has a listener for it. The window's does not count.
    listen(frame, CROSSINGS, () => {}, { signal });
    on(CLICKS, (event: MouseEvent) => this.#clicked(event));
    on('keydown', () => (this.#clickIsReal = false));
    on('blur', ({ target }) => {
      if (target !== view) return;
      this.#down.clear();
      this.#standAside(false);
    });
    on(['mousemove', 'contextmenu'], (event: MouseEvent) => this.#isOurs(event) && this.#forward(event));
    // These are on the frame, since a listener that may cancel them slows the scrolling of all that it covers.
    const blocking = { capture: true, passive: false, signal };
    listen(frame, 'wheel', (event: WheelEvent) => this.#wheeled(event), blocking);
    listen(frame, 'touchstart', (event: TouchEvent) => this.#touched(event), blocking);
  }

  /** A field that is being edited takes its own presses, for the caret and the selection. */
  #isOurs(event: Event): boolean {
    const target = event.composedPath()[0];
    return this.#holds(target) && !(target as Element).matches('input:focus,textarea:focus');
  }

  #holds(target: EventTarget | null | undefined): boolean {
    return (target as Node | null)?.nodeType !== undefined && this.#frame.contains(target as Node);
  }

  /** The canvas, unless the page has an element of its own between that and the mirror. */
  #beneath({ clientX, clientY }: { clientX: number; clientY: number }): Element {
    const root = this.#canvas.getRootNode() as Document | ShadowRoot;
    return root.elementsFromPoint(clientX, clientY).find((element) => !this.#holds(element)) ?? this.#canvas;
  }

  /** Returns whether the browser's default action is still wanted. */
  #forward(event: MouseEvent | TouchEvent, to = this.#beneath(event as MouseEvent)): boolean {
    event.stopImmediatePropagation();
    const wanted = to.dispatchEvent(copyOf(event));
    if (!wanted && event.cancelable) event.preventDefault();
    return wanted;
  }

  #standAside(aside: boolean): void {
    const { style } = this.#frame;
    if (style.getPropertyValue(HITS) !== (aside ? 'none' : 'auto')) style.setProperty(HITS, aside ? 'none' : 'auto');
  }

  #pressed(event: PointerEvent): void {
    const { pointerId, pointerType } = event;
    const ours = (this.#beganOnMirror = this.#isOurs(event));
    // A screen reader's press looks like a mouse's, but no mouse is over the element.
    this.#clickIsReal = !ours || pointerType !== 'mouse' || (event.composedPath()[0] as Element).matches(HOVERED);
    if (!this.#clickIsReal || !(ours || event.composedPath()[0] === this.#canvas)) return;
    // A primary pointer is the only one of its kind, so any others have lost their release.
    if (event.isPrimary) this.#down.clear();
    this.#standAside(true);
    const target = ours ? this.#beneath(event) : this.#canvas;
    // On an element of the page's, the mirror stays aside for the click that follows.
    if (target === this.#canvas) this.#down.add(pointerId);
    if (!ours) return;
    // The browser ties a finger to the element that it went down on.
    if (pointerType !== 'mouse') target.setPointerCapture(pointerId);
    this.#forward(event, target);
  }

  #moved(event: PointerEvent): void {
    if (event.buttons === 0) this.#down.delete(event.pointerId);
    if (event.composedPath()[0] === this.#canvas && this.#down.size === 0) this.#standAside(false);
    if (!this.#isOurs(event)) return;
    const target = this.#beneath(event);
    this.#forward(event, target);
    this.#standAside(target !== this.#canvas);
    this.#frame.style.cursor = this.#canvas.style.cursor;
  }

  #lifted(event: PointerEvent): void {
    if (this.#down.delete(event.pointerId) && this.#down.size === 0) this.#standAside(false);
    // The end of a drag that began elsewhere on the page.
    else if (this.#clickIsReal && this.#isOurs(event)) this.#forward(event);
  }

  /** To the page, the canvas and the mirror are one element, which a pointer enters and leaves once. */
  #crossed(event: MouseEvent): void {
    const target = event.composedPath()[0];
    const other = event.relatedTarget;
    const isPart = (node: EventTarget | null | undefined): boolean => node === this.#canvas || this.#holds(node);
    if (!isPart(target)) return;
    // A finger leaves the canvas as it lifts, and it is captured there by then.
    if (isPart(other)) return event.stopImmediatePropagation();
    const once = /over|out/.test(event.type) ? target !== this.#canvas : target === this.#frame;
    if (once) this.#forward(event, this.#canvas);
  }

  #clicked(event: MouseEvent): void {
    const isReal = (this.#clickIsReal || event.type === 'dblclick') && event.detail > 0;
    if (event.type === 'click') {
      this.#clickIsReal = false;
      if (this.#down.size === 0 && (event as PointerEvent).pointerType !== 'mouse') this.#standAside(false);
    }
    // A press on the mirror and a release on the canvas make a click on the element around both.
    const straddles =
      this.#beganOnMirror && event.type.endsWith('click') && event.composedPath()[0] === this.#canvas.parentNode;
    if (!isReal || !(straddles || this.#isOurs(event))) return;
    const wanted = this.#forward(event);
    if (event.type !== 'mousedown') return;
    // The focus goes where a press on the canvas would send it, and not to the mirror's element.
    event.preventDefault();
    if (!wanted) return;
    const focusable = this.#canvas.closest<HTMLElement>('[tabindex]');
    if (focusable) focusable.focus({ preventScroll: true });
    else (this.#canvas.ownerDocument.activeElement as HTMLElement | null)?.blur();
  }

  #wheeled(event: WheelEvent): void {
    if (event.isTrusted && this.#isOurs(event)) this.#forward(event);
  }

  /** A touch's events all go to the element that it began on, even once that has left the page. */
  #touched(start: TouchEvent): void {
    const element = start.composedPath()[0]!;
    if (!start.isTrusted || !this.#isOurs(start)) return;
    const target = this.#beneath(start.changedTouches[0]!);
    const stroke = new AbortController();
    const follow = (event: TouchEvent): void => {
      this.#forward(event, target);
      if (event.targetTouches.length === 0) stroke.abort();
    };
    listen(element, TOUCHES, follow, { passive: false, signal: stroke.signal });
    this.#forward(start, target);
  }
}
