import {
  Button,
  Controller,
  ImageView,
  Label,
  ListView,
  NavigationController,
  NavigationItem,
  Stack,
  TabController,
} from 'pixi-vitrine';
import type { ImageSource } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { hairline, PAGE_MARGIN, SIDES } from '../controls/rows.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const SECTION_ROWS = 8;
const PHRASES = [
  'Rows are as tall as their text.',
  'Only those in view exist.',
  'The rest are a guess until they come near.',
  'Nothing jumps when that turns out wrong.',
];

/** An optional picture beside a title and a detail. */
class TextRow extends Stack {
  readonly picture = new ImageView({ width: 40, height: 40, cornerRadius: 6 });
  readonly heading = new Label({ fontSize: 16 });
  readonly detail = new Label({ fontSize: 13, color: muted, maxLines: 6 });

  constructor(pictured: boolean) {
    super();
    this.picture.visible = pictured;
    const texts = new Stack({ flex: 1, gap: 2, children: [this.heading, this.detail] });
    const padding = { ...SIDES, top: 8, bottom: 8 };
    this.addChild(
      new Stack({ axis: 'horizontal', flex: 1, gap: 12, align: 'center', padding, children: [this.picture, texts] }),
      hairline(PAGE_MARGIN + (pictured ? 52 : 0)),
    );
  }
}

function tab(
  title: string,
  icon: ImageSource,
  list: Pick<ListView, 'count' | 'scrollToRow'> & Controller['content'],
  extra: Button[] = [],
): Controller {
  const root = new Controller({ title, content: list });
  const toEnd = new Button({ title: 'End', onPress: () => void list.scrollToRow(list.count - 1) });
  root.navigationItem = new NavigationItem({ largeTitle: true, leadingItems: extra, trailingItems: [toEnd] });
  return new NavigationController({ title, icon, root });
}

export const lists: Scene = {
  title: 'Lists',
  hint: 'A million rows under sticky headers, rows that are measured, and a grid. "End" goes all the way.',

  async build({ ui }) {
    const { tracks } = createCatalogue();
    const trackAt = (index: number): (typeof tracks)[number] => tracks[index % tracks.length]!;
    const million = new ListView({
      sections: Array.from({ length: 1_000_000 / SECTION_ROWS }, () => SECTION_ROWS),
      rowHeight: 57,
      selection: 'single',
      createRow: () => new TextRow(true),
      bindRow: ({ picture, heading, detail }, index) => {
        picture.image = trackAt(index).album.texture;
        heading.text = trackAt(index).title;
        detail.text = `Play ${(index + 1).toLocaleString('en')}`;
      },
      createHeader: () =>
        new Stack({
          justify: 'center',
          padding: SIDES,
          background: 'rgba(120, 120, 128, 0.12)',
          children: [new Label({ fontSize: 14, fontWeight: 600 })],
        }),
      bindHeader: (header, section) =>
        ((header.children[0] as Label).text = `Day ${(section + 1).toLocaleString('en')}`),
    });

    let newest = 500;
    const notes = new ListView({
      count: newest,
      rowHeight: 'auto',
      estimatedRowHeight: 70,
      selection: 'multiple',
      createRow: () => new TextRow(false),
      bindRow: ({ heading, detail }, index) => {
        const number = newest - index;
        heading.text = `Note ${number}`;
        detail.text = Array.from(
          { length: 1 + ((number * 5) % 7) },
          (_, phrase) => PHRASES[(number + phrase) % 4],
        ).join(' ');
      },
    });
    const addNote = (): void => {
      newest++;
      notes.insertRows(0);
      if (notes.offset < 100) void notes.scrollTo(0);
    };

    const grid = new ListView({
      count: 5000,
      columns: { minWidth: 110 },
      rowHeight: 'auto',
      estimatedRowHeight: 120,
      gap: 8,
      padding: { ...SIDES, top: 4, bottom: 8 },
      createRow: () => new ImageView({ cornerRadius: 10 }),
      bindRow: (tile, index) => (tile.image = trackAt(index * 3 + Math.floor(index / 8) * 3).album.texture),
    });

    const tabs = new TabController({
      tabs: [
        tab('History', ICONS.list, million),
        tab('Notes', ICONS.inbox, notes, [new Button({ title: 'Add', onPress: addNote })]),
        tab('Covers', ICONS.grid, grid),
      ],
    });
    ui.root = tabs;
    return { tabs, million, notes, grid };
  },
};
