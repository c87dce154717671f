import { PopupItem, type PopupContainer, type PopupDataSource } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import type { Track } from './catalogue.js';
import type { Player } from './player.js';

/** An item for each track, so that a swipe on the titles changes the song, and a change of song the bar. */
export function trackSource(
  popup: PopupContainer,
  player: Player,
  { tracks, buttons }: { tracks: readonly Track[]; buttons: readonly Container[] },
): PopupDataSource {
  const items = tracks.map(
    (track) =>
      new PopupItem({
        title: track.title,
        subtitle: track.album.artist,
        image: track.album.texture,
        buttons,
        userInfo: track,
      }),
  );
  const playing = (): PopupItem => items[tracks.indexOf(player.track)]!;
  const beside = (item: PopupItem, by: number): PopupItem | undefined =>
    items[tracks.indexOf(player.queue[player.queue.indexOf(item.userInfo as Track) + by]!)];
  player.watch(() => popup.dataSource && (popup.item = playing()));
  popup.on('itemChange', (item) => item?.userInfo && item !== playing() && player.cue(item.userInfo as Track));
  return {
    initialItem: playing,
    itemBefore: (item) => beside(item, -1),
    itemAfter: (item) => beside(item, 1),
  };
}
