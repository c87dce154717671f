// The signs on keys that have no text. They are views, so they are there in the first frame and rasterise nothing.
import type { ColorSource } from 'pixi.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { Glyph } from '../../views/glyph.js';
import type { SkinPart } from '../../views/skin/parts.js';
import { skinned } from '../../views/skin/skinning.js';
import { pick, type Theme, type Themed } from '../../views/theme.js';
import { View } from '../../views/view.js';

const ARROW = '50,10 12,52 34,52 34,H 66,H 66,52 88,52 50,10';

/** Lines through points of a square of side 100. */
const SIGNS = {
  shift: [ARROW.replaceAll('H', '86')],
  capsLock: [ARROW.replaceAll('H', '72'), '34,90 66,90'],
  backspace: ['32,20 96,20 96,80 32,80 4,50 32,20', '48,37 74,63', '48,63 74,37'],
  enter: ['88,24 88,60 14,60', '36,38 14,60 36,82'],
  previousField: ['18,66 50,34 82,66'],
  nextField: ['18,34 50,66 82,34'],
  hide: [
    '6,8 94,8 94,62 6,62 6,8',
    '26,27 26,27',
    '42,27 42,27',
    '58,27 58,27',
    '74,27 74,27',
    '32,45 68,45',
    '34,80 50,94 66,80',
  ],
  language: ['8,50 92,50'],
};
const THICKNESS = 0.075;

export type SignName = keyof typeof SIGNS;

export class KeySign extends View {
  readonly #lines: readonly Glyph[];
  /** A globe's outline and its meridian. */
  readonly #rings: readonly View[];
  readonly #ink: (theme: Theme) => ColorSource;

  constructor(name: SignName, part: SkinPart, color: Themed<ColorSource>) {
    super({ label: 'KeySign', eventMode: 'none' });
    this.#ink = (theme) => pick(theme.skin?.[part]?.text?.color ?? color, theme);
    this.#lines = SIGNS[name].map((line) => {
      const points = line
        .split(' ')
        .map((point) => point.split(',').map((each) => Number(each) / 100) as [number, number]);
      return this._addPart(
        skinned(new Glyph('Line', { points, mirrors: false, thickness: THICKNESS }, color), part, 'text'),
      );
    });
    this.#rings = name === 'language' ? [0, 1].map(() => this._addPart(new View({ cornerRadius: Infinity }))) : [];
  }

  protected override arrange(size: Size): void {
    const side = size.width;
    for (const line of this.#lines) line.frame = boundsOf(size);
    this.#rings.forEach((ring, index) => {
      const width = side * (index === 0 ? 0.92 : 0.44);
      ring.border = { width: side * THICKNESS, color: this.#ink };
      ring.frame = { x: (side - width) / 2, y: side * 0.04, width, height: side * 0.92 };
    });
  }
}
