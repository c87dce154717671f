import { Container } from 'pixi.js';
import { checkBoolean, checkSignal } from '../../../foundation/core/checks.js';
import { reject, VitrineError } from '../../../foundation/core/errors.js';
import { checkText } from '../../../foundation/core/limits.js';
import { checkOptions, custom, option, orNull } from '../../../foundation/core/options.js';
import { checkNode } from '../../../foundation/core/tree.js';
import { presenterOf } from '../../../runtime/controllers/presentation/presenting.js';
import { hostOf } from '../../../runtime/host/lookup.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { checkAnchor, type Anchor } from '../../../views/anchor.js';
import { View } from '../../../views/view.js';
import { addToOverlay } from '../overlay-layer.js';
import { checkItems, type MenuChoice, type MenuElement } from './menu-items.js';
import { MenuView, type MenuSettings } from './menu-view.js';

export interface MenuOptions<Item extends MenuElement = MenuElement> {
  /** What the menu opens from, and follows. If that is a node and leaves the stage, the menu closes. */
  anchor: Anchor;
  /** At least one. `'separator'` draws a line between two groups. */
  items: readonly Item[];
  /** Plain text above the items. Default none. */
  title?: string;
  /** Takes it away, with nothing chosen. Default none. */
  signal?: AbortSignal | null;
  /** Default true. */
  animated?: boolean;
}

const MENU_OPTIONS = {
  anchor: custom<unknown>(),
  items: custom<unknown>(),
  title: option('', checkText),
  signal: option<AbortSignal | null>(null, orNull(checkSignal)),
  animated: option(true, checkBoolean),
};

/** A Vitrine has one menu open at a time. */
export function openMenu(ui: Vitrine, settings: MenuSettings, animated = true): MenuView {
  // One that is still closing may show the very item that this one lifts.
  for (const child of Array.from(presenterOf(ui)?.overlay?.children ?? [])) {
    if (child instanceof MenuView) child.close(null);
    if (child instanceof MenuView && settings.lift) child.destroy();
  }
  const menu = addToOverlay(ui, new MenuView(ui, settings));
  menu.open(animated);
  return menu;
}

/** Opens a menu above everything. Resolves to the id of an item as that is chosen, or to `null` if none is. */
export function presentMenu<const Item extends MenuElement>(
  presenter: View,
  options: MenuOptions<Item>,
): Promise<MenuChoice<Item> | null> {
  if (!(presenter instanceof View)) reject('presentMenu: the first argument', presenter, 'a Vitrine, or a view in one');
  const { title, signal, animated } = checkOptions('presentMenu', MENU_OPTIONS, options);
  const entries = checkItems('presentMenu: items', options.items);
  const anchor = checkAnchor('presentMenu: anchor', options.anchor);
  if (anchor instanceof Container) checkNode('presentMenu: anchor', anchor);
  const ui = hostOf(presenter);
  if (!ui && !presenter.destroyed) throw new VitrineError('presentMenu: the first argument is not in a Vitrine.');
  if (!ui || signal?.aborted) return Promise.resolve(null);
  return new Promise((resolve) => {
    const abort = (): void => menu.close(null);
    const onResult = (id: string | null): void => {
      signal?.removeEventListener('abort', abort);
      resolve(id as MenuChoice<Item> | null);
    };
    signal?.addEventListener('abort', abort);
    const menu = openMenu(ui, { entries, title, anchor, onResult }, animated);
  });
}
