import { expect, test } from 'vitest';
import { wheelMovement, WheelSwipes } from '../../../../src/engine/pointers/wheel.ts';
import { swipeDeltas } from '../../../support/trackpad.ts';

const every = (ms, deltas) => deltas.map((delta) => [ms, delta]);
const SWIPE = every(16, swipeDeltas());

test.each([
  ['one swipe with its inertia', SWIPE, 1],
  ['a hard swipe, whose deltas pass the size of a notch', every(16, swipeDeltas(4)), 1],
  ['an unsteady finger', every(16, [3, 10, 6, 14, 20, 12, 30, 28, 40]), 1],
  ['inertia that a slow frame has merged', [...SWIPE.slice(0, 20), [240, 190], ...SWIPE.slice(35)], 1],
  ['a start that a slow frame has merged', [...SWIPE.slice(0, 2), [240, 500], ...SWIPE.slice(17)], 1],
  ['a second swipe during the inertia', [...SWIPE.slice(0, 25), ...SWIPE], 2],
  ['a second swipe after a pause', [...SWIPE, [200, 4], [16, 12]], 2],
  ['a swipe back', [...SWIPE.slice(0, 8), [16, -5], [16, -12]], 2],
  ['three quick notches', every(30, [120, 120, 120]), 3],
  ['notches, two of them in one event', every(16, [100, 200, 100]), 3],
  ['a notch during the inertia', [...SWIPE.slice(0, 25), [16, 100]], 2],
])('counts the swipes in %s', (_, events, count) => {
  const swipes = new WheelSwipes();
  let time = 0;
  const begun = events.filter(([gap, deltaY]) => {
    const { movement, stepped } = wheelMovement({ deltaX: 0, deltaY, deltaMode: 0, shiftKey: false }, 800);
    return swipes.begins(movement, stepped, (time += gap));
  });
  expect(begun).toHaveLength(count);
});
