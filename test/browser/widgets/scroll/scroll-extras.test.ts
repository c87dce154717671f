import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const SMALL = { width: 300, height: 400 };

test('a drag, its end and the rest are each told once; a tap and a jump tell nothing', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    window.view = ui.root = new V.ScrollView({ axis: 'both', content: new V.View({ width: 3000, height: 3000 }) });
    for (const event of ['dragStart', 'dragEnd', 'scrollEnd']) view.on(event, () => log.push(event));
  });
  await stage.tap({ x: 100, y: 100 });
  await stage.set(() => (view.offset = 100));
  await stage.drag({ from: { x: 200, y: 300 }, by: { x: -40, y: -100 } });
  expect(await stage.log()).toEqual(['dragStart', 'dragEnd']);
  expect(await stage.run(() => (settle(), log.splice(0)))).toEqual(['scrollEnd']);
  await stage.drag({ from: { x: 200, y: 300 }, by: { y: -100 }, holdAtEnd: true });
  await stage.run(() => (view.scrollTo(0), settle()));
  expect(await stage.log()).toEqual(['dragStart', 'dragEnd', 'scrollEnd', 'scrollEnd']);
});

test('content insets add to the safe area, in a scroll view and a list', async () => {
  const stage = await open({ ...SMALL, ui: { insets: { top: 20 } } });
  const seen = await stage.run(() =>
    [
      () => itemList({ count: 20 }),
      () => new V.ScrollView({ content: new V.View({ label: 'Row', height: 1000 }) }),
    ].map((create) => {
      ui.root = Object.assign(create(), { contentInsets: { top: 30, bottom: 50, leading: 10 } });
      step(0);
      return [rectOf('Row').x, rectOf('Row').y, ui.root.maxOffset];
    }),
  );
  expect(seen).toEqual(Array(2).fill([10, 50, 700]));
});

async function openRefreshing(options = {}, inSheet = false) {
  const stage = await open(SMALL);
  await stage.set(
    (given, presents) => {
      itemList({ onPress() {} });
      if (presents)
        window.shown = ui.present(new V.Controller({ content: list }), V.sheet({ detents: ['large'] }), {
          animated: false,
        });
      else ui.root = list;
      const onRefresh = () => (
        log.push('refresh'),
        new Promise((resolve, reject) => Object.assign(window, { resolve, reject }))
      );
      window.control = V.attachRefreshControl(list, { onRefresh, ...given });
    },
    options,
    inSheet,
  );
  stage.pull = (y) => stage.drag({ from: { x: 100, y: 90 }, by: { y }, holdAtEnd: true, steps: 3 });
  stage.state = () =>
    stage.run(() => (settle(), [control.refreshing, startOf(0), find('RefreshControl').alpha, ...log.splice(0)]));
  return stage;
}

test('a long pull refreshes and holds the room open until the promise settles, even if it rejects', async () => {
  const stage = await openRefreshing();
  await stage.pull(80);
  expect(await stage.state()).toEqual([false, 0, 0]);
  await stage.pull(220);
  expect(await stage.state()).toEqual([true, 56, 1, 'refresh']);
  await stage.pull(220);
  await stage.run(() => reject(new Error('Offline')));
  expect([await stage.state(), await stage.takeProblems()]).toEqual([
    [false, 0, 0],
    [expect.stringMatching('Offline')],
  ]);

  await stage.run(() => void (window.result = control.refresh()));
  const moved = await stage.run(async () => {
    settle();
    list.offset = 1000;
    step(0);
    const before = startOf(22);
    resolve();
    return [await result, (step(16), startOf(22) - before), (settle(), startOf(22) - before), list.contentInsets.top];
  });
  expect(moved).toEqual([true, 0, 0, 0]);
});

test('keys and pads reach the refresh above the first row, and a reset or a detach closes it', async () => {
  const stage = await openRefreshing();
  await stage.run(() => (list.rowAt(0).parent.focus(), ui.navigate('up'), settle()));
  expect([await stage.focused(), await stage.state()]).toEqual(['Refresh', [false, 56, 1]]);
  await stage.keys('Enter');
  expect([await stage.state(), (await stage.run(() => ui.reset()), await stage.state())]).toEqual([
    [true, 56, 1, 'refresh'],
    [false, 0, 0],
  ]);
  expect(await stage.run(() => (control.refresh(), settle(), control.detach(), resolve(), settle(), startOf(0)))).toBe(
    0,
  );
});

test.each([
  [false, ['closed', []]],
  [true, ['open', ['refresh']]],
])('in a sheet with keepsPull %j, one pull does one thing', async (keepsPull, expected) => {
  const stage = await openRefreshing({ keepsPull }, true);
  await stage.pull(280);
  expect(await stage.run(() => (settle(), [shown.state, log]))).toEqual(expected);
});

test('a mouse drags the scroll bar through a million rows and pages by its track; a finger passes through', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    window.list = ui.root = new V.ListView({ count: 1e6, rowHeight: 50, onPress: () => log.push('press') });
    window.detach = V.attachScrollBar(list);
  });
  const thumbs = () =>
    stage.run(() => (step(16), driver.findAll('ScrollThumb').filter((each) => each.renderable).length));
  expect(await thumbs()).toBe(0);
  await stage.drag({ from: { x: 294, y: 20 }, by: { x: -60, y: 179 }, with: 'mouse' });
  expect([await stage.run(() => (settle(), list.offset / list.maxOffset)), await thumbs()]).toEqual([0.5, 1]);
  await stage.run(() => (list.offset = 0));
  await stage.tap({ x: 294, y: 300 }, { with: 'mouse' });
  expect([await stage.run(() => (settle(), list.offset)), await stage.log()]).toEqual([340, []]);
  await stage.tap({ x: 294, y: 300 });
  expect([await stage.log(), await stage.run(() => (detach(), driver.findAll('ScrollBar').length))]).toEqual([
    ['press'],
    0,
  ]);
});

async function openZoom(ui = {}) {
  const stage = await open({ ...SMALL, ui });
  await stage.set(() => {
    window.photo = new V.View({ width: 1200, height: 800, background: 'red' });
    window.text = photo.addChild(new V.Label({ text: 'Quay' }));
    window.view = new V.ZoomView({ content: photo, maxZoom: 2 });
    window.shown = ui.present(new V.Controller({ content: view }), V.cover({ pullToDismiss: 'slide' }), {
      animated: false,
    });
    window.under = (point) => (({ x, y }) => [x, y].map((each) => Math.round(each / 4) * 4))(photo.toLocal(point));
  });
  return stage;
}

test.each(['ltr', 'rtl'])(
  'a pinch zooms about its fingers, and springs back from past a limit (%s)',
  async (direction) => {
    const stage = await openZoom({ direction });
    expect(await stage.run(() => [view.zoom, rectOf(photo)])).toEqual([
      0.25,
      { x: 0, y: 100, width: 300, height: 200 },
    ]);
    await stage.set(() => (view.zoom = 0.6));
    const [left, right] = [await stage.press({ x: 80, y: 200 }), await stage.press({ x: 120, y: 200 }, { id: 1 })];
    await right.move({ x: 10 }, { steps: 1 });
    const held = await stage.run(() => under({ x: 105, y: 200 }));
    await right.move({ x: 50 }, { steps: 2 });
    expect(await stage.run(() => [view.zoom, under({ x: 130, y: 200 })])).toEqual([1.2, held]);
    await right.move({ x: 110 }, { steps: 2 });
    expect(await stage.run(() => view.zoom)).toSatisfy((zoom) => zoom > 2 && zoom < 2.5);
    await left.up();
    await right.up();
    expect(await stage.run(() => (settle(), [view.zoom, text.children[0].resolution]))).toEqual([2, 2]);
  },
);

test('a double tap or Enter zooms in and out; a pull dismisses only at the smallest zoom', async () => {
  const stage = await openZoom();
  for (const _ of 'ab') await stage.tap({ x: 100, y: 200 });
  expect(await stage.run(() => (settle(), [view.zoom, under({ x: 150, y: 200 })]))).toEqual([0.625, [400, 400]]);
  await stage.drag({ from: { x: 150, y: 30 }, by: { y: 350 }, holdAtEnd: true });
  expect(await stage.run(() => (settle(), [shown.state, view.offset]))).toEqual(['open', 0]);
  await stage.keys('Tab', 'Enter');
  await stage.set(() => app.renderer.resize(240, 400));
  expect(await stage.run(() => view.zoom)).toBe(0.2);
  await stage.drag({ from: { x: 150, y: 30 }, by: { y: 350 }, holdAtEnd: true });
  expect(await stage.run(() => (settle(), shown.state))).toBe('closed');
});

test('zoomTo resolves as a command does, and wrong arguments are refused', async () => {
  const stage = await openZoom();
  const results = await stage.run(async () => {
    const [first, second] = [view.zoomTo(2), (step(50), view.zoomTo(1, { center: { x: 900, y: 0 } }))];
    settle();
    const state = [
      await first,
      await second,
      under({ x: 150, y: 0 }),
      ((ui.root = view), step(0), ui.reset(), view.zoom),
    ];
    const calls = [
      () => view.zoomTo(NaN),
      () => (view.minZoom = 0),
      () => V.attachScrollBar({}),
      () => V.attachRefreshControl(view, {}),
      () => V.attachReordering(view, {}),
    ];
    return [...state, ...calls.map((call) => thrownBy(call).split(' must')[0])];
  });
  expect(results).toEqual([
    false,
    true,
    [900, 0],
    0.25,
    ...[
      'zoomTo: the zoom',
      'ZoomView: minZoom',
      'attachScrollBar: the first argument',
      'attachRefreshControl: onRefresh',
      'attachReordering: the first argument',
    ].map((name) => expect.stringContaining(name)),
  ]);
});

test.each([false, true])('a run of smooth wheel events ends once, with snapsToRows %j', async (snapsToRows) => {
  const stage = await open(SMALL);
  await stage.set((snaps) => {
    ui.root = itemList({ snapsToRows: snaps }).on('scrollEnd', () => log.push(list.offset));
  }, snapsToRows);
  for (let event = 0; event < 15; event++) {
    await stage.wheel({ x: 100, y: 100 }, { y: 8 });
    await stage.step(16);
  }
  expect(await stage.run(() => (settle(), log))).toEqual([snapsToRows ? 150 : 120]);
});

test('a list that does not bounce can be pulled to refresh, and is still at its other end and once detached', async () => {
  const stage = await openRefreshing();
  await stage.set(() => (list.bounces = false));
  await stage.pull(220);
  expect(await stage.state()).toEqual([true, 56, 1, 'refresh']);
  const stretchAfter = async (y) => {
    const finger = await stage.press({ x: 100, y: 200 });
    const before = await stage.run(() => list.offset);
    await finger.move({ y }, { steps: 2 });
    const stretch = (await stage.run(() => list.offset)) - before;
    await finger.up();
    return stretch;
  };
  await stage.set(() => (resolve(), (list.offset = Infinity)));
  expect(await stretchAfter(-150)).toBe(0);
  await stage.set(() => (control.detach(), (list.offset = 0)));
  expect(await stretchAfter(150)).toBe(0);
});

test('a pinch past the largest zoom springs back about the fingers', async () => {
  const stage = await openZoom();
  await stage.set(() => (view.zoom = 1.5));
  const [left, right] = [await stage.press({ x: 40, y: 60 }), await stage.press({ x: 80, y: 60 }, { id: 1 })];
  await right.move({ x: 100 }, { steps: 4 });
  const held = await stage.run(() => under({ x: 110, y: 60 }));
  await left.up();
  await right.up();
  expect(await stage.run(() => [view.zoom > 2, (settle(), view.zoom), under({ x: 110, y: 60 })])).toEqual([
    true,
    2,
    held,
  ]);
});

test('buttons in a zoom view keep the focus and their taps, and the menu key zooms', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    const seat = (title) => new V.Button({ title, width: 60, height: 60, onPress: () => log.push(title) });
    const rows = ['AB', 'CD'].map((row) => new V.Stack({ axis: 'horizontal', gap: 150, children: [...row].map(seat) }));
    ui.root = window.view = new V.ZoomView({ content: new V.Stack({ width: 300, height: 400, children: rows }) });
  });
  const focusAfter = (input) => stage.run((each) => (ui.navigate(each), settle(), ui.focused.title), input);
  expect([await focusAfter('right'), await focusAfter('right'), await focusAfter('down')]).toEqual(['A', 'B', 'D']);
  const zooms = await stage.run(() => [1, 2].map(() => (ui.navigate('menu'), settle(), view.zoom)));
  expect(zooms).toEqual([2.5, 1]);
  for (const _ of 'ab') await stage.tap({ x: 30, y: 30 });
  expect(await stage.run(() => (settle(), [view.zoom, ...log]))).toEqual([1, 'A', 'A']);
  for (const _ of 'ab') await stage.tap({ x: 150, y: 300 });
  expect(await stage.run(() => (settle(), view.zoom))).toBe(2.5);
});
