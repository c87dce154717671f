import type { Container } from 'pixi.js';
import { TAP_EVENTS } from '../../engine/pointers/pixi-events.js';
import { describe } from '../../engine/semantics/semantics.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { boundsOf, insetRect, snap, type DirectionalInsets, type Size } from '../../foundation/layout/geometry.js';
import { Capsule } from '../../views/capsule.js';
import { Pressable } from '../../views/controls/pressable.js';
import { setState, skinned } from '../../views/skin/skinning.js';
import { View } from '../../views/view.js';
import { Cell } from './cell.js';

const SELECTED_STRENGTH = 0.7;
const HAIRLINE = 0.5;

/** A list's cell for a row: it takes taps, and lights up over the row while it is pressed or selected. */
export class ListRow extends Cell<Container> {
  readonly #highlight = this._addPart(new View({ label: 'Highlight', background: (theme) => theme.fill, alpha: 0 }));
  readonly #pressable: Pressable;
  #selected = false;
  #pressed = 0;
  #separator: Capsule | undefined;

  constructor(onPress: (index: number) => void, list: { readonly count: number; readonly selection: string }) {
    super({ label: 'Row' });
    skinned(this, 'row');
    this.#highlight.eventMode = 'none';
    // A tap that began on another item is no tap, for the row or for a button in it.
    let touched = 0;
    this.on('pointerdowncapture', () => (touched = this.generation));
    for (const type of TAP_EVENTS)
      this.on(`${type}capture`, (event) => touched !== this.generation && event.stopPropagation());
    this.#pressable = new Pressable(this, {
      onPress: () => {
        if (touched === this.generation) onPress(this.index);
      },
      onHighlight: (amount) => {
        this.#pressed = amount;
        this.#showState();
      },
    });
    describe(this, () => ({
      ...(this.#pressable.enabled
        ? {
            ...this.described,
            activate: () => onPress(this.index),
            states: { pressed: list.selection === 'none' ? undefined : this.#selected },
          }
        : { role: undefined, activate: undefined }),
      ...(this.leaving && { hidden: true }),
      order: this.start + this.index / (list.count + 1),
      item: { key: this.key, position: this.index + 1, count: list.count },
    }));
  }

  /** Call as the row is bound. */
  reset({ selected, pressable }: { selected: boolean; pressable: boolean }): void {
    this.#selected = selected;
    this.#pressable.enabled = pressable;
    // A row that takes no taps is not a disabled one.
    setState(this, 'disabled', false);
    setState(this, 'selected', selected);
    this.#showState();
  }

  /** Draws a hairline along the edge that the next row lies at, within `insets`. With none, it draws no line. */
  showSeparator(insets: DirectionalInsets | undefined, horizontal: boolean, gap: number): void {
    if (this.#separator) this.#separator.renderable = insets !== undefined;
    if (!insets) return;
    const create = (): Capsule =>
      Object.assign(new Capsule('Separator', (theme) => theme.separator), { cornerRadius: 0 });
    const line = (this.#separator ??= this._addPart(skinned(create(), 'separator')));
    const { pixelRatio } = this._environment;
    const thickness = snap(HAIRLINE, pixelRatio) || 1 / pixelRatio;
    const { x, y, width, height } = insetRect(boundsOf(this), insets);
    const at = (length: number): number => snap(length + gap / 2, pixelRatio) - thickness;
    line.adopt(this._environment);
    line.show(
      horizontal
        ? { x: at(this.width), y, width: thickness, height }
        : { x, y: at(this.height), width, height: thickness },
      this.width,
    );
  }

  protected override arrange(size: Size): void {
    super.arrange(size);
    this.#highlight.cornerRadius = this.node instanceof View ? this.node.cornerRadius : 0;
    this.place(this.#highlight, boundsOf(size));
    this.#showState();
    this.emit('arranged');
    // Over the row, since that may have a background.
    if (lastOf(this.children) !== this.#highlight) this.addChild(this.#highlight);
  }

  #showState(): void {
    this.#highlight.alpha = Math.max(this.#pressed, this.#selected && !this._look.selected ? SELECTED_STRENGTH : 0);
  }
}
