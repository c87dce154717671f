import { Texture } from 'pixi.js';
import { bowl, cup, drawDish, slice, tumbler, type Painter } from '../../assets/dishes.js';
import type { Translated } from './words.js';

export interface Extra {
  readonly name: Translated;
  /** In cents, as every price is. */
  readonly price: number;
}

export interface Dish extends Extra {
  readonly about: Translated;
  readonly texture: Texture;
  readonly extras: readonly Extra[];
}

export interface Category {
  readonly name: Translated;
  readonly dishes: readonly Dish[];
}

type Row = readonly [name: string, about: string, price: number, tint: string, paint: Painter];

export const LARGE_SURCHARGE = 100;

const GLAZES = {
  teal: ['#2f8f8a', '#1c615f'],
  clay: ['#e07a4f', '#b24e2a'],
  navy: ['#3d5687', '#25365c'],
  cream: ['#fffaf0', '#e2d5bf'],
};

/** English and German, with a bar between them. */
const both = (text: string): Translated => (([en = '', de = en]) => ({ en, de }))(text.split('|'));

function category(name: string, extras: Record<string, number>, rows: readonly Row[]): Category {
  const offered = Object.entries(extras).map(([extra, price]) => ({ name: both(extra), price }));
  const dishes = rows.map(([title, about, price, tint, paint]) => ({
    name: both(title),
    about: both(about),
    price,
    texture: Texture.from(drawDish(paint, tint)),
    extras: offered,
  }));
  return { name: both(name), dishes };
}

export function createMenu(): readonly Category[] {
  const { teal, clay, navy, cream } = GLAZES;
  return [
    category('Drinks|Getränke', { 'Oat biscuit|Haferkeks': 60, 'Cup to take away|Becher zum Mitnehmen': 20 }, [
      [
        'Cappuccino',
        'A double espresso under silky milk.|Doppelter Espresso mit feinem Milchschaum.',
        380,
        '#f3d9b8',
        cup('#b5733c', teal, '#fff6e6'),
      ],
      [
        'Lemonade|Limonade',
        'Pressed this morning, and not too sweet.|Heute früh gepresst und nicht zu süß.',
        420,
        '#bfe0d6',
        tumbler(['#fbf09a', '#f2d13c'], '#f7d838'),
      ],
      [
        'Iced tea|Eistee',
        'Cold-brewed black tea with peach.|Kalt gezogener Schwarztee mit Pfirsich.',
        390,
        '#f6cfc0',
        tumbler(['#e9954a', '#b9531d'], '#ffab5e'),
      ],
      [
        'Matcha latte|Matcha Latte',
        'Whisked green tea with warm milk.|Aufgeschlagener Grüntee mit warmer Milch.',
        450,
        '#d5e2b4',
        cup('#8db255', cream, '#f8fbea'),
      ],
      [
        'Hot chocolate|Heiße Schokolade',
        'Dark chocolate, melted in milk.|Dunkle Schokolade, in Milch geschmolzen.',
        410,
        '#cdd7ee',
        cup('#5c3420', clay, '#e8cdb0'),
      ],
      [
        'Berry soda|Beerenschorle',
        'Raspberry and redcurrant, with bubbles.|Himbeere und Johannisbeere mit Sprudel.',
        420,
        '#e6cfe6',
        tumbler(['#e8618c', '#a51f52'], '#9ccc55'),
      ],
    ]),
    category('Bowls', { 'Sourdough bread|Sauerteigbrot': 120, 'Roasted seeds|Geröstete Kerne': 70 }, [
      [
        'Tomato soup|Tomatensuppe',
        'Roasted tomatoes, basil and cream.|Geröstete Tomaten, Basilikum und Sahne.',
        690,
        '#cfe3df',
        bowl(cream, '#d9482b', ['#3f8a3a']),
      ],
      [
        'Garden salad|Gartensalat',
        'Leaves, radish and a mustard dressing.|Blattsalat, Radieschen und Senfdressing.',
        840,
        '#f4dfb2',
        bowl(navy, '#4f9440', ['#8fcb5a', '#e2493c', '#b9e07a', '#fff4e0']),
      ],
      [
        'Lentil curry|Linsencurry',
        'Red lentils, coconut and lime.|Rote Linsen, Kokos und Limette.',
        920,
        '#f3cdbf',
        bowl(teal, '#e59a24', ['#fff3d6', '#c9661a', '#4d9340']),
      ],
      [
        'Berry porridge|Beeren-Porridge',
        'Oats, blueberries and honey.|Hafer, Blaubeeren und Honig.',
        580,
        '#d7d3ee',
        bowl(clay, '#f0dfba', ['#43499a', '#d6365a']),
      ],
    ]),
    category('Cakes|Kuchen', { 'Whipped cream|Schlagsahne': 80, 'Vanilla ice cream|Vanilleeis': 150 }, [
      [
        'Cherry gateau|Kirschtorte',
        'Chocolate sponge, cream and cherries.|Schokoladenbiskuit, Sahne und Kirschen.',
        480,
        '#f5cfd4',
        slice('#5a3222', '#fff6ea', '#3b1f15', '#c41f3a'),
      ],
      [
        'Lemon cake|Zitronenkuchen',
        'Three layers with lemon curd.|Drei Schichten mit Zitronencreme.',
        420,
        '#c8e2e4',
        slice('#efc866', '#fffbe6', '#fbe55a', '#4a55a8'),
      ],
      [
        'Carrot cake|Karottenkuchen',
        'Walnuts, cinnamon and cream cheese.|Walnüsse, Zimt und Frischkäse.',
        440,
        '#d8e4bc',
        slice('#b96a2c', '#fff3de', '#f7e6c8', '#f07f22'),
      ],
      [
        'Raspberry slice|Himbeerschnitte',
        'Almond sponge and raspberry mousse.|Mandelbiskuit und Himbeermousse.',
        460,
        '#f4e0b8',
        slice('#f2d9a4', '#f48fb0', '#dc3f6e', '#a3143f'),
      ],
    ]),
  ];
}
