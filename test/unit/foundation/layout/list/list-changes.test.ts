import { expect, test } from 'vitest';
import { keyedChange, moveChange, spliceChange } from '../../../../../src/foundation/layout/list/list-changes.ts';
import { fc } from '../../../../support/properties.ts';

const keyed = (before, after) => keyedChange([...before], new Map([...after].map((key, index) => [key, index])));

function expectToMap(change, before, after) {
  const indexIn = (items) => (item) => (items.includes(item) ? items.indexOf(item) : null);
  expect(before.map((_, index) => change.move(index))).toEqual(before.map(indexIn(after)));
  expect(after.map((_, index) => change.origin(index))).toEqual(after.map(indexIn(before)));
  expect(after.slice(0, change.first)).toEqual(before.slice(0, change.first));
}

test('each kind of change maps indices as it does to a plain array', () => {
  const keys = fc.uniqueArray(fc.nat(30), { minLength: 1 });
  fc.assert(
    fc.property(keys, keys, fc.nat(), fc.nat(), (before, after, a, b) => {
      const [from, to] = [a % before.length, b % before.length];
      expectToMap(keyed(before, after), before, after);
      expectToMap(moveChange(from, to), before, before.toSpliced(from, 1).toSpliced(to, 0, before[from]));
      expectToMap(spliceChange(from, 2), before, before.toSpliced(from, 0, 'x', 'y'));
      expectToMap(spliceChange(from, -1), before, before.toSpliced(from, 1));
    }),
  );
});

test.each([
  ['rows come before', 'xyabcdefgh', 'c'],
  ['the first in view goes', 'abdefgh', 'd'],
  ['the first in view moves far down', 'abdefghc', 'd'],
  ['the first in view moves far up', 'cxyzwabdefgh', 'd'],
  ['all are reversed', 'hgfedcba', undefined],
  ['all in view go', 'abgh', undefined],
])('with c, d and e in view, the right one stays still when %s', (_, after, still) => {
  expect('abcdefgh'[keyed('abcdefgh', after).anchor([2, 3, 4])?.from]).toBe(still);
});
