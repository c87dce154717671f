import { Container } from 'pixi.js';
import { checkBoolean, checkSize } from '../../foundation/core/checks.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { oneOf, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { AXES, boundsOf, insetRect, NO_INSETS, type Axis, type Size } from '../../foundation/layout/geometry.js';
import {
  arrangeStack,
  measureStack,
  type Alignment,
  type Justification,
  type StackItem,
  type StackRules,
} from '../../foundation/layout/stacking.js';
import { addChildren } from '../node-list.js';
import { checkPadding, resolvePadding, type Padding } from '../style.js';
import { evenText } from '../text/even-text.js';
import { sizeOf, View, type ViewOptions } from '../view.js';

const STACK_VIEW_OPTIONS = {
  /** Default `'vertical'`. A horizontal stack runs from the leading edge. */
  axis: option<Axis>('vertical', oneOf(...AXES)),
  /** Between neighbours, in layout units. Default 0. */
  gap: option(0, checkSize),
  /** The space around the children. Default 0. */
  padding: option<Padding>(0, checkPadding),
  /** Across the axis. Default `'fill'`, which stretches children that have no size of their own there. */
  align: option<Alignment>('fill', oneOf('fill', 'start', 'center', 'end')),
  /** Where spare room goes along the axis, when no child has `flex`. Default `'start'`. */
  justify: option<Justification>('start', oneOf('start', 'center', 'end', 'between')),
  /** Starts a new row or column where the next child would not fit. Default false. */
  wraps: option(false, checkBoolean),
  /** Between those rows or columns, in layout units. Default the same as `gap`. */
  lineGap: option<number | null>(null, orNull(checkSize)),
  /** The least height that the stack measures, in layout units. Unlike `height`, it allows for enlarged text. Default 0. */
  minHeight: option(0, checkSize),
  /** Lets children reach into the safe area's insets. Default false. */
  ignoresSafeArea: option(false, checkBoolean),
};

export interface StackOptions extends ViewOptions, Partial<OptionValues<typeof STACK_VIEW_OPTIONS>> {
  /** Views or plain Pixi nodes. Hidden ones take no room. Default none. */
  children?: readonly Container[];
}

export interface Stack extends OptionValues<typeof STACK_VIEW_OPTIONS> {}

/** Lays its children out in a row or a column. */
export class Stack extends View {
  static {
    defineOptions(this, 'Stack', STACK_VIEW_OPTIONS, { constructorOnly: ['children'] });
  }

  #insets = resolvePadding('Stack: padding', 0);
  readonly #options = optionsOf(this, STACK_VIEW_OPTIONS, (key) => {
    if (key === 'padding') this.#insets = resolvePadding('Stack: padding', this.#options.padding);
    this.invalidateLayout();
  });

  constructor(options: StackOptions = {}) {
    super({ label: 'Stack', ...options });
    assignOptions(this, STACK_VIEW_OPTIONS, options);
    addChildren(this, 'Stack', options.children);
  }

  /** @internal Pixi sorts by `zIndex` as it draws, and a stack's order is its children's. */
  override sortChildren = (): void => {
    if (this.sortDirty) this.invalidateLayout();
    Container.prototype.sortChildren.call(this);
  };

  protected override measure(available: Size): Size {
    const { top, bottom, leading, trailing } = this.#insets;
    const room = insetRect(boundsOf(available), this.#insets);
    const { width, height } = measureStack(this.#shown().map(toItem), room, this.#rules());
    return {
      width: width + leading + trailing,
      height: Math.max(this.#options.minHeight, height + top + bottom),
    };
  }

  protected override arrange(_size: Size): void {
    // A stack that took its own size has no room to spare for insets.
    const keepsSafe = this._node.placed && !this.#options.ignoresSafeArea;
    const area = insetRect(keepsSafe ? this.safeFrame : this._contentFrame, this.#insets);
    const children = this.#shown();
    const frames = arrangeStack(children.map(toItem), area, this.#rules());
    children.forEach((child, index) => this.place(child, frames[index]!, keepsSafe ? NO_INSETS : undefined));
  }

  /** @internal */
  override _didLayOut(): void {
    evenText(this, this.#options.axis === 'horizontal');
  }

  #shown(): Container[] {
    return this.children.filter((child) => child.visible);
  }

  #rules(): StackRules {
    const { pixelRatio } = this._environment;
    return { ...this.#options, pixelRatio, textScale: this.textScale };
  }
}

function toItem(child: Container): StackItem {
  const measure = (available: Size): Size => sizeOf(child, available);
  if (child instanceof View) return { flex: child.flex, fixed: child._node.fixed, kind: child.constructor, measure };
  return { flex: 0, fixed: measure({ width: 0, height: 0 }), measure };
}
