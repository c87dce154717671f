import { createContext, createElement, Suspense, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { boundsOf, type Size } from '../../../foundation/layout/geometry.js';
import { sizeOf, View } from '../../../views/view.js';
import type { Cell } from '../../../widgets/list/cell.js';
import { ContentOutlet } from '../binding/outlet.js';

/** Changes when the row around a component is given to another item. */
export const RowContext = /* @__PURE__ */ createContext(0);

export interface RowOwner {
  /** What a row measures until React has rendered it. */
  estimate(): Size;
  /** A row has a new `element`, or has been destroyed. */
  rowChanged(): void;
}

interface RowProps {
  readonly host: RowHost;
  readonly generation: number;
  /** Goes up when its components must start afresh. */
  readonly life: number;
  readonly render: () => ReactNode;
}

function Row({ host, generation, life, render }: RowProps): ReactNode {
  useLayoutEffect(() => host.committed(generation));
  // A row that suspends must not take the whole screen with it.
  const content = createElement(Suspense, { key: life }, createElement(RowContent, { render }));
  return createElement(RowContext, { value: generation }, host.outlet.portal(content));
}

function RowContent({ render }: Pick<RowProps, 'render'>): ReactNode {
  return render();
}

/**
 * A list's row or header, whose content React renders. The list binds it during layout, but @pixi/react can only render
 * in a later task, so the row is blank in between.
 */
export class RowHost extends View {
  element: ReactElement | null = null;
  readonly outlet: ContentOutlet = new ContentOutlet(
    () => this.#takeContent(),
    () => this,
  );
  readonly #owner: RowOwner;
  #content: View['children'][number] | null = null;
  /** What `element` was made of. */
  #inputs: readonly unknown[] = [];
  #owningKey: unknown;
  #life = 0;
  #generation = -1;
  #filledGeneration = -1;
  #isWaiting = false;
  #wasDrawn = true;
  #whenFilled: (() => void) | undefined;

  constructor(owner: RowOwner) {
    super({ label: 'RowHost' });
    this.#owner = owner;
    this.onRender = () => (this.#wasDrawn = true);
  }

  get isSpare(): boolean {
    const cell = this.parent as Cell<RowHost> | null;
    return cell?.index === -1 && !cell.leaving;
  }

  /** Has `render` fill it, unless it has done so for the same item and the same `inputs`. Its state belongs to `key`. */
  bind(key: unknown, inputs: readonly unknown[], render: () => ReactNode): void {
    const { generation } = this.parent as Cell<RowHost>;
    const isNew = generation !== this.#generation;
    if (!Object.is(key, this.#owningKey)) {
      this.#owningKey = key;
      this.#life++;
      this.#inputs = [];
    }
    if (!isNew && this.element && inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#generation = generation;
    this.#inputs = inputs;
    this.element = createElement(Row, { key: this.uid, host: this, generation, life: this.#life, render });
    // While a scroll bar is dragged, each frame binds every row anew. Rows then lag by a frame instead of never showing.
    if (isNew && this.#wasDrawn) this.#setWaiting(true);
    this.#owner.rowChanged();
  }

  /** Unmounts its content. */
  empty(): void {
    if (!this.element) return;
    this.element = null;
    this.#owner.rowChanged();
  }

  committed(generation: number): void {
    if (generation !== this.#generation || this.destroyed) return;
    const task = this.#whenFilled;
    this.#whenFilled = undefined;
    if (generation !== this.#filledGeneration) {
      this.#filledGeneration = generation;
      this.#wasDrawn = false;
    }
    this.#setWaiting(false);
    task?.();
  }

  /** React destroys the content. */
  override destroy(): void {
    if (this.destroyed) return;
    super.destroy();
    this.outlet.destroy();
    this.#owner.rowChanged();
  }

  /** @internal */
  get _wrapped(): View['children'][number] | null {
    return this.#content;
  }

  /** @internal */
  _afterBinding(task: () => void): void {
    this.#whenFilled = task;
  }

  protected override measure(available: Size): Size {
    return this.#content && !this.#isWaiting ? sizeOf(this.#content, available) : this.#owner.estimate();
  }

  protected override arrange(size: Size): void {
    if (this.#content instanceof View) this.place(this.#content, boundsOf(size));
    // The list's highlight takes its shape from the row.
    const radius = this.#content instanceof View ? this.#content.cornerRadius : 0;
    if (radius === this.cornerRadius) return;
    this.cornerRadius = radius;
    (this.parent as View)._node.invalidateArrangement();
  }

  #setWaiting(waiting: boolean): void {
    if (waiting === this.#isWaiting) return;
    this.#isWaiting = waiting;
    this.alpha = waiting ? 0 : 1;
    this.interactiveChildren = !waiting;
    this.invalidateLayout();
  }

  #takeContent(): void {
    const before = this.#content;
    const content = this.outlet.value;
    if (this.destroyed || content === before) return;
    if (before?.parent === this) this.removeChild(before);
    this.#content = content && this.addChild(content);
  }
}
