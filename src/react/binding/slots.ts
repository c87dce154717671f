import type { ReactNode } from 'react';
import type { Outlet } from './outlet.js';
import type { Props } from './props.js';

/** The options that take elements, each with the kind of outlet that turns them into its value. */
export type SlotTable = Readonly<Record<string, new (onChange: () => void) => Outlet>>;

/** The outlets of one component. Each is made when its prop is first given. */
export class Slots {
  readonly #table: SlotTable;
  readonly #onChange: () => void;
  readonly #outlets = new Map<string, Outlet>();

  constructor(table: SlotTable, onChange: () => void) {
    [this.#table, this.#onChange] = [table, onChange];
  }

  portals(props: Props): ReactNode[] {
    return Object.entries(this.#table).map(([key, Type]) => {
      if (props[key] === undefined) return null;
      if (!this.#outlets.has(key)) this.#outlets.set(key, new Type(this.#onChange));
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
