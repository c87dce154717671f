import { BitmapFontManager, BitmapText, type FontMetrics } from 'pixi.js';
import { Font, type FontDescription } from '../font.js';
import { BASELINE_BELOW_CENTRE } from '../label.js';
import type { TextLine } from '../text-line.js';
import { bitmapFontNamed, familyFor } from './loaded-font.js';
import type { TextStyleOptions } from './style-settings.js';

/** One line of a label, drawn by Pixi from the font's own textures, so that new text rasterises nothing. */
class BitmapLine extends BitmapText {
  constructor(font: Font) {
    super({ eventMode: 'none', label: 'Text', style: font.style });
  }

  /** The font has its own, and Pixi warns of an attempt to change it. */
  override get resolution(): number {
    return 1;
  }

  override set resolution(_: number) {}

  show(text: string, font: Font): void {
    // A bitmap font has no marks of direction.
    this.text = text.replace(/[\u202b\u202c]/g, '');
    if (this.style !== font.style) this.style = font.style;
    // The canvas renderer takes up a new text only as it builds its draw list.
    if (this._didTextUpdate && this.parentRenderGroup) this.parentRenderGroup.structureDidChange = true;
    // Pixi's cache of measurements keeps the style. Its listener would keep the text, and the whole screen with it.
    font.style.off('update');
  }
}

/** An installed `BitmapFont`, at one size and in one colour. */
export class BitmapFace extends Font {
  readonly Line = BitmapLine as unknown as typeof TextLine;
  readonly #lineHeight: number | undefined;

  constructor(description: FontDescription, { bitmapFont, letterSpacing = 0, lineHeight }: TextStyleOptions) {
    super({ ...description, family: familyFor(bitmapFont!) });
    Object.assign(this.style, { padding: 0, letterSpacing: letterSpacing * description.scale });
    this.#lineHeight = lineHeight;
  }

  override get lineHeight(): number {
    return Math.ceil(this.#lineHeight ? this.#lineHeight * this.size : this.#ownHeight);
  }

  /** These put the font's own line in the middle of ours. */
  override get metrics(): FontMetrics {
    const ascent = this.size * BASELINE_BELOW_CENTRE + this.#ownHeight / 2;
    return { ascent, descent: this.#ownHeight - ascent, fontSize: this.#ownHeight };
  }

  override matches(): boolean {
    return false;
  }

  override widthOf(text: string): number {
    const { width, scale } = BitmapFontManager.measureText(text, this.style, false);
    return width * scale;
  }

  get #ownHeight(): number {
    const font = bitmapFontNamed(String(this.style.fontFamily));
    return font ? (font.lineHeight * this.size) / font.baseMeasurementFontSize : this.size;
  }
}
