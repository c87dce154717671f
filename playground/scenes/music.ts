import { PopupContainer, TabController } from 'pixi-vitrine';
import { FONT_FAMILY } from '../../assets/fonts.js';
import { createCatalogue } from '../music/catalogue.js';
import { homeTab, libraryTab, settingsTab } from '../music/tabs.js';
import { NowPlaying } from '../music/now-playing.js';
import { Player } from '../music/player.js';
import type { Scene } from './scene.js';

export const music: Scene = {
  title: 'Music',
  hint: 'Tap a song to play it. Swipe the mini-player up, then pull it down again.',

  async build({ ui }) {
    const { albums, tracks } = createCatalogue();
    const player = new Player(tracks);
    const nowPlaying = new NowPlaying(player);
    const popup = new PopupContainer();

    const showBar = (shown: boolean): void => {
      if (!shown) void popup.dismissBar();
      else if (popup.state === 'hidden') void popup.presentBar(nowPlaying);
    };
    const context = { ui, albums, tracks, player, popup, showBar };
    const tabs = new TabController({
      tabs: [homeTab(context), libraryTab(context), settingsTab(context)],
      selectedIndex: 1,
    });
    popup.content = tabs;
    void popup.presentBar(nowPlaying, { animated: false });

    ui.theme = { fontFamily: FONT_FAMILY, accent: '#f0264a' };
    ui.root = popup;
    return { popup, tabs, player, nowPlaying, update: () => nowPlaying.followPlayback() };
  },
};
