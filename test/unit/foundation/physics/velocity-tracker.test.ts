import { expect, test } from 'vitest';
import { VelocityTracker } from '../../../../src/foundation/physics/velocity-tracker.ts';
import { between, fc } from '../../../support/properties.ts';

function velocityOf(samples, liftAt) {
  const tracker = new VelocityTracker();
  for (const [time, position] of samples) tracker.add(time, position);
  return tracker.velocityAt(liftAt);
}

test.each([
  ['no samples', [], 0, 0],
  ['one sample', [[0, 5]], 1, 0],
  [
    'a steady drag',
    [
      [0, 0],
      [16, 16],
      [32, 32],
    ],
    40,
    1000,
  ],
  [
    'a lift 39 ms late',
    [
      [0, 0],
      [16, 16],
    ],
    55,
    1000,
  ],
  [
    'a pause of 40 ms',
    [
      [0, 0],
      [16, 16],
    ],
    56,
    0,
  ],
  [
    'a repeated timestamp',
    [
      [0, 0],
      [10, 99],
      [10, 10],
    ],
    10,
    1000,
  ],
  [
    'a fast drag, a hold, then a tremor',
    [
      [0, 0],
      [16, 200],
      [1000, 200],
      [1016, 200],
    ],
    1020,
    0,
  ],
  [
    'a panel that reports 20 times a second',
    [
      [0, 0],
      [50, -100],
      [100, -200],
    ],
    110,
    -2000,
  ],
  [
    'a jump beyond any finger',
    [
      [0, 0],
      [1, 500],
    ],
    1,
    8000,
  ],
])('%s', (_, samples, liftAt, velocity) => {
  expect(velocityOf(samples, liftAt)).toBeCloseTo(velocity);
});

test('a finger that slows down without turning never reports the wrong sign', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(between(1, 30), between(0, 40)), { minLength: 2, maxLength: 20 }), (steps) => {
      let [time, position] = [0, 0];
      const samples = steps.map(([gap, travel]) => [(time += gap), (position += travel)]);
      expect(velocityOf(samples, time)).toBeGreaterThan(-1e-6);
    }),
  );
});
