import { expect, test } from 'vitest';
import { turnedCorners } from '../../../../src/foundation/layout/perspective.ts';

const CARD = { x: 100, y: 0, width: 200, height: 400 };
const cornersAt = (angle, rect = CARD) => turnedCorners(rect, CARD, angle).map(Math.round);

test.each([
  ['flat', 0, [100, 0, 300, 0, 300, 400, 100, 400]],
  ['turned by 30°', Math.PI / 6, [113, 0, 275, 27, 275, 373, 113, 400]],
  ['turned back by 30°', -Math.PI / 6, [125, 27, 287, 0, 287, 400, 125, 373]],
  ['edge-on', Math.PI / 2, [200, 0, 200, 48, 200, 352, 200, 400]],
])('a card that is %s', (_, angle, corners) => {
  expect(cornersAt(angle)).toEqual(corners);
});

test('a part of the card turns about the middle of the card', () => {
  expect(cornersAt(Math.PI / 6, { x: 200, y: 200, width: 100, height: 200 })).toEqual([
    200, 200, 275, 200, 275, 373, 200, 386,
  ]);
});
