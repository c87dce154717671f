import { expect, test } from 'vitest';
import { laneOf, stackPoses } from '../../../../src/screens/cards/stack-geometry.ts';
import { IN_FRONT, depthBehind, depthTransform } from '../../../../src/runtime/controllers/presentation/stack-depth.ts';
import { sizeClassOf } from '../../../../src/foundation/layout/size-class.ts';

const MEASURES = {
  horizontalInset: 10,
  bottomSpacing: 10,
  stackSpacing: 20,
  keyboardSpacing: 10,
  visibleBehind: 2,
  width: null,
  widthFraction: 0.7,
  centered: true,
};
const laneIn = (width, height, bottom, keyboard = 0) =>
  laneOf(
    {
      size: { width, height },
      safeArea: { top: 47, bottom, leading: 0, trailing: 0 },
      keyboard,
      sizeClass: sizeClassOf({ width, height }),
    },
    MEASURES,
  );

test.each([
  ['a phone', [390, 844, 34], { x: 10, width: 370, bottom: 810, tallest: 723, centered: false }],
  ['no safe area', [390, 844, 0], { bottom: 834 }],
  ['a keyboard', [390, 844, 34, 300], { bottom: 534, tallest: 447 }],
  ['a tablet', [1000, 800, 20], { x: 150, width: 700, centered: true }],
])('the lane on %s', (_, room, lane) => {
  expect(laneIn(...room)).toMatchObject(lane);
});

test.each([
  [
    'cards peek above the front one, whatever their heights',
    [
      [600, 1],
      [100, 1],
      [500, 1],
      [300, 1],
    ],
    [
      [470, 0.85, 0],
      [470, 0.9, 1],
      [490, 0.95, 1],
      [510, 1, 1],
    ],
  ],
  [
    'halfway in',
    [
      [400, 1],
      [200, 0.5],
    ],
    [
      [500, 0.975, 1],
      [752, 1, 1],
    ],
  ],
  [
    'one that has left changes nothing',
    [
      [400, 1],
      [200, 0],
    ],
    [
      [410, 1, 1],
      [894, 1, 1],
    ],
  ],
])('%s', (_, cards, expected) => {
  const poses = stackPoses(
    cards.map(([height, progress]) => ({ height, progress })),
    laneIn(390, 844, 34),
    MEASURES,
  );
  expect(poses.map(({ y, scale, alpha }) => [y, +scale.toFixed(3), alpha])).toEqual(expected);
});

test('each card sets the screen further back, until that has faded; sheets set it back once', () => {
  const behind = (count, stacks) => {
    const recession = { amount: 1, top: 63, peek: 16, scale: 0.9, cornerRadius: 12, screens: true, stacks };
    const depth = Array.from({ length: count }).reduce((sofar) => depthBehind(sofar, { recession }), IN_FRONT);
    const { drop, scale, alpha } = depthTransform(depth, 0, true);
    return [drop, +scale.toFixed(2), alpha];
  };
  expect([0, 1, 2, 3, 50].map((count) => behind(count, true))).toEqual([
    [0, 1, 1],
    [47, 0.9, 1],
    [39, 0.8, 1],
    [35, 0.7, 1],
    [33, 0.6, 0],
  ]);
  expect(behind(5, false)).toEqual([47, 0.9, 1]);
});
