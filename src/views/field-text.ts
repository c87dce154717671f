import { clamp } from '../core/math.js';
import type { Size } from '../layout/geometry.js';
import { lastWhere } from '../layout/search.js';
import { Label } from './label.js';
import { graphemesOf } from './truncate.js';
import { View } from './view.js';
import { isRightToLeft } from './wrap.js';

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
/** More than any field shows at once. */
const MOST_SHOWN = 400;
const BULLET = '•';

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
    const shown = (from: number, to: number): string =>
      secure ? BULLET.repeat([...graphemesOf(value.slice(from, to))].length) : value.slice(from, to);
    const offsetOf = (index: number): number => this.line._widthOf(shown(0, index)) - scroll;
    // Only what can be seen is drawn, so that no length of text outgrows a texture.
    let first =
      scroll > 0
        ? Math.max(
            0,
            lastWhere(value.length, (index) => offsetOf(index) <= -height),
          )
        : 0;
    if (/[\udc00-\udfff]/.test(value[first] ?? '')) first--;
    const count = lastWhere(
      Math.min(MOST_SHOWN, value.length - first) + 1,
      (length) => offsetOf(first + length) <= width + 2 * height,
    );
    this.line.text = shown(first, first + Math.max(0, count));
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
    const [from, to] = (selection ?? [0, 0]).map((index) => clamp(offsetOf(index), 0, width)) as [number, number];
    this.place(this.#selection, span(Math.min(from, to), Math.abs(to - from)));
    this.place(
      this.caret,
      span(Math.min(to, width - CARET_WIDTH), selection && selection[0] === selection[1] ? CARET_WIDTH : 0),
    );
  }
}
