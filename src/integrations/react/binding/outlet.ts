import { Filter, type Container } from 'pixi.js';
import type { ReactNode, ReactPortal } from 'react';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { lastOf } from '../../../foundation/core/arrays.js';
import { Stack } from '../../../views/containers/stack.js';
import { View } from '../../../views/view.js';

/**
 * The target of a portal. @pixi/react takes it for a container, but it only lists the nodes that it is given, so that
 * they can become an option such as `content` or `tabs`.
 */
export class Outlet {
  /** Where @pixi/react keeps the filter elements of a parent, before it assigns them to `filters`. */
  readonly __pixireact = { filters: [] as Filter[] };
  readonly #onChange: () => void;
  readonly #owner: (() => Container | null | undefined) | undefined;
  /** Filters are among them, since a node may be inserted before one. */
  #items: readonly (Container | Filter)[] = [];
  #filtered: readonly Container[] = [];

  /** Filter elements go to `owner`, as they would if they were its Pixi children. With none, they go to each node. */
  constructor(onChange: () => void, owner?: () => Container | null | undefined) {
    this.#onChange = onChange;
    this.#owner = owner;
  }

  get filters(): readonly Filter[] {
    return this.#items.filter((item) => item instanceof Filter);
  }

  set filters(filters: readonly Filter[]) {
    const kept = this.#items.filter((item) => !(item instanceof Filter) || filters.includes(item));
    this.#items = [...kept, ...filters.filter((filter) => !kept.includes(filter))];
    this.#applyFilters();
  }

  /** What the option is set to. */
  get value(): unknown {
    return this.nodes;
  }

  /** @pixi/react exports no `createPortal`, but its reconciler takes the same object as React's other renderers. */
  portal(children: ReactNode, key: string | null = null): ReactPortal {
    const portal = { $$typeof: Symbol.for('react.portal'), key, children, containerInfo: this, implementation: null };
    return portal as unknown as ReactPortal;
  }

  addChild(node: Container): void {
    this.addChildAt(node, this.#items.length);
  }

  /** `index` counts `node` too, if it is only being moved. */
  addChildAt(node: Container, index: number): void {
    const isOther = (item: Container | Filter): boolean => item !== node;
    if (this.#items.every(isOther)) this.added(node);
    this.#items = [...this.#items.slice(0, index).filter(isOther), node, ...this.#items.slice(index).filter(isOther)];
    this.#applyFilters();
    this.changed();
  }

  getChildIndex(item: Container | Filter): number {
    return this.#items.indexOf(item);
  }

  destroy(): void {}

  protected get nodes(): readonly Container[] {
    return this.#items.filter((item): item is Container => !(item instanceof Filter));
  }

  /** @pixi/react removes a node by destroying it, and does not tell the parent. */
  protected added(node: Container): void {
    node.once('destroyed', () => {
      this.#items = this.#items.filter((each) => each !== node);
      this.changed();
    });
  }

  protected changed(): void {
    this.#onChange();
  }

  #applyFilters(): void {
    // In @pixi/react's order, which is the one that a Pixi parent would get.
    const { filters } = this.__pixireact;
    const owner = this.#owner?.();
    const before = this.#filtered;
    this.#filtered = filters.length === 0 ? [] : owner ? [owner] : this.nodes;
    for (const node of new Set([...before, ...this.#filtered])) if (!node.destroyed) node.filters = filters;
  }
}

/** For an option that takes one controller. The last node is the fallback while Suspense hides the others. */
export class ControllerOutlet extends Outlet {
  override get value(): Container | null {
    return lastOf(this.nodes) ?? null;
  }
}

/** For an option that takes one node. Several that are visible are put in a column. */
export class ContentOutlet extends Outlet {
  #content: Container | null = null;
  #column: Stack | undefined;

  override get value(): Container | null {
    return this.#content;
  }

  override destroy(): void {
    this.#column?.destroy();
  }

  protected override added(node: Container): void {
    super.added(node);
    node.on('visibleChanged', () => this.changed());
  }

  protected override changed(): void {
    const shown = this.nodes.filter((node) => node.visible);
    const ui = this.#content instanceof View ? this.#content._environment.host?.ui : undefined;
    const focused = ui?.focused;
    if (shown.length > 1 && !this.#column?.destroyed) {
      const column = (this.#content = this.#column ??= new Stack());
      for (const [index, node] of this.nodes.entries())
        if (column.children[index] !== node) column.addChildAt(node, index);
    } else this.#content = shown[0] ?? this.nodes[0] ?? null;
    super.changed();
    // A node loses the focus as it moves into or out of the column.
    if (focused && ui.focused !== focused && shown.some((node) => isWithin(focused, node))) ui.focused = focused;
  }
}
