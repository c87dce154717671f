import { describe } from '../access/semantics.js';
import { NO_INSETS, type Size } from '../layout/geometry.js';
import { Button } from './button.js';
import { TARGET } from './control.js';
import { Icon } from './icon.js';
import { TextField, type TextFieldOptions } from './text-field.js';
import type { Theme } from './theme.js';

const svg = (body: string): string => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 18 18">${body}</svg>`;
const LENS = svg(
  '<g fill="none" stroke="#000" stroke-width="1.9" stroke-linecap="round"><circle cx="7.5" cy="7.5" r="5.6"/><path d="m12 12 4.2 4.2"/></g>',
);
const CROSS = svg(
  '<mask id="m"><circle cx="9" cy="9" r="8.5" fill="#fff"/><path d="m6 6 6 6m0-6-6 6" stroke="#000" stroke-width="1.7" stroke-linecap="round"/></mask><path d="M0 0h18v18H0z" mask="url(#m)"/>',
);
const SIDE = 18;
const MARGIN = 14;

const muted = (theme: Theme): Theme['label'] => theme.secondaryLabel;

/** A capsule with a lens, and a button that empties it. Escape empties it too. */
export class SearchField extends TextField {
  readonly #lens = this._addPart(new Icon({ image: LENS, color: muted, eventMode: 'none' }));
  readonly #clear = this._addPart(
    new Button({ label: 'Clear', icon: CROSS, iconSize: SIDE, color: muted, visible: false }),
  );

  constructor(options: TextFieldOptions = {}) {
    super({ label: 'SearchField', cornerRadius: Infinity, inputMode: 'search', enterKeyHint: 'search', ...options });
    this.#clear.onPress = () => (this._changedByUser(''), this.focus());
    describe(this.#clear, () => ({ fallback: this._environment.strings.clear }));
  }

  protected override arrange(size: Size): void {
    super.arrange(size);
    this.#clear.visible = this.value !== '' && this.enabled;
    this.place(this.#lens, { x: MARGIN, y: (size.height - SIDE) / 2, width: SIDE, height: SIDE });
    this.place(this.#clear, { x: size.width - TARGET, y: 0, width: TARGET, height: size.height }, NO_INSETS);
  }

  /** @internal */
  override get _padding(): readonly [number, number] {
    return [MARGIN + SIDE + 8, TARGET];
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
    else this._changedByUser('');
  }
}
