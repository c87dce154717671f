import type { ReactNode } from 'react';
import { checkOptionKeys } from '../../../foundation/core/live-options.js';
import { defaultOf, PropsApplier, type Props } from './props.js';
import { Slots, type SlotTable } from './slots.js';

/** Keeps a navigation item or a popup item in step with props. */
export class ItemBinding<Item extends object> {
  readonly item: Item;
  readonly #type: new () => Item;
  readonly #applier = new PropsApplier();
  readonly #slots: Slots;
  #props: Props = {};

  constructor(type: new () => Item, slots: SlotTable) {
    this.#type = type;
    this.item = new type();
    this.#slots = new Slots(slots, () => this.update(this.#props));
  }

  render(props: Props): ReactNode {
    return this.#slots.portals(props);
  }

  update(props: Props): void {
    this.#props = props;
    this.#applier.apply(
      this.#slots.resolve(props),
      (key, value) => Reflect.set(this.item, key, value === undefined ? defaultOf(this.#type, key) : value),
      (options) => checkOptionKeys(this.#type, options),
    );
  }

  destroy(): void {
    this.#slots.destroy();
  }
}
