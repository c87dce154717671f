import { screenToPage, turnOf } from '../../foundation/core/canvas-box.js';
import { listen } from '../../foundation/core/listen.js';
import type { Size } from '../../foundation/layout/geometry.js';

/** An element beside the canvas that lies exactly over it, and is measured in the renderer's units. */
export class MirrorFrame {
  readonly element: HTMLElement;
  /** An element of no size. Where it lands on the page tells how far the frame must move. */
  readonly #anchor: HTMLElement;
  readonly #canvas: HTMLElement;
  readonly #screen: Size;
  #watching: AbortController | undefined;
  #written = '';

  constructor(canvas: HTMLElement, screen: Size) {
    this.#canvas = canvas;
    this.#screen = screen;
    this.#anchor = canvas.ownerDocument.createElement('div');
    this.element = this.#anchor.appendChild(canvas.ownerDocument.createElement('div'));
    this.#anchor.dataset.vitrineMirror = '';
    this.#anchor.style.cssText = 'all:initial;position:absolute;left:0;top:0;visibility:inherit';
    // Some screen readers pass over what has an opacity of 0, but not over this filter.
    this.element.style.cssText =
      'position:absolute;left:0;top:0;transform-origin:0 0;overflow:hidden;overflow:clip;filter:opacity(0);pointer-events:none;-webkit-user-select:none;-webkit-touch-callout:none;-webkit-tap-highlight-color:#0000';
  }

  get misplaced(): boolean {
    return this.#watching !== undefined && this.#anchor.parentNode !== this.#canvas.parentNode;
  }

  /** The frame is on the page only while it has something to show. Returns whether it has just been put there. */
  attach(wanted: boolean): boolean {
    if (wanted === (this.#watching !== undefined) && !this.misplaced) return false;
    this.#watching?.abort();
    this.#watching = undefined;
    this.#anchor.remove();
    if (!wanted) return false;
    this.#canvas.after(this.#anchor);
    const { signal } = (this.#watching = new AbortController());
    const align = (): void => this.align();
    const sizes = new ResizeObserver(align);
    const styles = new MutationObserver(align);
    sizes.observe(this.#canvas);
    styles.observe(this.#canvas, { attributes: true });
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      styles.disconnect();
    });
    listen(this.#canvas.ownerDocument.defaultView, ['scroll', 'resize'], align, {
      capture: true,
      passive: true,
      signal,
    });
    // Without `overflow: clip`, a focused field could scroll the frame out of line.
    listen(this.element, 'scroll', () => this.element.scrollTo(0, 0), { signal });
    align();
    return true;
  }

  /** Aligning reads the page's layout, so it is called on events and not on frames. */
  align(): void {
    if (!this.#anchor.isConnected) return;
    const { width, height } = this.#screen;
    const origin = this.#anchor.getBoundingClientRect();
    const { a, b, c, d, e, f } = turnOf(this.#anchor)
      .inverse()
      .translate(-origin.x, -origin.y)
      .multiply(screenToPage(this.#canvas, this.#screen));
    const transform = `matrix(${[a, b, c, d, e, f].map((each) => (each || 0).toFixed(5)).join()})`;
    const style = { transform, width: `${width}px`, height: `${height}px` };
    if (JSON.stringify(style) === this.#written) return;
    this.#written = JSON.stringify(style);
    Object.assign(this.element.style, style);
  }
}
