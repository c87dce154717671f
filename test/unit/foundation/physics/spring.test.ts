import { describe, expect, test } from 'vitest';
import {
  springFromPhysics,
  springFromResponse,
  springFromSettlingTime,
  springTo,
} from '../../../../src/foundation/physics/spring.ts';
import { between, fc } from '../../../support/properties.ts';

const REST = { position: 0, velocity: 0 };
const stiffnessOf = ({ frequency }) => frequency ** 2;
const dampingOf = ({ frequency, dampingRatio }) => 2 * frequency * dampingRatio;

describe("Flutter's spring vectors: mass 1, stiffness 100", () => {
  test.each([
    [1, 500, 250, 356, 1026],
    [1, 500, 500, 479, 168],
    [1, 500, 750, 497, 20],
    [1.25, 500, 500, 445, 273],
    [1.25, 500, 1000, 495, 22],
    [1.25, 500, 1500, 499, 1],
    [0.25, 300, 1000, 325, -65],
  ])('ratio %d to %d, after %d ms: position %d, velocity %d', (dampingRatio, end, ms, position, velocity) => {
    const motion = springTo({ frequency: 10, dampingRatio }, REST, end, 0.01).at(ms);
    expect([Math.floor(motion.position), Math.floor(motion.velocity)]).toEqual([position, velocity]);
  });

  test.each([
    [1, 1600],
    [1.25, 3000],
  ])('ratio %d rests by %d ms, and not by half of that', (dampingRatio, ms) => {
    const simulation = springTo({ frequency: 10, dampingRatio }, REST, 500, 0.01);
    expect([simulation.isDone(ms / 2), simulation.isDone(ms)]).toEqual([false, true]);
  });
});

test.each([
  [springFromResponse(500, 0.7), 157.91, 17.59],
  [springFromResponse(500, 1 / 0.7), 157.91, 35.9],
  [springFromResponse(800), 61.685, 15.7079],
  [springFromResponse(800, 0.6), 61.685, 9.4247],
  [springFromSettlingTime(404), 522.35, 45.71],
  [springFromSettlingTime(500), 341.02, 36.93],
  [springFromSettlingTime(500, 0.87), 295.3, 29.9],
  [springFromSettlingTime(400, 0.8), 505.6, 35.98],
])('%o has stiffness %d and damping %d', (spring, stiffness, damping) => {
  expect(stiffnessOf(spring)).toBeCloseTo(stiffness, 1);
  expect(dampingOf(spring)).toBeCloseTo(damping, 1);
});

test("iOS's alert spring has a thousandth to go at its settling time", () => {
  const { position, velocity } = springTo(springFromSettlingTime(404), REST, 1, 0).at(404);
  expect(position).toBeCloseTo(0.999, 4);
  expect(velocity).toBeCloseTo(0.0206, 3);
});

test('any mass, stiffness and damping agree with numeric integration', () => {
  const physics = fc.record({ mass: between(0.5, 5), stiffness: between(50, 800), damping: between(1, 150) });
  fc.assert(
    fc.property(physics, between(-2000, 2000), ({ mass, stiffness, damping }, startVelocity) => {
      let [position, velocity] = [0, startVelocity];
      for (let step = 0; step < 30_000; step++) {
        velocity += ((-stiffness * (position - 100) - damping * velocity) / mass) * 1e-5;
        position += velocity * 1e-5;
      }
      const spring = springFromPhysics({ mass, stiffness, damping });
      const exact = springTo(spring, { position: 0, velocity: startVelocity }, 100, 0).at(300);
      expect(Math.abs(exact.position - position)).toBeLessThan(0.2);
      expect(Math.abs(exact.velocity - velocity)).toBeLessThan(3);
    }),
  );
});

test('once done it stays done, even after a day between frames', () => {
  fc.assert(
    fc.property(between(0.1, 3), between(0, 3000), between(0, 86_400_000), (dampingRatio, ms, later) => {
      const simulation = springTo({ frequency: 15, dampingRatio }, { position: 0, velocity: 50 }, 100, 0.1);
      expect(simulation.isDone(ms + later) || !simulation.isDone(ms)).toBe(true);
      expect(simulation.at(ms + later).position).not.toBeNaN();
    }),
  );
});
