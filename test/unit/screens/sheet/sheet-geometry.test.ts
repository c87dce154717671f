import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeClassOf } from '../../../../src/foundation/layout/size-class.ts';
import { extentOf, frameAt, trackOf } from '../../../../src/screens/sheet/sheet-geometry.ts';

const room = (width, height, safeArea = {}, keyboard = 0) => ({
  size: { width, height },
  safeArea: { top: 0, bottom: 0, leading: 0, trailing: 0, ...safeArea },
  keyboard,
  sizeClass: sizeClassOf({ width, height }),
});
const PHONE = room(390, 844, { top: 47, bottom: 34 });
const TYPING = { ...PHONE, keyboard: 300 };
const LANDSCAPE = room(844, 390, { leading: 47, trailing: 47, bottom: 21 });
const TABLET = room(1180, 820, { top: 24, bottom: 20 });
const SHAPE = {
  attachesInCompactHeight: true,
  edge: 'bottom',
  form: 'attached',
  regularWidth: 'auto',
  align: 'center',
  keepsSafeArea: true,
  undimmedThrough: null,
};

function restingAt(height, where, shape) {
  const track = trackOf({ ...SHAPE, ...shape }, where, shape.width);
  const extent = extentOf(track, Math.min(track.heights.large, track.heights[height] ?? height));
  return { track, ...frameAt(track, { extent, visible: extent, shoulder: track.longest / 2 }) };
}

test('the large detent is as tall as on iOS', () => {
  const large = (where) => trackOf(SHAPE, where).heights.large;
  expect([large(room(393, 852, { top: 59, bottom: 34 })), large(room(375, 667, { top: 20 }))]).toEqual([749, 627]);
});

test.each([
  ['large', 'large', PHONE, {}, [0, 57, 390, 787], 34],
  ['medium', 'medium', PHONE, {}, [0, 422, 390, 422], 34],
  ['a height', 300, PHONE, {}, [0, 510, 390, 334], 34],
  ['with no safe area', 300, PHONE, { keepsSafeArea: false }, [0, 544, 390, 300], 0],
  ['over a keyboard', 300, TYPING, {}, [0, 244, 390, 600], 300],
  ['too tall over a keyboard', 700, TYPING, {}, [0, 57, 390, 787], 300],
  ['floating', 300, PHONE, { form: 'floating' }, [8, 510, 374, 326], 26],
  ['floating over a keyboard', 200, TYPING, { form: 'floating' }, [8, 336, 374, 200], 0],
  ['floating at full height', 'large', PHONE, { form: 'floating' }, [0, 57, 390, 787], 34],
  ['a drawer at full screen', 'large', PHONE, { form: 'drawer' }, [0, 0, 390, 844], 34],
  ['a drawer nearly there', 760, PHONE, { form: 'drawer' }, [0, 0, 390, 844], 34],
  ['from the top', 300, PHONE, { edge: 'top' }, [0, 0, 390, 347], 0],
  ['from the leading edge', 300, PHONE, { edge: 'leading' }, [0, 0, 300, 844], 34],
  ['from the trailing edge', 'large', PHONE, { edge: 'trailing' }, [40, 0, 350, 844], 34],
  ['in landscape', 'medium', LANDSCAPE, {}, [47, 10, 750, 380], 21],
  ['in landscape, narrow', 'large', LANDSCAPE, { width: 400 }, [222, 10, 400, 380], 21],
  ['a page', 'large', TABLET, {}, [230, 60, 720, 700], 0],
  ['a form', 'large', TABLET, { regularWidth: 'form' }, [320, 100, 540, 620], 0],
  ['a small form', 200, TABLET, { regularWidth: 'form' }, [320, 310, 540, 200], 0],
  ['a form over a keyboard', 'large', { ...TABLET, keyboard: 400 }, { regularWidth: 'form' }, [320, 34, 540, 352], 0],
  ['a panel', 300, TABLET, { undimmedThrough: 0, align: 'leading' }, [12, 500, 400, 320], 20],
  ['full width', 300, TABLET, { regularWidth: 'full' }, [0, 500, 1180, 320], 20],
])('%s', (_, height, where, shape, rect, bottomInset) => {
  const { frame, safeArea } = restingAt(height, where, shape);
  expect([[frame.x, frame.y, frame.width, frame.height], safeArea.bottom]).toEqual([rect, bottomInset]);
});

test('in any room, a sheet at rest lies inside it', () => {
  const [side, inset] = [fc.integer({ min: 0, max: 2000 }), fc.integer({ min: 0, max: 60 })];
  const insets = fc.record({ top: inset, bottom: inset, leading: inset, trailing: inset });
  const shape = fc.record({
    edge: fc.constantFrom('top', 'bottom', 'leading', 'trailing'),
    form: fc.constantFrom('attached', 'floating', 'drawer'),
    regularWidth: fc.constantFrom('auto', 'page', 'form', 'panel', 'full'),
    width: fc.constantFrom(null, 100, 5000),
  });
  fc.assert(
    fc.property(side, side, insets, inset, shape, side, (width, height, safeArea, keyboard, chosen, detent) => {
      const { frame, safeArea: inside } = restingAt(detent, room(width, height, safeArea, keyboard * 5), chosen);
      expect([...Object.values(frame), ...Object.values(inside)].every(Number.isFinite)).toBe(true);
      expect(Math.min(frame.width, frame.height, ...Object.values(inside))).toBeGreaterThanOrEqual(0);
      if (frame.width * frame.height === 0) return;
      expect(
        Math.min(frame.x, frame.y, width - frame.x - frame.width, height - frame.y - frame.height),
      ).toBeGreaterThanOrEqual(0);
    }),
  );
});
