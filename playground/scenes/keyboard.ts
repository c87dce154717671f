import {
  arabicKeyboard,
  Button,
  connectKeyboard,
  Controller,
  englishKeyboard,
  frenchKeyboard,
  germanKeyboard,
  hebrewKeyboard,
  keepEditing,
  Label,
  maskFormatter,
  NavigationController,
  russianKeyboard,
  ScrollView,
  spanishKeyboard,
  Stack,
  TextField,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { loadWorldFonts, WORLD_FONT_FAMILY } from '../../assets/world-fonts.js';
import { muted } from '../controls/form.js';
import { hairline } from '../controls/rows.js';
import type { Scene } from './scene.js';

const LAYOUTS = [
  englishKeyboard,
  germanKeyboard,
  frenchKeyboard,
  spanishKeyboard,
  russianKeyboard,
  arabicKeyboard,
  hebrewKeyboard,
];

function form(): TextField[] {
  const isAmex = (digits: string): boolean => /^3[47]/.test(digits);
  const card = new TextField({
    label: 'Card',
    placeholder: 'Card number',
    inputMode: 'numeric',
    enterKeyHint: 'next',
    trailingIcon: ICONS.card,
    formatter: maskFormatter((digits) => (isAmex(digits) ? '#### ###### #####' : '#### #### #### ####')),
    onChange: () => (card.errorText = ''),
  });
  card.on(
    'endEditing',
    () =>
      (card.errorText =
        card.value && card.value.length < (isAmex(card.value) ? 17 : 19) ? 'The number is too short.' : ''),
  );
  const next = { enterKeyHint: 'next' } as const;
  return [
    new TextField({ ...next, label: 'Name', placeholder: 'Name', leadingIcon: ICONS.person }),
    new TextField({ ...next, label: 'Email', placeholder: 'E-mail', inputMode: 'email', leadingIcon: ICONS.mail }),
    new TextField({
      ...next,
      label: 'Phone',
      placeholder: 'Phone',
      inputMode: 'tel',
      leadingIcon: ICONS.phone,
      formatter: maskFormatter('(###) ###-####'),
    }),
    card,
    new TextField({ ...next, label: 'Amount', placeholder: 'Amount', inputMode: 'decimal' }),
    new TextField({ label: 'Site', placeholder: 'Web site', inputMode: 'url', enterKeyHint: 'go' }),
    new TextField({ label: 'Password', placeholder: 'Password', secure: true }),
  ];
}

export const keyboard: Scene = {
  title: 'On-screen keyboard',
  hint: 'Each field brings its own keys, in seven languages. Hold a letter for its accents. The message grows, and Send keeps the keyboard up.',

  async build({ ui }) {
    await loadWorldFonts();
    ui.theme = { fontFamily: WORLD_FONT_FAMILY };
    connectKeyboard(ui, { layouts: LAYOUTS });
    const sent = new Label({
      label: 'Sent',
      text: 'Nothing has been sent.',
      maxLines: 4,
      color: muted,
      accessibility: { role: 'status' },
    });
    const message = new TextField({ label: 'Message', flex: 1, placeholder: 'Message', maxLines: 4, cornerRadius: 22 });
    const send = new Button({
      title: 'Send',
      onPress: () => {
        if (!message.value) return;
        sent.text = message.value;
        message.value = '';
      },
    });
    keepEditing(send);
    const children = [
      new ScrollView({ flex: 1, content: new Stack({ gap: 12, padding: 16, children: [...form(), sent] }) }),
      hairline(0),
      new Stack({
        axis: 'horizontal',
        align: 'end',
        gap: 4,
        padding: { leading: 16, trailing: 8, top: 8, bottom: 8 },
        children: [message, send],
      }),
    ];
    ui.root = new NavigationController({ root: new Controller({ title: 'Fields', content: new Stack({ children }) }) });
    return {};
  },
};
