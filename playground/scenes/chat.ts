import {
  Button,
  Controller,
  keepEditing,
  Label,
  ListView,
  NavigationController,
  Spinner,
  Stack,
  TextField,
  type RowKind,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { hairline } from '../controls/rows.js';
import type { Scene } from './scene.js';

interface Message {
  readonly kind: 'mine' | 'theirs' | 'day';
  text: string;
}

const LINES = [
  'Is the ferry running this evening?',
  'Yes. The last one leaves the north quay at a quarter past six.',
  'Can I bring a bicycle?',
  'Bicycles travel free, on the lower deck. Please be there ten minutes early, since the ramp goes up on time.',
  'Thanks!',
  'You are welcome. Have a good crossing.',
];
const REPLY =
  'I am only a few lines of code, so I cannot help with that. But see how the list follows as I go on writing.'.split(
    ' ',
  );
/** In milliseconds. */
const LOADING = 900;
const WORD = 90;
const OLDEST_DAY = 30;

const dayOf = (daysAgo: number): Message[] => [
  { kind: 'day', text: ['Today', 'Yesterday'][daysAgo] ?? `${daysAgo} days ago` },
  ...LINES.map((text, index): Message => ({ kind: index % 2 === 0 ? 'mine' : 'theirs', text })),
];

class Bubble extends Stack {
  readonly text: Label;

  constructor(mine: boolean) {
    super({ align: mine ? 'end' : 'start', padding: mine ? { leading: 64 } : { trailing: 64 } });
    this.text = new Label({ maxLines: Infinity, color: (theme) => (mine ? '#ffffff' : theme.label) });
    const padding = { top: 8, bottom: 8, leading: 14, trailing: 14 };
    this.addChild(
      new Stack({
        padding,
        cornerRadius: 18,
        background: (theme) => (mine ? '#0060d6' : theme.fill),
        children: [this.text],
      }),
    );
  }
}

export const chat: Scene = {
  title: 'Chat',
  hint: 'Send a message, and the list follows the reply until you scroll away. Older days load as you fling upward.',

  async build({ ui }) {
    const messages = [...dayOf(2), ...dayOf(1), ...dayOf(0)];
    const bubbles = (mine: boolean): RowKind<Bubble> => ({
      createRow: () => new Bubble(mine),
      bindRow: (row, index) => (row.text.text = messages[index]!.text),
    });
    const days: RowKind<Label> = {
      createRow: () => new Label({ fontSize: 13, fontWeight: 600, align: 'center', height: 34, color: muted }),
      bindRow: (row, index) => (row.text = messages[index]!.text),
    };
    // A spinner asks for a frame even while it is scrolled out of view, so this one shows only during a load.
    const spinner = new Spinner({ visible: false });
    const loading = new Stack({ align: 'center', justify: 'center', height: 44, children: [spinner] });
    const list = new ListView({
      flex: 1,
      count: messages.length,
      rowHeight: 'auto',
      gap: 6,
      padding: 12,
      sticksToEnd: true,
      nearDistance: 150,
      listHeader: loading,
      rowKinds: { mine: bubbles(true), theirs: bubbles(false), day: days },
      kindOfRow: (index) => messages[index]!.kind,
    });

    /** What is still to come, each with the milliseconds until then. */
    let tasks: { left: number; run: () => void }[] = [];
    const later = (left: number, run: () => void): void => {
      tasks.push({ left, run });
    };
    const append = (message: Message): Message => {
      list.insertRows(messages.push(message) - 1, 1, { animated: true });
      return message;
    };
    let oldest = 2;
    const loadOlder = (): void => {
      const older = dayOf(++oldest);
      messages.unshift(...older);
      list.insertRows(0, older.length);
      spinner.visible = false;
      loading.visible = oldest < OLDEST_DAY;
    };
    list.on('nearStart', () => {
      if (!loading.visible || spinner.visible) return;
      spinner.visible = true;
      later(LOADING, loadOlder);
    });
    const reply = (): void => {
      const message = append({ kind: 'theirs', text: REPLY[0]! });
      const write = (word: string): void => {
        message.text += ` ${word}`;
        list.reload(messages.indexOf(message), { animated: true });
      };
      REPLY.slice(1).forEach((word, index) => later(WORD * (index + 1), () => write(word)));
    };
    const send = (): void => {
      if (field.value.trim() === '') return;
      append({ kind: 'mine', text: field.value.trim() });
      field.value = '';
      void list.scrollTo(Infinity);
      later(LOADING, reply);
    };
    const field = new TextField({
      label: 'Message',
      flex: 1,
      placeholder: 'Message',
      cornerRadius: 22,
      enterKeyHint: 'send',
      blursOnSubmit: false,
      onSubmit: send,
    });
    const button = new Button({
      icon: ICONS.send,
      iconSize: 20,
      variant: 'filled',
      accessibility: { label: 'Send' },
      onPress: send,
    });
    keepEditing(button);
    const bar = new Stack({
      axis: 'horizontal',
      gap: 8,
      padding: { leading: 12, trailing: 12, top: 8, bottom: 8 },
      children: [field, button],
    });
    ui.root = new NavigationController({
      root: new Controller({ title: 'Harbour desk', content: new Stack({ children: [list, hairline(0), bar] }) }),
    });

    const update = (ms: number): void => {
      const due = tasks.filter((task) => (task.left -= ms) <= 0);
      tasks = tasks.filter((task) => !due.includes(task));
      for (const { run } of due) run();
    };
    return { list, messages, update };
  },
};
