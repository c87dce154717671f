import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stopAfterRelease } from '../../../../src/foundation/layout/detent-release.ts';
import { checkDetents, findDetent, heightOf, keyOf } from '../../../../src/foundation/layout/detents.ts';
import { project } from '../../../../src/foundation/physics/friction.ts';

const SPACE = {
  available: { width: 390, height: 750 },
  heights: { small: 180, medium: 390, large: 750, content: 500, header: 56 },
};

test.each([
  ['medium', 390],
  ['header', 56],
  [{ height: 300 }, 300],
  [{ height: 5000 }, 750],
  [{ height: 0 }, 56],
  [{ fraction: 0.4, offset: -20 }, 280],
  [{ base: 'content', limit: 320 }, 320],
  [{ base: 'content', limit: 600, offset: 10 }, 510],
  [{ base: 'large', offset: 100 }, 750],
  [({ width }) => width / 2, 195],
  [{ base: ({ height }) => height - 100, offset: 5 }, 655],
  [() => Infinity, 750],
])('%o is %d tall', (detent, height) => {
  expect(heightOf('it', detent, SPACE)).toBe(height);
});

test('a detent is addressed by its name, else its id, else its index', () => {
  const detents = checkDetents('list', ['large', { id: 'peek', height: 80 }, { fraction: 0.5 }, () => 1, 'large']);
  expect(detents.map(keyOf)).toEqual(['large', 'peek', 2, 3, 'large']);
  expect(['large', 'peek', 1, 2, 'small', 5, null].map((key) => findDetent(detents, key))).toEqual([
    0, 1, 1, 2, -1, -1, -1,
  ]);
});

test.each([
  [[], 'list is an empty array, but must be an array of at least one detent.'],
  ['large', 'list is "large", but must be an array'],
  [[{ fraction: 20 }], 'list[0].fraction is 20, but must be a number from 0 to 1.'],
  [['large', { height: NaN }], 'list[1].height is NaN'],
  [[{ height: 1, offset: NaN }], 'list[0].offset is NaN'],
  [[300], 'list[0] is 300, but must be one of small, medium'],
  [['huge'], 'list[0] is "huge"'],
  [[{ heigth: 1 }], 'list[0] has a key that is "heigth"'],
  [[{ height: 1, fraction: 1 }], 'must have exactly one of'],
  [
    [
      { id: 'a', height: 1 },
      { id: 'a', height: 2 },
    ],
    'list[0].id is "a", but must be different',
  ],
  [['large', { id: 'large', height: 2 }], 'list[1].id is "large"'],
  [Array.from({ length: 65 }, (_, height) => ({ height })), 'list.length is 65, but must be at most 64.'],
])('a wrong list: %#', (detents, message) => {
  expect(() => checkDetents('list', detents)).toThrow(message);
});

const release = (position, velocity, options = {}) =>
  stopAfterRelease({
    stops: [200, 420, 790],
    position,
    velocity,
    reach: project({ position: 0, velocity }),
    flickSpeed: 600,
    flicksThrough: true,
    dismissThreshold: 0.5,
    ...options,
  });

test.each([
  ['at rest, the nearest', 300, 0, {}, 200],
  ['at rest, past halfway', 320, 0, {}, 420],
  ['slowly, the nearest to the projection', 290, 300, {}, 420],
  ['a flick goes on at least one', 430, 620, {}, 790],
  ['a flick back', 780, -620, {}, 420],
  ['through several', 210, 1500, {}, 790],
  ['one at a time', 210, 5000, { flicksThrough: false }, 420],
  ['one at a time never skips to a dismissal', 780, -5000, { flicksThrough: false }, 420],
  ['any movement is a flick', 425, 30, { flickSpeed: 0 }, 790],
  ['but no movement is none', 425, 0, { flickSpeed: 0 }, 420],
  ['too slow for a high flick speed', 430, 620, { flickSpeed: 2000 }, 420],
  ['never a flick', 430, 5000, { flickSpeed: Infinity }, 420],
  ['a brisk flick from the top stops at the lowest', 780, -1800, {}, 200],
  ['a throw from the top dismisses', 780, -2500, {}, null],
  ['a flick from the lowest dismisses', 190, -700, {}, null],
  ['above the threshold', 110, 0, {}, 200],
  ['below the threshold', 90, 0, {}, null],
  ['below it, but flicked back', 40, 700, {}, 420],
  ['a lower threshold', 170, 0, { dismissThreshold: 0.1 }, null],
  ['no dismissal', 10, -5000, { dismissThreshold: null }, 200],
  ['past the top', 850, 3000, {}, 790],
])('a release: %s', (_, position, velocity, options, stop) => {
  expect(release(position, velocity, options)).toBe(stop);
});

test('a faster release upward never ends lower', () => {
  const speed = fc.integer({ min: -6000, max: 6000 });
  const options = fc.record({ flickSpeed: fc.constantFrom(0, 300, 900), flicksThrough: fc.boolean() });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 850 }), speed, speed, options, (position, a, b, chosen) => {
      const [slow, fast] = [Math.min(a, b), Math.max(a, b)].map((velocity) => release(position, velocity, chosen) ?? 0);
      return slow <= fast;
    }),
  );
});
