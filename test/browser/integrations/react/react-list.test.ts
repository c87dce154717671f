import { expect, test } from 'vitest';
import { openReact } from '../../../support/react.ts';

/** Runs in the page. Each row counts its mounts in `mounts`. */
function ListApp({ count, ids, suffix = '', ...others }) {
  window.Row ??= ({ text, height }) => {
    React.useInsertionEffect(() => void (window.mounts = (window.mounts ?? 0) + 1), []);
    return h(R.Stack, { minHeight: height }, h(R.Label, null, text));
  };
  const data = React.useMemo(() => ids ?? Array.from({ length: count }, (_, index) => index), [ids, count]);
  return h(R.ListView, {
    ref: (list) => void (list && (window.list = list)),
    data,
    rowHeight: 50,
    renderItem: (id, _, { selected }) =>
      h(Row, { text: `${id}${suffix}${selected ? '*' : ''}`, height: 30 + (id % 3) * 30 }),
    keyExtractor: (id) => id,
    ...others,
  });
}

test('a fling through 100,000 items shows every row in time, and with recyclesState mounts no more than it began with', async () => {
  const stage = await openReact(ListApp, { count: 100_000, recyclesState: true });
  await stage.run(() => ((list.offset = 5000), rest()));
  const mounted = await stage.run(() => mounts);
  await stage.drag({ from: { x: 200, y: 700 }, by: { y: -200 }, speed: 5000 });
  const seen = await stage.run(async () => {
    const faults = [];
    for (await flush(); !ui.settled; await flush()) {
      ui.update(16);
      const shown = texts().map(Number);
      const first = Math.ceil((list.offset - 47 - 0.4) / 50);
      if (shown.length < 16 || Math.abs(shown[0] - first) > 1 || shown.some((id, at) => id !== shown[0] + at))
        faults.push(shown);
    }
    return { faults, far: list.offset > 7000, mounts };
  });
  expect(seen).toMatchObject({ faults: [], far: true });
  expect(mounted).toBeLessThan(32);
  expect(seen.mounts - mounted).toBeLessThanOrEqual(1);
});

test('after a jump no row shows another’s item, and jumps on every frame still show rows', async () => {
  const stage = await openReact(ListApp, { count: 100_000 });
  const seen = await stage.run(async () => {
    const all = [];
    for (const offset of [50_000, 100_000, 150_000]) {
      list.offset = offset;
      step(16);
      all.push(texts().length > 10);
      await flush();
    }
    return [...all, texts()[0]];
  });
  expect(seen).toEqual([false, true, true, '3000']);
});

test('new data is animated by key, rows follow a new renderItem before the next frame, and the selection is a prop', async () => {
  const stage = await openReact(ListApp, { ids: [1, 2, 3], selection: 'single', defaultSelected: [1] });
  expect(await stage.run(() => (setState({ suffix: '!' }), flush().then(() => texts())))).toEqual(['1!', '2!*', '3!']);
  await stage.run(() => (setState({ ids: [3, 4, 2] }), advance(2)));
  expect(await stage.run(() => [ui.settled, texts().includes('1!')])).toEqual([false, true]);
  await stage.rest();
  expect(
    await stage.run(() =>
      nodesIn(list)
        .flatMap(({ text }) => text ?? [])
        .filter((text) => text === '1!'),
    ),
  ).toEqual([]);
  expect(await stage.texts()).toEqual(['3!', '4!', '2!*']);
  await stage.touch('4!');
  expect(await stage.texts()).toEqual(['3!', '4!*', '2!']);
  await stage.change({ selected: [0] });
  await stage.touch('2!');
  expect(await stage.texts()).toEqual(['3!*', '4!', '2!']);
});

test('measured rows take the height that React gives them, and a chat stays at its end', async () => {
  const stage = await openReact(ListApp, { count: 200, rowHeight: 'auto', sticksToEnd: true });
  await stage.change({ count: 201 });
  const rows = await stage.run(() => [198, 199, 200].map((index) => rectOf(list.rowAt(index))));
  expect([rows.map(({ height }) => height), rows[2].y + rows[2].height]).toEqual([[30, 60, 90], 810]);
});

test('sections, kinds of row, a header and an empty view are rendered, and a row that suspends leaves the others', async () => {
  const stage = await openReact(
    ({ data }) => {
      window.Late ??= () => React.use((window.never ??= new Promise(() => {})));
      return h(R.ListView, {
        data,
        sections: data.length > 0 ? [1, 2] : undefined,
        getItemType: (item) => typeof item,
        renderItem: (item) =>
          item === 'late' ? h(Late) : h(typeof item === 'number' ? R.Button : R.Label, null, item),
        renderHeader: data.length > 0 ? (section) => h(R.Label, null, `Section ${section}`) : undefined,
        listHeader: h(R.Label, null, 'Top'),
        emptyView: h(R.Label, null, 'Nothing'),
      });
    },
    { data: ['a', 'late', 7] },
  );
  expect(await stage.texts()).toEqual(['Top', 'Section 0', 'a', 'Section 1', '7']);
  await stage.change({ data: [] });
  expect(await stage.texts()).toEqual(['Top', 'Nothing']);
});

test('a shelf keeps its own place while its row is recycled', async () => {
  const stage = await openReact(() => {
    window.shelves ??= Array.from({ length: 50 }, (_, row) =>
      Array.from({ length: 30 }, (__, item) => `${row}.${item}`),
    );
    const shelf = (data) =>
      h(R.ListView, {
        data,
        axis: 'horizontal',
        rowWidth: 200,
        keyExtractor: String,
        renderItem: (name) => h(R.Label, null, name),
      });
    return h(R.ListView, { label: 'Outer', data: shelves, rowHeight: 400, renderItem: shelf });
  });
  await stage.drag({ from: { x: 350, y: 200 }, by: { x: -340 }, holdAtEnd: true });
  await stage.rest();
  const before = await stage.texts();
  await stage.run(() => ((find('Outer').offset = 8000), rest()));
  expect((await stage.texts()).slice(0, 4)).toEqual(['20.0', '20.1', '21.0', '21.1']);
  await stage.run(() => ((find('Outer').offset = 0), rest()));
  expect([before[0], await stage.texts()]).toEqual(['0.2', before]);
});

test('a controlled selection is told where its item has gone, and survives data that shrinks', async () => {
  const stage = await openReact(
    ({ data, selected, follows, sections }) =>
      h(R.ListView, {
        data,
        selected,
        sections,
        selection: 'single',
        keyExtractor: String,
        renderItem: (item, _, info) => h(R.Label, null, item, info.selected && '*'),
        renderHeader: sections && (() => h(R.Label, null, 'Header')),
        onSelectionChange: (rows) => follows && setState({ selected: rows }),
      }),
    { data: [...'abcd'], selected: [2], follows: true },
  );
  await stage.change({ data: [...'cd'] });
  expect([await stage.texts(), await stage.run(() => state.selected)]).toEqual([['c*', 'd'], [0]]);
  await stage.change({ data: [...'dce'], selected: [2] });
  expect(await stage.texts()).toEqual(['d', 'c', 'e*']);
  await stage.change({ data: ['d'], follows: false });
  expect(await stage.texts()).toEqual(['d']);
  await stage.change({ data: [], sections: [] });
  expect(await stage.texts()).toEqual([]);
});

test.each([true, false])('the state of a row never shows up on another item, with keys %j', async (keyed) => {
  const stage = await openReact(
    ({ first, keyed: hasKeys }) => {
      window.Stateful ??= ({ id }) => h(R.Label, null, `${id} ${React.useState(id)[0]}`);
      const data = React.useMemo(() => Array.from({ length: 500 }, (_, index) => first + index), [first]);
      const keyExtractor = hasKeys ? (id) => id : undefined;
      return h(R.ListView, { label: 'List', data, keyExtractor, renderItem: (id) => h(Stateful, { id }) });
    },
    { first: 0, keyed },
  );
  await stage.run(() => ((find('List').offset = 5000), rest()));
  if (keyed) await stage.change({ first: 5 });
  const rows = (await stage.texts()).map((text) => text.split(' '));
  expect([rows.length > 15, rows.filter(([id, state]) => id !== state)]).toEqual([true, []]);
});

test('a row is read out by the label of its element', async () => {
  const stage = await openReact(() =>
    h(R.ListView, {
      data: ['a'],
      onPress() {},
      renderItem: () => h(R.Stack, { accessibility: { label: 'Spoken' } }, h(R.Label, null, 'Shown')),
    }),
  );
  await stage.keys('Tab');
  expect(await stage.focused()).toBe('Spoken');
});

test.each([true, false])('a reset puts back a selection and a zoom, controlled %j', async (controlled) => {
  const stage = await openReact(
    ({ selected, zoom, controlled: isBound }) =>
      h(
        R.Stack,
        null,
        h(
          R.ZoomView,
          { label: 'Zoom', height: 300, zoom, onZoom: (next) => isBound && setState({ zoom: next }) },
          h(R.View),
        ),
        h(R.ListView, {
          label: 'List',
          flex: 1,
          data: [...'abc'],
          renderItem: (name) => h(R.Label, null, name),
          selection: 'single',
          [isBound ? 'selected' : 'defaultSelected']: selected,
          onSelectionChange: (rows) => isBound && setState({ selected: rows }),
        }),
      ),
    { selected: [0], zoom: 1, controlled },
  );
  const read = () => stage.run(() => [find('List').selected, find('Zoom').zoom]);
  await stage.touch('c');
  for (const _ of 'ab') await stage.tap({ x: 200, y: 200 });
  await stage.rest();
  expect(await read()).toEqual([[2], 2.5]);
  await stage.run(() => (ui.reset(), rest()));
  expect([await read(), await stage.run(() => [state.selected, state.zoom])]).toEqual(Array(2).fill([[0], 1]));
});
