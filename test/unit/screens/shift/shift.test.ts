import fc from 'fast-check';
import { Matrix } from 'pixi.js';
import { expect, test } from 'vitest';
import { pullDismisses } from '../../../../src/foundation/physics/pull-release.ts';
import { cubicBezier, timed } from '../../../../src/foundation/physics/timing.ts';
import { boxOf, matrixOf, mixBoxes } from '../../../../src/screens/shift/affine.ts';
import { durationFor, Schedule } from '../../../../src/screens/shift/schedule.ts';

// The times are from Ionic's tests of its Bézier curves.
test.each([
  [
    [0.32, 0.72, 0, 1],
    [0.33, 0.5, 0.97],
    [0.1174, 0.1602, 0.5669],
  ],
  [
    [1, 0, 0.68, 0.28],
    [0.08, 0.5, 0.94],
    [0.5967, 0.8398, 0.9744],
  ],
  [
    [0.4, 0, 0.6, 1],
    [0.03, 0.39, 0.89],
    [0.1184, 0.4334, 0.7746],
  ],
  [
    [0, 0, 0.2, 1],
    [0.1, 0.7, 0.95],
    [0.026, 0.3465, 0.7071],
  ],
])('the curve %o', (points, progresses, times) => {
  expect(times.map(cubicBezier(...points))).toEqual(progresses.map((progress) => expect.closeTo(progress, 2.7)));
});

test('the duration grows with the distance, up to a limit', () => {
  expect([0, 250, 500, 900].map((distance) => durationFor(265, distance))).toEqual([265, 352.5, 440, 440]);
});

test('an ease runs from rest; in flight a spring takes over from its velocity', () => {
  const timing = () => ({ duration: 200, ease: (time) => time * time });
  const eased = timed(timing, { position: 0, velocity: 0 }, 1, 0.001);
  const midway = eased.at(100);
  expect([midway.position, midway.velocity, eased.isDone(199), eased.isDone(200)]).toEqual([
    0.25,
    expect.closeTo(5, 2),
    false,
    true,
  ]);
  expect(timed(timing, midway, 0, 0.001).at(0)).toEqual(midway);
});

test('a box gives back the matrix that it was made from, mirrored and skewed too', () => {
  const entry = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);
  fc.assert(
    fc.property(fc.array(entry, { minLength: 6, maxLength: 6 }), (entries) => {
      const matrix = new Matrix(...entries);
      fc.pre(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c) > 0.01);
      const { a, b, c, d, tx, ty } = matrixOf(boxOf(matrix, { width: 30, height: 70 }));
      expect([a, b, c, d, tx, ty]).toEqual(entries.map((value) => expect.closeTo(value, 6)));
    }),
  );
});

test('the size on the screen changes evenly, and a mirrored sprite turns over rather than round', () => {
  const from = boxOf(new Matrix(-4, 0, 0, 4, 0, 0), { width: 10, height: 10 });
  const half = mixBoxes(from, boxOf(new Matrix(), { width: 200, height: 100 }), 0.5);
  expect([half.width * half.scaleX, half.height * half.scaleY, half.rotation, half.flipX]).toEqual([
    120,
    70,
    expect.closeTo(0),
    0,
  ]);
});

test.each([
  [true, 0.25, [0.25, 0]],
  [true, 0.75, [1, 0.25]],
  [false, 0.75, [0.75, 1]],
  [false, 0.25, [0, 0.75]],
])(
  'appearing %s, at %d, a delayed view follows the first by its delay and with the same ease',
  (appearing, progress, expected) => {
    const slots = [{ delay: 0 }, { delay: 200 }];
    const schedule = new Schedule({ duration: 200, ease: (time) => time * time }, slots, {
      appearing,
      interactive: false,
    });
    schedule.update(progress);
    expect([schedule.timing.duration, slots.map((slot) => schedule.progressOf(slot))]).toEqual([400, expected]);
    schedule.destroy();
  },
);

test.each([
  [300, 0, true],
  [299, 0, false],
  [600, -150, false],
  [600, -50, true],
  [90, 1300, true],
  [80, 1300, false],
  [0, 5000, false],
])('a pull of %d at %d a second dismisses: %s', (distance, velocity, dismisses) => {
  expect(pullDismisses({ distance, velocity }, { distance: 300, speed: 1280, flickDistance: 87 })).toBe(dismisses);
});
