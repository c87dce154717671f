import type { Container } from 'pixi.js';
import type { ReactNode } from 'react';
import type { Outlet } from './outlet.js';
import type { Props } from './props.js';

/** The options that take elements, each with the kind of outlet that turns them into its value. */
export type SlotTable = Readonly<Record<string, typeof Outlet>>;

/** The outlets of one component. Each is made when its prop is first given. */
export class Slots {
  readonly #table: SlotTable;
  readonly #onChange: () => void;
  readonly #ownerOf: ((key: string) => Container | undefined) | undefined;
  readonly #outlets = new Map<string, Outlet>();

  /** `ownerOf` gives the node that a filter among an option's elements is for, if that is not the option's own nodes. */
  constructor(table: SlotTable, onChange: () => void, ownerOf?: (key: string) => Container | undefined) {
    this.#table = table;
    this.#onChange = onChange;
    this.#ownerOf = ownerOf;
  }

  portals(props: Props): ReactNode[] {
    return Object.entries(this.#table).map(([key, Type]) => {
      if (props[key] === undefined) return null;
      if (!this.#outlets.has(key)) this.#outlets.set(key, new Type(this.#onChange, () => this.#ownerOf?.(key)));
      return this.#outlets.get(key)!.portal(props[key] as ReactNode, key);
    });
  }

  /** `props`, with nodes in place of elements. */
  resolve(props: Props): Record<string, unknown> {
    const resolved = { ...props };
    for (const key in this.#table) resolved[key] = this.#outlets.get(key)?.value ?? undefined;
    return resolved;
  }

  destroy(): void {
    for (const outlet of this.#outlets.values()) outlet.destroy();
  }
}
