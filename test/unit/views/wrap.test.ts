import { expect, test } from 'vitest';
import { withDirectionOf, wrap } from '../../../src/views/wrap.ts';
import { fc } from '../../support/properties.ts';

const byCodePoints = (text) => [...text].length;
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
  ['ab', 0, 3, ['a', 'b']],
])('%j in %d, at most %d lines', (text, width, maxLines, lines) => {
  expect(wrap(text, width, maxLines, byCodePoints)).toEqual(lines);
});

test('without a limit no letter is lost, and no line is too wide', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab  -\n.世界'), maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 20 }), (source, width) => {
      const lines = wrap(source, width, Infinity, byCodePoints);
      expect(lines.join('').replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
      expect(Math.max(...lines.map(byCodePoints))).toBeLessThanOrEqual(width);
    }),
  );
});

test('every line of a right-to-left text is marked as such, and no other', () => {
  expect(withDirectionOf('"שלום" world', 'world!')).toBe('\u202bworld!\u202c');
  expect(withDirectionOf('Hello שלום', 'שלום')).toBe('שלום');
});
