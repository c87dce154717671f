import {
  attachRefreshControl,
  attachScrollBar,
  attachSwipeActions,
  Button,
  Controller,
  Icon,
  Label,
  ListTile,
  ListView,
  NavigationController,
  NavigationItem,
  SearchField,
  setRowKeys,
  Stack,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { page, SIDES } from '../controls/rows.js';
import { paragraph } from '../controls/shop.js';
import type { Scene } from './scene.js';

interface Mail {
  readonly id: number;
  readonly sender: string;
  readonly subject: string;
  unread: boolean;
  flagged: boolean;
}

const LETTERS = [
  ['Harbour Office', 'Your mooring is confirmed'],
  ['Town Library', 'Two books are due on Friday'],
  ['Quayside Kitchen', 'Your receipt'],
  ['Ferry Line', 'The winter timetable'],
  ['Lighthouse Museum', 'An evening among the lenses'],
  ['Allotment Society', 'Seeds to swap'],
  ['Rowing Club', 'High tide at seven'],
] as const;
/** In milliseconds. */
const FETCHING = 1200;

function mailOf(id: number): Mail {
  const [sender, subject] = LETTERS[id % LETTERS.length]!;
  return { id, sender, subject, unread: id % 3 === 0 || id >= 40, flagged: id % 11 === 4 };
}

export const mailbox: Scene = {
  title: 'Mailbox',
  hint: 'Swipe a row either way, or right across. Pull down to refresh. Searching and sorting animate the difference.',

  async build({ ui }) {
    let all = Array.from({ length: 40 }, (_, index) => mailOf(39 - index));
    let shown = all;
    let nextId = all.length;
    let bySender = false;
    const show = (): void => {
      const query = search.value.toLowerCase();
      shown = all.filter(({ sender, subject }) => `${sender} ${subject}`.toLowerCase().includes(query));
      if (bySender) shown.sort((a, b) => a.sender.localeCompare(b.sender));
      setRowKeys(list, shown);
    };
    const open = (mail: Mail): void => {
      mail.unread = false;
      show();
      const text = new Stack({
        padding: { ...SIDES, top: 16 },
        children: [paragraph(`${mail.subject}. This letter is made up.`)],
      });
      void stack.push(() => page(mail.sender, [text]));
    };
    const search = new SearchField({ onChange: show });
    const nothing = [
      new Icon({ image: ICONS.inbox, size: 56, color: muted }),
      new Label({ text: 'No mail', fontSize: 22, fontWeight: 600, color: muted }),
    ];
    const list = new ListView({
      rowHeight: 'auto',
      estimatedRowHeight: 58,
      separators: { leading: 52 },
      listHeader: new Stack({ padding: { ...SIDES, bottom: 8 }, children: [search] }),
      emptyView: new Stack({ gap: 8, align: 'center', justify: 'center', children: nothing }),
      createRow: () => new ListTile({ disclosure: true }),
      bindRow: (tile, index) => {
        const { id, sender, subject, unread, flagged } = shown[index]!;
        Object.assign(tile, {
          title: sender,
          subtitle: subject,
          value: `${8 + Math.floor(id / 6)}:${(id % 6) * 10 || '00'}`,
        });
        tile.icon = flagged ? ICONS.flag : unread ? ICONS.unread : ICONS.mail;
        tile.iconColor = flagged ? '#e07800' : unread ? (theme) => theme.accent : muted;
      },
      onPress: (index) => open(shown[index]!),
    });
    show();

    const toggle = (key: 'unread' | 'flagged') => (index: number) => {
      shown[index]![key] = !shown[index]![key];
      show();
    };
    const remove = (index: number): void => {
      all = all.filter((mail) => mail !== shown[index]);
      show();
    };
    attachSwipeActions(list, {
      leading: (index) => [
        {
          title: shown[index]!.unread ? 'Read' : 'Unread',
          icon: ICONS.unread,
          color: (theme) => theme.accent,
          onPress: toggle('unread'),
        },
      ],
      trailing: (index) => [
        { title: 'Delete', icon: ICONS.trash, role: 'destructive', onPress: remove },
        {
          title: shown[index]!.flagged ? 'Unflag' : 'Flag',
          icon: ICONS.flag,
          color: '#b85c00',
          onPress: toggle('flagged'),
        },
      ],
    });
    let fetching: { left: number; done: () => void } | undefined;
    const refresh = attachRefreshControl(list, {
      async onRefresh() {
        await new Promise<void>((done) => (fetching = { left: FETCHING, done }));
        all = [mailOf(nextId++), ...all];
        show();
      },
    });
    attachScrollBar(list);

    const sort = new Button({
      title: 'Sort',
      onPress: () => {
        bySender = !bySender;
        show();
      },
    });
    const root = new Controller({ title: 'Inbox', content: list });
    root.navigationItem = new NavigationItem({ largeTitle: true, trailingItems: [sort] });
    const stack = new NavigationController({ root });
    ui.root = stack;
    return {
      list,
      refresh,
      update: (ms: number) => {
        if (fetching && (fetching.left -= ms) <= 0) fetching.done();
      },
    };
  },
};
