import { expect, test } from 'vitest';
import { deleting, exceeds } from '../../../../src/views/fields/edits.ts';

const at = (index) => ({ start: index, end: index });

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

test.each([
  ['ab', 'abc', 3, false],
  ['ab', 'abcd', 3, true],
  ['abcd', 'abcx', 2, true],
  ['abcd', 'abc', 2, false],
])('from %j to %j with a limit of %i, too much is left: %s', (before, after, limit, tooLong) => {
  expect(exceeds(before, after, limit)).toBe(tooLong);
});
