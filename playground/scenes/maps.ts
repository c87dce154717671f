import {
  Button,
  Controller,
  glass,
  glassSkin,
  Icon,
  ImageView,
  Label,
  ListView,
  ScrollView,
  SearchField,
  sheet,
  Stack,
  View,
} from 'pixi-vitrine';
import type { Presentation, SheetOptions } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { createMap, MAP_SIDE } from '../../assets/map.js';
import { muted } from '../controls/form.js';
import { hairline, SIDES } from '../controls/rows.js';
import type { Scene } from './scene.js';

const KINDS = [
  { name: 'Coffee', icon: ICONS.coffee, color: '#f28b1e' },
  { name: 'Park', icon: ICONS.tree, color: '#35b154' },
  { name: 'Kitchen', icon: ICONS.food, color: '#ee4b5a' },
  { name: 'Records', icon: ICONS.note, color: '#a259e6' },
];
const STREETS = ['Harbour', 'Lantern', 'Old Mill', 'Ferry Lane', 'Saltmarsh', 'North Quay', 'Ropewalk'];
const MARGIN = 12;
const BLEED = 60;

const placeAt = (index: number): (typeof KINDS)[number] & { title: string; detail: string } => {
  const kind = KINDS[index % KINDS.length]!;
  const detail = `${(0.2 + index * 0.1).toFixed(1)} km · Open until ${17 + (index % 6)}:00`;
  return { ...kind, title: `${STREETS[index % STREETS.length]} ${kind.name}`, detail };
};

class Badge extends Stack {
  readonly icon = this.addChild(new Icon({ size: 18, color: '#ffffff' }));

  constructor() {
    super({ width: 34, height: 34, cornerRadius: Infinity, align: 'center', justify: 'center' });
  }

  show({ icon, color }: (typeof KINDS)[number]): this {
    this.icon.image = icon;
    this.background = color;
    return this;
  }
}

class PlaceRow extends Stack {
  readonly badge = new Badge();
  readonly title = new Label({ fontWeight: 600 });
  readonly detail = new Label({ fontSize: 14, color: muted });

  constructor() {
    super();
    const children = [this.badge, new Stack({ flex: 1, gap: 1, children: [this.title, this.detail] })];
    this.addChild(
      new Stack({ axis: 'horizontal', flex: 1, gap: 12, align: 'center', padding: SIDES, children }),
      hairline(62),
    );
  }
}

function placeCard(index: number): Controller {
  const { title, detail } = placeAt(index);
  const children = [
    new Label({ text: title, fontSize: 26, fontWeight: 700 }),
    new Label({ text: detail, color: muted }),
    new View({ height: 8 }),
    new Button({
      title: 'Directions',
      icon: ICONS.locate,
      iconSize: 18,
      variant: 'filled',
      onPress: () => void card.dismiss(),
    }),
  ];
  const card = new Controller({
    content: new Stack({ gap: 4, padding: { leading: 20, trailing: 20, top: 22, bottom: 4 }, children }),
  });
  return card;
}

const NIGHT = 0x4a5468;

export const maps: Scene = {
  title: 'Maps',
  hint: 'The map stays live behind the sheet. One stroke raises the sheet and then scrolls its 10,000 places.',

  async build({ ui }) {
    ui.theme = { ...ui.theme, skin: glassSkin };
    const look: SheetOptions = {
      form: 'floating',
      align: 'leading',
      shrinksPresenter: false,
      material: glass({ sigma: 16 }),
    };
    let card: Presentation | undefined;
    const show = (index: number): void => {
      void places.moveTo('header');
      void card?.dismiss();
      const shown = ui.present(
        () => placeCard(index),
        sheet({ ...look, closeButton: true, undimmedThrough: 'content' }),
      );
      card = shown;
      void shown.closed.then(() => card === shown && places.moveTo('medium'));
    };

    // The picture reaches past what scrolls, to fill the safe area's insets.
    const town = new View();
    const streets = town.addChild(new ImageView({ image: createMap(), x: -BLEED, y: -BLEED }));
    const pins = Array.from({ length: 24 }, (_, index) => {
      const content = Object.assign(new Badge().show(placeAt(index)), {
        border: { width: 2.5, color: '#ffffff' },
        shadow: { blur: 6, offsetY: 2 },
      });
      const accessibility = { label: placeAt(index).title };
      return town.addChild(new Button({ label: `Pin ${index}`, accessibility, content, onPress: () => show(index) }));
    });
    let filled = 0;
    const fillScreen = (): void => {
      const side = Math.max(MAP_SIDE, Math.max(ui.width, ui.height) + 4 * BLEED);
      if (side === filled) return;
      filled = side;
      streets.setSize(side);
      town.setSize(side - 2 * BLEED);
      const zoom = side / MAP_SIDE;
      for (const [index, pin] of pins.entries())
        pin.frame = { x: (90 + ((index * 0.618) % 1) * 1100) * zoom, y: (150 + index * 42) * zoom };
    };
    fillScreen();
    const map = new ScrollView({
      accessibility: { label: 'Map' },
      label: 'Map',
      axis: 'both',
      bounces: false,
      showsIndicator: false,
      content: town,
    });
    const locate = new Button({
      accessibility: { label: 'Go to the north' },
      icon: ICONS.locate,
      iconSize: 20,
      cornerRadius: Infinity,
      material: glass(),
      onPress: () => void map.scrollTo(0),
    });
    ui.root = new Controller({ content: map });
    ui.root.addChild(locate);

    const all = Array.from({ length: 10_000 }, (_, index) => index);
    let found = all;
    const search = new SearchField({ placeholder: 'Places nearby' });
    search.onChange = (query) => {
      found = all.filter((index) => placeAt(index).title.toLowerCase().includes(query.toLowerCase()));
      list.sections = [found.length];
      list.offset = 0;
    };
    const list = new ListView({
      accessibility: { label: 'Places' },
      count: found.length,
      rowHeight: 62,
      createRow: () => new PlaceRow(),
      bindRow: ({ badge, title, detail }, index) => {
        const place = placeAt(found[index]!);
        badge.show(place);
        title.text = place.title;
        detail.text = place.detail;
      },
      onPress: (index) => show(found[index]!),
    });
    const places = ui.present(
      new Controller({ content: list }),
      sheet({
        ...look,
        detents: ['medium', 'header', 'large'],
        undimmedThrough: 'medium',
        dismissible: false,
        dismissOnSwipe: false,
        header: new Stack({ padding: { ...SIDES, top: 4, bottom: 10 }, children: [search] }),
        onTapOutside: () => void places.moveTo('medium'),
      }),
      { animated: false },
    );
    const follow = (): void => {
      fillScreen();
      streets.tint = ui.theme.scheme === 'dark' ? NIGHT : 0xffffff;
      locate.frame = {
        x: ui.width - 44 - MARGIN,
        y: ui.height - (ui.sizeClass.width === 'compact' ? places.height : ui.safeArea.bottom) - 44 - MARGIN,
      };
      locate.alpha = Math.max(0, Math.min(1, (0.75 - places.fraction) * 6));
    };
    places.on('heightChange', follow);
    return { places, list, search, map, update: follow };
  },
};
