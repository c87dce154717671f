import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

/** Rows show `data[index]`, or else their index. With `rowHeight: 'auto'` they are 30, 60 or 90 tall by that. */
async function openList(options, stageOptions) {
  const stage = await open({ width: 300, height: 500, ...stageOptions });
  await stage.set(({ headers, ...given }) => {
    Object.assign(window, { created: 0, bound: 0, data: [] });
    ui.root = window.list = new V.ListView({
      rowHeight: 50,
      createRow: () => (created++, new V.Label()),
      bindRow: (row, index, info) => {
        const item = data[index] ?? index;
        bound++;
        Object.assign(row, { text: `Item ${item}`, label: `Item ${item}`, info });
        if (given.rowHeight === 'auto') row.height = 30 * (1 + (item % 3));
      },
      ...(headers && {
        createHeader: () => new V.Label(),
        bindHeader: (header, section) => (header.label = `Section ${section}`),
      }),
      ...given,
    });
  }, options);
  stage.top = async (label) => (await stage.rectOf(label)).y;
  return stage;
}

test('a million rows need a screenful of nodes, and only those that enter are bound', async () => {
  const stage = await openList({ count: 1e6 });
  await stage.drag({ from: { x: 150, y: 400 }, by: { y: -260 }, holdAtEnd: true });
  expect(await stage.run(() => [created, bound, list.firstVisibleRow, list.rowAt(0), list.rowAt(5).text])).toEqual([
    11,
    16,
    5,
    null,
    'Item 5',
  ]);
  await stage.set(() => (list.offset = Infinity));
  expect([await stage.top('Item 999999'), await stage.run(() => created)]).toEqual([450, 11]);
});

test('at the far end it moves pixel for pixel as at the start', async () => {
  const stage = await openList({ count: 1e6 }, { resolution: 2, height: 200 });
  await stage.set(() => (data = new Proxy({}, { get: (_, index) => index % 10 })));
  const framesFrom = async (start) => {
    const pictures = [];
    for (const shift of [0.5, 1, 1.5]) {
      await stage.set((offset) => ((list.offset = offset), list.reload()), start + shift);
      pictures.push(await stage.picture());
    }
    return pictures;
  };
  const [near, far] = [await framesFrom(500), await framesFrom(49_999_500)];
  expect(near.map((picture, index) => picture.distanceTo(far[index]))).toEqual([0, 0, 0]);
  expect(near[0].distanceTo(near[1])).toBeGreaterThan(50);
});

describe('measured rows', () => {
  test('never jump as they are measured, scrolling up from a jump, and end exactly at both ends', async () => {
    const stage = await openList({ count: 300, rowHeight: 'auto', estimatedRowHeight: 25 });
    await stage.set(() => list.scrollToRow(40, { align: 'start', animated: false }));
    expect(await stage.top('Item 40')).toBe(0);
    const result = await stage.run(() => {
      const moves = new Set();
      while (list.offset > 20) {
        const row = list.rowAt(list.firstVisibleRow);
        const before = rectOf(row).y;
        list.offset -= 20;
        step(0, { render: false });
        moves.add(rectOf(row).y - before);
      }
      list.offset = 0;
      step();
      const first = rectOf('Item 0').y;
      list.offset = Infinity;
      step();
      return [[...moves], first, rectOf('Item 299').y];
    });
    expect(result).toEqual([[20], 0, 410]);
  });

  test('an animated scroll lands on its row, and a fling upward keeps going', async () => {
    const stage = await openList({ count: 100_000, rowHeight: 'auto', estimatedRowHeight: 200 });
    const arrived = await stage.run(() => {
      const arrival = list.scrollToRow(70_000, { align: 'center' });
      settle();
      return arrival;
    });
    expect([arrived, await stage.top('Item 70000')]).toEqual([true, 220]);
    const before = await stage.run(() => list.firstVisibleRow);
    await stage.drag({ from: { x: 150, y: 100 }, by: { y: 110 }, speed: 3000 });
    expect(before - (await stage.run(() => (settle(), list.firstVisibleRow)))).toBeCloseTo((100 + 1497) / 60, -0.5);
  });

  test('a row that grows above the view, or a new width, leaves the view still', async () => {
    const stage = await openList({ count: 300, rowHeight: 'auto' }, { ui: { insets: { top: 100 } } });
    await stage.set(() => list.scrollToRow(50, { align: 'start', animated: false }));
    await stage.set(() => (list.rowAt(49).height = 200));
    expect(await stage.top('Item 50')).toBe(100);
    await stage.set(() => app.renderer.resize(250, 500));
    expect(await stage.top('Item 50')).toBe(100);
  });
});

test.each([50, 'auto'])(
  'with a row height of %s, the count changes without a jump, under a finger too',
  async (rowHeight) => {
    const stage = await openList({ count: 100, rowHeight, selection: 'multiple', selected: [2, 31] });
    await stage.set(() => {
      data = Array.from({ length: 100 }, (_, index) => index);
      void list.scrollToRow(30, { align: 'start', animated: false });
    });
    const finger = await stage.press({ x: 150, y: 300 });
    await finger.move({ y: -17 });
    const top = await stage.top('Item 31');
    const tops = await stage.run(() => {
      const changes = [
        () => (data.unshift(...Array.from({ length: 40 }, (_, index) => 1000 + index)), list.insertRows(0, 40)),
        () => (data.splice(5, 45), list.removeRows(5, 45)),
        () => (list.count = 5000),
        () => (list.count = 60),
      ];
      return changes.map((change) => (change(), step(), rectOf('Item 31').y));
    });
    await finger.move({ y: -10 });
    expect([...tops, await stage.top('Item 31')]).toEqual([top, top, top, top, top - 10]);
    expect(await stage.run(() => list.selected)).toEqual([26]);
    await finger.up({ after: 500 });
    expect(
      await stage.run(() => ((list.count = 0), settle(), [list.offset, list.firstVisibleRow, list.selected])),
    ).toEqual([0, -1, []]);
  },
);

test('headers stick under the safe area until the next pushes them off, and do not hide a row scrolled to', async () => {
  const stage = await openList(
    { sections: [4, 0, 30], headers: true, headerHeight: 30 },
    { ui: { insets: { top: 40 } } },
  );
  await stage.set(() => (list.offset = 100));
  expect([await stage.top('Section 0'), await stage.top('Section 1')]).toEqual([40, 170]);
  await stage.set(() => (list.offset = 210));
  expect([await stage.top('Section 0'), await stage.top('Section 1')]).toEqual([30, 60]);
  await stage.set(() => list.scrollToRow(10, { align: 'start', animated: false }));
  expect([await stage.top('Section 2'), await stage.top('Item 10')]).toEqual([40, 70]);
  expect(await stage.run(() => find('Item 10').info)).toEqual({ section: 2, item: 6, selected: false });
});

test.each([
  ['single', [3]],
  ['multiple', [3]],
  ['none', []],
])('taps with selection %s', async (selection, selected) => {
  const stage = await openList({ count: 100, selection });
  await stage.set(() => (list.onPress = (index) => log.push(index)));
  for (const row of [1, 3, selection === 'multiple' ? 1 : 3]) await stage.tap(`Item ${row}`);
  await stage.drag({ from: 'Item 5', by: { y: -40 }, holdAtEnd: true });
  expect([await stage.run(() => list.selected), (await stage.log()).length]).toEqual([selected, 3]);
  expect(await stage.run(() => find('Item 3').info.selected)).toBe(selection !== 'none');
});

test.each(['row', 'button'])('a tap on a %s stays with its item as rows come and go, or is dropped', async (target) => {
  const stage = await openList({ count: 100 });
  await stage.set((inButton) => {
    data.push(...Array.from({ length: 100 }, (_, index) => index));
    list.onPress = (index) => log.push(`Item ${data[index]}`);
    if (inButton) list.createRow = () => new V.Button({ onPress: () => log.push('button') });
    list.offset = 500;
  }, target === 'button');
  const tapAcross = async (label, change) => {
    const finger = await stage.press(label);
    await stage.set(change);
    await finger.up();
    return stage.log();
  };
  const pressed = [target === 'button' ? 'button' : 'Item 13'];
  expect(await tapAcross('Item 13', () => (data.unshift(-1), list.insertRows(0)))).toEqual(pressed);
  expect(await tapAcross('Item 13', () => (data.splice(14, 1), list.removeRows(14)))).toEqual([]);
  expect(await tapAcross('Item 14', () => (data.splice(14, 1, -2), list.removeRows(14), list.insertRows(14)))).toEqual(
    [],
  );
  expect(await tapAcross('Item 15', () => (data.splice(13, 0, -3), list.insertRows(13)))).toEqual([]);
  expect(await tapAcross('Item 15', () => (data.reverse(), (list.sections = [data.length])))).toEqual([]);
});

test('an animated scroll follows its row through an insertion', async () => {
  const stage = await openList({ count: 300 });
  const result = await stage.run(async () => {
    const arrival = list.scrollToRow(150, { align: 'start' });
    step(80);
    list.insertRows(0, 10);
    settle();
    return [await arrival, list.firstVisibleRow];
  });
  expect(result).toEqual([true, 160]);
});

test('a grid takes as many columns as fit, mirrors, and keeps its place across a resize', async () => {
  const stage = await openList({ count: 1000, columns: { minWidth: 80 }, gap: 10, padding: 5 });
  expect(await stage.rectOf('Item 4')).toEqual({ x: 105, y: 65, width: 90, height: 50 });
  await stage.set(() => list.scrollToRow(600, { align: 'start', animated: false }));
  await stage.set(() => {
    app.renderer.resize(200, 500);
    ui.direction = 'rtl';
  });
  expect(await stage.rectOf('Item 600')).toEqual({ x: 105, y: 0, width: 90, height: 50 });
});

test('a jump asked for before layout is made, and a binder that throws costs only its row', async () => {
  const stage = await openList({ count: 0 });
  await stage.set(() => {
    const bindRow = (row, index) => {
      if (index === 502) throw new Error('bad row');
      row.label = `Item ${index}`;
    };
    ui.root = window.list = new V.ListView({
      count: 1000,
      rowHeight: 50,
      createRow: () => new PIXI.Container(),
      bindRow,
    });
    void list.scrollToRow(500, { align: 'start' });
  });
  expect(await stage.run(() => [list.offset, list.rowAt(502).renderable, list.rowAt(503).label])).toEqual([
    25_000,
    false,
    'Item 503',
  ]);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('bad row')]);
});

test('a row that takes taps, and a header, are read out as their accessibility says', async () => {
  const stage = await open({ width: 300, height: 400 });
  await stage.set(() => {
    const said = [{ label: 'First song', hint: 'Plays it' }, { hint: 'Locked' }, { hidden: true }, {}];
    const create = () => new V.Stack({ children: [new V.Label({ text: 'Text' })] });
    ui.root = new V.ListView({
      count: said.length,
      createRow: create,
      bindRow: (row, index) => (row.accessibility = said[index]),
      createHeader: create,
      bindHeader: (header) => (header.accessibility = { label: 'Songs' }),
      onPress() {},
    });
  });
  await stage.set(() => {
    const [part] = ui.root.rowAt(3).children;
    ui.root.rowAt(3).addChild(new V.Stack({ accessibility: { label: 'Part' }, children: [part] }));
  });
  await stage.keys('Tab');
  expect((await stage.spoken()).filter((line) => /^(button|heading)/.test(line))).toEqual([
    'heading "Songs"',
    'button "First song" focused (Plays it)',
    'button "Text" (Locked)',
    'button "Part"',
  ]);
});
