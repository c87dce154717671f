import { expect, test } from 'vitest';
import { breakSpans, orderRuns, runsAgainst } from '../../../../src/foundation/layout/span-layout.ts';
import { fc } from '../../../support/properties.ts';

/** A capital is twice as wide as any other letter, as if it were in a larger span. */
function linesOf(text, width, maxLines = Infinity) {
  const ends = ({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index + 1);
  return breakSpans(text, {
    width,
    maxLines,
    widthOf: ({ start, end }) => widthOf(text.slice(start, end)),
    ellipsisAt: () => 1,
    breaksIn: (range) => ends(range).filter((end) => end === range.end || (text[end - 1] === ' ' && text[end] !== ' ')),
    graphemesIn: ends,
  }).map(({ start, end, cut }) => text.slice(start, end) + (cut ? '…' : ''));
}

const widthOf = (text) => text.replace(/[A-Z]/g, '..').length;

test.each([
  ['one two three', 7, Infinity, ['one two', 'three']],
  ['one TWO three', 7, Infinity, ['one', 'TWO', 'three']],
  ['abcdefgh', 3, Infinity, ['abc', 'def', 'gh']],
  ['one\n\ntwo', 9, Infinity, ['one', '', 'two']],
  ['one two three four', 7, 2, ['one two', 'three…']],
  ['AB', 1, Infinity, ['A', 'B']],
  ['', 5, 1, ['']],
])('%j in a width of %d and %d lines', (text, width, maxLines, expected) =>
  expect(linesOf(text, width, maxLines)).toEqual(expected),
);

test('every line fits, and no letter is lost or repeated', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'W', ' ', '\n'), maxLength: 60 });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 20 }), (given, width) => {
      const lines = linesOf(given, width);
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width);
      expect(lines.join('').replace(/\s/g, '')).toBe(given.replace(/\s/g, ''));
    }),
  );
});

test.each([
  ['abc', 'abc'],
  ['aXYb', 'aYXb'],
  ['aX-Yb', 'aY-Xb'],
  ['aX-b', 'aX-b'],
])('runs against the paragraph, in capitals, keep their own order: %s', (runs, expected) =>
  expect(orderRuns([...runs], runsAgainst([...runs].map((run) => (run === '-' ? null : run < 'a')))).join('')).toBe(
    expected,
  ),
);
