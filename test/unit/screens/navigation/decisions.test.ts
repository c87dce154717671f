import { expect, test } from 'vitest';
import { AT_REST, combinePoses, slideTransition } from '../../../../src/screens/navigation/navigation-transition.ts';
import { releaseGoesBack } from '../../../../src/screens/navigation/stack/back-swipe.ts';
import { checkPath, sameRoute } from '../../../../src/screens/navigation/stack/routes.ts';
import { layerWeights } from '../../../../src/screens/navigation/screen-layer.ts';
import { splitSpans } from '../../../../src/screens/navigation/split/split-geometry.ts';

test.each([
  [{}, [300, 0], [-30, 0]],
  [{ direction: 'trailing' }, [-300, 0], [30, 0]],
  [{ direction: 'up' }, [0, 600], [0, 0]],
  [{ direction: 'down', style: 'slide' }, [0, -600], [0, 200]],
  [{ style: 'slide' }, [300, 0], [-100, 0]],
  [{ order: 'reversed' }, [90, 0], [-100, 0]],
])('a quarter into a push with %o', (options, upper, lower) => {
  const poses = slideTransition(options).pose({ progress: 0.25, size: { width: 400, height: 800 } });
  const places = [poses.upper, poses.lower].map((pose) => combinePoses(AT_REST, pose)).map(({ x, y }) => [x, y]);
  expect(places).toEqual([upper, lower]);
});

test.each([
  [0.1, 2, true],
  [0.9, -2, false],
  [0.6, -0.3, true],
  [0.4, 0.3, false],
])('released at %d with %d widths a second, it goes back: %s', (progress, velocity, back) => {
  expect(releaseGoesBack({ progress, velocity })).toBe(back);
});

test.each([
  [[1], [1]],
  [
    [1, 0.25],
    [0.75, 0.25],
  ],
  [
    [1, 0.5, 0.5],
    [0.25, 0.25, 0.5],
  ],
  [[], []],
])('layers at %j weigh %j', (progresses, weights) => {
  expect(layerWeights(progresses)).toEqual(weights);
});

test('routes are equal by value, in any order of keys, and must be plain', () => {
  const [a, b] = checkPath('path', [
    { id: 1, tab: 'x' },
    { tab: 'x', id: 1, gone: undefined },
  ]);
  expect([sameRoute(a, b), sameRoute(1, '1')]).toEqual([true, false]);
  const loop = {};
  loop.self = loop;
  for (const route of [new Date(), { id: NaN }, () => {}, undefined, loop]) {
    expect(() => checkPath('path', [route])).toThrow(/^path\[0\].* a plain value/);
  }
});

const side = (more) => ({ min: 200, ideal: 300, max: 400, shown: 1, overlays: false, ...more });

test.each([
  [
    'room for all',
    1200,
    [side(), side()],
    [
      [0, 300],
      [300, 300],
      [600, 600],
    ],
  ],
  [
    'a tight fit',
    820,
    [side(), side()],
    [
      [0, 250],
      [250, 250],
      [500, 320],
    ],
  ],
  [
    'too little room',
    600,
    [side(), side()],
    [
      [0, 200],
      [200, 200],
      [400, 200],
    ],
  ],
  [
    'a sidebar half hidden',
    1200,
    [side({ shown: 0.5 }), side()],
    [
      [-150, 300],
      [150, 300],
      [450, 750],
    ],
  ],
  [
    'an overlay',
    1200,
    [side({ overlays: true }), side()],
    [
      [0, 300],
      [0, 300],
      [300, 900],
    ],
  ],
  [
    'an ideal past the maximum',
    1200,
    [side({ ideal: 900 })],
    [
      [0, 400],
      [400, 800],
    ],
  ],
])('a split with %s', (_, total, columns, spans) => {
  const { sides, detail } = splitSpans(total, columns);
  expect([...sides, detail].map(({ x, width }) => [x, width])).toEqual(spans);
});
