import type { Container } from 'pixi.js';
import { createElement, useContext, useRef, useState, type ReactNode } from 'react';
import { checkBoolean } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { emitSafely } from '../../../foundation/core/events.js';
import { checkSectionsOf, type ListViewEvents, type ListViewOptions } from '../../../widgets/list/list-options.js';
import { ListView as ListViewClass } from '../../../widgets/list/list-view.js';
import { ContentOutlet } from '../binding/outlet.js';
import { isSame } from '../binding/props.js';
import { useView, type ViewDefinition } from '../binding/view-binding.js';
import { ListRows, Rows, type ListDataProps } from '../list/list-rows.js';
import { RowContext, type RowHost } from '../list/row-host.js';
import type { DefaultProp, EventProps, ViewProps } from './prop-types.js';

type RowOption = 'count' | 'sections' | 'rowKinds' | 'kindOfRow' | `${'create' | 'bind'}${'Row' | 'Header'}`;

export type ListViewProps<Item> = Omit<
  ViewProps<
    ListViewClass,
    Omit<ListViewOptions<Container, Container>, RowOption>,
    'listHeader' | 'listFooter' | 'emptyView'
  >,
  'children'
> &
  EventProps<ListViewEvents> &
  DefaultProp<'selected', readonly number[]> &
  ListDataProps<Item>;

const DEFINITION: ViewDefinition<ListViewClass<RowHost, RowHost>> = {
  type: ListViewClass,
  slots: { listHeader: ContentOutlet, listFooter: ContentOutlet, emptyView: ContentOutlet },
  events: ['scroll', 'dragStart', 'dragEnd', 'scrollEnd', 'selectionChange', 'nearStart', 'nearEnd'],
  controls: ['selected', 'onSelectionChange'],
  // The data may shrink before the selection does.
  write: (list, rows: readonly number[]) =>
    (list.selected = Array.isArray(rows) ? rows.filter((row) => !(row >= list.count)) : rows),
};

function checkData<Item>({ data, renderItem, sections, recyclesState = false }: ListDataProps<Item>): void {
  checkBoolean('ListView: recyclesState', recyclesState);
  if (!Array.isArray(data)) reject('ListView: data', data, 'an array');
  if (typeof renderItem !== 'function') reject('ListView: renderItem', renderItem, 'a function that renders a row');
  if (sections) checkSectionsOf('ListView', sections, data.length, 'the length of data');
}

/** A list or grid of `data`. Only the rows in and near the view are mounted. */
export function ListView<Item>(props: ListViewProps<Item>): ReactNode {
  const { data, renderItem, keyExtractor, recyclesState, getItemType, sections, renderHeader, ...others } = props;
  const source = { data, renderItem, keyExtractor, recyclesState, getItemType, sections, renderHeader };
  checkData(source);
  const generation = useContext(RowContext);
  const [rows] = useState(() => new ListRows<Item>());
  const lastSelected = useRef(props.selected);
  const binding = useView(DEFINITION, others, (list) => {
    const before = list.selected;
    const isKept = isSame(props.selected, lastSelected.current);
    lastSelected.current = props.selected;
    rows.update(list, source, generation);
    // The selection has followed its items, unless the parent has chosen another in the same render.
    if (isKept && !isSame(before, list.selected)) emitSafely(list, 'selectionChange', list.selected);
  });
  return binding.render(others, createElement(Rows, { rows }));
}
