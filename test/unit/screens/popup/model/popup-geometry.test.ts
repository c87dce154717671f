import { expect, test } from 'vitest';
import { sizeClassOf } from '../../../../../src/foundation/layout/size-class.ts';
import { tabBarFrame } from '../../../../../src/screens/navigation/tabs/tab-geometry.ts';
import { marqueeOffsets } from '../../../../../src/screens/popup/bar/marquee.ts';
import {
  BAR_METRICS,
  cardFrame,
  releaseOpens,
  restingBar,
  snapShown,
  styleFor,
} from '../../../../../src/screens/popup/model/popup-geometry.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });
const safe = (more) => ({ top: 0, bottom: 0, leading: 0, trailing: 0, ...more });
const PHONE = { width: 390, height: 844 };

test.each([
  ['above a dock', PHONE, safe(), 96, rect(21, 692, 348, 48), 64],
  ['at a bare edge', PHONE, safe(), 0, rect(21, 786, 348, 48), 66],
  ['beside a notch', { width: 667, height: 375 }, safe({ leading: 47 }), 21, rect(68, 298, 578, 48), 64],
  ['on a tablet', { width: 1024, height: 768 }, safe(), 20, rect(162, 682, 700, 58), 74],
  ['with no room', { width: 0, height: 0 }, safe(), 0, rect(0, -58, 0, 48), 66],
])('the bar rests %s', (_, size, safeArea, floor, frame, accessory) => {
  const shape = { metrics: BAR_METRICS[styleFor('auto', size)], widest: 700, start: 0 };
  expect(restingBar(size, safeArea, floor, shape)).toMatchObject({ frame, accessory });
});

test.each([
  ['floating', PHONE, safe({ bottom: 34 }), rect(21, 748, 348, 62)],
  ['floating', { width: 1024, height: 768 }, safe(), rect(302, 694, 420, 62)],
  ['classic', PHONE, safe({ bottom: 34 }), rect(0, 761, 390, 83)],
  ['classic', { width: 844, height: 390 }, safe({ bottom: 21 }), rect(0, 337, 844, 53)],
])('a %s tab bar in %o', (style, size, safeArea, frame) => {
  expect(tabBarFrame({ style, count: 3, heightClass: sizeClassOf(size).height }, size, safeArea)).toEqual(frame);
});

test.each([
  [0, 0, rect(20, 700, 350, 48)],
  [0.5, 0.5, rect(10, 350, 370, 446)],
  [1, 1, rect(0, 0, 390, 844)],
  [1.02, 1, rect(0, 0, 390, 844)],
])('at progress %d and widening %d', (progress, widening, frame) => {
  expect(cardFrame(rect(20, 700, 350, 48), PHONE, progress, widening)).toEqual(frame);
});

test('a spring that overshoots the bar dips it a little, and keeps its size', () => {
  const { y, height } = cardFrame(rect(20, 700, 350, 48), PHONE, -0.2, 0);
  expect([y > 700, y < 716, height]).toEqual([true, true, 48]);
});

test.each([
  { progress: 0.05, velocity: 600, wasOpen: false, opens: true },
  { progress: 0.1, velocity: 0, wasOpen: false, opens: false },
  { progress: 0.3, velocity: -40, wasOpen: false, opens: true },
  { progress: 0.8, velocity: -600, wasOpen: false, opens: false },
  { progress: 0.95, velocity: -600, wasOpen: true, opens: false },
  { progress: 0.6, velocity: -40, wasOpen: true, opens: true },
  { progress: 0.4, velocity: 40, wasOpen: true, opens: false },
  { progress: 0.1, velocity: 600, wasOpen: true, opens: true },
])('released at $progress with $velocity, was open $wasOpen: opens $opens', ({ opens, ...release }) => {
  expect(releaseOpens(release)).toBe(opens);
});

test('a snap shows about 74 of the 256 that close it on a screen of 800', () => {
  expect(snapShown(256, 0.32, 800)).toBeCloseTo(74, 0);
});

test.each([
  [1999, [0, 0, 0]],
  [3000, [30, 30, 0]],
  [8000, [180, 0, 0]],
  [12_000, [0, 0, 0]],
  [15_000, [30, 30, 0]],
])('after %d ms, the lines of a marquee have moved in step, the shorter waiting for the longer', (time, offsets) => {
  expect(marqueeOffsets([250, 100, 0], time, { speed: 30, delay: 2000 })).toEqual(offsets);
});
