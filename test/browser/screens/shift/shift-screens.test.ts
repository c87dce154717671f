import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** Defines `screenWith(frame)`, a controller with a matched red box, and `drawn(screen)`, where that box is drawn. */
async function openScreens() {
  const stage = await open(PHONE);
  await stage.run(() => {
    window.screenWith = (frame, id = 'a') => {
      const box = V.shift(new V.View({ frame, background: '#ff0000' }), { id, content: 'final', sizing: 'stretch' });
      const probe = box.addChild(
        new PIXI.Sprite({ texture: PIXI.Texture.WHITE, width: frame.width, height: frame.height, tint: 0xff0000 }),
      );
      const content = new V.View();
      content.addChild(box);
      return Object.assign(new V.Controller({ content, preferredSize: { height: 300 } }), { box, probe });
    };
    window.CELL = { x: 20, y: 600, width: 60, height: 60 };
    window.HERO = { x: 0, y: 100, width: 360, height: 180 };
  });
  stage.red = async () => (await stage.picture()).boundsOf([255, 0, 0]);
  return stage;
}

test('it is the transition of every style, of a push, of a tab change and of a user’s own transition', async () => {
  const stage = await openScreens();
  const ways = [
    ...['sheet', 'card', 'cover', 'cardStack', 'sidePanel', 'inspector'].map(
      (name) => `ui.root = from; window.shown = ui.present(to, V.${name}({ transition, scrimColor: null }))`,
    ),
    `ui.root = from; window.shown = ui.present(to, V.popover({ anchor: { x: 0, y: 0 }, adapts: false, transition, scrimColor: null }))`,
    `(ui.root = new V.NavigationController({ root: from })).push(to, { transition })`,
    `(ui.root = new V.NavigationController({ root: from })).push(to, { transition: { ...transition, pose: ({ progress }) => ({ lower: { scale: 1 - progress / 1e4 } }) } })`,
    `(ui.root = new V.TabController({ tabs: [from, to], transition })).select(1)`,
  ];
  for (const way of ways) {
    const [start, half, end, clean] = await stage.run(`(() => {
      window.shown?.dismiss(null, { animated: false });
      const [from, to] = [screenWith(CELL), screenWith({ x: 10, y: 60, width: 100, height: 50 })];
      from.background = null;
      const transition = V.shiftTransition({ duration: 1000, ease: 'none' });
      ${way};
      const width = () => (step(0), to.probe.worldTransform.a);
      const seen = [width()];
      while (!ui.settled && width() < 80) step(50, { render: false });
      seen.push(width());
      settle();
      return [...seen, width(), !from.box.isRenderGroup && to.appearance];
    })()`);
    expect([way, start, half > 79 && half < 83, end, clean]).toEqual([
      way,
      expect.closeTo(60, 1),
      true,
      expect.closeTo(100, 1),
      'appeared',
    ]);
  }
});

test('a back-swipe, a pull and a pinch scrub it, under the finger; a release goes on with no jump', async () => {
  const stage = await openScreens();
  const push = () =>
    stage.set(() => {
      window.stack = ui.root = new V.NavigationController({ root: screenWith(CELL) });
      void stack.push(screenWith(HERO), {
        transition: V.shiftTransition({ pulls: true, pinches: true }),
        animated: false,
      });
    });
  const outcome = () => stage.run(() => (settle(), stack.stack.length));
  await push();
  const swiping = await (await stage.press({ x: 5, y: 700 })).move({ x: 10 + 195 }, { steps: 2 });
  expect(await stage.red()).toEqual({ x: 10, y: 350, width: 210, height: 120 });
  await swiping.move({ x: -60 }, { steps: 1 });
  await swiping.up({ after: 500 });
  expect(await outcome()).toBe(2);

  const pulling = await (await stage.press({ x: 180, y: 178 })).move({ y: 12 }, { steps: 1 });
  await pulling.move({ x: 50, y: 420 }, { steps: 2 });
  const held = await stage.red();
  expect([held.width, held.x + held.width / 2, held.y + held.height / 2]).toEqual([210, 230, 610]);
  await pulling.up({ after: 500 });
  expect([await stage.red(), await outcome()]).toEqual([held, 1]);

  for (const [squeeze, depth] of [
    [25, 2],
    [70, 1],
  ]) {
    await push();
    const [left, right] = [await stage.press({ x: 60, y: 190 }), await stage.press({ x: 300, y: 190 }, { id: 1 })];
    await left.move({ x: squeeze }, { steps: 3 });
    await right.move({ x: -squeeze }, { steps: 3 });
    expect((await stage.red()).width).toBeLessThan(320);
    await left.up({ after: 500 });
    await right.up();
    expect(await outcome()).toBe(depth);
  }
});

test('a new request diverts it with no jump: a pop, a further push, and a fresh presentation from the same cell', async () => {
  const stage = await openScreens();
  const diversions = [() => stack.pop(), () => stack.push(screenWith({ x: 300, y: 700, width: 40, height: 40 }))];
  for (const [index, divert] of diversions.entries()) {
    await stage.set(() => {
      window.stack = ui.root = new V.NavigationController({ root: screenWith(CELL), transition: V.shiftTransition() });
      void stack.push(screenWith(HERO));
    });
    await stage.step(150);
    const before = await stage.red();
    await stage.set(divert);
    expect(await stage.red()).toEqual(before);
    await stage.settle();
    expect((await stage.red()).x).toBe([20, 300][index]);
  }
  await stage.set(() => {
    ui.root = screenWith(CELL);
    window.style = V.cover({ transition: V.shiftTransition() });
    void ui.present(screenWith(HERO), style, { animated: false }).dismiss();
  });
  await stage.step(150);
  const closing = await stage.red();
  await stage.set(() => ui.present(screenWith({ ...HERO, y: 300 }), style));
  expect([await stage.red(), await stage.settle().then(stage.red)]).toEqual([
    closing,
    { x: 0, y: 300, width: 360, height: 180 },
  ]);
});

test('a zoom grows a screen out of a recycled cell, and finds that afresh on the way back', async () => {
  const stage = await openScreens();
  await stage.set(() => {
    window.grid = new V.ListView({
      count: 300,
      columns: 3,
      rowHeight: 130,
      createRow: () => new V.View({ background: '#ff0000' }),
      bindRow: (cell, index) => (cell.background = index === 7 ? '#ff0000' : '#ffffff'),
    });
    ui.root = new V.Controller({ content: grid });
    window.show = () =>
      (window.shown = ui.present(
        () => new V.Controller({ background: '#ff0000' }),
        V.cover({ transition: V.shiftTransition({ zoom: () => grid.rowAt(7) }) }),
      ));
    show();
  });
  expect(await stage.red()).toEqual({ x: 130, y: 307, width: 130, height: 130 });
  await stage.settle();
  expect([await stage.red(), await stage.run(() => ui.coversStage)]).toEqual([
    { x: 0, y: 0, width: 390, height: 844 },
    true,
  ]);
  await stage.set(() => (grid.offset = 100));
  const pointer = await (await stage.press({ x: 195, y: 100 })).move({ y: 12 }, { steps: 1 });
  await pointer.move({ x: 20, y: 432 }, { steps: 2 });
  const held = await stage.red();
  expect([held.width, held.x + held.width / 2]).toEqual([260, 215]);
  await pointer.up();
  await stage.run(() => {
    while (shown.progress > 0.002) step(4, { render: false });
    step(0);
  });
  expect(await stage.red()).toEqual({
    x: expect.closeTo(130, -0.4),
    y: expect.closeTo(207, -0.4),
    width: expect.closeTo(130, -0.4),
    height: expect.closeTo(130, -0.4),
  });

  // With its cell gone, the screen fades.
  await stage.set(() => (settle(), show(), settle(), (grid.offset = 5000), shown.dismiss()));
  await stage.step(100);
  const [red, green] = (await stage.picture()).at(5, 5);
  expect([red, green > 20 && green < 235, await stage.run(() => (settle(), shown.state))]).toEqual([
    255,
    true,
    'closed',
  ]);
});

test('tabs with a transition keep their life cycles paired through quick changes and destruction', async () => {
  const stage = await openScreens();
  const result = await stage.run(async () => {
    const screens = [CELL, HERO, CELL].map((frame, index) => logLifeCycle(screenWith(frame), index));
    const tabs = (ui.root = new V.TabController({ tabs: screens, transition: V.shiftTransition() }));
    step();
    log.length = 0;
    const arrivals = [1, 2, 1].map((index) => {
      const arrival = tabs.select(index);
      step(60);
      return arrival;
    });
    settle();
    const shown = screens.map(({ appearance, visible }) => [appearance, visible]);
    arrivals.push(tabs.select(0));
    step(60);
    screens[1].destroy({ children: true });
    arrivals.push(tabs.select(1));
    step(60);
    tabs.destroy();
    settle();
    return [
      await Promise.all(arrivals),
      shown,
      [0, 1, 2].map((name) => log.findLast((line) => line.startsWith(name))),
      screens[0].box.isRenderGroup,
    ];
  });
  expect(result).toEqual([
    [false, false, true, false, false],
    [
      ['disappeared', false],
      ['appeared', true],
      ['disappeared', false],
    ],
    ['0 didDisappear', '1 didDisappear', '2 didDisappear'],
    false,
  ]);
});

test('a view under an earlier panel does not fly through it', async () => {
  const stage = await openScreens();
  await stage.set(() => {
    ui.root = screenWith(CELL);
    ui.present(new V.Controller(), V.sheet({ detents: ['medium'], background: '#ffffff' }), { animated: false });
    step();
    ui.present(screenWith(HERO), V.cover({ transition: V.shiftTransition() }));
  });
  expect(await stage.red()).toBeNull();
});

test('a cache that is asked for in flight starts on landing', async () => {
  const stage = await openScreens();
  const cached = await stage.run(() => {
    const to = screenWith(HERO);
    ui.root = screenWith(CELL);
    ui.present(to, V.cover({ transition: V.shiftTransition() }));
    step(50);
    to.box.cacheAsTexture(true);
    step(50);
    settle();
    return to.box.isCachedAsTexture;
  });
  expect([cached, await stage.red()]).toEqual([true, { x: 0, y: 100, width: 360, height: 180 }]);
});
