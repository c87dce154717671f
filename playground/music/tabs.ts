import { Button, Icon, Label, NavigationController, ScrollView, setSkinPart, Stack } from 'pixi-vitrine';
import type { Controller, ImageSource, PopupContainer, Theme, Vitrine } from 'pixi-vitrine';
import type { ColorSource, Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { cover, heading, page, PAGE_MARGIN, row } from '../controls/rows.js';
import { formatTime, type Album, type Track } from './catalogue.js';
import type { NowPlaying } from './now-playing.js';
import type { Player } from './player.js';

export interface MusicContext {
  readonly ui: Vitrine;
  readonly albums: readonly Album[];
  readonly tracks: readonly Track[];
  readonly player: Player;
  readonly popup: PopupContainer;
  readonly nowPlaying: NowPlaying;
  showBar(shown: boolean): void;
}

const accent = (theme: Theme): ColorSource => theme.accent;

function play({ player, showBar }: MusicContext, track: Track): void {
  player.play(track);
  showBar(true);
}

function tab(title: string, icon: ImageSource, children: Container[]): Controller {
  return new NavigationController({ title, icon, root: page(title, children, { largeTitle: true }) });
}

function songRow(context: MusicContext, track: Track): Button {
  const time = new Label({ text: formatTime(track.seconds), fontSize: 13, color: muted });
  const sounding = new Icon({ image: ICONS.waveform, color: accent, size: 22 });
  context.player.watch(() => {
    sounding.visible = context.player.playing && context.player.track === track;
    time.visible = !sounding.visible;
  });
  const { title, album } = track;
  return row({
    title,
    subtitle: album.artist,
    image: album.texture,
    trailing: [time, sounding],
    onPress: () => play(context, track),
  });
}

function shelf(context: MusicContext, albums: readonly Album[], side: number): ScrollView {
  const children = albums.map((album) => {
    const captions = [
      new Label({ text: album.title, fontSize: 14, fontWeight: 500 }),
      new Label({ text: album.artist, fontSize: 14, color: muted }),
    ];
    return new Button({
      frame: { width: side },
      content: new Stack({ gap: 7, children: [cover(album.texture, side), new Stack({ children: captions })] }),
      onPress: () =>
        play(
          context,
          context.tracks.find((track) => track.album === album)!,
        ),
    });
  });
  const padding = { leading: PAGE_MARGIN, trailing: PAGE_MARGIN };
  const content = new Stack({ axis: 'horizontal', gap: 12, padding, children });
  return new ScrollView({ label: 'Shelf', axis: 'horizontal', showsIndicator: false, content });
}

export function homeTab(context: MusicContext): Controller {
  const { albums, tracks } = context;
  return tab('Home', ICONS.home, [
    heading('Top Picks'),
    shelf(context, albums.slice(1, 6), 232),
    heading('Recently Played'),
    shelf(context, [...albums].reverse(), 148),
    heading('New This Week'),
    ...tracks.slice(10, 16).map((track) => songRow(context, track)),
  ]);
}

export function libraryTab(context: MusicContext): Controller {
  const { tracks } = context;
  const action = (title: string, icon: ImageSource, pickTrack: () => Track): Button =>
    setSkinPart(
      new Button({
        title,
        icon,
        iconSize: 18,
        flex: 1,
        cornerRadius: 12,
        background: ({ skin }) => (skin ? null : 'rgba(120, 120, 128, 0.14)'),
        onPress: () => play(context, pickTrack()),
      }),
      'button',
    );
  const actions = new Stack({
    axis: 'horizontal',
    gap: 14,
    padding: { leading: PAGE_MARGIN, trailing: PAGE_MARGIN, top: 8, bottom: 14 },
    children: [
      action('Play', ICONS.play, () => tracks[0]!),
      action('Shuffle', ICONS.shuffle, () => tracks[Math.floor(Math.random() * tracks.length)]!),
    ],
  });
  return tab('Library', ICONS.library, [actions, ...tracks.map((track) => songRow(context, track))]);
}
