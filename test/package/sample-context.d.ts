// What the samples in the docs take for granted: the reader's own app.
import type { Application, Container, Sprite, Texture } from 'pixi.js';
import type * as V from 'pixi-vitrine';

declare global {
  const app: Application;
  const ui: V.Vitrine;
  const popup: V.PopupContainer;
  const mail: V.NavigationController, gallery: V.NavigationController;
  const tabs: V.TabController;
  const root: V.Controller, library: V.Controller, folders: V.Controller, messages: V.Controller;
  const settings: V.Controller, detail: V.Controller, details: V.Controller;
  const list: V.View, map: V.View, content: V.View, nowPlaying: V.View, songList: V.View;
  const button: V.Button, pause: V.Button, next: V.Button, playButton: V.Button;
  const thumbnail: V.View, hero: V.View, caption: V.View;
  const world: Container, inventory: Container, chestSprite: Sprite;
  const artwork: Texture, heart: Texture, tray: Texture;
  const items: V.PopupItem[];
  const songs: { title: string }[];
  const photo: { id: string };
  const largeSheet: V.PresentationStyle, smallSheet: V.PresentationStyle;
  const audio: HTMLAudioElement, gain: AudioParam;
  const basket: { empty(): void }, store: { deselect(album: Album): void }, game: { step(ms: number): void };
  const album: Album;
  function play(song: { title: string }): void;
  function send(text: string): void;
  function filter(query: string): void;
  function showRange(index: number): void;
  function openChest(): void;

  interface Album {
    long: boolean;
  }
  class Settings extends V.Controller {}
  class Player extends V.Controller {}
  class Volume extends V.Controller {}
  class Wallet extends V.Controller {}
  class Send extends V.Controller {}
  class Help extends V.Controller {}
  class PauseMenu extends V.Controller {}
  class DiscardQuestion extends V.Controller {}
  class Details extends V.Controller {
    constructor(album?: Album);
  }
  class AlbumScreen extends V.Controller {
    constructor(id: number);
  }
}
