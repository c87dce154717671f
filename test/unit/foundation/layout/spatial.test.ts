import { expect, test } from 'vitest';
import { nearestTowards } from '../../../../src/foundation/layout/spatial.ts';

const PLACES = {
  play: [16, 0, 170, 44],
  shuffle: [200, 0, 170, 44],
  row: [0, 60, 390, 60],
  bar: [21, 700, 348, 48],
  pause: [270, 702, 44, 44],
  next: [314, 702, 44, 44],
  home: [25, 760, 110, 54],
  settings: [250, 760, 110, 54],
};
const items = Object.entries(PLACES).map(([name, [x, y, width, height]]) => ({ name, rect: { x, y, width, height } }));

test.each([
  ['play', 'right', 'shuffle'],
  ['play', 'left', undefined],
  ['shuffle', 'down', 'row'],
  ['row', 'right', undefined],
  ['bar', 'right', 'pause'],
  ['pause', 'right', 'next'],
  ['next', 'left', 'pause'],
  ['pause', 'left', 'bar'],
  ['next', 'down', 'settings'],
  ['home', 'up', 'bar'],
  ['home', 'down', undefined],
])('from %s, %s leads to %s', (from, way, expected) => {
  const own = items.find(({ name }) => name === from);
  expect(
    nearestTowards(
      own.rect,
      items.filter((item) => item !== own),
      way,
    )?.name,
  ).toBe(expected);
});
