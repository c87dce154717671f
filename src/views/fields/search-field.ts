import { describe } from '../../engine/semantics/semantics.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { boundsOf, centred, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { Button } from '../controls/button.js';
import { TARGET } from '../controls/pressable.js';
import type { Theme, Themed } from '../theme.js';
import { View } from '../view.js';
import { ICON_ROOM } from './field-decoration.js';
import type { TextFieldOptions } from './text-field-options.js';
import { TextField } from './text-field.js';

const SIDE = 18;
const MARGIN = 14;

const muted = ({ scheme }: Theme): string => (scheme === 'dark' ? '#aeaeb4' : '#66666c');

/** A line that starts at a point. They are views and not images, which a strict content security policy would block. */
function stroke(from: number, length: number, angle: number, background: Themed<Theme['label']>): View {
  return new View({
    x: from,
    y: from,
    width: length,
    height: 2,
    pivot: { x: 1, y: 1 },
    angle,
    background,
    cornerRadius: 1,
  });
}

class ClearFace extends View {
  readonly #disc = this._addPart(new View({ background: muted, cornerRadius: Infinity }));

  constructor() {
    super();
    for (const angle of [45, 135, 225, 315])
      this._addPart(
        stroke(SIDE / 2, 6, angle, (theme) => theme.background),
        this.#disc,
      );
  }

  protected override arrange(size: Size): void {
    this.place(this.#disc, centred({ width: SIDE, height: SIDE }, boundsOf(size)));
  }
}

/** A capsule with a lens, and a button that empties it. Escape empties it too. */
export class SearchField extends TextField {
  static {
    defineOptions(this, 'SearchField', {});
  }

  readonly #lens = this._addPart(new View({ eventMode: 'none' }));
  readonly #clear = this._addPart(
    new Button({ label: 'Clear', content: this._addPart(new ClearFace()), visible: false }),
  );

  constructor(options: TextFieldOptions = {}) {
    super({ label: 'SearchField', cornerRadius: Infinity, inputMode: 'search', enterKeyHint: 'search', ...options });
    const ring = new View({ width: 14, height: 14, cornerRadius: Infinity, border: { width: 2, color: muted } });
    for (const part of [ring, stroke(12, 8, 45, muted)]) this._addPart(part, this.#lens);
    this.#clear.onPress = () => {
      this._clear();
      this.focus();
    };
    describe(this.#clear, () => ({ fallback: this._environment.strings.clear }));
  }

  protected override arrange(size: Size): void {
    super.arrange(size);
    this.#clear.visible = this.value !== '' && this.enabled;
    this.#lens.renderable = !this.leadingIcon;
    const height = this._lineHeight;
    this.place(this.#lens, { x: MARGIN, y: (height - SIDE) / 2, width: SIDE, height: SIDE });
    this.place(this.#clear, { x: size.width - this._padding[1], y: 0, width: TARGET, height }, NO_INSETS);
  }

  /** @internal */
  override get _padding(): readonly [number, number] {
    return [MARGIN + SIDE + 8, TARGET + (this.trailingIcon ? ICON_ROOM : 0)];
  }

  /** @internal */
  override get _placeholder(): string {
    return this.placeholder || this._environment.strings.search;
  }

  /** @internal */
  override get _type(): string {
    return 'search';
  }

  /** @internal */
  override _escape(): void {
    if (this.value === '') super._escape();
    else this._clear();
  }
}
