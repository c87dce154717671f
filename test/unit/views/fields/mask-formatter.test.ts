import { AsYouType, validatePhoneNumberLength } from 'libphonenumber-js';
import { expect, test } from 'vitest';
import { deleting, formatting, inserting, keepsTyped } from '../../../../src/views/fields/edits.ts';
import { maskFormatter } from '../../../../src/views/fields/mask-formatter.ts';
import { fc } from '../../../support/properties.ts';
import { samplesOf } from '../../../support/samples.ts';

const at = (index) => ({ start: index, end: index });
const digitsOf = (text) => text.replace(/\D/g, '');

/** What a field holds after these keys, with a bar at its caret. `<` is Backspace. */
function typed(mask, keys, from = '|') {
  const format = typeof mask === 'string' ? maskFormatter(mask) : mask;
  let field = { value: from.replace('|', ''), caret: from.indexOf('|') };
  for (const key of keys) {
    const edit = key === '<' ? deleting(field.value, at(field.caret)) : inserting(field.value, at(field.caret), key);
    field = formatting(field.value, edit, format) ?? (keepsTyped(field.value, edit, format) ? edit : field);
  }
  return `${field.value.slice(0, field.caret)}|${field.value.slice(field.caret)}`;
}

test.each([
  ['#### ####', '12-34 5', '1234 5'],
  ['#### ####', '1234', '1234'],
  ['######', '123 456', '123456'],
  ['######', 'Code: 123456\n', '123456'],
  ['### ###', '12 34 56', '123 456'],
  ['(###) ###', '', ''],
  ['(###) ###-####', '\u202a202.555.0147\u202c', '(202) 555-0147'],
  ['+1 (###) ###', '1', '+1 (1'],
  ['+1 (###) ###', '+1 555 012', '+1 (555) 012'],
  ['+1 (###) ###', '＋１555012', '+1 (555) 012'],
  ['+1 (###) ###', '+1 (', ''],
  ['+1 (###) ###', '1555012', '+1 (555) 012'],
  ['+## ###', '+49 301', '+49 301'],
  ['0## ###', '0301', '030 1'],
  ['DE## ####', 'de12 3456', 'DE12 3456'],
  ['## ##', '١٢۳４', '12 34'],
  ['## ## ##', '१२৩๔𝟝𝟼', '12 34 56'],
  ['##/##/####', '1/2/1990', '01/02/1990'],
  ['##/##/####', '1. 2. 1990', '01/02/1990'],
  ['##/##/####', '01021990', '01/02/1990'],
  ['####-##-##', '1990-1-02', '1990-01-02'],
  ['##:##', '9:05', '09:05'],
  ['##h##', '9h30', '09h30'],
  ['####年##月##日', '1990年1月2日', '1990年01月02'],
  ['###.###.###.###', '10.0.0.100', '010.000.000.100'],
  ['###.##', '1.50', '001.50'],
])('the mask %j sets %j as %j', (mask, text, formatted) => {
  expect(maskFormatter(mask)(text)).toBe(formatted);
  expect(maskFormatter(mask)(formatted)).toBe(formatted);
});

test.each([
  ['(###) ###-####', '+1 202 555 0147'],
  ['(###) ###-####', '+44 2079 4609'],
  ['(###) ###-####', '1-800-FLOWERS'],
  ['+1 (###) ###-####', '+44 2079 4609'],
  ['+7 (###) ###-##-##', '8 700 555 01 47'],
  ['+7 (###) ###-##-##', '+7 (700) 555-01-479'],
  ['######', '12O456'],
  ['####', '-5'],
  ['####', '12.50'],
  ['#,###', '1.5'],
  ['##/##', '240699'],
  ['##/##', '12/2027'],
  ['##/##/####', '1990-01-02'],
  ['##/##/####', '1 Feb 1990'],
  ['##/##/####', '12//1990'],
  ['####-##-##', '90-1-2'],
])('the mask %j refuses %j', (mask, text) => {
  expect(maskFormatter(mask)(text)).toBe(null);
});

test.each([
  ['+7 (###) ###-##-##', '70055501479', '|', '+7 (700) 555-01-47|'],
  ['+1 (###) ###-####', '+1 (202) 555-0147', '|', '+1 (202) 555-0147|'],
  ['+1 (###) ###-####', '1 202 555 0147', '|', '+1 (202) 555-0147|'],
  ['+1 (###) ###-####', '+44 20', '|', '+44 20|'],
  ['+1 (###) ###-####', '2<', '|', '|'],
  ['+1 (###) ###-####', '+1<<', '|', '|'],
  ['(###) ###-####', '+1 202 555 0147', '|', '+1 202 555 0147|'],
  ['(###) ###-####', '+<202', '|', '(202|'],
  ['####', '12.5', '|', '12.5|'],
  ['####', '-12', '|', '-12|'],
  ['####', '1,234', '|', '1234|'],
  ['####', '1x2', '|', '12|'],
  ['##/##/####', '1990-01-02', '|', '19/90/01-02|'],
  ['#### ####', '9', '12|34 5678', '12|34 5678'],
  ['##/##/####', '1/2/1990', '|', '01/02/1990|'],
  ['##/##/####', '1/2/1990<<<<<<<<', '|', '|'],
  ['##/##/####', '<<11', '03|/04/1990', '11|/04/1990'],
  ['##/##/####', '<<05', '12/24|/1990', '12/05|/1990'],
  ['##/##/####', '<', '12/|24/1990', '01|/24/1990'],
  ['##/##/####', '5', '12|/24/19', '12|/24/19'],
])('under %j, the keys %j make of %j %j', (mask, keys, from, result) => {
  expect(typed(mask, keys, from)).toBe(result);
});

test('the manual’s formatter for phone numbers keeps any country’s number, and can be deleted key by key', () => {
  const sample = samplesOf('docs/text-input.md').find((code) => code.includes('AsYouType'));
  const body = /function formatPhone.*\n([^]*?)\n}/.exec(sample)[1];
  const format = new Function('AsYouType', 'validatePhoneNumberLength', 'text', body).bind(
    null,
    AsYouType,
    validatePhoneNumberLength,
  );
  const keys = ['20255501479', '+442079460958', '2025<<', '2025<<<<'];
  expect(keys.map((each) => typed(format, each))).toEqual(['(202) 555-0147|', '+44 20 7946 0958|', '20|', '|']);
  expect([format('+1 202 555 0147'), format('1-800-FLOWERS')]).toEqual(['+1 202 555 0147', null]);
});

const ZEROS = [0x30, 0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const inScript = (text, zero) => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
const digits = (length) => fc.string({ unit: fc.constantFrom(...'0117589'), minLength: length, maxLength: length });

test('a phone number, however it is written, is typed or pasted as that number, or is refused', () => {
  const masks = fc.constantFrom('(###) ###-####', '+1 (###) ###-####', '+7 (###) ###-##-##', '##########');
  const gaps = fc.array(fc.constantFrom('', '', '', ' ', '-', ') ', '.'), { minLength: 10, maxLength: 10 });
  const check = (mask, number, separators, country, zero) => {
    // A lone first digit that is the mask's own code reads as that code.
    const written = Array.from(number, (digit, index) => (index > 1 ? separators[index] : '') + digit).join('');
    // Under a mask with no groups, one point near the end reads as a fraction.
    const spaced = mask.includes('-') ? written : written.replaceAll('.', ' ');
    const text = inScript(country + spaced, zero);
    const meant = digitsOf(mask) + number;
    const fits = country === '' || mask.startsWith(country);
    const pasted = maskFormatter(mask)(text);
    expect(pasted && digitsOf(pasted)).toBe(fits ? meant : null);
    const keyed = typed(mask, fits ? `${text}9` : text).replace('|', '');
    const isRefused = maskFormatter(mask)(keyed) === null;
    expect(isRefused ? null : digitsOf(keyed)).toBe(fits ? meant : null);
  };
  const countries = fc.constantFrom('', '', '+1 ', '+7 ', '+44 ');
  fc.assert(fc.property(masks, digits(10), gaps, countries, fc.constantFrom(...ZEROS), check), { numRuns: 1000 });
});

test('a date is that date, with or without its zeros and with any separator', () => {
  const part = (max) => fc.tuple(fc.integer({ min: 1, max }), fc.boolean());
  const check = (day, month, year, own, given, zero) => {
    const full = [day, month].map(([number]) => String(number).padStart(2, '0'));
    const written = [day, month].map(([number, isPadded], index) => (isPadded ? full[index] : number));
    const text = inScript([...written, year].join(given), zero);
    const [mask, meant] = [['##', '##', '####'].join(own), [...full, year].join(own)];
    expect([maskFormatter(mask)(text), typed(mask, text)]).toEqual([meant, `${meant}|`]);
  };
  const years = fc.integer({ min: 1900, max: 2099 });
  const separators = [fc.constantFrom(...'/.-'), fc.constantFrom(...'/.- ', '. ')];
  fc.assert(fc.property(part(31), part(12), years, ...separators, fc.constantFrom(...ZEROS), check));
});

test('under a mask, typing and deleting anywhere do to the digits what they would with none, and lose none', () => {
  const edit = fc.record({ key: fc.constantFrom('1', '1', '0', '5', 'x', 'Backspace', 'Delete'), place: fc.nat() });
  const masks = fc.constantFrom('#### #### ####', '(###) ###-####', '+1 (###) ###-####', '0## ######');
  const check = (mask, edits) => {
    const [format, start, most] = [maskFormatter(mask), mask.indexOf('#'), mask.split('#').length - 1];
    let value = '';
    for (const { key, place } of edits) {
      const caret = value === '' ? 0 : place % (value.length + 1);
      let [head, tail] = [digitsOf(value.slice(start, caret)), digitsOf(value.slice(Math.max(start, caret)))];
      const raw =
        {
          Backspace: deleting(value, at(caret)),
          Delete: deleting(value, { start: caret, end: Math.min(value.length, caret + 1) }),
        }[key] ?? inserting(value, at(caret), key);
      if (key === 'Delete' && (caret === value.length || caret < start)) continue;
      // The first digit may be the mask's own.
      if (value === '' && mask.startsWith(key)) continue;
      if (key === 'Backspace') head = head.slice(0, -1);
      else if (key === 'Delete') tail = tail.slice(1);
      else if ((head + tail).length < most) head += digitsOf(key);
      const result = formatting(value, raw, format, key === 'Delete') ?? { value, caret };
      ({ value } = result);
      expect([digitsOf(value.slice(start)), digitsOf(value.slice(start, result.caret))]).toEqual([head + tail, head]);
      expect(format(value)).toBe(value);
    }
  };
  fc.assert(fc.property(masks, fc.array(edit, { minLength: 10, maxLength: 40 }), check));
});
