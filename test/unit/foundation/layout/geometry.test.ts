import { expect, test } from 'vitest';
import { fitContent } from '../../../../src/foundation/layout/content-fit.ts';
import { dock } from '../../../../src/foundation/layout/docking.ts';
import { insetsWithin, snap, snapUp, toDirectional, toPhysical } from '../../../../src/foundation/layout/geometry.ts';
import { indicatorSpan } from '../../../../src/foundation/layout/scroll-indicator.ts';
import { sizeClassOf } from '../../../../src/foundation/layout/size-class.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });
const PHONE = { width: 390, height: 844 };
const INSETS = { top: 47, right: 5, bottom: 34, left: 10 };

test.each([
  ['filling it', rect(0, 0, 390, 844), INSETS],
  ['partly under the notch', rect(4, 20, 100, 100), { top: 27, right: 0, bottom: 0, left: 6 }],
  ['well inside', rect(50, 50, 100, 100), { top: 0, right: 0, bottom: 0, left: 0 }],
  ['hanging off the bottom', rect(0, 800, 390, 200), { top: 0, right: 5, bottom: 34, left: 10 }],
])('the safe area of a child %s', (_, frame, insets) => {
  expect(insetsWithin(frame, PHONE, INSETS)).toEqual(insets);
});

test('leading is the right side in right-to-left', () => {
  expect(toDirectional(INSETS, 'rtl')).toEqual({ top: 47, bottom: 34, leading: 5, trailing: 10 });
  expect(toPhysical(toDirectional(INSETS, 'rtl'), 'rtl')).toEqual(INSETS);
});

test('docked bars reach through the safe area and add to it, and side bars fit between the others', () => {
  const { frames, safeArea } = dock(PHONE, toDirectional(INSETS, 'ltr'), { bottom: 49, leading: 80 });
  expect(frames.bottom).toEqual(rect(0, 761, 390, 83));
  expect(frames.leading).toEqual(rect(0, 0, 90, 761));
  expect(safeArea).toEqual({ top: 47, bottom: 83, leading: 90, trailing: 5 });
});

test.each([
  [390, 844, 'compact', 'regular'],
  [667, 375, 'compact', 'compact'],
  [926, 428, 'regular', 'compact'],
  [768, 1024, 'regular', 'regular'],
  [0, 0, 'compact', 'compact'],
])('%d by %d is %s by %s', (width, height, across, down) => {
  expect(sizeClassOf({ width, height })).toEqual({ width: across, height: down });
});

test.each([
  [10.3, 1, 10, 11],
  [10.3, 2, 10.5, 10.5],
  [10, 1.5, 10, 10],
  [10.3, 0, 10.3, 10.3],
  [-0.1, 1, 0, 0],
])('%d at ratio %d snaps to %d, and up to %d', (value, ratio, nearest, up) => {
  expect([snap(value, ratio), snapUp(value, ratio)]).toEqual([nearest, up]);
});

test.each([
  ['fit', { width: 200, height: 100 }, rect(0, 25, 100, 50)],
  ['fill', { width: 200, height: 100 }, rect(-50, 0, 200, 100)],
  ['fit', { width: 0, height: 0 }, rect(50, 50, 0, 0)],
])('%s places %o in a square of 100', (mode, content, placed) => {
  expect(fitContent(content, { width: 100, height: 100 }, mode)).toEqual(placed);
});

test.each([
  [0, 500, 0, 250],
  [500, 500, 250, 250],
  [-100, 500, 0, 150],
  [1000, 500, 493, 7],
  [0, 100_000, 0, 36],
])('at offset %d of %d the indicator starts at %d and is %d long', (offset, max, start, length) => {
  expect(indicatorSpan({ offset, max, viewport: 500, track: 500 })).toEqual({ start, length });
});
