import { checkBoolean, checkKeys, checkOneOf, checkString } from '../../../foundation/core/checks.js';
import { reject, VitrineError } from '../../../foundation/core/errors.js';
import { checkLimit, checkText } from '../../../foundation/core/limits.js';
import { checkImage, type ImageSource } from '../../../views/image/image-source.js';

export interface MenuItem {
  /** What its row says. */
  readonly title: string;
  /** What the menu gives when it is chosen. No two may be the same, in submenus either. Default its title. */
  readonly id?: string;
  /** Drawn at the row's end, in the title's colour. Default none. */
  readonly icon?: ImageSource | null;
  /** Whether it shows a check mark. Default none: it is not something that can be checked. */
  readonly checked?: boolean;
  /** Default `'default'`. */
  readonly role?: 'default' | 'destructive';
  /** Default true. */
  readonly enabled?: boolean;
  /** A submenu, which the row opens in place of being chosen. Default none. */
  readonly items?: readonly MenuElement[];
}

/** What a menu is made of. `'separator'` draws a line between two groups. */
export type MenuElement = MenuItem | 'separator';

/** What a menu gives when one of `Item`, or of their submenus, is chosen: its id, or else its title. */
export type MenuChoice<Item> = MenuItem extends Item
  ? string
  : Item extends { readonly items: readonly (infer Inner)[] }
    ? MenuChoice<Inner>
    : Item extends { readonly id: string }
      ? Item['id']
      : Item extends { readonly title: string }
        ? Item['title'] | ('id' extends keyof Item ? NonNullable<Item['id']> : never)
        : never;

export interface CheckedItem extends Required<Omit<MenuItem, 'checked' | 'items'>> {
  readonly checked: boolean | undefined;
  readonly items: readonly MenuEntry[] | undefined;
}

export type MenuEntry = CheckedItem | 'separator';

const KEYS = ['title', 'id', 'icon', 'checked', 'role', 'enabled', 'items'];
/** Every title is measured as the menu opens. A longer choice belongs in a list. */
const MOST_ITEMS = 1000;
/** This also ends a menu that contains itself. */
const DEEPEST = 16;

export function checkItems(
  subject: string,
  items: readonly MenuElement[],
  ids = new Set<string>(),
  depth = 1,
): MenuEntry[] {
  if (!Array.isArray(items) || items.every((item) => item === 'separator'))
    reject(subject, items, 'an array of at least one item');
  checkLimit(`${subject}'s length`, items.length, MOST_ITEMS, 'Present a ListView instead.');
  checkLimit(`${subject.split('[')[0]}' depth`, depth, DEEPEST, 'Use fewer submenus.');
  const entries = Array.from(items as readonly MenuElement[], (item, index): MenuEntry => {
    if (item === 'separator') return item;
    const name = `${subject}[${index}]`;
    const {
      title,
      id = title,
      icon = null,
      checked,
      role = 'default',
      enabled = true,
      items: inner,
    } = checkKeys(name, item, KEYS);
    checkText(`${name}.title`, title);
    if (ids.has(checkString(`${name}.id`, id)) && inner === undefined)
      throw new VitrineError(
        `${name} has the id ${JSON.stringify(id)}, which an earlier item has too. Give each its own.`,
      );
    if (inner === undefined) ids.add(id);
    return {
      title,
      id,
      icon: checkImage(`${name}.icon`, icon),
      checked: checked === undefined ? checked : checkBoolean(`${name}.checked`, checked),
      role: checkOneOf(`${name}.role`, role, ['default', 'destructive']),
      enabled: checkBoolean(`${name}.enabled`, enabled),
      items: inner === undefined ? inner : checkItems(`${name}.items`, inner, ids, depth + 1),
    };
  });
  // A menu that is put together from parts may have a separator with nothing to separate.
  const separates = (index: number): boolean =>
    typeof entries[index - 1] === 'object' && entries.slice(index).some((each) => each !== 'separator');
  return entries.filter((entry, index) => entry !== 'separator' || separates(index));
}
