import { expect, test } from 'vitest';
import { planBlur } from '../../../../../src/engine/render/materials/blur-plan.ts';
import { alignToGrid } from '../../../../../src/engine/render/materials/capture.ts';
import { between, fc } from '../../../../support/properties.ts';

test.each([
  [0, 1, 1],
  [3.9, 1, 1],
  [4, 2, 2],
  [8, 4, 2],
  [16, 8, 4],
  [40, 16, 8],
  [768, 256, 8],
])('sigma %d is reduced %d times, %d of them by a box', (sigma, reduction, boxReduction) => {
  expect(planBlur(sigma)).toMatchObject({ reduction, boxReduction });
});

test('the weights add up to one, so a flat colour keeps its value', () => {
  fc.assert(
    fc.property(between(0, 768), (sigma) => {
      const { centreWeight, taps } = planBlur(sigma);
      // The shader reads the last two taps only if the first of them has a weight.
      const used = taps.slice(0, taps[9] > 0 ? 12 : 8).filter((_, index) => index % 2);
      expect(used.reduce((sum, weight) => sum + 2 * weight, centreWeight)).toBeCloseTo(1, 9);
    }),
  );
});

test('a capture starts on the grid, and stays within the viewport', () => {
  const viewport = { x: 0, y: 0, width: 100, height: 100 };
  expect(alignToGrid({ x: 21, y: 70, width: 30, height: 29 }, viewport, 16)).toEqual({
    x: 16,
    y: 64,
    width: 48,
    height: 36,
  });
});
