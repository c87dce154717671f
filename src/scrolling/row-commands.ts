// What a finger does to a row by a swipe or a long press, keys, pads and screen readers do through a menu.
import { Container, type PointData } from 'pixi.js';
import { describe, describeForNow, type Semantics } from '../access/semantics.js';
import { findLast } from '../core/arrays.js';
import { Attached } from '../core/attached.js';
import { guarded } from '../core/errors.js';
import { detachAll, listenTo, type Detach } from '../gestures/membership.js';
import type { Vitrine } from '../host/vitrine.js';
import { boundsOf, contains } from '../layout/geometry.js';
import { checkItems, type MenuItem } from '../overlay/menu/menu-items.js';
import { MenuView } from '../overlay/menu/menu-view.js';
import { openMenu } from '../overlay/menu/present-menu.js';
import { ListRow } from '../views/list/list-row.js';
import type { ListView } from '../views/list/list-view.js';
import { View } from '../views/view.js';

export interface RowCommand extends Pick<MenuItem, 'title' | 'icon' | 'role' | 'enabled'> {
  /** It goes on by keys, so the menu must be gone first. */
  readonly needsFocus?: boolean;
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
  const commandsOf = ({ index }: ListRow): RowCommand[] =>
    index < 0 ? [] : [...providers].flatMap((provide) => guarded(() => provide(index)) ?? []);
  const open = (row: ListRow): boolean => {
    const [commands, { generation }, ui] = [commandsOf(row), row, list._environment.host?.ui as Vitrine | undefined];
    if (!ui || commands.length === 0) return false;
    const items = commands.map(({ title, icon, role, enabled }, index) => ({
      title,
      icon,
      role,
      enabled,
      id: String(index),
    }));
    const onResult = (id: string | null): void => {
      if (id === null || row.generation !== generation) return;
      if (commands[Number(id)]!.needsFocus) menu.destroy();
      guarded(() => commands[Number(id)]!.run(row));
    };
    const menu = openMenu(ui, {
      entries: checkItems('A row’s actions', items),
      title: '',
      owner: row,
      anchor: row,
      onResult,
    });
    return true;
  };
  const undo = new Map<ListRow, Detach>();
  const equip = (row: Container): void => {
    if (!(row instanceof ListRow) || undo.has(row)) return;
    const activate = (): void => void open(row);
    // A screen reader has no menu key.
    const button = describe(row.addChild(new Container({ label: 'RowMenu', eventMode: 'none' })), () => ({
      role: 'button',
      label: list._environment.strings.menu!,
      states: { haspopup: 'menu' },
      hidden: !hasCommands || !isPressable,
      skipped: true,
      box: row,
      activate,
    }));
    let [hasCommands, isPressable] = [false, false];
    const stopDescribing = describeForNow(row, (own): Semantics => {
      [hasCommands, isPressable] = [commandsOf(row).length > 0, own.activate !== undefined];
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
        () => button.destroy(),
        listenTo(row, 'destroyed', () => undo.delete(row)),
      ),
    );
  };
  list._canvas.children.forEach(equip);
  return detachAll(
    listenTo(list._canvas, 'childAdded', equip),
    listenTo(list, 'rightdown', ({ global, nativeEvent }) => {
      const row = rowAt(list, global);
      // A context menu of the app's own has opened already.
      if (!row || [...(list._environment.host?.modals ?? [])].some((modal) => modal instanceof MenuView) || !open(row))
        return;
      (nativeEvent as Event).target?.addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
    }),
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
