import type { SemanticsNode } from './semantics-tree.js';

/** In CSS pixels. Browsers cut off a long list's whole length, and this much is enough to move on by. */
const MOST_ROOM = 100_000;

/**
 * Makes the element of a scroll view or a list scroll for real. A screen reader that moves its own cursor scrolls that
 * element to show its place, and only this tells us to follow.
 */
export class MirrorScroller {
  /** Gives the element its length to scroll through. */
  readonly spacer: HTMLElement;
  /** Where the element is scrolled to, which its children's places include. */
  readonly position = { x: 0, y: 0 };
  readonly #element: HTMLElement;
  /** What the browser made of `position`; `null` until that is written. */
  #written: { x: number; y: number } | null = null;
  #style = '';

  constructor(element: HTMLElement) {
    this.#element = element;
    this.spacer = element.ownerDocument.createElement('div');
    this.spacer.setAttribute('aria-hidden', 'true');
    this.spacer.style.cssText = 'position:absolute;left:0;top:0';
  }

  show({ rect, node, semantics }: SemanticsNode): void {
    const { room, covered, margin } = semantics.viewport!;
    const scale = rect.height / (node.height || 1);
    const scaled = (length: number): number => Math.round(Math.min(length * scale, MOST_ROOM));
    const sides = (insets: typeof room): string =>
      [insets.top, insets.right, insets.bottom, insets.left].map((side) => `${scaled(side)}px`).join(' ');
    const x = scaled(room.left);
    const y = scaled(room.top);
    if (x !== this.position.x || y !== this.position.y) this.invalidate();
    Object.assign(this.position, { x, y });

    const length = (own: number, before: number, after: number): string =>
      `${Math.ceil(own + scaled(before) + scaled(after))}px`;
    const width = length(rect.width, room.left, room.right);
    const height = length(rect.height, room.top, room.bottom);
    // What lies under a bar must not be found in place of the bar's buttons.
    const style = {
      overflow: 'hidden',
      direction: 'ltr',
      clipPath: `inset(${sides(covered)})`,
      scrollPadding: sides(margin),
    };
    const key = [width, height, style.clipPath, style.scrollPadding].join();
    if (key === this.#style) return;
    this.#style = key;
    Object.assign(this.#element.style, style);
    Object.assign(this.spacer.style, { width, height });
    this.invalidate();
  }

  /** An element that is moved in the page loses its scroll position. */
  invalidate(): void {
    this.#written = null;
  }

  /** Call once all elements are in place, since it makes the browser lay them out. */
  flush(): void {
    if (this.#written) return;
    this.#element.scrollTo({ left: this.position.x, top: this.position.y, behavior: 'instant' });
    this.#written = { x: this.#element.scrollLeft, y: this.#element.scrollTop };
  }

  /** How far something else has scrolled the element, in the node's own units. */
  takeMovement({ rect, node }: SemanticsNode): { x: number; y: number } | null {
    const { scrollLeft, scrollTop } = this.#element;
    const x = scrollLeft - (this.#written?.x ?? scrollLeft);
    const y = scrollTop - (this.#written?.y ?? scrollTop);
    if (x === 0 && y === 0) return null;
    this.invalidate();
    const scale = rect.height / (node.height || 1) || 1;
    return { x: x / scale, y: y / scale };
  }

  /** The view no longer has anything to scroll. */
  remove(): void {
    Object.assign(this.#element.style, { overflow: '', direction: '', clipPath: '', scrollPadding: '' });
    this.spacer.remove();
  }
}
