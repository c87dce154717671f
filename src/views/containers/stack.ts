import { Container } from 'pixi.js';
import { checkBoolean, checkOneOf, checkSize, checkSizes } from '../../core/checks.js';
import { reject } from '../../core/errors.js';
import { AXES, boundsOf, EDGES, insetRect, NO_INSETS } from '../../layout/geometry.js';
import type { Axis, DirectionalInsets, Size } from '../../layout/geometry.js';
import { arrangeStack, measureStack } from '../../layout/stacking.js';
import type { Alignment, Justification, StackItem, StackRules } from '../../layout/stacking.js';
import { sizeOf, View, type ViewOptions } from '../view.js';
import type { OwnOptions } from '../option-keys.js';

/** One value for all sides, or one for each. */
export type Padding = number | Partial<DirectionalInsets>;

export interface StackOptions extends ViewOptions {
  /** Default `'vertical'`. A horizontal stack runs from the leading edge. */
  axis?: Axis;
  /** Between neighbours, in layout units. Default 0. */
  gap?: number;
  /** Default 0. */
  padding?: Padding;
  /** Across the axis. Default `'fill'`, which stretches children that have no size of their own there. */
  align?: Alignment;
  /** Where spare room goes along the axis, when no child has `flex`. Default `'start'`. */
  justify?: Justification;
  /** It measures at least this tall, and grows with enlarged text where a `height` could not, in layout units. Default 0. */
  minHeight?: number;
  /** Lets children reach into the safe area's insets. Default false. */
  ignoresSafeArea?: boolean;
  /** Views or plain Pixi nodes. Hidden ones take no room. Default none. */
  children?: readonly Container[];
}

export function resolvePadding(subject: string, padding: Padding): DirectionalInsets {
  if (typeof padding === 'object') return checkSizes(subject, padding, EDGES);
  checkSize(subject, padding);
  return { top: padding, bottom: padding, leading: padding, trailing: padding };
}

/** Lays its children out in a row or a column. */
export class Stack extends View {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['Stack', 'children'];
  #axis: Axis = 'vertical';
  #gap = 0;
  #minHeight = 0;
  #padding: Padding = 0;
  #insets = resolvePadding('Stack: padding', 0);
  #align: Alignment = 'fill';
  #justify: Justification = 'start';
  #ignoresSafeArea = false;

  constructor(options: StackOptions = {}) {
    super({ label: 'Stack', ...options });
    const { axis, gap, padding, align, justify, ignoresSafeArea, minHeight, children = [] } = options;
    this._assign({ minHeight, axis, gap, padding, align, justify, ignoresSafeArea });
    if (!Array.isArray(children)) reject('Stack: children', children, 'an array');
    children.forEach((child, index) => this._checkChild(`Stack: children[${index}]`, child));
    for (const child of children) this.addChild(child);
  }

  /** Default `'vertical'`. A horizontal stack runs from the leading edge. */
  get axis(): Axis {
    return this.#axis;
  }

  set axis(axis: Axis) {
    if (axis === this.#axis) return;
    this.#axis = checkOneOf('Stack: axis', axis, AXES);
    this.invalidateLayout();
  }

  /** Between neighbours, in layout units. Default 0. */
  get gap(): number {
    return this.#gap;
  }

  set gap(gap: number) {
    if (gap === this.#gap) return;
    this.#gap = checkSize('Stack: gap', gap);
    this.invalidateLayout();
  }

  /** It measures at least this tall, and grows with enlarged text where a `height` could not, in layout units. Default 0. */
  get minHeight(): number {
    return this.#minHeight;
  }

  set minHeight(height: number) {
    this.#minHeight = checkSize('Stack: minHeight', height);
    this.invalidateLayout();
  }

  /** Default 0. */
  get padding(): Padding {
    return this.#padding;
  }

  set padding(padding: Padding) {
    if (padding === this.#padding) return;
    this.#insets = resolvePadding('Stack: padding', padding);
    this.#padding = padding;
    this.invalidateLayout();
  }

  /** Across the axis. Default `'fill'`, which stretches children that have no size of their own there. */
  get align(): Alignment {
    return this.#align;
  }

  set align(align: Alignment) {
    this.#align = checkOneOf('Stack: align', align, ['fill', 'start', 'center', 'end']);
    this._node.invalidateArrangement();
  }

  /** Where spare room goes along the axis, when no child has `flex`. Default `'start'`. */
  get justify(): Justification {
    return this.#justify;
  }

  set justify(justify: Justification) {
    this.#justify = checkOneOf('Stack: justify', justify, ['start', 'center', 'end', 'between']);
    this._node.invalidateArrangement();
  }

  /** Lets children reach into the safe area's insets. Default false. */
  get ignoresSafeArea(): boolean {
    return this.#ignoresSafeArea;
  }

  set ignoresSafeArea(ignores: boolean) {
    this.#ignoresSafeArea = checkBoolean('Stack: ignoresSafeArea', ignores);
    this._node.invalidateArrangement();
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
    return { width: width + leading + trailing, height: Math.max(this.#minHeight, height + top + bottom) };
  }

  protected override arrange(size: Size): void {
    // A stack that took its own size has no room to spare for insets.
    const keepsSafe = this._node.placed && !this.#ignoresSafeArea;
    const area = insetRect(keepsSafe ? this.safeFrame : boundsOf(size), this.#insets);
    const children = this.#shown();
    const frames = arrangeStack(children.map(toItem), area, this.#rules());
    children.forEach((child, index) => this.place(child, frames[index]!, keepsSafe ? NO_INSETS : undefined));
  }

  #shown(): Container[] {
    return this.children.filter((child) => child.visible);
  }

  #rules(): StackRules {
    const { pixelRatio } = this._environment;
    return { axis: this.#axis, gap: this.#gap, align: this.#align, justify: this.#justify, pixelRatio };
  }
}

function toItem(child: Container): StackItem {
  const measure = (available: Size): Size => sizeOf(child, available);
  if (child instanceof View) return { flex: child.flex, fixed: child._node.fixed, measure };
  return { flex: 0, fixed: measure({ width: 0, height: 0 }), measure };
}
