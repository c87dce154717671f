import { expect, test, vi } from 'vitest';
import { AnimatedValue } from '../../../../src/foundation/physics/animated-value.ts';
import { Clock } from '../../../../src/foundation/physics/clock.ts';
import { springFromResponse } from '../../../../src/foundation/physics/spring.ts';

const SPRING = springFromResponse(400, 0.8);

function create(clock = new Clock()) {
  const onRest = vi.fn();
  return { clock, onRest, value: new AnimatedValue({ clock: () => clock, onChange() {}, onRest }) };
}

test('30, 60 and 144 Hz are at the same place at the same time', () => {
  const positions = [30, 60, 144].map((rate) => {
    const { clock, value } = create();
    value.spring(1, SPRING, { delay: 20 });
    for (let frame = 0; frame < rate / 6; frame++) clock.advance(1000 / rate);
    return value.position;
  });
  expect(positions[0]).toBeGreaterThan(0.5);
  expect(positions[1]).toBeCloseTo(positions[0], 10);
  expect(positions[2]).toBeCloseTo(positions[0], 10);
});

test('turning round keeps position and velocity, and it rests once, exactly on its target', () => {
  const { clock, value, onRest } = create();
  value.spring(1, SPRING);
  clock.advance(80);
  const { position, velocity } = value;
  value.spring(0, SPRING);
  expect([value.position, value.velocity]).toEqual([position, velocity]);
  clock.advance(60_000);
  expect([value.position, clock.idle, onRest.mock.calls]).toEqual([0, true, [[false]]]);
});

test('with no clock it arrives at once, and when its clock stops it is abandoned at its target', () => {
  const clockless = create(null);
  clockless.value.spring(1, SPRING);
  expect(clockless.value.position).toBe(1);

  const { clock, value, onRest } = create();
  value.spring(1, SPRING);
  clock.stop();
  expect([value.position, onRest.mock.calls]).toEqual([1, [[true]]]);
});
