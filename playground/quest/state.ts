import type { ItemPicture } from '../../assets/fantasy/items.js';

export interface Item {
  readonly name: string;
  readonly picture: ItemPicture;
  readonly effect: string;
  readonly lore: string;
  /** What drinking it restores. */
  readonly restores?: 'health' | 'mana';
}

export const ITEMS: readonly Item[] = [
  { name: 'Dawnblade', picture: 'sword', effect: '+12 attack', lore: 'Warm to the touch at first light.' },
  { name: 'Warden’s Shield', picture: 'shield', effect: '+8 defence', lore: 'It has never been dropped.' },
  {
    name: 'Red Draught',
    picture: 'health',
    effect: 'Restores health',
    lore: 'It tastes of cherries and iron.',
    restores: 'health',
  },
  {
    name: 'Blue Draught',
    picture: 'mana',
    effect: 'Restores mana',
    lore: 'Cold, even beside a fire.',
    restores: 'mana',
  },
  { name: 'Gate Key', picture: 'key', effect: 'Opens Emberkeep', lore: 'Heavier than it looks.' },
  { name: 'Sealed Letter', picture: 'scroll', effect: 'Quest item', lore: 'For the keeper’s eyes alone.' },
  { name: 'Moss Ring', picture: 'ring', effect: '+3 luck', lore: 'Something small lives in the stone.' },
];

/** All that the player has. */
export class Hero {
  readonly vitals = { health: 0.72, mana: 0.45 };
  readonly purse = { gold: 1280 };
  readonly bag: (Item | null)[] = Array.from({ length: 18 }, (_, index) => ITEMS[index] ?? null);
  readonly settings = {
    name: 'Wren',
    music: 0.7,
    sounds: true,
    subtitles: true,
    difficulty: 1,
    language: 0,
    camera: 0,
    party: 3,
  };
}
