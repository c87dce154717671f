// The popup and the sheet share one detent model, so the same input must lead to the same detent.
import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const DETENTS = [{ id: 'low', height: 250 }, { id: 'middle', height: 480 }, 'large'];

/** Shows a list in a sheet and then in a popup, as `panel`, and returns what `act` gives for each. */
async function inBoth(size, { detents, detent }, act) {
  const results = [];
  const stage = await open(size);
  for (const kind of ['sheet', 'popup']) {
    await stage.set(
      (given) => {
        window.rows = rowList(60);
        if (given.kind === 'sheet')
          return (window.panel = showSheet({ detents: given.detents, detent: given.detent }, rows));
        shown.dismiss(null, { animated: false });
        popupApp({ content: rows });
        popup.detents = given.detents;
        (window.panel = popup).open({ detent: given.detent, animated: false });
      },
      { kind, detents, detent },
    );
    await stage.settle();
    results.push(await act(stage));
  }
  return results;
}

const detentAtRest = (stage) => stage.run(() => (settle(), panel.detent));

test('in compact height, “medium” is as tall as “large”', async () => {
  const heights = await inBoth(
    { width: 844, height: 390 },
    { detents: ['medium', 'large'], detent: 'medium' },
    (stage) =>
      stage.run(() => {
        const medium = rows.height;
        void (panel.moveTo?.('large') ?? panel.open({ detent: 'large' }));
        settle();
        return rows.height - medium;
      }),
  );
  expect(heights).toEqual([0, 0]);
});

test('a wheel goes one detent at a time, scrolls at the highest, and never closes', async () => {
  const paths = await inBoth(PHONE, { detents: DETENTS, detent: 'low' }, async (stage) => {
    const path = [];
    for (const y of [120, 120, 120, -120, -120, -120, -120]) {
      await stage.wheel({ x: 200, y: 750 }, { y });
      path.push([await detentAtRest(stage), await stage.run(() => rows.offset)].join());
    }
    return [...path, await stage.run(() => panel.state)];
  });
  expect(paths).toEqual(
    Array(2).fill(['middle,0', 'large,0', 'large,120', 'large,0', 'middle,0', 'low,0', 'low,0', 'open']),
  );
});

test('a list’s fling that reaches its top carries the panel down, but not away', async () => {
  const ends = await inBoth(PHONE, { detents: DETENTS, detent: 'large' }, async (stage) => {
    await stage.set(() => (rows.offset = 300));
    await stage.drag({ from: { x: 200, y: 300 }, by: { y: 150 }, speed: 3000 });
    return [await detentAtRest(stage), await stage.run(() => panel.state)];
  });
  expect(ends).toEqual(Array(2).fill(['low', 'open']));
});

test('a fling that reaches the highest detent goes on in the list', async () => {
  const ends = await inBoth(PHONE, { detents: DETENTS, detent: 'middle' }, async (stage) => {
    await stage.drag({ from: { x: 200, y: 700 }, by: { y: -150 }, speed: 3000 });
    return [await detentAtRest(stage), await stage.run(() => rows.offset > 500)];
  });
  expect(ends).toEqual(Array(2).fill(['large', true]));
});

test.each([
  [400, 'large'],
  [700, 'middle'],
])('a short flick down from the highest detent at %d units a second ends at %s', async (speed, detent) => {
  const ends = await inBoth(
    PHONE,
    { detents: ['large', { id: 'middle', height: 300 }], detent: 'large' },
    async (stage) => {
      await stage.drag({ from: { x: 200, y: 300 }, by: { y: 50 }, speed });
      return detentAtRest(stage);
    },
  );
  expect(ends).toEqual([detent, detent]);
});

test('with one detent, a row inside the popup still follows a plain mouse wheel', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.row = new V.ScrollView({ axis: 'horizontal', content: new V.View({ width: 2000 }) });
    popupApp({ content: row });
    popup.open({ animated: false });
  });
  await stage.wheel({ x: 200, y: 400 }, { y: 120 });
  expect(await stage.run(() => (settle(), row.offset))).toBe(120);
});
