import { expect, test } from 'vitest';
import { overlaps } from '../../../../src/foundation/layout/geometry.ts';
import { arrangeStack, measureStack } from '../../../../src/foundation/layout/stacking.ts';
import { between, fc } from '../../../support/properties.ts';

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

test('a wrapping stack breaks before what would not fit, and justifies and flexes each line by itself', () => {
  const items = [item(90, 20), item(90, 30), item(50, 10), item(60, 10, { flex: 1 }), item(300, 5)];
  const frames = arrangeStack(items, AREA, { ...ROW, wraps: true, lineGap: 4, justify: 'end' });
  expect(frames.map(({ x, y, width, height }) => [x, y, width, height].join())).toEqual([
    '10,0,90,30',
    '110,0,90,30',
    '0,34,50,10',
    '60,34,140,10',
    '0,48,300,5',
  ]);
});

test('wrapped items never overlap, keep within the length, and fill what was measured', () => {
  const sizes = fc.array(fc.tuple(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 200 })), {
    minLength: 1,
  });
  fc.assert(
    fc.property(sizes, fc.constantFrom('horizontal', 'vertical'), (all, axis) => {
      const [items, rules, area] = [
        all.map((size) => item(...size)),
        { ...ROW, axis, wraps: true },
        { ...AREA, height: 200 },
      ];
      const frames = arrangeStack(items, area, rules);
      const extent = {
        width: Math.max(...frames.map(({ x, width }) => x + width)),
        height: Math.max(...frames.map(({ y, height }) => y + height)),
      };
      expect(frames.filter((one) => frames.some((other) => one !== other && overlaps(one, other)))).toEqual([]);
      expect(extent[axis === 'horizontal' ? 'width' : 'height']).toBeLessThanOrEqual(200);
      expect(measureStack(items, area, rules)).toEqual(extent);
    }),
  );
});
