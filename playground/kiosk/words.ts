import type { IdlePrompt, Strings } from 'pixi-vitrine';

export type Language = 'en' | 'de';
/** A text in each language. */
export type Translated = Readonly<Record<Language, string>>;

export const LANGUAGES: Translated = { en: 'English', de: 'Deutsch' };

const en = {
  price: (cents: number) => `€${(cents / 100).toFixed(2)}`,
  menu: 'Menu',
  category: 'Category',
  size: 'Size',
  sizes: ['Regular', 'Large'],
  quantity: 'Quantity',
  add: 'Add to basket',
  basket: 'Your basket',
  items: (count: number) => `${count} ${count === 1 ? 'item' : 'items'}`,
  checkOut: 'Check out',
  details: 'Your details',
  name: 'Name',
  nameHint: 'The name that we call out',
  nameError: 'Please enter a name.',
  email: 'E-mail',
  emailHint: 'For your receipt',
  emailError: 'Please enter an address such as name@example.com.',
  date: 'Day of collection',
  dateHint: 'DD/MM',
  dateMask: '##/##',
  dateError: 'Please enter a day and a month, such as 24/06.',
  note: 'Note for the kitchen',
  noteHint: 'Allergies or wishes, if you have any',
  order: 'Place order',
  thanks: (name: string) => `Thank you, ${name}`,
  number: 'Your order number',
  collect: (date: string) => `Collect it at the counter on ${date}. Nothing was charged: this café is made up.`,
  finish: 'Finish',
  idle: (_seconds: number): IdlePrompt => ({}),
  library: {} as Partial<Strings>,
};

export type Words = typeof en;

const de: Words = {
  price: (cents) => `${(cents / 100).toFixed(2).replace('.', ',')} €`,
  menu: 'Speisekarte',
  category: 'Kategorie',
  size: 'Größe',
  sizes: ['Normal', 'Groß'],
  quantity: 'Anzahl',
  add: 'In den Korb',
  basket: 'Ihr Korb',
  items: (count) => `${count} Artikel`,
  checkOut: 'Zur Kasse',
  details: 'Ihre Angaben',
  name: 'Name',
  nameHint: 'Diesen Namen rufen wir auf',
  nameError: 'Bitte geben Sie einen Namen ein.',
  email: 'E-Mail',
  emailHint: 'Für Ihren Beleg',
  emailError: 'Bitte geben Sie eine Adresse wie name@example.com ein.',
  date: 'Tag der Abholung',
  dateHint: 'TT.MM',
  dateMask: '##.##',
  dateError: 'Bitte geben Sie Tag und Monat ein, etwa 24.06.',
  note: 'Hinweis für die Küche',
  noteHint: 'Allergien oder Wünsche, falls vorhanden',
  order: 'Bestellen',
  thanks: (name) => `Vielen Dank, ${name}`,
  number: 'Ihre Bestellnummer',
  collect: (date) => `Abholung am ${date}. an der Theke. Es wurde nichts berechnet: Dieses Café ist erfunden.`,
  finish: 'Fertig',
  idle: (seconds) => ({
    title: 'Sind Sie noch da?',
    message: `Ihre Eingaben werden in ${seconds} ${seconds === 1 ? 'Sekunde' : 'Sekunden'} gelöscht.`,
    stay: 'Ich bin da',
    leave: 'Neu beginnen',
  }),
  library: { back: 'Zurück', close: 'Schließen', grabber: 'Größe', scrollArea: 'Bildlaufbereich' },
};

export const WORDS: Readonly<Record<Language, Words>> = { en, de };
