import type { Container, Renderer, RenderOptions } from 'pixi.js';

/** Tells the renders that show a Vitrine to the user from those that a game makes for textures of its own. */
export class RenderLog {
  isRendering = false;

  readonly #ui: Container;
  readonly #renderer: Renderer;
  #drawn = false;
  #hasBeenOnCanvas = false;
  #isAloneInTexture = false;

  constructor(ui: Container, renderer: Renderer) {
    this.#ui = ui;
    this.#renderer = renderer;
  }

  /** Whether it is on a stage, or is itself what the canvas shows. */
  get isOnStage(): boolean {
    return this.#ui.parent !== null || this.#renderer.lastObjectRendered === this.#ui;
  }

  /** Whether it can be seen at all, if only on a texture such as a screen inside the game. */
  get isShown(): boolean {
    return this.isOnStage || this.#isAloneInTexture;
  }

  /** Whether a render is one of the Vitrine's frames, if it draws the Vitrine. */
  isFrame({ target, container, transform }: RenderOptions): boolean {
    if (target === this.#renderer.view.renderTarget) return true;
    // `extract` and `generateTexture` bring a transform of their own.
    return !this.#hasBeenOnCanvas && transform === container.localTransform;
  }

  /** Call as the Vitrine is drawn. */
  noteDrawn(): void {
    this.#drawn = true;
  }

  noteReparented(): void {
    this.#isAloneInTexture = false;
  }

  /** Call after each render. Returns whether the user now sees the Vitrine as it is. */
  endRender(options: RenderOptions): boolean {
    const drawn = this.#drawn;
    const toCanvas = options.target === this.#renderer.view.renderTarget;
    this.#drawn = false;
    this.isRendering = false;
    if (!this.isFrame(options)) return false;
    if (drawn) {
      this.#hasBeenOnCanvas ||= toCanvas;
      this.#isAloneInTexture = !toCanvas && options.container === this.#ui;
    }
    // One that has left its stage has gone from the canvas with this render.
    return drawn || (toCanvas && !this.isShown);
  }
}
