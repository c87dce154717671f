import { Button, ImageView, Label, ScrollView, Stack } from 'pixi-vitrine';
import type { Controller, PopupContainer, Theme, Vitrine } from 'pixi-vitrine';
import type { ColorSource, Container, Texture } from 'pixi.js';
import type { Icons } from '../../assets/icons.js';
import { formatTime, type Album, type Track } from './catalogue.js';
import { heading, page, PAGE_MARGIN, row } from './page.js';
import type { Player } from './player.js';

export interface MusicContext {
  readonly ui: Vitrine;
  readonly icons: Icons;
  readonly albums: readonly Album[];
  readonly tracks: readonly Track[];
  readonly player: Player;
  readonly popup: PopupContainer;
  showBar(shown: boolean): void;
}

const accent = (theme: Theme): ColorSource => theme.accent;
const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

function play({ player, showBar }: MusicContext, track: Track): void {
  player.play(track);
  showBar(true);
}

function cover({ texture }: Album, side: number, cornerRadius: number): ImageView {
  return new ImageView({ image: texture, cornerRadius, frame: { width: side, height: side } });
}

function songRow(context: MusicContext, track: Track): Button {
  const titles = new Stack({
    flex: 1,
    gap: 2,
    children: [
      new Label({ text: track.title, fontSize: 16 }),
      new Label({ text: track.album.artist, fontSize: 13, color: muted }),
    ],
  });
  const time = new Label({ text: formatTime(track.seconds), fontSize: 13, color: muted });
  const sounding = new ImageView({ image: context.icons.waveform, color: accent, frame: { width: 22, height: 22 } });
  context.player.watch(() => {
    sounding.visible = context.player.playing && context.player.track === track;
    time.visible = !sounding.visible;
  });
  const children = [cover(track.album, 48, 6), titles, time, sounding];
  return row({ label: track.title, children, lineInset: 82, onPress: () => play(context, track) });
}

function shelf(context: MusicContext, albums: readonly Album[], side: number): ScrollView {
  const children = albums.map((album) => {
    const captions = [
      new Label({ text: album.title, fontSize: 14, fontWeight: 500 }),
      new Label({ text: album.artist, fontSize: 14, color: muted }),
    ];
    return new Button({
      frame: { width: side },
      content: new Stack({ gap: 7, children: [cover(album, side, side / 16), new Stack({ children: captions })] }),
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
  const { albums, tracks, icons } = context;
  return page('Home', icons.home, [
    heading('Top Picks'),
    shelf(context, albums.slice(1, 6), 232),
    heading('Recently Played'),
    shelf(context, albums.toReversed(), 148),
    heading('New This Week'),
    ...tracks.slice(10, 16).map((track) => songRow(context, track)),
  ]);
}

export function libraryTab(context: MusicContext): Controller {
  const { tracks, icons } = context;
  const action = (title: string, icon: Texture, pickTrack: () => Track): Button =>
    new Button({
      title,
      icon,
      iconSize: 18,
      flex: 1,
      frame: { height: 48 },
      cornerRadius: 12,
      background: 'rgba(120, 120, 128, 0.14)',
      onPress: () => play(context, pickTrack()),
    });
  const actions = new Stack({
    axis: 'horizontal',
    gap: 14,
    padding: { leading: PAGE_MARGIN, trailing: PAGE_MARGIN, top: 8, bottom: 14 },
    children: [
      action('Play', icons.play, () => tracks[0]!),
      action('Shuffle', icons.shuffle, () => tracks[Math.floor(Math.random() * tracks.length)]!),
    ],
  });
  return page('Library', icons.library, [actions, ...tracks.map((track) => songRow(context, track))]);
}

export function settingsTab({ ui, icons, player, popup, showBar }: MusicContext): Controller {
  const refreshers: (() => void)[] = [];
  const refresh = (): void => refreshers.forEach((refresher) => refresher());
  const choice = (title: string, isChosen: () => boolean, choose: () => void): Container => {
    const tick = new ImageView({ image: icons.check, color: accent, frame: { width: 20, height: 20 } });
    refreshers.push(() => (tick.visible = isChosen()));
    const onPress = (): void => {
      choose();
      refresh();
    };
    const children = [new Label({ text: title, flex: 1, frame: { height: 36 } }), tick];
    return row({ label: title, children, lineInset: PAGE_MARGIN, onPress });
  };

  let chosenScheme = 'auto';
  const schemes = [
    ['Automatic', 'auto'],
    ['Light', 'light'],
    ['Dark', 'dark'],
  ] as const;
  const directions = [
    ['Left to Right', 'ltr'],
    ['Right to Left', 'rtl'],
  ] as const;
  const toggleBar = (): void => {
    if (player.playing) player.toggle();
    showBar(popup.state === 'hidden');
  };
  return page('Settings', icons.settings, [
    heading('Appearance'),
    ...schemes.map(([title, scheme]) =>
      choice(
        title,
        () => chosenScheme === scheme,
        () => (ui.theme = chosenScheme = scheme),
      ),
    ),
    heading('Direction'),
    ...directions.map(([title, direction]) =>
      choice(
        title,
        () => ui.direction === direction,
        () => (ui.direction = direction),
      ),
    ),
    heading('Mini-Player'),
    choice('Show Mini-Player', () => popup.state !== 'hidden', toggleBar),
  ]).on('willAppear', refresh);
}
