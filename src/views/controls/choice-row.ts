import type { ColorSource } from 'pixi.js';
import { contrastOf, inkOn, toCss, toRgba } from '../../engine/render/primitives/color.js';
import { centred, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import type { FillParts } from '../fills/fill.js';
import { CHECK_MARK, Glyph } from '../glyph.js';
import { setState, skinned } from '../skin/skinning.js';
import { resolveFill } from '../style.js';
import { Label } from '../text/label.js';
import { pick, type Theme, type Themed } from '../theme.js';
import { View } from '../view.js';
import { TARGET } from './pressable.js';

const SIDE = 24;
const GAP = 10;
/** What WCAG asks of a control's marks. */
const LEAST_CONTRAST = 3;
const EMPTY = { width: 1.5, color: (theme: Theme): ColorSource => theme.secondaryLabel };

/** The box of a checkbox or the ring of a radio button, and the title after it. The control around it has the states. */
export class ChoiceRow extends View {
  readonly title: Label;

  readonly #box: View;
  readonly #mark: View;
  #color: Themed<ColorSource> = 0;
  #selected = false;

  constructor(part: 'checkbox' | 'radio') {
    super({ label: 'Choice' });
    const ink = (theme: Theme): ColorSource => this.#inkIn(theme);
    this.#box = this._addPart(skinned(new View({ label: 'Box', cornerRadius: part === 'radio' ? Infinity : 6 }), part));
    this.#mark =
      part === 'radio' ? new View({ background: ink, cornerRadius: Infinity }) : new Glyph('Check', CHECK_MARK, ink);
    this._addPart(this.#mark).label = 'Mark';
    this.title = this._addPart(skinned(new Label({ maxLines: 3 }), part, 'text'));
  }

  show(control: View, selected: boolean, color: Themed<ColorSource>): void {
    const recolours = color !== this.#color;
    this.#color = color;
    setState(control, 'selected', selected);
    if (selected !== this.#selected || recolours)
      Object.assign(this.#box, { background: selected ? color : null, border: selected ? null : EMPTY });
    this.#selected = selected;
    if (recolours || this.theme.skin)
      for (const part of [this.#mark, ...this.#mark.children]) (part as View)._restyle();
    this.#mark.visible = selected && !this.#skinShowsChoice;
  }

  protected override measure({ width }: Size): Size {
    const box = this.#boxSize;
    const title = this.title.text
      ? this.title.fittingSize({ width: Math.max(0, width - box.width - GAP), height: Infinity })
      : { width: -GAP, height: 0 };
    return { width: box.width + GAP + title.width, height: Math.max(TARGET, box.height, title.height + 8) };
  }

  protected override arrange({ width, height }: Size): void {
    const size = this.#boxSize;
    const box = { x: 0, y: (height - size.height) / 2, ...size };
    const side = Math.min(size.width, size.height) * (this.#mark instanceof Glyph ? 0.66 : 0.4);
    this.place(this.#box, box, NO_INSETS);
    this.place(this.#mark, centred({ width: side, height: side }, box), NO_INSETS);
    this.place(
      this.title,
      { x: size.width + GAP, y: 0, width: Math.max(0, width - size.width - GAP), height },
      NO_INSETS,
    );
  }

  /** A background for the chosen state takes the place of a dot. A tick still suits a plain colour, but not art. */
  get #skinShowsChoice(): boolean {
    const background = pick(this.#box._look.selected?.background, this.theme);
    if (background === undefined || background === null) return false;
    return !(this.#mark instanceof Glyph) || (background as Partial<FillParts>)._surface !== undefined;
  }

  /** On a skin's background the mark has the colour of the title or else the control's, where that stands out. */
  #inkIn(theme: Theme): ColorSource {
    const { background, text } = this.#box._look;
    const own = toRgba('color', pick(this.#color, theme));
    if (background === undefined) return inkOn(own);
    if (text?.color !== undefined) return pick(text.color, theme);
    const under = resolveFill(background, theme);
    return under?.[3] === 1 && contrastOf(own, under) < LEAST_CONTRAST ? inkOn(under) : toCss(own);
  }

  get #boxSize(): Size {
    const { width = SIDE, height = width } = this.#box._look;
    const scale = 1 + (this.textScale - 1) / 2;
    return { width: width * scale, height: height * scale };
  }
}
