import { expect, test } from 'vitest';
import { deleting, formatting, inserting } from '../../../../src/views/fields/edits.ts';
import { maskFormatter } from '../../../../src/views/fields/mask-formatter.ts';
import { fc } from '../../../support/properties.ts';

const at = (index) => ({ start: index, end: index });
const digitsOf = (text) => text.replace(/\D/g, '');

test.each(['a', 'e\u0301', '👩‍👩‍👧', '🇩🇪', '👍🏽', '\n', '한'])(
  '%j is deleted whole, after any number of its like',
  (grapheme) => {
    for (const count of [0, 1, 300]) {
      const before = grapheme.repeat(count);
      expect(deleting(`${before}${grapheme}z`, at(before.length + grapheme.length))).toEqual({
        value: `${before}z`,
        caret: before.length,
      });
    }
  },
);

test('what is too long is cut between graphemes, and a text over the limit takes no more', () => {
  expect(inserting('ab', { start: 1, end: 2 }, 'c👍🏽', 5)).toEqual({ value: 'ac', caret: 2 });
  expect(inserting('abcd', at(1), 'x', 2)).toEqual({ value: 'abcd', caret: 1 });
});

test.each([
  ['#### ####', '12-34 5x', '1234 5'],
  ['#### ####', '1234', '1234'],
  ['##/##', '240699', '24/06'],
  ['(###) ###', '', ''],
  ['+1 (###) ###', '1', '+1 (1'],
  ['+1 (###) ###', '+1 555 012', '+1 (555) 012'],
  ['+1 (###) ###', '+1 (', ''],
  ['+1 (###) ###', '1555012', '+1 (555) 012'],
  ['## ##', '١٢۳４', '12 34'],
  ['0## ###', '0301', '030 1'],
])('the mask %j sets %j as %j', (mask, text, formatted) => {
  expect(maskFormatter(mask)(text)).toBe(formatted);
});

test('under a mask, typing and deleting anywhere do to the digits what they would with none', () => {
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
        }[key] ?? inserting(value, at(caret), key, 99);
      if (key === 'Delete' && (caret === value.length || caret < start)) continue;
      // The first digit may be the mask's own.
      if (value === '' && mask.startsWith(key)) continue;
      if (key === 'Backspace') head = head.slice(0, -1);
      else if (key === 'Delete') tail = tail.slice(1);
      else head += digitsOf(key);
      // One digit too many may be taken for the mask's own code.
      if (digitsOf(mask) && (head + tail).length > most) continue;
      const result = formatting(value, raw, format, key === 'Delete');
      ({ value } = result);
      expect([digitsOf(value.slice(start)), digitsOf(value.slice(start, result.caret))]).toEqual(
        [head + tail, head].map((each) => each.slice(0, most)),
      );
      expect(format(value)).toBe(value);
    }
  };
  fc.assert(fc.property(masks, fc.array(edit, { minLength: 10, maxLength: 40 }), check));
});
