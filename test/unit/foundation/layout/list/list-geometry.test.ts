import { expect, test } from 'vitest';
import { movedIndex } from '../../../../../src/foundation/layout/list/list-changes.ts';
import { ListGeometry } from '../../../../../src/foundation/layout/list/list-geometry.ts';
import { MeasuredLines } from '../../../../../src/foundation/layout/list/measured-lines.ts';
import { offsetToShow } from '../../../../../src/foundation/layout/scroll-target.ts';
import { pageAfterRelease } from '../../../../../src/foundation/physics/paging.ts';
import { fc } from '../../../../support/properties.ts';

const SHAPE = { sections: [3, 0, 5], columns: 1, rowHeight: 50, headerHeight: 20, gap: 0, top: 0, bottom: 0 };

test('it agrees with laying every row out, whatever is measured in whatever order', () => {
  const shape = fc.record({
    sections: fc.array(fc.nat(9), { maxLength: 6 }),
    columns: fc.integer({ min: 1, max: 4 }),
    gap: fc.nat(5),
    top: fc.nat(9),
  });
  fc.assert(
    fc.property(shape, fc.array(fc.tuple(fc.nat(50), fc.integer({ min: 4, max: 200 }))), (given, measurements) => {
      const geometry = new ListGeometry({ ...SHAPE, ...given });
      const heights = new Map(measurements);
      for (const [line, height] of measurements) {
        if (line < geometry.lineCount) geometry.setHeight(line, height);
        geometry.topOf(0);
        void geometry.length;
      }
      let [y, line, row] = [given.top, 0, 0];
      given.sections.forEach((count, section) => {
        expect([geometry.headerTop(section), geometry.sectionAt(y)]).toEqual([y, section]);
        y += 20;
        for (let item = 0; item < count; item += given.columns, line++) {
          const end = row + Math.min(given.columns, count - item);
          expect([geometry.topOf(line), geometry.lineAt(y + 1), geometry.lineOf(end - 1)]).toEqual([y, line, line]);
          expect([geometry.rowsOf(line), geometry.locate(row)]).toEqual([
            { first: row, end },
            { section, item },
          ]);
          [y, row] = [y + (heights.get(line) ?? 50) + given.gap, end];
        }
      });
      expect(geometry.length).toBe(y - (line > 0 ? given.gap : 0));
    }),
  );
});

test.each([
  [-10, 0],
  [60, 60],
  [160, 150],
  [400, 150],
])('sticking at %d, the first header is at %d', (line, top) => {
  expect(new ListGeometry(SHAPE).stuckHeaderTop(0, line)).toBe(top);
});

test('measurements far from the latest are forgotten', () => {
  const measured = new MeasuredLines();
  for (let line = 0; line < 50_000; line++) measured.set(line, 1);
  expect([measured.differenceOf(0), measured.differenceOf(49_000)]).toEqual([undefined, 1]);
  expect(measured.totalBefore(50_000)).toBeLessThanOrEqual(4096);
});

test.each([
  [4, 5, 2, 4],
  [5, 5, 2, 7],
  [5, 5, -2, null],
  [6, 5, -2, null],
  [7, 5, -2, 5],
])('row %d, after a change at %d of %d, is %s', (index, at, change, moved) => {
  expect(movedIndex(index, at, change)).toBe(moved);
});

test.each([
  [300, 50, 'nearest', 200],
  [100, 50, 'nearest', 100],
  [700, 50, 'nearest', 350],
  [700, 900, 'nearest', 700],
  [300, 50, 'start', 300],
  [300, 50, 'center', 125],
  [300, 50, 'end', -50],
])('a span at %d of %d, aligned %s, is shown at %d', (start, length, align, offset) => {
  expect(offsetToShow({ start, length }, { offset: 200, viewport: 400 }, align)).toBe(offset);
});

test.each([
  [340, 0, 1],
  [460, 0, 2],
  [340, 400, 2],
  [340, 8000, 2],
  [340, -8000, 1],
  [260, -400, 0],
  [300, 8000, 2],
])('from page 1 of 300, released at %d with %d, it rests on page %d', (position, velocity, page) => {
  expect(pageAfterRelease({ position, velocity }, 300, 300)).toBe(page);
});
