import type { Container } from 'pixi.js';
import { describeForNow } from '../../../engine/semantics/semantics.js';
import { checkBoolean, checkFunction } from '../../../foundation/core/checks.js';
import { guarded } from '../../../foundation/core/errors.js';
import { checkText } from '../../../foundation/core/limits.js';
import { checkOptions, custom, option } from '../../../foundation/core/options.js';
import { checkNode } from '../../../foundation/core/tree.js';
import { detachAll } from '../../../runtime/gestures/membership.js';
import { onMenuRequest, type MenuRequest } from '../../../runtime/gestures/menu-request.js';
import { vitrineOf } from '../../../runtime/host/lookup.js';
import { anchorIn } from '../../../views/anchor.js';
import { Attachments } from '../attachments.js';
import { asButton, keyMenus } from '../key-actions.js';
import { checkItems, type MenuChoice, type MenuElement } from './menu-items.js';
import { openNodeMenu } from './node-menu.js';

export interface ContextMenuOptions<Item extends MenuElement = MenuElement> {
  /** At least one. A function is asked each time that the menu opens, and may return `null` for no menu. */
  items: readonly Item[] | (() => readonly Item[] | null);
  /** Called with the id of the item that was chosen. Default none. */
  onSelect?: ((id: MenuChoice<Item>) => void) | null;
  /** Plain text above the items. Default none. */
  title?: string;
  /** Lifts a picture of the node over a blur while the menu is open. Default false. */
  lift?: boolean;
  /** Makes what is lifted in place of that picture, which is destroyed after. Default none. */
  preview?: (() => Container) | null;
}

const CONTEXT_MENU_OPTIONS = {
  items: custom<unknown>(),
  onSelect: option<unknown>(null, checkFunction),
  title: option('', checkText),
  lift: option(false, checkBoolean),
  preview: option<(() => Container) | null>(null, checkFunction),
};

/** In layout units: beside a taller node, a menu would be far from the finger. */
const TALLEST_ANCHOR = 120;

const menus = new Attachments<{ onSelect(id: string): void }>();

/** Gives any Pixi node a menu, which opens by long press, right click or the menu key. Returns a function that detaches it. */
export function attachContextMenu<const Item extends MenuElement>(
  node: Container,
  options: ContextMenuOptions<Item>,
): () => void {
  checkNode('attachContextMenu: the node', node);
  const { title, lift, preview } = checkOptions('attachContextMenu', CONTEXT_MENU_OPTIONS, options);
  const { items, onSelect } = options;
  const fixed = typeof items === 'function' ? null : checkItems('attachContextMenu: items', items);

  const open = (request: MenuRequest, origin = node): boolean => {
    const { ui, by, at } = request;
    const given = typeof items === 'function' ? items() : null;
    const entries = fixed ?? (given === null ? [] : checkItems('attachContextMenu: what items returned', given));
    // A long press alone never opens a row's commands.
    if (node.destroyed || !ui._clock || (entries.length === 0 && by === 'longPress')) return false;
    const lifts = lift || preview !== null;
    const atPointer = at && !lifts && (by === 'rightClick' || (anchorIn(ui, node)?.height ?? 0) > TALLEST_ANCHOR);
    return openNodeMenu(request, origin, {
      entries,
      title,
      owner: node,
      anchor: atPointer ? at : node,
      lift: lifts ? { preview } : undefined,
      isWanted: () => menus.get(node) !== undefined,
      onResult: (id) => id !== null && menus.get(node)?.onSelect(id),
    });
  };
  const openByKey = (origin: Container): boolean => {
    const ui = vitrineOf(node);
    return ui !== undefined && guarded(() => open({ ui, by: 'key' }, origin)) === true;
  };
  return detachAll(
    menus.add(node, { onSelect: (id) => onSelect?.(id as MenuChoice<Item>) }),
    keyMenus.add(node, openByKey),
    onMenuRequest(node, open),
    describeForNow(node, (own) => asButton(node, own, { activate: own.openMenu, states: { haspopup: 'menu' } })),
  );
}
