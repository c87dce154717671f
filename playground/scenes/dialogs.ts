import { Label, NavigationController, presentActionSheet, presentAlert, Stack } from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import { page, row } from '../controls/rows.js';
import type { Scene } from './scene.js';

const CANCEL = { title: 'Cancel', role: 'cancel' } as const;
const TERMS =
  'You may play these records as loudly as your neighbours allow, and lend them to anyone who brings them back. ';

export const dialogs: Scene = {
  title: 'Dialogs',
  hint: 'Alerts and action sheets answer with a promise. In a wide window an action sheet is a popover.',
  device: 'tablet',

  async build({ ui }) {
    const answer = new Label({ text: 'Nothing chosen yet', color: muted });
    const questions: Record<string, () => Promise<string | null>> = {
      Alert: () =>
        presentAlert(ui, {
          title: 'Delete this playlist?',
          message: 'Its songs stay in your library.',
          actions: [{ title: 'Delete', role: 'destructive' }, CANCEL],
        }),
      'Long alert': () =>
        presentAlert(ui, {
          title: 'Terms of listening',
          message: TERMS.repeat(24),
          actions: [CANCEL, { title: 'Agree' }, { title: 'Send by post', enabled: false }],
        }),
      'Action sheet': () =>
        presentActionSheet(ui, {
          title: 'Low Tide',
          message: 'Harbour Lights',
          anchor: rows[rows.length - 1]!,
          actions: [
            { title: 'Play next' },
            { title: 'Add to playlist' },
            { title: 'Remove', role: 'destructive' },
            CANCEL,
          ],
        }),
    };
    const ask = async (title: string): Promise<void> => {
      answer.text = `You chose ${await questions[title]!()}`;
    };
    const rows = Object.keys(questions).map((title) => row({ title, onPress: () => void ask(title) }));
    ui.root = new NavigationController({
      root: page('Dialogs', [...rows, new Stack({ padding: 16, children: [answer] })], { largeTitle: true }),
    });
    return { ask };
  },
};
