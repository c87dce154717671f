import { expect, test } from 'vitest';
import { arrangeStack, measureStack } from '../../../src/layout/stacking.ts';
import { between, fc } from '../../support/properties.ts';

const item = (width, height, more) => ({ flex: 0, fixed: {}, measure: () => ({ width, height }), ...more });
const ROW = { axis: 'horizontal', gap: 10, align: 'fill', justify: 'start', pixelRatio: 1 };
const AREA = { x: 0, y: 0, width: 200, height: 50 };

test.each([
  [
    {},
    [
      [0, 0, 30, 50],
      [40, 0, 50, 50],
    ],
  ],
  [
    { align: 'center' },
    [
      [0, 15, 30, 20],
      [40, 5, 50, 40],
    ],
  ],
  [
    { align: 'end', justify: 'end' },
    [
      [110, 30, 30, 20],
      [150, 10, 50, 40],
    ],
  ],
  [
    { align: 'start', justify: 'between' },
    [
      [0, 0, 30, 20],
      [150, 0, 50, 40],
    ],
  ],
  [
    { axis: 'vertical' },
    [
      [0, 0, 200, 20],
      [0, 30, 200, 40],
    ],
  ],
])('with %o', (rules, frames) => {
  const placed = arrangeStack([item(30, 20), item(50, 40)], AREA, { ...ROW, ...rules });
  expect(placed.map(({ x, y, width, height }) => [x, y, width, height])).toEqual(frames);
});

test('flexible items share what is left, and take their own size where room is unbounded', () => {
  const items = [item(30, 20), item(5, 20, { flex: 1 }), item(5, 30, { flex: 2 })];
  expect(arrangeStack(items, AREA, ROW).map(({ width }) => width)).toEqual([30, 50, 100]);
  expect(measureStack(items, { width: Infinity, height: Infinity }, ROW)).toEqual({ width: 60, height: 30 });
});

test('neighbours with no gap meet exactly, on device pixels', () => {
  fc.assert(
    fc.property(fc.array(between(0.1, 5), { minLength: 1 }), fc.constantFrom(1, 1.5, 2, 3), (shares, pixelRatio) => {
      const frames = arrangeStack(
        shares.map((flex) => item(0, 0, { flex })),
        AREA,
        { ...ROW, gap: 0, pixelRatio },
      );
      frames.forEach(({ x, width }, index) => {
        expect(x * pixelRatio).toBeCloseTo(Math.round(x * pixelRatio));
        expect(x + width).toBeCloseTo(frames[index + 1]?.x ?? 200);
      });
    }),
  );
});
