import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';

/** In the page: applies `changes` outside what shows, and returns how far each moved the rows in view. */
function jumpsAfter({ heights, share, gap, estimate, visitsAll, changes }) {
  const items = heights.map((height) => ({ height }));
  const list = new V.ListView({
    count: items.length,
    rowHeight: 'auto',
    estimatedRowHeight: estimate,
    gap,
    createRow: () => block(1),
    bindRow: (row, index) => (row.children[0].height = items[index].height),
  });
  ui.root?.destroy({ children: true });
  ui.root = list;
  const layOut = () => step(0, { render: false });
  layOut();
  for (let turn = 0; visitsAll && turn < 40; turn++) [list.offset] = [list.offset + 400, layOut()];
  list.offset = Math.round(1 + share * list.maxOffset);
  layOut();
  const shown = () =>
    items.flatMap((item, index) => (list.rowAt(index) ? [{ item, index, ...rectOf(list.rowAt(index)) }] : []));
  return changes.map(({ above, inserts, at, added }) => {
    const before = shown().filter(({ y, height }) => y + height > 0 && y < 844);
    const [from, to] = above ? [0, before[0].index] : [before.at(-1).index + 1, items.length];
    const index = from + Math.floor(at * (to - from));
    const count = inserts ? added.length : Math.min(added.length, to - index);
    if (count === 0) return 0;
    if (inserts) items.splice(index, 0, ...added.map((height) => ({ height })));
    else items.splice(index, count);
    list[inserts ? 'insertRows' : 'removeRows'](index, count);
    layOut();
    // With all rows gone from one end, the gap that showed there goes too.
    if (gap > 0 && !inserts && count === to - from) return 0;
    const after = new Map(shown().map(({ item, y }) => [item, y]));
    return Math.max(...before.map(({ item, y }) => Math.abs((after.get(item) ?? Infinity) - y)));
  });
}

test('rows that come or go out of view move nothing that is in view, at any offset and with any heights', async () => {
  const stage = await open({ width: 390, height: 844 });
  const height = fc.integer({ min: 20, max: 300 });
  const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  const change = fc.record({
    above: fc.boolean(),
    inserts: fc.boolean(),
    at: share,
    added: fc.array(height, { minLength: 1, maxLength: 5 }),
  });
  const scenario = fc.record({
    heights: fc.array(height, { minLength: 45, maxLength: 60 }),
    share,
    gap: fc.constantFrom(0, 12),
    estimate: fc.constantFrom(20, 44, 400),
    visitsAll: fc.boolean(),
    changes: fc.array(change, { minLength: 1, maxLength: 5 }),
  });
  const check = async (given) => {
    expect(await stage.run(jumpsAfter, given)).toEqual(given.changes.map(() => 0));
  };
  await fc.assert(fc.asyncProperty(scenario, check), { numRuns: 150 });
});

test.each([1, 2])(
  'a row inserted at the top, 200 from the end of %d columns of measured rows, keeps the lines in place',
  async (columns) => {
    const stage = await open(PHONE);
    const moved = await stage.run((count) => {
      ui.root = new V.ListView({ count: 30 * count, columns: count, rowHeight: 'auto', createRow: () => block(120) });
      const list = ui.root;
      for (let turn = 0; turn < 12; turn++) [list.offset] = [list.offset + 400, step(0, { render: false })];
      list.offset = list.maxOffset - 200;
      step();
      const row = list.rowAt(list.firstVisibleRow + 2);
      const { y } = rectOf(row);
      list.insertRows(0, count);
      step();
      return rectOf(row).y - y;
    }, columns);
    expect(moved).toBe(0);
  },
);

test.each([
  ['the keyboard rises under a list', 'list', `field.focus(); ui.keyboardInset = 300`],
  ['the keyboard rises under a list of measured rows', 'measured', `field.focus(); ui.keyboardInset = 300`],
  ['the keyboard rises under a scroll view', 'scroll', `field.focus(); ui.keyboardInset = 300`],
  ['the view beside it grows', 'list', `field.height = 200`],
])('in a stack, it stays at its end when %s', async (_, kind, change) => {
  const stage = await open(PHONE);
  await stage.set((name) => {
    const rows = { flex: 1, count: 60, createRow: () => block(70), rowHeight: name === 'list' ? 44 : 'auto' };
    window.list = name === 'scroll' ? rowList(60, { flex: 1 }) : new V.ListView(rows);
    window.field = new V.TextField();
    ui.root = new V.Controller({ content: new V.Stack({ children: [list, field] }) });
    step();
    list.offset = Infinity;
  }, kind);
  const { height } = await stage.run(() => list.frame);
  await stage.run(`${change}; settle(); settle()`);
  expect(await stage.run(() => list.height)).toBeLessThan(height - 100);
  expect(await stage.run(() => list.maxOffset - list.offset)).toBe(0);
});

test.each([
  ['padding', `list.padding = { top: 60 }`],
  ['a header', `list.createHeader = () => new V.View()`],
])(
  'a list at its top stays there when it gains %s, and one further down keeps its rows in place',
  async (_, change) => {
    const stage = await open(PHONE);
    for (const rowHeight of [44, 'auto']) {
      const seen = await stage.run(
        `[0, 200].map((offset) => {
        const list = (ui.root = new V.ListView({ count: 60, rowHeight: ${JSON.stringify(rowHeight)}, createRow: () => block(44) }));
        step(); list.offset = offset; step();
        const { y } = rectOf(list.rowAt(8));
        ${change}; step();
        return offset === 0 ? list.offset : rectOf(list.rowAt(8)).y - y;
      })`,
      );
      expect(seen).toEqual([0, 0]);
    }
  },
);

/** A list whose rows write to `data`, by the index that they were last bound to. */
async function openRows(create) {
  const stage = await open(PHONE);
  await stage.set((code) => {
    window.data = {};
    const createRow = () => {
      const row = (0, eval)(code)((value) => (data[row.index] = value));
      return row;
    };
    const bindRow = (row, index) =>
      Object.assign(row, { index, label: `Item ${index}` }, row instanceof V.TextField && { value: data[index] ?? '' });
    window.list = ui.root = new V.ListView({ count: 200, createRow, bindRow });
  }, String(create));
  return stage;
}

test('typing stays with its row when that scrolls out of view, and goes nowhere once the row is removed', async () => {
  const stage = await openRows((onChange) => new V.TextField({ onChange }));
  await stage.tap('Item 1');
  await stage.keys('a');
  await stage.set(() => (list.offset = 400));
  await stage.keys('b');
  expect(await stage.run(() => data)).toEqual({ 1: 'ab' });
  await stage.set(() => ((window.data = {}), list.removeRows(1)));
  await stage.keys('c');
  expect(await stage.run(() => [data, ui.focused])).toEqual([{}, null]);
});

test('the key focus stays with its row when that scrolls out of view', async () => {
  const stage = await openRows((note) => new V.Button({ title: 'Pick', onPress: () => note(true) }));
  await stage.keys('Tab', 'ArrowDown');
  await stage.set(() => (list.offset = 400));
  await stage.keys('Enter');
  expect(await stage.run(() => data)).toEqual({ 1: true });
});

test('a held slider stays with its row when that scrolls out of view, and reports nothing once the row is removed', async () => {
  const stage = await openRows((onChange) => new V.Slider({ onChange, onCommit: onChange }));
  const finger = await stage.press('Item 1');
  await stage.set(() => (list.offset = 400));
  await finger.move({ x: 50 });
  expect(await stage.run(() => Object.keys(data))).toEqual(['1']);
  await stage.set(() => ((window.data = {}), list.removeRows(1)));
  await finger.move({ x: 50 });
  await finger.up();
  expect(await stage.run(() => data)).toEqual({});
});
