import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('a large sheet shrinks an opaque root unless `shrinksPresenter` is false', async () => {
  const stage = await open(PHONE);
  await stage.set(() => ((ui.root = new V.Controller()), showSheet()));
  const [shrunk, whole] = await stage.around(
    () => (shown.shrinksPresenter = false),
    () => rectOf(ui.root).width,
  );
  expect([Math.round(shrunk), whole]).toEqual([359, 390]);
});

test('a sheet with a resistance of 1 stays put while its list scrolls, and a detent move follows its timing', async () => {
  const stage = await open(PHONE);
  await stage.set(() =>
    showSheet({
      detents: [{ height: 266 }, { height: 666 }],
      resistance: 1,
      detentTiming: { duration: 1000, ease: (time) => time * time },
    }),
  );
  await stage.drag({ from: { x: 200, y: 750 }, by: { y: -150 }, holdAtEnd: true });
  expect(await stage.run(() => (settle(), [shown.height, list.offset > 100]))).toEqual([300, true]);
  await stage.drag({ from: { x: 200, y: 560 }, by: { y: 280 }, speed: 3000 });
  expect(await stage.run(() => (settle(), [shown.state, shown.height]))).toEqual(['open', 300]);
  expect(
    await stage.run(
      () => (shown.moveTo(1), [500, 499, 1].map((ms) => (step(ms), [Math.round(shown.height), ui.settled]))),
    ),
  ).toEqual([
    [400, false],
    [699, false],
    [700, true],
  ]);
  expect(await stage.run(() => thrownBy(() => V.sheet({ detentTiming: { duration: 100, ease: 'linear' } })))).toMatch(
    /detentTiming\.ease/,
  );
});

test('a sheet that does not attach in compact height fills the screen there, and has its detents back when upright', async () => {
  const stage = await open({ width: 844, height: 390, ui: { insets: { left: 47, right: 47, bottom: 21 } } });
  const seen = await stage.run(() => {
    showSheet({ detents: [{ height: 100 }, 'large'] });
    const frame = () => (settle(), Object.values(rectOf('Sheet')));
    const attached = frame();
    shown.attachesInCompactHeight = false;
    return [attached, frame(), presented.safeArea.left, (ui.resize(390, 844), frame())[3]];
  });
  expect(seen).toEqual([[47, 269, 750, 121], [0, 0, 844, 390], 47, 121]);
});

test('a drawer says when its state changes, and a scroll view fits its content up to its maxHeight', async () => {
  const stage = await open(PHONE);
  await stage.set(() =>
    logEvents(showSheet({ form: 'drawer', detents: ['small', 'medium', 'large'] }), ['drawerStateChange']),
  );
  await stage.run(() => (shown.moveTo('medium'), settle()));
  await stage.drag({ from: { x: 200, y: 600 }, by: { y: -450 }, holdAtEnd: true });
  await stage.run(() => (settle(), shown.moveTo('small'), settle()));
  expect(await stage.log()).toEqual(
    ['expanded', 'fullScreen', 'collapsed'].map((state) => `drawerStateChange ${state}`),
  );
  const heights = await stage.run(() => {
    const [content, list] = [block(100), rowList(60, { maxHeight: 200 })];
    const scroll = new V.ScrollView({ content, maxHeight: 300 });
    showSheet({ detents: ['content'] }, new V.Stack({ children: [scroll, list] }));
    return [100, 900].map(
      (height) => ((content.children[0].height = height), settle(), [shown.height, scroll.maxOffset]),
    );
  });
  expect(heights).toEqual([
    [334, 0],
    [534, 600],
  ]);
});

test('a focused grabber’s ring keeps clear of the sheet’s title', async () => {
  const stage = await open(PHONE);
  await stage.set(() => showSheet({ detents: ['medium', 'large'], title: 'Title' }));
  await stage.keys('Tab');
  await stage.step(0);
  const [picture, sheet] = [await stage.picture(), await stage.rectOf('Sheet')];
  const ring = picture.boundsOf([0, 96, 214]);
  expect([ring.width > 40, ring.y + ring.height - sheet.y < 18]).toEqual([true, true]);
});

test.each([
  ['a sheet under a sheet', 'sheet()', 'sheet()', 'webgl'],
  ['a card under a card', 'card()', 'card()', 'webgl'],
  ['a card under a card, on a 2D canvas', 'card()', 'card()', 'canvas'],
  ['a cover under a card', 'cover()', 'card()', 'webgl'],
])('in the dark, %s is lighter than it is in front', async (_, behind, over, renderer) => {
  const stage = await open({ ...PHONE, renderer, ui: { ...PHONE.ui, theme: 'dark' } });
  const present = (style) =>
    stage.run(`window.front = ui.present(() => new V.Controller(), V.${style}), settle(), rectOf(front.controller).y`);
  await stage.set(() => (ui.root = new V.Controller()));
  await present(behind);
  const alone = await stage.picture();
  const top = await present(over);
  expect((await stage.picture()).at(100, Math.round(top) - 5)[0] - alone.at(100, 400)[0]).toBeGreaterThan(6);
  await stage.run(() => (front.dismiss(), settle()));
  expect((await stage.picture()).differenceFrom(alone)).toBe(0);
});

test('in the dark, a black root can be told from the sheet over it and from the black behind it', async () => {
  const stage = await open({ ...PHONE, ui: { ...PHONE.ui, theme: 'dark' } });
  await stage.set(() => ((ui.root = new V.Controller()), showSheet({ detents: ['large'] }, block(0))));
  const [picture, { y }] = [await stage.picture(), await stage.rectOf('Sheet')];
  const [behind, root, sheet] = [20, y - 7, 400].map((at) => picture.at(100, at)[0]);
  expect([behind, root - sheet > 6]).toEqual([0, true]);
});
