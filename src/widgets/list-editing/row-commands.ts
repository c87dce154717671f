// What a finger does to a row by a swipe or a long press, keys, pads and screen readers do through a menu.
import { Container, type PointData } from 'pixi.js';
import { describe, describeForNow, type Semantics } from '../../engine/semantics/semantics.js';
import { findLast } from '../../foundation/core/arrays.js';
import { Attached } from '../../foundation/core/attached.js';
import { lineOf } from '../../foundation/core/tree.js';
import { boundsOf, contains } from '../../foundation/layout/geometry.js';
import { detachAll, listenTo, type Detach } from '../../runtime/gestures/membership.js';
import { onRightClick, type MenuRequest } from '../../runtime/gestures/menu-request.js';
import { hostOf } from '../../runtime/host/lookup.js';
import { View } from '../../views/view.js';
import { ListRow } from '../list/list-row.js';
import type { ListView } from '../list/list-view.js';
import { reportingFirst } from '../overlay/first-error.js';
import { keyMenus, partsOf } from '../overlay/key-actions.js';
import { openNodeMenu, rowCommands, type MenuCommand } from '../overlay/menu/node-menu.js';

export interface RowCommand extends Omit<MenuCommand, 'run'> {
  run(row: ListRow): void;
}

type Provider = (index: number) => readonly RowCommand[];

const offers = new Attached<ListView, { providers: Set<Provider>; detach: Detach }>();

/** The row that lies at a point of the stage, unless a header lies over it. */
export function rowAt(list: ListView, at: PointData): ListRow | undefined {
  const top = findLast(list._canvas.children, (child) => {
    const isShown = child instanceof View && child.visible && child.renderable && child.interactiveChildren;
    return isShown && contains(boundsOf(child), { ...child.toLocal(at), width: 0, height: 0 });
  });
  return top instanceof ListRow && top.index >= 0 ? top : undefined;
}

function connect(list: ListView, providers: ReadonlySet<Provider>): Detach {
  const guard = reportingFirst();
  const commandsOf = ({ index }: ListRow): RowCommand[] =>
    index < 0 ? [] : [...providers].flatMap((provide) => guard(() => provide(index)) ?? []);
  const commandsAround = (origin: Container, at?: PointData): MenuCommand[] => {
    const row = lineOf(origin).find(({ parent }) => parent === list._canvas) ?? (at && rowAt(list, at));
    if (!(row instanceof ListRow)) return [];
    const { generation } = row;
    return commandsOf(row).map((command) => ({
      ...command,
      run: () => row.generation === generation && command.run(row),
    }));
  };
  const open = (row: ListRow | undefined, by: MenuRequest['by'], origin: Container | undefined = row): boolean => {
    const ui = hostOf(list);
    if (!ui || !row || commandsOf(row).length === 0) return false;
    return openNodeMenu({ ui, by }, origin!, { entries: [], title: '', owner: row, anchor: row, onResult() {} });
  };
  /** A context menu of the app's own takes the commands in. */
  const openByKey = (row: ListRow, origin: Container): boolean =>
    [...partsOf(row).slice(1), list].some((part) => keyMenus.get(part)?.(origin)) || open(row, 'key', origin);
  const undo = new Map<ListRow, Detach>();
  const equip = (row: Container): void => {
    if (!(row instanceof ListRow) || undo.has(row)) return;
    const activate = (): void => {
      openByKey(row, row);
    };
    // A screen reader has no menu key.
    const button = describe(row.addChild(new Container({ label: 'RowMenu', eventMode: 'none' })), () => ({
      role: 'button',
      label: list._environment.strings.menu,
      states: { haspopup: 'menu' },
      hidden: !hasCommands || !isPressable,
      skipped: true,
      box: row,
      activate,
    }));
    let hasCommands = false;
    let isPressable = false;
    const stopDescribing = describeForNow(row, (own): Semantics => {
      hasCommands = commandsOf(row).length > 0;
      isPressable = own.activate !== undefined;
      if (!hasCommands) return {};
      return {
        openMenu: activate,
        ...(!isPressable && { role: 'button', disabled: false, activate, states: { haspopup: 'menu' } }),
      };
    });
    undo.set(
      row,
      detachAll(
        stopDescribing,
        keyMenus.add(row, (origin) => openByKey(row, origin)),
        () => button.destroy(),
        listenTo(row, 'destroyed', () => undo.delete(row)),
      ),
    );
  };
  list._canvas.children.forEach(equip);
  rowCommands.set(list, commandsAround);
  return detachAll(
    () => rowCommands.set(list, undefined),
    listenTo(list._canvas, 'childAdded', equip),
    onRightClick(list, (at) => open(rowAt(list, at), 'rightClick'), { fallback: true }),
    () => undo.forEach((each) => each()),
  );
}

/** Adds to the menu of each row. Returns a function that ends this. */
export function offerRowCommands(list: ListView, provider: Provider): Detach {
  const providers = offers.get(list)?.providers ?? new Set<Provider>();
  const offer = offers.get(list) ?? { providers, detach: connect(list, providers) };
  offers.set(list, offer);
  providers.add(provider);
  list._environment.host?.requestRender();
  return () => {
    if (!providers.delete(provider) || providers.size > 0) return;
    offers.set(list, undefined);
    offer.detach();
  };
}
