import { expect, test } from 'vitest';
import { withDirection, wrap } from '../../../../src/views/text/wrap.ts';
import { fc } from '../../../support/properties.ts';

const byCodePoints = (text) => [...text].length;
const textsOf = (...args) => wrap(...args, byCodePoints).map(({ text }) => text);
const FAMILY = '👨‍👩‍👧‍👦';

test.each([
  ['the quick brown fox', 10, Infinity, ['the quick', 'brown fox']],
  ['the quick brown fox jumps', 10, 2, ['the quick', 'brown fox…']],
  ['one\ntwo\r\n\nfour', 10, Infinity, ['one', 'two', '', 'four']],
  ['one\ntwo', 10, 1, ['one two']],
  ['well-known fact', 7, Infinity, ['well-', 'known', 'fact']],
  ['at 10\u00a0km', 6, Infinity, ['at', '10\u00a0km']],
  ['a abcdefghij b', 4, Infinity, ['a', 'abcd', 'efgh', 'ij b']],
  [FAMILY.repeat(3), 15, Infinity, [FAMILY.repeat(2), FAMILY]],
  ['你好，世界。再见', 5, Infinity, ['你好，', '世界。再见']],
  ['สวัสดีครับ', 7, Infinity, ['สวัสดี', 'ครับ']],
  ['', 10, 3, ['']],
  ['one\n', 10, 3, ['one', '']],
  ['Datenschutz\u00aderklärung', 14, 3, ['Datenschutz-', 'erklärung']],
  ['Daten\u00adschutz\u00aderklärung', 11, 3, ['Daten-', 'schutz-', 'erklärung']],
  ['Datenschutz\u00aderklärung', 20, 3, ['Datenschutzerklärung']],
  ['Datenschutz\u00aderklärung', 14, 1, ['Datenschutzer…']],
  [`a${' '.repeat(20_000)}b`, 4, 3, ['a', 'b']],
  ['ab', 0, 3, ['a', 'b']],
])('%j in %d, at most %d lines', (text, width, maxLines, lines) => {
  expect(textsOf(text, width, maxLines)).toEqual(lines);
});

test('without a limit no letter is lost, and no line is too wide', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab  -\n.世界'), maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 20 }), (source, width) => {
      const lines = textsOf(source, width, Infinity);
      expect(lines.join('').replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
      expect(Math.max(...lines.map(byCodePoints))).toBeLessThanOrEqual(width);
    }),
  );
});

test.each([
  ['"שלום" world, hello!', ['\u202b"שלום" world,\u202c', '\u202bhello!\u202c']],
  ['Hello, dear שלום', ['Hello, dear', 'שלום']],
  ['שדה\nHello world!', ['\u202bשדה\u202c', 'Hello world!']],
  ['Hello\nשדה!', ['Hello', '\u202bשדה!\u202c']],
])('each line of %j runs as its own paragraph does', (text, lines) => {
  expect(wrap(text, 13, 3, byCodePoints).map(withDirection)).toEqual(lines);
});

test.each([
  ['one word', 'x'],
  ['hyphens', '-'],
  ['Chinese', '世界'],
  ['joined emoji', '👨\u200d'],
  ['Hangul consonants', '\u1100'],
  ['soft hyphens', 'ab\u00ad'],
  ['no-break spaces', 'a\u00a0'],
])('of a million characters of %s, what is measured follows the lines that show', (_, unit) => {
  const measuredFor = (length) => {
    let measured = 0;
    const lines = wrap(unit.repeat(length / unit.length), 40, 20, (text) => ((measured += text.length), text.length));
    return [lines.length, measured];
  };
  expect(measuredFor(1_000_000)).toEqual([20, measuredFor(12_000)[1]]);
});
