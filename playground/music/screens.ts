import { Button, Controller, Icon, Label, NavigationItem, ProgressView, Stack, type Size } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { cover, page, row, SIDES } from '../controls/rows.js';
import { formatTime, type Album, type Track } from './catalogue.js';

/** Points to the trailing edge. */
class Chevron extends Icon {
  constructor() {
    super({ image: ICONS.chevron, size: 14, color: muted, origin: 7 });
  }

  protected override arrange(size: Size): void {
    super.arrange(size);
    this.angle = this.direction === 'rtl' ? 180 : 0;
  }
}

export function albumRows(albums: readonly Album[], onPress: (index: number) => void): Button[] {
  return albums.map(({ title, artist, texture }, index) =>
    row({ title, subtitle: artist, image: texture, trailing: [new Chevron()], onPress: () => onPress(index) }),
  );
}

function masthead(album: Album, title: string, side: number): Stack {
  const artwork = Object.assign(cover(album.texture, side), { shadow: { blur: 24, offsetY: 8 } });
  const names = [
    new Label({ text: title, fontSize: 21, fontWeight: 600, maxLines: 2, align: 'center' }),
    new Label({ text: album.artist, fontSize: 19, color: (theme) => theme.accent }),
  ];
  const children = [artwork, new Stack({ gap: 2, align: 'center', children: names })];
  return new Stack({ gap: 18, align: 'center', padding: { ...SIDES, top: 24, bottom: 18 }, children });
}

export function albumScreen(album: Album, tracks: readonly Track[], onPress: (track: Track) => void): Controller {
  const songs = tracks
    .filter((track) => track.album === album)
    .map((track) => {
      const time = new Label({ text: formatTime(track.seconds), fontSize: 13, color: muted });
      return row({ title: track.title, trailing: [time, new Chevron()], onPress: () => onPress(track) });
    });
  const like = new Button({ label: 'Like', accessibility: { label: 'Like' }, icon: ICONS.heartOutline });
  like.onPress = () => (like.icon = like.icon === ICONS.heart ? ICONS.heartOutline : ICONS.heart);
  return page(album.title, [masthead(album, album.title, 220), ...songs], { trailingItems: [like] });
}

/** It has a toolbar in place of the tab bar. */
export function songScreen(track: Track): Controller {
  const progress = new ProgressView({ progress: 0.35 });
  const notes = new Label({
    text: `From ${track.album.title}. Like every song here, it is composed from a number and played by a few oscillators.`,
    maxLines: Infinity,
    fontSize: 15,
    align: 'center',
    color: muted,
  });
  const details = new Stack({ gap: 20, padding: { leading: 40, trailing: 40 }, children: [progress, notes] });
  const screen = new Controller({
    title: 'Song',
    content: new Stack({ children: [masthead(track.album, track.title, 260), details] }),
  });
  const nudge = (by: number) => (): number => (progress.progress += by);
  const toolbarItems = [
    new Button({ accessibility: { label: 'Earlier' }, icon: ICONS.previous, onPress: nudge(-0.1) }),
    new Button({ title: 'Start Over', onPress: nudge(-1) }),
    new Button({ accessibility: { label: 'Later' }, icon: ICONS.next, onPress: nudge(0.1) }),
  ];
  screen.navigationItem = new NavigationItem({ toolbarItems, hidesTabBar: true });
  return screen;
}
