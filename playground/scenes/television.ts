import {
  Button,
  Controller,
  gradient,
  ImageView,
  Label,
  ListView,
  setDesignSize,
  showToast,
  Stack,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { createCatalogue, type Album } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const GENRES = ['Keep watching', 'New this week', 'Live in concert', 'Late nights', 'Documentaries'];
const SHELVES = 20;
const TITLES = 10_000;
const SIDES = { leading: 64, trailing: 64 };

class Poster extends Stack {
  readonly picture = this.addChild(new ImageView({ flex: 1, contentMode: 'fill', cornerRadius: 10 }));
  readonly caption = this.addChild(new Label({ fontSize: 16, fontWeight: 500 }));
}

/** A heading over a horizontal list. The list around it keeps its place while it shows another shelf. */
class Shelf extends Stack {
  index = 0;
  readonly heading = new Label({ fontSize: 22, fontWeight: 600, accessibility: { role: 'heading' } });
  readonly posters: ListView<Poster>;

  constructor(albumAt: (shelf: number, index: number) => Album, play: (album: Album) => void) {
    super({ gap: 4 });
    this.posters = new ListView({
      label: 'Shelf',
      flex: 1,
      axis: 'horizontal',
      rowWidth: 240,
      gap: 20,
      padding: { ...SIDES, top: 6, bottom: 6 },
      snapsToRows: true,
      showsIndicator: false,
      createRow: () => new Poster({ gap: 6, padding: 5, cornerRadius: 12 }),
      bindRow: ({ picture, caption }, index) => {
        const { texture, title } = albumAt(this.index, index);
        picture.image = texture;
        caption.text = `${title} ${index + 1}`;
      },
      onPress: (index) => play(albumAt(this.index, index)),
    });
    this.addChild(new Stack({ padding: { leading: SIDES.leading + 5 }, children: [this.heading] }), this.posters);
  }
}

function banner(album: Album, play: (album: Album) => void): Stack {
  const text = [
    new Label({ text: album.title, fontSize: 52, fontWeight: 700 }),
    new Label({ text: `${album.artist}, filmed on the last night of their tour.`, fontSize: 20, color: muted }),
    new Button({
      title: 'Play',
      icon: ICONS.play,
      iconSize: 18,
      variant: 'filled',
      color: '#ffffff',
      width: 150,
      onPress: () => play(album),
    }),
  ];
  const picture = new ImageView({
    image: album.texture,
    width: 440,
    height: 220,
    contentMode: 'fill',
    cornerRadius: 18,
  });
  const children = [new Stack({ flex: 1, gap: 14, align: 'start', children: text }), picture];
  return new Stack({
    axis: 'horizontal',
    align: 'center',
    gap: 40,
    padding: { leading: 69, trailing: 69, top: 16, bottom: 28 },
    children,
  });
}

export const television: Scene = {
  title: 'Television',
  hint: 'Twenty shelves of 10,000 titles. Use the arrow keys, a pad or a finger. Each shelf keeps its place.',
  device: 'television',

  async build({ ui }) {
    setDesignSize(ui, { width: 1280, height: 720 });
    // The shelves run to the screen's edges, and keep their own margin.
    ui.insets = { top: 24, bottom: 24 };
    ui.theme = 'dark';
    ui.spatialFocus = true;
    const { albums } = createCatalogue();
    const albumAt = (shelf: number, index: number): Album => albums[(shelf * 3 + index) % albums.length]!;
    const play = ({ title }: Album): void => {
      showToast(ui, { text: `${title} would play now` });
    };
    const shelves = new ListView({
      count: SHELVES,
      rowHeight: 214,
      gap: 14,
      listHeader: banner(albums[6]!, play),
      createRow: () => new Shelf(albumAt, play),
      bindRow: (shelf, index) => {
        shelf.index = index;
        shelf.heading.text = GENRES[index] ?? `Picked for you, ${index - GENRES.length + 1}`;
        shelf.posters.count = TITLES;
      },
    });
    ui.root = new Controller({ content: shelves, background: gradient({ colors: ['#1b2140', '#090a12'] }) });
    return { shelves };
  },
};
