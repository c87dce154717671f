import type { Container } from 'pixi.js';
import type { ReactNode, ReactPortal } from 'react';
import { lastOf } from '../../core/arrays.js';
import type { Vitrine } from '../../host/vitrine.js';
import { isWithin } from '../../input/pixi-events.js';
import { Stack } from '../../views/containers/stack.js';
import { View } from '../../views/view.js';

/**
 * The target of a portal. @pixi/react takes it for a container, but it only lists the nodes that it is given, so that
 * they can become an option such as `content` or `tabs`.
 */
export class Outlet {
  protected nodes: readonly Container[] = [];
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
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
    this.addChildAt(node, this.nodes.length);
  }

  /** `index` counts `node` too, if it is only being moved. */
  addChildAt(node: Container, index: number): void {
    const others = (nodes: readonly Container[]): Container[] => nodes.filter((each) => each !== node);
    if (!this.nodes.includes(node)) this.added(node);
    this.nodes = [...others(this.nodes.slice(0, index)), node, ...others(this.nodes.slice(index))];
    this.changed();
  }

  getChildIndex(node: Container): number {
    return this.nodes.indexOf(node);
  }

  destroy(): void {}

  /** @pixi/react removes a node by destroying it, and does not tell the parent. */
  protected added(node: Container): void {
    node.once('destroyed', () => {
      this.nodes = this.nodes.filter((each) => each !== node);
      this.changed();
    });
  }

  protected changed(): void {
    this.#onChange();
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
    const ui = this.#content instanceof View ? (this.#content._environment.host?.ui as Vitrine | undefined) : undefined;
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
