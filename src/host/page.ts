import type { Renderer } from 'pixi.js';
import { insetsWithin, NO_INSETS, SIDES, type Direction, type Insets } from '../layout/geometry.js';

/** In CSS pixels. Less than this is a scroll bar. */
const LOWEST_KEYBOARD = 40;

/** What the page around the canvas has to say: preferences, fonts and the safe area. It may be absent, as in a worker. */
export class Page {
  /** Goes up whenever something here may have changed. */
  #revision = 0;
  #fontEpoch = 0;
  readonly #renderer: Renderer;
  readonly #canvas: HTMLElement | null;
  readonly #view: Window | null;
  readonly #dark: MediaQueryList | undefined;
  readonly #calm: MediaQueryList | undefined;
  readonly #solid: MediaQueryList | undefined;
  readonly #lifetime = new AbortController();
  #connected = false;
  #fontCount = 0;

  constructor(renderer: Renderer) {
    const canvas = renderer.canvas as Partial<HTMLElement>;
    const view = canvas.ownerDocument?.defaultView ?? null;
    this.#renderer = renderer;
    this.#view = view;
    this.#canvas = view && (canvas as HTMLElement);
    this.#dark = view?.matchMedia('(prefers-color-scheme: dark)');
    this.#calm = view?.matchMedia('(prefers-reduced-motion: reduce)');
    this.#solid = view?.matchMedia('(prefers-reduced-transparency: reduce)');
    this.#fontCount = view?.document.fonts.size ?? 0;

    const { signal } = this.#lifetime;
    const changed = (): void => void this.#revision++;
    for (const query of [this.#dark, this.#calm, this.#solid]) query?.addEventListener('change', changed, { signal });
    view?.addEventListener('resize', changed, { signal });
    view?.addEventListener('orientationchange', changed, { signal });
    for (const type of ['resize', 'scroll']) view?.visualViewport?.addEventListener(type, changed, { signal });
    view?.document.fonts.addEventListener('loadingdone', () => this.#fontArrived(), { signal });
  }

  /** Notices the changes that fire no event, and returns a number that goes up with every change. */
  poll(): number {
    if (this.#canvas && this.#canvas.isConnected !== this.#connected) {
      this.#connected = this.#canvas.isConnected;
      this.#revision++;
    }
    // A face that is added already loaded, as Pixi's asset loader does it, is announced by nothing.
    if (this.#view && this.#view.document.fonts.size !== this.#fontCount) this.#fontArrived();
    return this.#revision;
  }

  get fontEpoch(): number {
    return this.#fontEpoch;
  }

  get prefersDark(): boolean {
    return this.#dark?.matches ?? false;
  }

  get prefersReducedMotion(): boolean {
    return this.#calm?.matches ?? false;
  }

  get prefersReducedTransparency(): boolean {
    return this.#solid?.matches ?? false;
  }

  get direction(): Direction {
    if (!this.#canvas || !this.#view) return 'ltr';
    const element = this.#canvas.isConnected ? this.#canvas : this.#view.document.documentElement;
    return this.#view.getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  /** The part of the browser's safe-area insets that lies over the canvas, in the renderer's units. */
  measureInsets(): Insets {
    const [canvas, view] = [this.#canvas, this.#view];
    if (!canvas?.isConnected || !view) return NO_INSETS;
    const probe = view.document.createElement('div');
    Object.assign(probe.style, { position: 'fixed', visibility: 'hidden' });
    for (const side of SIDES) probe.style.setProperty(`padding-${side}`, `env(safe-area-inset-${side}, 0px)`);
    view.document.documentElement.append(probe);
    const style = view.getComputedStyle(probe);
    const [top, right, bottom, left] = SIDES.map((side) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
    probe.remove();
    return this.#overCanvas({ top, right, bottom, left } as Insets);
  }

  /** The same for the on-screen keyboard, which is what the visual viewport lacks at its bottom. */
  measureKeyboard(): Insets {
    const visual = this.#view?.visualViewport;
    // Zooming in shrinks the visual viewport too.
    if (!visual || !this.#canvas?.isConnected || visual.scale > 1.01) return NO_INSETS;
    const lost = this.#view!.innerHeight - visual.height;
    return lost < LOWEST_KEYBOARD ? NO_INSETS : this.#overCanvas({ ...NO_INSETS, bottom: lost - visual.offsetTop });
  }

  destroy(): void {
    this.#lifetime.abort();
  }

  #overCanvas(insets: Insets): Insets {
    const box = this.#canvas!.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return NO_INSETS;
    const over = insetsWithin(box, { width: this.#view!.innerWidth, height: this.#view!.innerHeight }, insets);
    const [x, y] = [this.#renderer.screen.width / box.width, this.#renderer.screen.height / box.height];
    return { top: over.top * y, bottom: over.bottom * y, left: over.left * x, right: over.right * x };
  }

  #fontArrived(): void {
    this.#fontCount = this.#view!.document.fonts.size;
    this.#fontEpoch++;
    this.#revision++;
  }
}
