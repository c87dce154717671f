import type { ColorSource } from 'pixi.js';
import { snap, type Size } from '../../../foundation/layout/geometry.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label, type TextAlign } from '../../../views/text/label.js';
import type { Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import type { BarLook } from '../model/popup-appearance.js';
import type { BarMetrics } from '../model/popup-geometry.js';
import { MARQUEE_GAP, marqueeOffsets } from './marquee.js';

export interface Titles {
  readonly title: string;
  readonly subtitle: string;
}

/** Glass shows the scene, so the subtitle is the label colour, lightened, and not the fainter secondary one. */
const SUBTITLE_ALPHA = 0.68;

const labelColor = (theme: Theme): ColorSource => theme.label;

/** An item's two lines. Each has a twin that follows it round in a marquee, and shares its texture. */
export class TitlePage extends View {
  readonly #lines: readonly (readonly [label: Label, twin: Label])[];
  /** The length of each line that scrolls; 0 for one that does not. */
  #lengths = [0, 0];
  #scrolls = false;

  constructor(prefix: string) {
    super({ label: 'TitlePage' });
    const labelled = (label: string): Label =>
      this._addPart(skinned(new Label({ label: prefix + label, growsTaller: false }), 'popupBar', 'text'));
    this.#lines = ['Title', 'Subtitle'].map((name) => [labelled(name), labelled(`${name}Twin`)] as const);
  }

  /** Whether a line would scroll in this width. */
  overflows(width: number): boolean {
    return this.#scrolls && this.#lines.some(([label]) => label.visible && label.fittingSize().width > width);
  }

  show({ title, subtitle }: Titles, look: BarLook, metrics: BarMetrics, scrolls: boolean): void {
    const align: TextAlign = metrics.centred ? 'center' : 'leading';
    const styles = [
      {
        text: title,
        fontSize: look.titleSize ?? metrics.title,
        fontWeight: look.titleWeight ?? metrics.weight,
        color: look.titleColor ?? labelColor,
        alpha: 1,
      },
      {
        text: subtitle,
        fontSize: look.subtitleSize ?? metrics.subtitle,
        fontWeight: look.subtitleWeight,
        color: look.subtitleColor ?? labelColor,
        alpha: look.subtitleColor ? 1 : SUBTITLE_ALPHA,
      },
    ];
    this.#lines.forEach((pair, index) => {
      for (const label of pair) Object.assign(label, styles[index], { align, fontFamily: look.fontFamily });
      pair[0].visible = pair[0].text !== '';
    });
    this.#scrolls = scrolls;
    this.invalidateLayout();
  }

  /** Moves the lines with no layout. */
  scroll(time: number, { marqueeSpeed: speed, marqueeDelay: delay }: BarLook): void {
    const offsets = marqueeOffsets(this.#lengths, time, { speed, delay });
    const sign = this.direction === 'rtl' ? -1 : 1;
    this.#lines.forEach((pair, index) => {
      for (const label of pair) label.pivot.x = sign * snap(offsets[index]!, this._environment.pixelRatio);
    });
  }

  protected override arrange({ width, height }: Size): void {
    const sizes = this.#lines.map(([label]) => (label.visible ? label.fittingSize() : { width: 0, height: 0 }));
    this.#lengths = sizes.map((size) => (this.#scrolls && size.width > width ? size.width : 0));
    let y = (height - sizes[0]!.height - sizes[1]!.height) / 2;
    this.#lines.forEach(([label, twin], index) => {
      const frame = { x: 0, y, width: this.#lengths[index] || width, height: sizes[index]!.height };
      twin.visible = this.#lengths[index]! > 0;
      if (!twin.visible) label.pivot.x = 0;
      this.place(label, frame);
      this.place(twin, { ...frame, x: frame.width + MARQUEE_GAP });
      y += frame.height;
    });
  }
}
