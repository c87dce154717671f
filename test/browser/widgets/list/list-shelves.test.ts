import { expect, test } from 'vitest';
import { openWithPad } from '../../../support/pad.ts';
import { open } from '../../../support/pages.ts';

const SMALL = { width: 300, height: 400 };

test.each(['ltr', 'rtl'])(
  'a horizontal grid runs from the leading edge, by finger and keys, under sticky headers (%s)',
  async (direction) => {
    const stage = await open({ ...SMALL, ui: { direction } });
    await stage.set(() => {
      const headers = { headerHeight: 20, createHeader: () => new V.View() };
      ui.root = itemList({
        horizontal: true,
        count: 1000,
        columns: 2,
        gap: 10,
        rowWidth: 90,
        padding: { top: 30 },
        onPress() {},
        ...headers,
      });
    });
    const firstRows = () =>
      stage.run(() =>
        shownRows()
          .slice(0, 3)
          .map(({ id, start, across }) => [id, start, across]),
      );
    expect(await firstRows()).toEqual([
      [0, 20, 30],
      [1, 20, 220],
      [2, 120, 30],
    ]);
    await stage.drag({ from: { x: 150, y: 100 }, by: { x: direction === 'rtl' ? 135 : -135 }, holdAtEnd: true });
    expect([(await firstRows())[0], (await stage.rectOf('Header')).x]).toEqual([
      [2, -5, 30],
      direction === 'rtl' ? 280 : 0,
    ]);
    const onward = direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    await stage.keys('Tab', 'Home', onward, 'ArrowDown', onward);
    expect(await stage.focused()).toBe('5');
    await stage.keys('End');
    expect([
      await stage.focused(),
      await stage.run(() => [startOf(999), list.getChildrenByLabel('Row', true).length < 24]),
    ]).toEqual(['999', [210, true]]);
  },
);

test('it snaps to a row after a drag, a flick, a long fling, a catch and the wheel', async () => {
  const stage = await open(SMALL);
  await stage.set(
    () =>
      (ui.root = itemList({ horizontal: true, count: 500, rowWidth: 110, gap: 10, padding: 16, snapsToRows: true })),
  );
  const row = () => stage.run(() => (settle(), Math.round((list.offset / 120) * 1000) / 1000));
  const from = { x: 250, y: 100 };
  await stage.drag({ from, by: { x: -50 }, holdAtEnd: true });
  expect(await row()).toBe(0);
  await stage.drag({ from, by: { x: -24 }, speed: 80 });
  expect(await row()).toBe(1);
  await stage.drag({ from, by: { x: -200 }, speed: 3000 });
  expect(await row()).toBe(15);
  await stage.drag({ from, by: { x: -200 }, speed: 3000 });
  await stage.step(100);
  await stage.tap(from);
  const caught = await row();
  expect([Number.isInteger(caught), caught < 22]).toEqual([true, true]);
  await stage.wheel(from, { x: 15 });
  expect(await row()).toBe(caught + 1);
});

test('shelves keep their places when recycled, hold only what is in view, and a pad moves through them', async () => {
  const stage = await openWithPad('television', { width: 1280, height: 720, resolution: 0.25 });
  expect([await stage.pad('down'), await stage.pad('down')]).toEqual(['Play', 'Slack Water 1']);
  expect(await stage.pad('right right right right right right')).toMatch(/ 7$/);
  // Straight down from the fourth poster on the screen.
  expect(await stage.pad('down')).toMatch(/ 4$/);
  const counts = await stage.run(() => {
    const { shelves } = scene;
    const offsets = () => [0, 1].map((index) => shelves.rowAt(index).posters.offset);
    const before = offsets();
    ui.focused = null;
    const others = new Set();
    for (let row = 2; row < 20; row++) {
      shelves.scrollToRow(row, { animated: false });
      step(0, { render: false });
      others.add(shelves.rowAt(row).posters.offset);
    }
    const posters = shelves.getChildrenByLabel('Row', true).length;
    shelves.offset = 0;
    step(0);
    return { before, after: offsets(), others: [...others], posters, reset: (ui.reset(), step(0), offsets()) };
  });
  expect(counts).toEqual({
    before: [780, 0],
    after: [780, 0],
    others: [0],
    posters: expect.toSatisfy((count) => count < 60),
    reset: [0, 0],
  });
});

test('each kind of row has its own pool, also when a row changes its kind, and an unknown kind is reported', async () => {
  const stage = await open(SMALL);
  const seen = await stage.run(() => {
    const made = { text: 0, picture: 0 };
    const kinds = Array.from({ length: 300 }, (_, index) => (index % 3 ? 'text' : 'picture'));
    const kind = (label) => ({ createRow: () => (made[label]++, new V.View({ label })) });
    window.list = ui.root = new V.ListView({
      count: 300,
      rowHeight: 50,
      rowKinds: { text: kind('text'), picture: kind('picture') },
      kindOfRow: (index) => kinds[index],
    });
    const wrong = [];
    for (let offset = 0; offset < 9000; offset += 170) {
      if (offset === 1700) kinds.fill('picture', 33, 36);
      list.offset = offset;
      list.reload();
      step(0, { render: false });
      wrong.push(...kinds.filter((name, index) => list.rowAt(index) && list.rowAt(index).label !== name));
    }
    kinds[178] = 'film';
    list.reload(178);
    step(0);
    return [wrong, made.text <= 8, made.picture <= 7];
  });
  expect(seen).toEqual([[], true, true]);
  expect(await stage.takeProblems()).toEqual([expect.stringMatching(/kind of row 178 .*"text"/)]);
});

test('a header and a footer scroll along and keep their Tab stops, and an empty list shows its own view between them', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    const button = (title, height) => new V.Button({ label: title, title, height });
    const emptyView = new V.Label({ label: 'Empty', text: 'Nothing here' });
    ui.root = itemList({
      count: 3,
      padding: 10,
      separators: { leading: 5 },
      onPress() {},
      listHeader: button('Top', 60),
      listFooter: button('End', 44),
      emptyView,
    });
  });
  const lines = () =>
    stage.run(() =>
      list
        .getChildrenByLabel('Separator', true)
        .filter((each) => each.renderable && each.parent.visible)
        .map((each) => driver.rectOf(each)),
    );
  expect([await stage.run(() => startOf(0)), (await stage.rectOf('End')).y]).toEqual([70, 220]);
  expect(await lines()).toEqual([119, 169].map((y) => ({ x: 15, y, width: 275, height: 1 })));
  const stops = [];
  for (const _ of 'abc') stops.push((await stage.keys('Tab'), await stage.focused()));
  expect([stops, (await stage.spoken()).join()]).toEqual([['Top', '0', 'End'], expect.not.stringContaining('Nothing')]);
  await stage.set(() => ((list.count = 0), (list.listHeader.height = 80)));
  expect([await stage.rectOf('Empty'), (await stage.rectOf('End')).y]).toEqual([
    { x: 10, y: 90, width: 280, height: 256 },
    346,
  ]);
  expect(await stage.spoken()).toContain('text "Nothing here"');
  expect(await stage.run(() => [list.listHeader].map((header) => (list.destroy(), header.destroyed)))).toEqual([false]);
});

test('a tile shows what it is given, is read as one text, and leaves a long value less than half', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    window.tile = new V.ListTile({
      title: 'Wi-Fi',
      subtitle: 'On',
      value: 'Harbour',
      icon: ICONS.home,
      disclosure: true,
    });
    ui.root = new V.Stack({ children: [new V.Button({ variant: 'row', content: tile })] });
  });
  expect([await stage.spoken(), await stage.run(() => tile.height)]).toEqual([['button "Wi-Fi, On, Harbour"'], 58]);
  const chevron = await stage.rectOf('Disclosure');
  const value = await stage.rectOf('TileValue');
  expect(chevron.x).toBeGreaterThanOrEqual(value.x + value.width);
  await stage.set(() =>
    Object.assign(tile, { subtitle: '', icon: null, disclosure: false, value: 'Harbour '.repeat(20) }),
  );
  expect(await stage.run(() => [tile.height, rectOf('TileTitle').x, rectOf('TileValue').width])).toEqual([44, 16, 135]);
  expect(await stage.run(() => tile.getChildByLabel('Disclosure', true).visible)).toBe(false);
});

test('a grid that is resized and back shows the same rows again', async () => {
  const stage = await open(SMALL);
  await stage.set(() => (ui.root = itemList({ count: 300, columns: { minWidth: 100 } })));
  const first = await stage.run(() => {
    list.scrollToRow(99, { align: 'start', animated: false });
    return [500, 300, 700, 300].map((width) => (app.renderer.resize(width, 400), step(0), list.firstVisibleRow));
  });
  expect(first).toEqual([95, 99, 98, 99]);
});
