import { expect, test } from 'vitest';
import { coreOf, cornerOf, shapeContains } from '../../../../../src/engine/render/primitives/shape.ts';
import { between, fc } from '../../../../support/properties.ts';

const shape = (width, height, radius, continuous = true) => ({
  x: 0,
  y: 0,
  width,
  height,
  radii: Array(4).fill(radius),
  continuous,
});

test.each([
  ['a circular corner', shape(200, 200, 20, false), 20, 0],
  ['a continuous corner', shape(200, 200, 20), 26, 0.548],
  ['a capsule', shape(200, 40, Infinity), 20, 0],
  ['a square corner', shape(200, 200, 0), 0, 0],
])('%s', (_, outline, extent, squareness) => {
  expect(cornerOf(outline, 0).extent).toBeCloseTo(extent);
  expect(cornerOf(outline, 0).squareness).toBeCloseTo(squareness, 2);
});

test.each([
  [50, 50, true],
  [2, 2, false],
  [7, 7, true],
  [99, 50, true],
  [100, 50, false],
  [98, 98, false],
])('the point %d, %d is inside a rounded square: %s', (x, y, inside) => {
  expect(shapeContains(shape(100, 100, 20), x, y)).toBe(inside);
});

test('the core lies inside the shape', () => {
  fc.assert(
    fc.property(between(1, 400), between(1, 400), between(0, 300), between(0.5, 20), (width, height, radius, inset) => {
      const outline = shape(width, height, radius);
      const core = coreOf(outline, inset);
      fc.pre(core !== null);
      expect(
        shapeContains(outline, core.x, core.y) && shapeContains(outline, core.x + core.width, core.y + core.height),
      ).toBe(true);
    }),
  );
});
