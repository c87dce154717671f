import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundsTree } from '../../../../../src/engine/render/batch/bounds-tree.ts';

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test('a tree finds an overlap exactly when one of its rectangles has one, also after it is emptied', () => {
  const tree = new BoundsTree();
  const query = fc.tuple(fc.nat(420), fc.nat(420), fc.nat(3), fc.nat(3));
  const answers = new Set();
  fc.assert(
    fc.property(fc.nat(1600), fc.array(query, { minLength: 40, maxLength: 40 }), (count, queries) => {
      const cells = Array.from({ length: count }, (_, index) => {
        const [left, top] = [(index % 40) * 10, Math.floor(index / 40) * 10];
        return { left, top, right: left + 6, bottom: top + 6 };
      });
      tree.count = 0;
      for (const { left, top, right, bottom } of cells) tree.add(left, top, right, bottom);
      for (const [left, top, width, height] of queries) {
        const area = { left, top, right: left + width + 1, bottom: top + height + 1 };
        const expected = cells.some((cell) => overlap(cell, area));
        expect(tree.overlaps(area)).toBe(expected);
        answers.add(expected);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(answers.size).toBe(2);
});
