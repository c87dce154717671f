import { RendererType, Text, type InstructionSet, type Renderer } from 'pixi.js';
import { DrawStep } from '../../engine/render/draw-list.js';
import type { TextRun } from '../../engine/render/text/text-run.js';
import { outsetRect } from '../../foundation/layout/geometry.js';
import type { Font } from './font.js';

/** One line of a label. It is a Pixi text, but our painters draw it: a GPU from the text atlas, and a 2D canvas directly. */
export class TextLine extends Text {
  override renderPipeId = 'customRender';
  #font: Font;
  #advance = 0;
  #run: TextRun | undefined;
  readonly #step = new DrawStep(({ resolution }, painter) =>
    painter.drawText(this, this.#runAt(this.resolution || resolution)),
  );

  constructor(font: Font) {
    // These are spelled out, since a host may have changed Pixi's defaults.
    super({
      eventMode: 'none',
      label: 'Text',
      style: font.style,
      textureStyle: { scaleMode: 'linear' },
      autoGenerateMipmaps: false,
    });
    this.#font = font;
  }

  /** `advance` is the text's width in `font`. */
  show(text: string, font: Font, advance: number): void {
    if (font !== this.#font) this.#run = undefined;
    this.text = text;
    this.#font = font;
    this.#advance = advance;
    if (this.style !== font.style) this.style = font.style;
    // Pixi's cache of measurements keeps the style. Its listener would keep the text, and the whole screen with it.
    font.style.off('update');
  }

  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer): void {
    // The canvas renderer applies every blend mode by itself.
    if (renderer.type === RendererType.CANVAS) this.#step.addTo(instructions, renderer);
    else this.#step.addBlended(this, instructions, renderer);
    this.didViewUpdate = false;
  }

  /** Pixi's own would shape the text again, on a canvas whose cache never empties. */
  protected override updateBounds(): void {
    this._bounds.set(0, 0, this.#advance, this.#font.metrics.fontSize);
  }

  #runAt(resolution: number): TextRun {
    if (this.#run?.text === this.text && this.#run.resolution === resolution) return this.#run;
    const { css, color, epoch, metrics, style } = this.#font;
    const bounds = outsetRect({ x: 0, y: 0, width: this.#advance, height: metrics.fontSize }, style.padding);
    return (this.#run = {
      text: this.text,
      font: css,
      color,
      fontEpoch: epoch,
      resolution,
      baseline: metrics.ascent,
      bounds,
      paint: this.#font.painterOf?.(this.text),
    });
  }
}
