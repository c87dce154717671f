import { glassSkin, PopupContainer, syncMediaSession, TabController } from 'pixi-vitrine';
import { FONT_FAMILY } from '../../assets/fonts.js';
import { createCatalogue } from '../music/catalogue.js';
import { NowPlaying } from '../music/now-playing.js';
import { Player } from '../music/player.js';
import { settingsTab } from '../music/settings.js';
import { homeTab, libraryTab } from '../music/tabs.js';
import { trackSource } from '../music/track-source.js';
import type { Scene } from './scene.js';

const OPTIONS = [
  'barStyle',
  'maxBarWidth',
  'barAppearance',
  'customBar',
  'interaction',
  'detents',
  'closeButtonStyle',
  'closeButtonPosition',
  'dismissOnSwipe',
  'haptics',
  'minimizesOnScroll',
  'inheritsDockAppearance',
] as const;

export const music: Scene = {
  title: 'Music',
  hint: 'Swipe the mini-player up and down, and its titles sideways. Settings has every option.',

  async build({ ui }) {
    const { albums, tracks } = createCatalogue();
    const player = new Player(tracks);
    const nowPlaying = new NowPlaying(player);
    const popup = new PopupContainer({ minimizesOnScroll: true });
    popup.dataSource = trackSource(popup, player, { tracks, buttons: nowPlaying.popupItem.buttons });
    syncMediaSession(popup, {
      duration: () => player.track.seconds * 1000,
      playing: () => player.playing,
      onPlay: () => player.toggle(),
      onPause: () => player.toggle(),
      onSeek: (share) => player.seek(share * player.track.seconds),
      onPrevious: () => player.skip(-1),
      onNext: () => player.skip(1),
    });

    const showBar = (shown: boolean): void => {
      if (!shown) void popup.dismissBar();
      else if (popup.state === 'hidden') void popup.presentBar(nowPlaying);
    };
    const context = { ui, albums, tracks, player, popup, nowPlaying, showBar };
    const tabs = new TabController({
      tabs: [homeTab(context), libraryTab(context), settingsTab(context)],
      selectedIndex: 1,
    });
    popup.content = tabs;
    void popup.presentBar(nowPlaying, { animated: false });

    ui.theme = {
      fontFamily: FONT_FAMILY,
      skin: glassSkin,
      accent: '#e01a3f',
      dark: { accent: '#ff6b84' },
      popupBar: { buttonTint: (theme) => theme.label },
    };
    ui.root = popup;
    const chosen = (): Record<string, object> => ({
      'new PopupContainer': Object.fromEntries(OPTIONS.map((key) => [key, popup[key]])),
    });
    return { chosen, popup, tabs, tracks, player, nowPlaying, update: () => nowPlaying.followPlayback() };
  },
};
