import { Matrix } from 'pixi.js';
import { toCss } from '../../../engine/render/primitives/color.js';
import type { FillParts } from '../../fills/fill.js';
import { resolveColor, resolveShadow } from '../../style.js';
import { pick, type Theme } from '../../theme.js';
import { Font, type FontDescription } from '../font.js';
import { segmentsOf } from '../segments.js';
import type { TextStyleOptions } from './style-settings.js';

/** Spacing would tear these scripts' letters apart, and turn a right-to-left line round. */
const JOINS = /[\u0590-\u0dff\u1000-\u109f\u1780-\u18af\u202b\ufb1d-\ufefc]/;
const SHADOW = { color: 'rgba(0, 0, 0, 0.6)', blur: 2, offsetY: 1 };

/** In font sizes. */
const CAP_HEIGHT = 0.72;

const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++lastId);
  return ids.get(value)!;
}

/** A font with the settings of a text style. */
export class StyledFont extends Font {
  readonly #settings: TextStyleOptions;
  readonly #outline: { readonly color: string; readonly width: number } | undefined;
  readonly #shadow: ReturnType<typeof resolveShadow>;
  readonly #gradient: FillParts['_canvasStyle'];
  readonly #key: string;

  constructor(description: FontDescription, settings: TextStyleOptions, theme: Theme) {
    super(description);
    const { outline, shadow, italic, color, letterSpacing } = (this.#settings = settings);
    const reach = (outline?.width ?? 0) * description.scale;
    if (italic) this.css = this.css.replace(/^normal/, 'italic');
    this.#outline =
      outline && reach > 0
        ? { color: toCss(resolveColor('textStyle: outline.color', outline.color!, theme)!), width: reach }
        : undefined;
    this.#shadow = shadow ? resolveShadow({ ...SHADOW, ...shadow }, theme) : null;
    this.#gradient = (pick(color, theme) as Partial<FillParts> | undefined)?._canvasStyle;
    const { sigma = 0, offsetX = 0, offsetY = 0 } = this.#shadow ?? {};
    this.style.padding += Math.ceil(reach + 3 * sigma + Math.max(Math.abs(offsetX), Math.abs(offsetY)));
    this.#key = JSON.stringify([
      description.color,
      this.#outline,
      this.#shadow,
      letterSpacing,
      this.#gradient && idOf(this.#gradient),
    ]);
  }

  /** The atlas tells runs apart by this. */
  override get color(): string {
    return this.#key;
  }

  override get lineHeight(): number {
    const { lineHeight } = this.#settings;
    return lineHeight ? Math.ceil(this.size * lineHeight) : super.lineHeight;
  }

  /** A label that has lost its style must not keep this font. */
  override matches(): boolean {
    return false;
  }

  override widthOf(text: string): number {
    const pieces = this.#piecesOf(text);
    return Math.max(
      0,
      pieces.reduce((sum, piece) => sum + super.widthOf(piece), this.#spacing * Math.max(0, pieces.length - 1)),
    );
  }

  override painterOf(text: string): (context: CanvasRenderingContext2D) => void {
    // Now, since measuring uses the canvas that is about to be drawn on.
    const width = this.#gradient ? this.widthOf(text) : 0;
    const { ascent } = this.metrics;
    return (context) => {
      const outline = this.#outline;
      const shadow = this.#shadow;
      const each = (draw: 'fillText' | 'strokeText'): void => {
        let x = 0;
        for (const piece of this.#piecesOf(text)) {
          context[draw](piece, x, this.size * CAP_HEIGHT);
          x += context.measureText(piece).width + this.#spacing;
        }
      };
      // A gradient runs from the top of the capitals to the baseline.
      const box = { width, height: this.size * CAP_HEIGHT };
      Object.assign(context, {
        lineJoin: 'round',
        fillStyle: super.color,
      });
      context.translate(0, ascent - box.height);
      if (this.#gradient) context.fillStyle = this.#gradient(context, box);
      if (shadow) {
        // Canvas shadows ignore the transform.
        const { a, b, c, d } = context.getTransform();
        const { x, y } = new Matrix(a, b, c, d).apply({ x: shadow.offsetX, y: shadow.offsetY });
        Object.assign(context, {
          shadowColor: toCss(shadow.color),
          shadowBlur: 2 * shadow.sigma * Math.hypot(a, b),
          shadowOffsetX: x,
          shadowOffsetY: y,
        });
      }
      if (outline) {
        Object.assign(context, { strokeStyle: outline.color, lineWidth: 2 * outline.width });
        each('strokeText');
        context.shadowColor = 'transparent';
      }
      each('fillText');
    };
  }

  get #spacing(): number {
    return (this.#settings.letterSpacing ?? 0) * this.scale;
  }

  /** A canvas has spaced letters by itself only since Chromium 99 and Safari 18. */
  #piecesOf(text: string): string[] {
    return this.#spacing === 0 || JOINS.test(text) ? [text] : [...segmentsOf(text)];
  }
}
