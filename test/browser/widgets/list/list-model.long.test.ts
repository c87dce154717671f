import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';

/** In the page: applies `steps` to a list and to a plain array, and returns the first way in which the two differ. */
function compare({ steps, count, measures, columns, gap, horizontal, rtl, sticksToEnd, snapsToRows }) {
  const length = measures ? 'auto' : 50;
  ui.root?.destroy({ children: true });
  ui.direction = rtl ? 'rtl' : 'ltr';
  ui.root = itemList({
    count,
    horizontal,
    columns,
    gap,
    sticksToEnd,
    snapsToRows,
    rowHeight: length,
    rowWidth: length,
    selection: 'multiple',
  });
  const viewport = horizontal ? 300 : 400;
  const frame = (ms) => step(ms, { render: false });
  const at = (share, extra = 0) => Math.min(items.length - 1 + extra, Math.floor(share * (items.length + extra)));
  const setKeys = (animated) => V.setRowKeys(list, items, { animated });
  const move = (from, to) => items.splice(to, 0, ...items.splice(from, 1));
  const along = (distance) => ({ [horizontal ? 'x' : 'y']: distance });
  const strideOf = (share) => (share - 0.5) * 220 + (share < 0.5 ? -30 : 30);
  V.attachReordering(list, { onMove: move });
  const selected = new Set(items.filter(({ id }) => id % 7 === 0));
  list.selected = [...selected].map(({ id }) => id);
  setKeys(false);
  const ACTIONS = {
    insert({ a, size, number, animated }) {
      const index = at(a, 1);
      items.splice(index, 0, ...newItems(number, size));
      list.insertRows(index, number, { animated });
    },
    remove({ a, number, animated }) {
      const index = at(a);
      list.removeRows(index, items.splice(index, number).length, { animated });
    },
    move: ({ a, b, animated }) => (move(at(a), at(b)), list.moveRow(at(a), at(b), { animated })),
    resize: ({ a, size, animated }) => ((items[at(a)].size = size), list.reload(at(a), { animated })),
    keys({ a, b, size, number, animated }) {
      items = items.filter((_, index) => index % 9 !== number);
      items.splice(at(a, 1), 0, ...newItems(number, size));
      if (b > 0.8) items.reverse();
      setKeys(animated);
    },
    scroll: ({ a, animated }) => void list.scrollToRow(at(a), { animated }),
    drag: ({ a, animated }) => driver.drag({ x: 150, y: 200 }, along(strideOf(a)), { fling: animated, speed: 2000 }),
    carry({ a }) {
      settle({ render: false });
      const finger = driver.press({ x: 140, y: 190 });
      frame(500);
      finger.move(along(strideOf(a)), { speed: 2000 }).release();
    },
  };
  const difference = () => {
    settle({ render: false });
    const rows = shownRows();
    const first = Math.min(...rows.map(({ id }) => items.findIndex((item) => item.id === id)));
    const expected = items.slice(first, first + rows.length);
    const byId = new Map(rows.map((row) => [row.id, row]));
    if (list.count !== items.length) return `the count is ${list.count}`;
    if (first < 0 || expected.some(({ id }) => !byId.has(id)))
      return `it shows ${[...byId.keys()]} for ${expected.map(({ id }) => id)}`;
    if (rows.some(({ alpha }) => alpha !== 1)) return 'a row is faded';
    for (const [index, { id }] of expected.entries()) {
      const line = Math.floor((first + index) / columns);
      const wanted = measures
        ? Math.max(...items.slice(line * columns, (line + 1) * columns).map(({ size }) => size))
        : 50;
      const [row, above] = [byId.get(id), byId.get(expected[index - columns]?.id)];
      if (row.length !== wanted) return `row ${id} is ${row.length} long, not ${wanted}`;
      if (above && Math.abs(above.start + above.length + gap - row.start) > 0.01)
        return `row ${id} does not follow the one before`;
    }
    const [top, bottom] = [rows[0], rows.at(-1)];
    if (items.length > 0 && rows.length === 0) return 'nothing shows';
    if (top && first > 0 && top.start > gap) return 'there is a hole at the start';
    if (top && first + rows.length < items.length && bottom.start + bottom.length + gap < viewport)
      return 'there is a hole at the end';
    const chosen = items.flatMap((item, index) => (selected.has(item) ? index : []));
    return String(list.selected) === String(chosen) ? null : `${list.selected} are selected, not ${chosen}`;
  };
  for (const [index, { kind, wait, ...values }] of steps.entries()) {
    if (items.length > 0 || kind === 'insert') ACTIONS[kind](values);
    if (wait !== null && wait !== 'rest') frame(wait);
    const found = wait === 'rest' || index === steps.length - 1 ? difference() : null;
    if (found) return `After step ${index}: ${found}`;
  }
  return null;
}

test('whatever is changed, scrolled and dragged, a list comes to show its plain array', async () => {
  const stage = await open({ width: 300, height: 400, resolution: 1 });
  const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  const change = fc.record({
    kind: fc.constantFrom('insert', 'insert', 'remove', 'remove', 'move', 'resize', 'keys', 'scroll', 'drag', 'carry'),
    a: share,
    b: share,
    size: fc.integer({ min: 20, max: 160 }),
    number: fc.constantFrom(1, 1, 3, 20),
    animated: fc.boolean(),
    wait: fc.constantFrom(null, 0, 16, 90, 'rest'),
  });
  const scenario = fc.record({
    steps: fc.array(change, { minLength: 4, maxLength: 14 }),
    count: fc.constantFrom(0, 4, 12, 60),
    columns: fc.constantFrom(1, 1, 3),
    gap: fc.constantFrom(0, 8),
    ...Object.fromEntries(
      ['measures', 'horizontal', 'rtl', 'sticksToEnd', 'snapsToRows'].map((key) => [key, fc.boolean()]),
    ),
  });
  const check = async (given) => void expect(await stage.run(compare, given)).toBeNull();
  await fc.assert(fc.asyncProperty(scenario, check), { numRuns: Number(process.env.VITRINE_SEQUENCES ?? 60) });
}, 600_000);
