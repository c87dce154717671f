import { expect, test } from 'vitest';
import { boundedCoast } from '../../../../src/foundation/physics/bounded-coast.ts';
import { coast, project } from '../../../../src/foundation/physics/friction.ts';
import { rubberBand, rubberBandPull } from '../../../../src/foundation/physics/rubber-band.ts';
import { springFromPhysics } from '../../../../src/foundation/physics/spring.ts';
import { between, fc } from '../../../support/properties.ts';

const perMillisecond = (perSecond) => perSecond ** 0.001;

test.each([
  [0.135, 100, 100, 109.062],
  [0.135, 100, 500, 131.59],
  [0.135, 100, 2000, 149.028],
  [0.135, -100, 500, 68.41],
  [0.3, 400, 1000, 332.563],
  [0.3, 400, 5000, 431.426],
  [0.135, 400, 1000, 272.786],
])("Flutter's friction vectors: drag %d, velocity %d, after %d ms at %d", (drag, velocity, ms, position) => {
  expect(coast({ position: 100, velocity }, perMillisecond(drag)).at(ms).position).toBeCloseTo(position, 2);
});

test('a coast slows by its rate, and never reaches what lies behind it or beyond its reach', () => {
  const simulation = coast({ position: 100, velocity: 400 }, perMillisecond(0.3));
  expect(simulation.at(2000).velocity).toBeCloseTo(36);
  expect([simulation.timeAt(99), simulation.timeAt(500)]).toEqual([Infinity, Infinity]);
  expect(simulation.timeAt(332.563)).toBeCloseTo(1000, 1);
});

test.each([
  [65, 42.894, -6584.654],
  [100, -123.518, -2612.858],
  [500, -14.995, 124.393],
  [2000, 0, 0],
])('coasting into an edge: after %d ms at %d with velocity %d', (ms, position, velocity) => {
  const edgeSpring = springFromPhysics({ mass: 1, stiffness: 170, damping: 2.2 * Math.sqrt(170) });
  const options = { min: 0, max: 1000, deceleration: perMillisecond(0.135), edgeSpring, bounceSpeed: Infinity };
  const motion = boundedCoast({ position: 500, velocity: -7500 }, options).at(ms);
  expect(motion.position).toBeCloseTo(position, 1);
  expect(motion.velocity).toBeCloseTo(velocity, 1);
});

test('every release starts where it is, ends within the range, and never jumps', () => {
  fc.assert(
    fc.property(between(-300, 1300), between(-8000, 8000), between(0, 1000), (position, velocity, max) => {
      const simulation = boundedCoast({ position, velocity }, { min: 0, max });
      let [ms, last] = [0, position];
      for (; !simulation.isDone(ms) && ms < 10_000; ms += 4) {
        expect(Math.abs(simulation.at(ms).position - last)).toBeLessThan(45);
        last = simulation.at(ms).position;
      }
      expect(Math.abs(simulation.end - last)).toBeLessThan(0.5);
      expect(simulation.end >= 0 && simulation.end <= max).toBe(true);
    }),
  );
});

test.each([
  [0.998, 499],
  [0.99, 99],
])('1000 a second at rate %d projects %d ahead', (rate, distance) => {
  expect(project({ position: 0, velocity: 1000 }, rate)).toBeCloseTo(distance);
});

test.each([
  [10, 5.462],
  [100, 51.462],
  [400, 172.549],
  [-800, -283.871],
])('a pull of %d shows as %d', (pull, shown) => {
  expect(rubberBand(pull, 800)).toBeCloseTo(shown, 2);
  expect(rubberBandPull(shown, 800)).toBeCloseTo(pull, 1);
});

test('a view of no size has no rubber band', () => {
  expect([rubberBand(50, 0), rubberBandPull(50, 0)]).toEqual([0, 0]);
});
