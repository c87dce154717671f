import type { Renderer } from 'pixi.js';
import { listen } from '../../../foundation/core/listen.js';
import { clamp } from '../../../foundation/core/math.js';
import { insetsWithin, NO_INSETS, SIDES, type Direction, type Insets } from '../../../foundation/layout/geometry.js';
import { fontLoadsOf, type FontLoads } from './font-loads.js';

/** In CSS pixels. Less than this is a scroll bar. */
const LOWEST_KEYBOARD = 40;

/**
 * Only the top window hears of a phone's keyboard. This is the outermost that may be read, with where `view` starts in
 * it. A frame in a page of another origin has no `frameElement`.
 */
function outermostOf(view: Window, top = 0): { view: Window; top: number } {
  const frame = view.frameElement;
  const outer = frame?.ownerDocument.defaultView;
  return outer ? outermostOf(outer, top + frame.getBoundingClientRect().top + frame.clientTop) : { view, top };
}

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
  readonly #stark: MediaQueryList | undefined;
  readonly #lifetime = new AbortController();
  #connected = false;
  readonly #fonts: FontLoads | undefined;
  #textScale: { revision: number; scale: number } | undefined;

  constructor(renderer: Renderer) {
    const canvas = renderer.canvas as Partial<HTMLElement>;
    const view = canvas.ownerDocument?.defaultView ?? null;
    this.#renderer = renderer;
    this.#view = view;
    this.#canvas = view && (canvas as HTMLElement);
    this.#dark = view?.matchMedia('(prefers-color-scheme: dark)');
    this.#calm = view?.matchMedia('(prefers-reduced-motion: reduce)');
    this.#solid = view?.matchMedia('(prefers-reduced-transparency: reduce)');
    this.#stark = view?.matchMedia('(prefers-contrast: more)');
    this.#fonts = view ? fontLoadsOf(view.document.fonts) : undefined;
    this.#fontEpoch = this.#fonts?.poll() ?? 0;

    const { signal } = this.#lifetime;
    const changed = (): void => {
      this.#revision++;
    };
    for (const query of [this.#dark, this.#calm, this.#solid, this.#stark])
      listen(query, 'change', changed, { signal });
    const directions = view && new MutationObserver(changed);
    directions?.observe(view!.document, { subtree: true, attributeFilter: ['dir'] });
    signal.addEventListener('abort', () => directions?.disconnect());
    listen(view, 'resize', changed, { signal });
    listen(view, 'orientationchange', changed, { signal });
    listen(view && outermostOf(view).view.visualViewport, ['resize', 'scroll'], changed, { signal });
    listen(view?.document.fonts, 'loadingdone', () => this.#fonts!.recheck(), { signal });
  }

  /** Notices the changes that fire no event, and returns a number that goes up with every change. */
  poll(): number {
    if (this.#canvas && this.#canvas.isConnected !== this.#connected) {
      this.#connected = this.#canvas.isConnected;
      this.#revision++;
    }
    const fontEpoch = this.#fonts?.poll() ?? 0;
    if (fontEpoch !== this.#fontEpoch) this.#revision++;
    this.#fontEpoch = fontEpoch;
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

  get prefersMoreContrast(): boolean {
    return this.#stark?.matches ?? false;
  }

  /** The size that the user has chosen in the browser. The root's own is the page's, which may be anything. */
  get textScale(): number {
    if (this.#textScale?.revision !== this.#revision) {
      const size = this.#probe('font: medium sans-serif', ({ fontSize }) => parseFloat(fontSize));
      this.#textScale = { revision: this.#revision, scale: clamp((size || 16) / 16, 1, 2) };
    }
    return this.#textScale.scale;
  }

  get direction(): Direction {
    if (!this.#canvas || !this.#view) return 'ltr';
    const element = this.#canvas.isConnected ? this.#canvas : this.#view.document.documentElement;
    return this.#view.getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  /** The part of the browser's safe-area insets that lies over the canvas, in the renderer's units. */
  measureInsets(): Insets {
    if (!this.#canvas?.isConnected) return NO_INSETS;
    const [top, right, bottom, left] = this.#probe(
      SIDES.map((side) => `padding-${side}: env(safe-area-inset-${side}, 0px)`).join(';'),
      (style) => SIDES.map((side) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0),
    )!;
    return this.#overCanvas({ top, right, bottom, left } as Insets);
  }

  /** The insets of the on-screen keyboard, which is what the visual viewport lacks at its bottom. */
  measureKeyboard(): Insets {
    if (!this.#view || !this.#canvas?.isConnected) return NO_INSETS;
    const { view, top } = outermostOf(this.#view);
    const visual = view.visualViewport;
    // Zooming in shrinks the visual viewport too.
    if (!visual || visual.scale > 1.01 || view.innerHeight - visual.height < LOWEST_KEYBOARD) return NO_INSETS;
    const bottom = top + this.#view.innerHeight - visual.height - visual.offsetTop;
    return this.#overCanvas({ ...NO_INSETS, bottom: Math.max(0, bottom) });
  }

  destroy(): void {
    this.#lifetime.abort();
  }

  /** What `read` makes of an element with this style. */
  #probe<Result>(css: string, read: (style: CSSStyleDeclaration) => Result): Result | undefined {
    const view = this.#view;
    if (!view) return undefined;
    const probe = view.document.documentElement.appendChild(view.document.createElement('div'));
    probe.style.cssText = `position: fixed; visibility: hidden; ${css}`;
    const result = read(view.getComputedStyle(probe));
    probe.remove();
    return result;
  }

  #overCanvas(insets: Insets): Insets {
    const box = this.#canvas!.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return NO_INSETS;
    const over = insetsWithin(box, { width: this.#view!.innerWidth, height: this.#view!.innerHeight }, insets);
    const x = this.#renderer.screen.width / box.width;
    const y = this.#renderer.screen.height / box.height;
    return { top: over.top * y, bottom: over.bottom * y, left: over.left * x, right: over.right * x };
  }
}
