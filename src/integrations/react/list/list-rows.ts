import { useSyncExternalStore, type ReactNode } from 'react';
import type { Size } from '../../../foundation/layout/geometry.js';
import type { RowInfo, RowKind } from '../../../widgets/list/list-options.js';
import type { ListView } from '../../../widgets/list/list-view.js';
import { setRowKeys, type RowKey } from '../../../widgets/list/set-row-keys.js';
import { isSame } from '../binding/props.js';
import { RowHost, type RowOwner } from './row-host.js';

export interface ListDataProps<Item> {
  /** The items. Give a new array for each change. */
  data: readonly Item[];
  /** Renders one row. Its components start afresh for each key, or with no keys for each index. */
  renderItem: (item: Item, index: number, info: RowInfo) => ReactNode;
  /** With keys, new `data` is animated, and the place, the selection and the focus stay with their items. Default none. */
  keyExtractor?: (item: Item, index: number) => RowKey;
  /** Gives a row's components to other items as the list scrolls, with their state. It is quicker, for rows that hold none. Default false. */
  recyclesState?: boolean;
  /** Names an item's kind of row. A row is only ever given to items of its own kind. Default one kind. */
  getItemType?: (item: Item, index: number) => string;
  /** The number of items in each section. Default one section. */
  sections?: readonly number[];
  /** Renders a section's header. Default none. */
  renderHeader?: (section: number) => ReactNode;
}

/** Rows are bound this far ahead of the view, so that React has rendered them by the time that they show. */
const CACHE_EXTENT = 250;

/** Feeds a list from `data`, and holds the rows that React has to render for it. */
export class ListRows<Item> implements RowOwner {
  #list!: ListView<RowHost, RowHost>;
  #props: ListDataProps<Item> = { data: [], renderItem: () => null };
  #keys: readonly RowKey[] | undefined;
  #hosts: RowHost[] = [];
  /** Rows whose item may be gone from the data. They are emptied once they are spare. */
  #outdated = new Set<RowHost>();
  #generation = 0;
  #version = 0;
  #listener: (() => void) | undefined;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  readonly getVersion = (): number => this.#version;

  get elements(): ReactNode {
    return this.#hosts.flatMap(({ element, destroyed }) => (element && !destroyed ? [element] : []));
  }

  estimate(): Size {
    const { axis, estimatedRowWidth: width, estimatedRowHeight: height } = this.#list;
    return axis === 'horizontal' ? { width, height: 0 } : { width: 0, height };
  }

  rowChanged(): void {
    this.#version++;
    this.#listener?.();
  }

  /** `generation` is that of the row that the list is itself in. A recycled shelf takes its new data with no animation. */
  update(list: ListView<RowHost, RowHost>, props: ListDataProps<Item>, generation: number): void {
    const before = this.#props;
    const recycled = generation !== this.#generation;
    if (!this.#list) Object.assign((this.#list = list), { _cacheExtent: CACHE_EXTENT, ...this.#rowKind });
    const hasNewData = props.data !== before.data || !isSame(props.sections, before.sections);
    const rendersAnew = props.renderItem !== before.renderItem || props.renderHeader !== before.renderHeader;
    if (hasNewData) this.#takeData(props, !recycled && before.data.length > 0);
    this.#props = props;
    this.#generation = generation;
    if (Boolean(props.renderHeader) !== Boolean(before.renderHeader))
      Object.assign(list, { createHeader: props.renderHeader ? this.#createHost : null, bindHeader: this.#bindHeader });
    if (!hasNewData && !rendersAnew) return;
    if (hasNewData) this.#outdated = new Set((this.#hosts = this.#hosts.filter((host) => !host.destroyed)));
    // Bound now, the rows in view are rendered again before the next frame.
    list.reload();
    list._catchUp();
    for (const host of this.#outdated) if (host.isSpare) host.empty();
  }

  #takeData({ data, sections, keyExtractor, getItemType }: ListDataProps<Item>, animated: boolean): void {
    const list = this.#list;
    const keys = keyExtractor && data.map(keyExtractor);
    this.#keys = keys;
    if (keys) setRowKeys(list, keys, { sections: sections ?? [keys.length], animated });
    else if (sections) list.sections = sections;
    else Object.assign(list, list.sections.length === 1 ? { count: data.length } : { sections: [data.length] });
    const kinds = getItemType ? Array.from(new Set(data.map(getItemType))).filter((kind) => !list.rowKinds[kind]) : [];
    if (kinds.length === 0) return;
    list.rowKinds = { ...list.rowKinds, ...Object.fromEntries(kinds.map((kind) => [kind, this.#rowKind])) };
    list.kindOfRow = (index) => {
      const kind = this.#props.getItemType?.(this.#props.data[index]!, index);
      return kind !== undefined && list.rowKinds[kind] ? kind : null;
    };
  }

  readonly #createHost = (): RowHost => {
    const host = new RowHost(this);
    this.#hosts.push(host);
    return host.once('added', (cell) => cell.on('recycled', () => this.#outdated.has(host) && host.empty()));
  };

  readonly #rowKind: RowKind<RowHost> = {
    createRow: this.#createHost,
    bindRow: (host, index, info) => {
      const { data, renderItem, recyclesState } = this.#props;
      const key = recyclesState ? undefined : (this.#keys?.[index] ?? index);
      const item = data[index]!;
      this.#outdated.delete(host);
      host.bind(key, [renderItem, item, index, info.section, info.item, info.selected], () =>
        renderItem(item, index, info),
      );
    },
  };

  readonly #bindHeader = (host: RowHost, section: number): void => {
    const { renderHeader, recyclesState } = this.#props;
    this.#outdated.delete(host);
    host.bind(recyclesState ? undefined : section, [renderHeader, section], () => renderHeader?.(section));
  };
}

/** A component of its own, so that scrolling renders the rows that changed and not the list's component. */
export function Rows({ rows }: { rows: Pick<ListRows<unknown>, 'subscribe' | 'getVersion' | 'elements'> }): ReactNode {
  useSyncExternalStore(rows.subscribe, rows.getVersion);
  return rows.elements;
}
