import { expect, test } from 'vitest';
import { contains, outsetRect, overlaps } from '../../../../src/foundation/layout/geometry.ts';
import { placeLiftedMenu, placeMenu, placeSubmenu } from '../../../../src/foundation/layout/menu-placement.ts';
import { between, fc } from '../../../support/properties.ts';

const rect = (x, y, width = 0, height = 0) => ({ x, y, width, height });
const BOUNDS = rect(0, 0, 600, 800);
const MENU = { width: 200, height: 100 };

test.each([
  ['a leading button', rect(20, 20, 40, 40), rect(20, 68, 200, 100)],
  ['a trailing button', rect(540, 20, 40, 40), rect(380, 68, 200, 100)],
  ['a button in the middle', rect(280, 20, 40, 40), rect(200, 68, 200, 100)],
  ['a button at the bottom', rect(20, 740, 40, 40), rect(20, 632, 200, 100)],
  ['a point', rect(390, 300), rect(390, 302, 200, 100)],
  ['a point in the far corner', rect(590, 790), rect(390, 688, 200, 100)],
])('the menu of %s', (_, anchor, expected) => {
  expect(placeMenu(anchor, MENU, BOUNDS)).toEqual(expected);
});

test.each([
  [rect(0, 50, 200, 44), { frame: rect(200, 50, 200, 100), beside: true }],
  [rect(400, 750, 200, 44), { frame: rect(200, 700, 200, 100), beside: true }],
  [rect(150, 50, 300, 44), { frame: rect(162, 94, 200, 100), beside: false }],
])('the submenu of a row at %j', (row, expected) => {
  expect(placeSubmenu(row, MENU, BOUNDS)).toEqual(expected);
});

test('a lifted item stays where it is if its menu fits below or above', () => {
  for (const [y, menuY] of [
    [100, 208],
    [680, 572],
  ]) {
    const item = rect(20, y, 100, 100);
    expect(placeLiftedMenu(item, item, MENU, BOUNDS)).toEqual({ preview: item, menu: rect(20, menuY, 200, 100) });
  }
});

test('whatever the sizes, all lies within the bounds, and a preview keeps its shape and is clear of its menu', () => {
  const size = fc.record({ width: between(1, 2000), height: between(1, 2000) });
  fc.assert(
    fc.property(between(-300, 900), between(-300, 1100), size, size, size, (x, y, own, wanted, menuSize) => {
      const anchor = { x, y, ...own };
      const { preview, menu } = placeLiftedMenu(anchor, wanted, menuSize, BOUNDS);
      const all = [preview, menu, placeMenu(anchor, menuSize, BOUNDS), placeSubmenu(anchor, menuSize, BOUNDS).frame];
      expect(all.filter((frame) => !contains(outsetRect(BOUNDS, 1e-6), frame))).toEqual([]);
      expect(overlaps(preview, menu)).toBe(false);
      expect(preview.width / preview.height).toBeCloseTo(wanted.width / wanted.height, 5);
    }),
  );
});
