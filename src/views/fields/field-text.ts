import { clamp } from '../../core/math.js';
import { codePointStart, limitMarks } from '../../core/text.js';
import type { Size } from '../../layout/geometry.js';
import { lastWhere } from '../../layout/search.js';
import { Label } from '../text/label.js';
import { segmentsOf } from '../text/segments.js';
import { startBeyond, type Measure } from '../text/truncate.js';
import { View } from '../view.js';
import { isRightToLeft } from '../text/wrap.js';

export interface FieldState {
  readonly value: string;
  readonly placeholder: string;
  readonly secure: boolean;
  /** `null` while it is not being edited. The caret is at the second. */
  readonly selection: readonly [number, number] | null;
  /** How far the text has moved towards its start. */
  readonly scroll: number;
}

const CARET_WIDTH = 2;
/** In code units: how near the search for the first visible letter need come. */
const NEAR = 64;
const BULLET = '•';

/** An index of `text` that lies a little before `x`, and the width up to there. Each step measures half as much. */
function startBefore(text: string, x: number, measure: Measure): { start: number; before: number } {
  let [start, before] = [0, 0];
  for (let step = text.length >> 1; x > 0 && step > NEAR; step = (step + 1) >> 1) {
    const next = codePointStart(text, Math.min(start + step, text.length));
    const width = measure(text.slice(start, next));
    if (before + width <= x) [start, before] = [next, before + width];
  }
  return { start, before };
}

/** Draws one line of a field's text, with its caret or its selection. */
export class FieldText extends View {
  readonly #selection = this._addPart(
    new View({ label: 'Selection', background: (theme) => theme.accent, alpha: 0.28 }),
  );
  readonly #placeholder = this._addPart(new Label({ label: 'Placeholder', color: (theme) => theme.secondaryLabel }));
  readonly line = this._addPart(new Label({ label: 'FieldValue' }));
  readonly caret = this._addPart(new View({ label: 'Caret', background: (theme) => theme.accent, cornerRadius: 1 }));
  #state: FieldState = { value: '', placeholder: '', secure: false, selection: null, scroll: 0 };

  constructor() {
    super({ label: 'FieldText', clip: true, eventMode: 'none', accessibility: { hidden: true } });
  }

  /** Whether its text runs from the right. An empty field takes the interface's direction. */
  get fromRight(): boolean {
    const { value, secure } = this.#state;
    return secure || !/\p{L}/u.test(value) ? this.direction === 'rtl' : isRightToLeft(value);
  }

  show(state: FieldState): void {
    this.#state = state;
    this.#placeholder.text = state.placeholder;
    this.#placeholder.visible = state.value === '';
    this._node.invalidateArrangement();
  }

  protected override arrange({ width, height }: Size): void {
    const { value, secure, selection, scroll } = this.#state;
    const drawn = (text: string): string =>
      secure ? BULLET.repeat([...segmentsOf(text)].length) : limitMarks(text).replaceAll('\t', ' ');
    const text = drawn(value);
    const measure = (part: string): number => this.line._font.widthOf(part);

    // Only what can be seen is drawn, so that no length of text outgrows a texture.
    const { start, before } = startBefore(text, scroll - height, measure);
    const near = startBeyond(text.slice(start), scroll - before + width + 2 * height, measure);
    const offsetOf = (index: number): number => before + measure(near.slice(0, Math.max(0, index))) - scroll;
    const lastBefore = (x: number): number =>
      codePointStart(
        near,
        Math.max(
          0,
          lastWhere(near.length + 1, (index) => offsetOf(index) <= x),
        ),
      );
    const first = scroll > 0 ? lastBefore(-height) : 0;
    this.line.text = near.slice(first, lastBefore(width + 2 * height));

    const size = this.line.fittingSize();
    const y = (height - size.height) / 2;
    const mirrored = this.fromRight !== (this.direction === 'rtl');
    const span = (start: number, length: number): Parameters<FieldText['place']>[1] => ({
      x: mirrored ? width - start - length : start,
      y,
      width: length,
      height: size.height,
    });
    this.place(this.line, span(offsetOf(first), size.width));
    this.place(this.#placeholder, { x: 0, y: 0, width, height });
    const [from, to] = (selection ?? [0, 0]).map((index) =>
      clamp(offsetOf(drawn(value.slice(0, index)).length - start), 0, width),
    ) as [number, number];
    this.place(this.#selection, span(Math.min(from, to), Math.abs(to - from)));
    this.place(
      this.caret,
      span(Math.min(to, width - CARET_WIDTH), selection && selection[0] === selection[1] ? CARET_WIDTH : 0),
    );
  }
}
