import { attachReordering, Controller, Icon, ListTile, ListView, Stack } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import type { Player } from './player.js';

class QueueRow extends Stack {
  readonly tile = this.addChild(new ListTile({ flex: 1, iconColor: null, iconSize: 46 }));
  readonly handle = this.addChild(new Icon({ label: 'Handle', image: ICONS.handle, size: 20, color: muted }));
}

/** The order that the tracks play in. A row is moved by its handle or a long press. */
export function queueScreen(player: Player): Controller {
  const { queue } = player;
  const list = new ListView({
    label: 'QueueList',
    count: queue.length,
    rowHeight: 60,
    separators: { leading: 74 },
    selection: 'single',
    selected: [queue.indexOf(player.track)],
    createRow: () => new QueueRow({ axis: 'horizontal', align: 'center', padding: { trailing: 18 } }),
    bindRow: ({ tile }, index) => {
      const { title, album } = queue[index]!;
      Object.assign(tile, { title, subtitle: album.artist, icon: album.texture });
    },
    onPress: (index) => player.play(queue[index]!),
  });
  attachReordering(list, {
    handle: (row) => row.handle,
    onMove: (from, to) => queue.splice(to, 0, ...queue.splice(from, 1)),
  });
  const stopWatching = player.watch(() => (list.selected = [queue.indexOf(player.track)]));
  return new Controller({ content: list }).once('destroyed', stopWatching);
}
