import chevron from '@phosphor-icons/core/bold/caret-right-bold.svg?raw';
import check from '@phosphor-icons/core/bold/check-bold.svg?raw';
import list from '@phosphor-icons/core/bold/list-bullets-bold.svg?raw';
import minus from '@phosphor-icons/core/bold/minus-bold.svg?raw';
import plus from '@phosphor-icons/core/bold/plus-bold.svg?raw';
import search from '@phosphor-icons/core/bold/magnifying-glass-bold.svg?raw';
import shuffle from '@phosphor-icons/core/bold/shuffle-bold.svg?raw';
import trash from '@phosphor-icons/core/bold/trash-bold.svg?raw';
import waveform from '@phosphor-icons/core/bold/waveform-bold.svg?raw';
import headphones from '@phosphor-icons/core/duotone/headphones-duotone.svg?raw';
import coffee from '@phosphor-icons/core/fill/coffee-fill.svg?raw';
import close from '@phosphor-icons/core/bold/x-bold.svg?raw';
import next from '@phosphor-icons/core/fill/fast-forward-fill.svg?raw';
import food from '@phosphor-icons/core/fill/fork-knife-fill.svg?raw';
import settings from '@phosphor-icons/core/fill/gear-fill.svg?raw';
import bag from '@phosphor-icons/core/fill/backpack-fill.svg?raw';
import shop from '@phosphor-icons/core/fill/storefront-fill.svg?raw';
import heart from '@phosphor-icons/core/fill/heart-fill.svg?raw';
import home from '@phosphor-icons/core/fill/house-fill.svg?raw';
import note from '@phosphor-icons/core/fill/music-note-fill.svg?raw';
import library from '@phosphor-icons/core/fill/music-notes-fill.svg?raw';
import locate from '@phosphor-icons/core/fill/navigation-arrow-fill.svg?raw';
import pause from '@phosphor-icons/core/fill/pause-fill.svg?raw';
import play from '@phosphor-icons/core/fill/play-fill.svg?raw';
import previous from '@phosphor-icons/core/fill/rewind-fill.svg?raw';
import loud from '@phosphor-icons/core/fill/speaker-high-fill.svg?raw';
import quiet from '@phosphor-icons/core/fill/speaker-low-fill.svg?raw';
import grid from '@phosphor-icons/core/fill/squares-four-fill.svg?raw';
import inbox from '@phosphor-icons/core/fill/tray-fill.svg?raw';
import tree from '@phosphor-icons/core/fill/tree-fill.svg?raw';
import calendar from '@phosphor-icons/core/regular/calendar-blank.svg?raw';
import card from '@phosphor-icons/core/regular/credit-card.svg?raw';
import mail from '@phosphor-icons/core/regular/envelope-simple.svg?raw';
import person from '@phosphor-icons/core/regular/user.svg?raw';
import phone from '@phosphor-icons/core/regular/phone.svg?raw';
import archive from '@phosphor-icons/core/fill/archive-fill.svg?raw';
import flag from '@phosphor-icons/core/fill/flag-fill.svg?raw';
import handle from '@phosphor-icons/core/bold/list-bold.svg?raw';
import send from '@phosphor-icons/core/bold/arrow-up-bold.svg?raw';
import unread from '@phosphor-icons/core/fill/envelope-simple-fill.svg?raw';
import heartOutline from '@phosphor-icons/core/regular/heart.svg?raw';
import sidebar from '@phosphor-icons/core/regular/sidebar-simple.svg?raw';
import { Icon } from 'pixi-vitrine';

/** SVG markup, which any option that takes an image accepts. */
export const ICONS = {
  archive,
  bag,
  calendar,
  card,
  check,
  chevron,
  close,
  coffee,
  flag,
  food,
  grid,
  handle,
  headphones,
  heart,
  heartOutline,
  home,
  inbox,
  library,
  list,
  locate,
  loud,
  mail,
  minus,
  next,
  note,
  pause,
  person,
  phone,
  play,
  plus,
  previous,
  quiet,
  search,
  send,
  settings,
  shop,
  shuffle,
  sidebar,
  trash,
  tree,
  unread,
  waveform,
};

/** Views show a loaded image at once, so no frame lacks its icons after this. */
export async function loadIcons(): Promise<void> {
  const load = (image: string): Promise<void> =>
    new Promise((resolve, reject) => new Icon({ image }).once('load', resolve).once('error', reject));
  await Promise.all(Object.values(ICONS).map(load));
}
