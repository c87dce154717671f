import { expect, test } from 'vitest';
import { slice } from '../../../../src/foundation/layout/slicing.ts';
import { between, fc } from '../../../support/properties.ts';

const all = (inset) => ({ top: inset, right: inset, bottom: inset, left: inset });
const topRow = (width, slicing) =>
  slice({ width: 30, height: 30 }, { width, height: 100 }, { insets: all(10), scale: 1, tiled: false, ...slicing }, 1)
    .filter(({ to }) => to.y === 0)
    .map(({ from, to }) => `${from.x}+${from.width}>${to.x}+${to.width}`)
    .join(' ');

test.each([
  ['the middle stretches', 100, {}, '0+10>0+10 10+10>10+80 20+10>90+10'],
  ['corners take the scale', 100, { scale: 2 }, '0+10>0+20 10+10>20+60 20+10>80+20'],
  ['the last tile is cut', 35, { tiled: true }, '0+10>0+10 10+10>10+10 10+5>20+5 20+10>25+10'],
  ['corners shrink in a small view', 10, {}, '0+10>0+5 20+10>5+5'],
  ['with no middle, the seam stretches', 100, { insets: all(15) }, '0+15>0+15 14.5+1>15+70 15+15>85+15'],
])('%s', (_, width, slicing, expected) => expect(topRow(width, slicing)).toBe(expected));

test('the pieces cover the view once, come from inside the picture, and are never too many', () => {
  const inset = fc.integer({ min: 0, max: 16 });
  const slicing = fc.record({
    insets: fc.record({ top: inset, right: inset, bottom: inset, left: inset }),
    scale: between(0.05, 8),
    tiled: fc.boolean(),
  });
  const side = fc.integer({ min: 1, max: 900 });
  fc.assert(
    fc.property(side, side, slicing, fc.constantFrom(1, 2, 3), (width, height, rules, ratio) => {
      const pieces = slice({ width: 33, height: 33 }, { width, height }, rules, ratio);
      expect(pieces.reduce((sum, { to }) => sum + to.width * to.height, 0)).toBeCloseTo(width * height, 3);
      expect(pieces.length).toBeLessThanOrEqual(131 ** 2);
      const inside = (rect, across, down) =>
        Math.min(rect.x, rect.y, across - rect.x - rect.width, down - rect.y - rect.height) > -1e-6;
      expect(pieces.every(({ from, to }) => inside(from, 33, 33) && inside(to, width, height))).toBe(true);
    }),
  );
});
