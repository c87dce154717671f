// A node has one menu, however many features add to it: the app's items, its row's commands, and picking it up.
import type { Container, PointData } from 'pixi.js';
import { Attached } from '../../../foundation/core/attached.js';
import { guarded } from '../../../foundation/core/errors.js';
import { lineOf } from '../../../foundation/core/tree.js';
import type { MenuRequest } from '../../../runtime/gestures/menu-request.js';
import { keyboardDrags, partsOf } from '../key-actions.js';
import { checkItems, type MenuEntry, type MenuItem } from './menu-items.js';
import type { MenuSettings } from './menu-view.js';
import { openMenu } from './present-menu.js';

export interface MenuCommand extends Pick<MenuItem, 'title' | 'icon' | 'role' | 'enabled'> {
  /** It goes on by keys, so the menu must be gone first. */
  readonly needsFocus?: boolean;
  run(): void;
}

/** For a list: the commands of the row around `origin`, or else of the one at a point of the stage. */
export const rowCommands = new Attached<Container, (origin: Container, at?: PointData) => readonly MenuCommand[]>();

/** No item of the app's has an id that starts with this. */
const COMMAND = '\0';

function commandGroups({ ui, by, at }: MenuRequest, origin: Container): (readonly MenuCommand[])[] {
  const list = lineOf(origin).find((each) => rowCommands.get(each));
  const ofRow = list ? rowCommands.get(list)!(origin, at) : [];
  if (by !== 'key') return [ofRow.filter(({ needsFocus }) => !needsFocus)];
  // The key that would pick the node up has opened this menu instead.
  const source = partsOf(origin).find((part) => keyboardDrags.get(part));
  if (!source) return [ofRow];
  // Reordering has a command of the same name.
  const title = ui.strings.move + (ofRow.some((command) => command.title === ui.strings.move) ? '…' : '');
  return [ofRow, [{ title, needsFocus: true, run: () => keyboardDrags.get(source)?.pickUp() }]];
}

/** Opens the app's entries, which may be none, with all the commands for `origin` after them. Returns false if that is nothing. */
export function openNodeMenu(request: MenuRequest, origin: Container, settings: MenuSettings): boolean {
  const entries: MenuEntry[] = [...settings.entries];
  const commands: MenuCommand[] = [];
  // An app that lists a swipe action in its own menu too does not get it twice.
  const isNew = ({ title }: MenuCommand): boolean =>
    !settings.entries.some((entry) => entry !== 'separator' && entry.title === title);
  for (const group of commandGroups(request, origin)) {
    const items = group.filter(isNew).map((command) => {
      const { title, icon, role, enabled } = command;
      commands.push(command);
      return { title, icon, role, enabled, id: COMMAND + (commands.length - 1) };
    });
    if (items.length > 0 && entries.length > 0) entries.push('separator');
    if (items.length > 0) entries.push(...checkItems('A row’s actions', items));
  }
  if (entries.length === 0 || !request.ui._clock) return false;
  const onResult = (id: string | null): void => {
    const command = id?.startsWith(COMMAND) ? commands[Number(id.slice(COMMAND.length))] : undefined;
    if (command?.needsFocus) menu.destroy();
    guarded(() => (command ? command.run() : settings.onResult(id)));
  };
  const menu = openMenu(request.ui, { ...settings, entries, onResult });
  return true;
}
