import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains, EDGES, overlaps } from '../../../../src/foundation/layout/geometry.ts';
import { placePopover } from '../../../../src/foundation/layout/popover-placement.ts';

const rect = (x, y, width = 0, height = 0) => ({ x, y, width, height });
const BOUNDS = rect(10, 10, 980, 680);
const place = (anchor, edges = EDGES, size = { width: 300, height: 200 }) =>
  placePopover({ anchor, size, bounds: BOUNDS, edges, arrow: { length: 10, margin: 30 } });

test.each([
  ['below', rect(480, 100, 40, 40), EDGES, rect(350, 150, 300, 200), ['top', 150]],
  ['flipped above', rect(480, 600, 40, 40), EDGES, rect(350, 390, 300, 200), ['bottom', 150]],
  ['shifted from a side', rect(20, 100, 60, 40), EDGES, rect(10, 150, 300, 200), ['top', 40]],
  ['with its arrow clear of the corner', rect(995, 100), EDGES, rect(690, 110, 300, 200), ['top', 270]],
  ['on the only side allowed', rect(480, 300, 40, 40), ['trailing'], rect(170, 220, 300, 200), ['trailing', 100]],
  ['shrunk where it has too little room', rect(480, 500, 40, 40), ['top'], rect(350, 550, 300, 140), ['top', 150]],
  ['over an anchor that fills the room', rect(0, 0, 1000, 700), EDGES, rect(350, 250, 300, 200), null],
  ['with no arrow allowed', rect(500, 300), [], rect(350, 200, 300, 200), null],
  ['in the middle with no anchor', null, EDGES, rect(350, 250, 300, 200), null],
])('%s', (_, anchor, edges, frame, arrow) => {
  expect(place(anchor, edges)).toEqual({ frame, arrow: arrow && { edge: arrow[0], offset: arrow[1] } });
});

test('it always stays in bounds, and off an anchor that it points at', () => {
  const [at, length] = [fc.integer({ min: -300, max: 1300 }), fc.integer({ min: 1, max: 1200 })];
  const anchors = fc.record({ x: at, y: at, width: length, height: length });
  fc.assert(
    fc.property(
      anchors,
      fc.subarray([...EDGES]),
      fc.record({ width: length, height: length }),
      (anchor, edges, size) => {
        const { frame, arrow } = place(anchor, edges, size);
        return contains(BOUNDS, frame) && (!arrow || (edges.includes(arrow.edge) && !overlaps(frame, anchor)));
      },
    ),
  );
});
