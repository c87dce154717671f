import { Controller, Label, maskFormatter, ScrollView, Stack, TextField, type TextFieldOptions } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { isDate, type Details } from './order.js';
import { mainButton, MARGIN } from './parts.js';
import type { Words } from './words.js';

type Key = keyof Details;

/** It is dismissed with the `Details`, once they are all valid. */
export function checkoutScreen(total: number, words: Words): Controller {
  const errors: Record<Key, (value: string) => string> = {
    name: (value) => (value.trim() === '' ? words.nameError : ''),
    email: (value) => (/^[^@\s]+@[^@\s]+\.[^@\s.]+$/.test(value) ? '' : words.emailError),
    date: (value) => (isDate(value) ? '' : words.dateError),
    note: () => '',
  };
  const check = (key: Key): string => (fields[key].errorText = errors[key](fields[key].value));
  const field = (key: Key, options: TextFieldOptions): TextField => {
    const made = new TextField({
      label: key,
      accessibility: { label: words[key] },
      placeholder: words[`${key}Hint`],
      enterKeyHint: 'next',
      // A message goes as soon as the mistake has, and comes only when the visitor has finished.
      onChange: () => made.errorText && check(key),
      ...options,
    });
    return made.on('endEditing', () => made.value && check(key));
  };
  const fields: Record<Key, TextField> = {
    name: field('name', { leadingIcon: ICONS.person, maxLength: 40 }),
    email: field('email', { leadingIcon: ICONS.mail, inputMode: 'email', maxLength: 120 }),
    date: field('date', {
      leadingIcon: ICONS.calendar,
      inputMode: 'numeric',
      formatter: maskFormatter(words.dateMask),
    }),
    note: field('note', { minLines: 3, maxLines: 5, maxLength: 400 }),
  };
  const keys = Object.keys(fields) as Key[];
  const submit = (): void => {
    const [wrong] = keys.filter(check);
    if (wrong) fields[wrong].focus();
    else void screen.dismiss(Object.fromEntries(keys.map((key) => [key, fields[key].value.trim()])));
  };
  const rows = keys.map(
    (key) => new Stack({ gap: 8, children: [new Label({ text: words[key], fontWeight: 600 }), fields[key]] }),
  );
  const children = [...rows, mainButton('PlaceOrder', `${words.order} · ${words.price(total)}`, submit)];
  const content = new Stack({
    gap: 20,
    padding: { leading: MARGIN, trailing: MARGIN, top: 8, bottom: MARGIN },
    children,
  });
  const screen = new Controller({ content: new ScrollView({ content }) });
  return screen;
}
