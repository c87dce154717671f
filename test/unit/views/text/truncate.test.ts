import { expect, test } from 'vitest';
import { toOneLine, truncate } from '../../../../src/views/text/truncate.ts';

const FAMILY = '👨‍👩‍👧‍👦';
const byCodePoints = (text) => [...text].length;

test.each([
  ['Low Tide', 8, 'Low Tide'],
  ['Low Tide', 7, 'Low Ti…'],
  ['Low Tide', 5, 'Low…'],
  ['Low Tide', 1, '…'],
  ['Low Tide', 0, ''],
  ['', 0, ''],
  [FAMILY.repeat(3), 20, `${FAMILY.repeat(2)}…`],
  ['🇫🇷🇩🇪🇯🇵', 4, '🇫🇷…'],
  ['e\u0301e\u0301e\u0301', 4, 'e\u0301…'],
  ['x'.repeat(128), 128, 'x'.repeat(128)],
])('%s in %d', (text, width, shown) => {
  expect(truncate(text, width, byCodePoints)).toBe(shown);
});

test('of a huge text, little more than fits is measured', () => {
  let measured = 0;
  const shown = truncate('x'.repeat(1_000_000), 40, (text) => ((measured += text.length), text.length));
  expect(shown).toHaveLength(40);
  expect(measured).toBeLessThan(1000);
});

test('line breaks become spaces', () => {
  expect(toOneLine('one\r\ntwo\u2028three')).toBe('one two three');
});
