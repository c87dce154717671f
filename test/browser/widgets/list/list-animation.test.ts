import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

async function openList(options = {}, ui = {}) {
  const stage = await open({ width: 300, height: 400, ui });
  await stage.set((given) => {
    ui.root = itemList(given);
    window.frames16 = (count, read) => Array.from({ length: count }, () => (step(16, { render: false }), read()));
    window.insert = (index, count = 1) => (
      items.splice(index, 0, ...newItems(count)),
      list.insertRows(index, count, { animated: true })
    );
    window.remove = (index, count = 1) => (
      items.splice(index, count),
      list.removeRows(index, count, { animated: true })
    );
    /** How much of the list's length is covered twice, or not at all. */
    window.flaws = () =>
      shownRows().reduce(
        (sum, row, index, all) =>
          sum + (index ? Math.abs(all[index - 1].start + all[index - 1].length - row.start) : 0),
        0,
      );
  }, options);
  return stage;
}

const isRising = (values) =>
  values.every((value, index) => index === 0 || value >= values[index - 1]) && new Set(values).size > 5;

test.each([{}, { horizontal: true }, { rowHeight: 'auto' }])(
  'with %j, a new row opens and a removed one closes, with no gap or overlap',
  async (options) => {
    const stage = await openList(options);
    const { opening, closing, atOnce, flawed } = await stage.run(() => {
      insert(2);
      step(0);
      const atOnce = [startOf(2), ui.settled];
      const all = [];
      const read = () => (all.push(flaws()), startOf(2));
      const opening = frames16(40, read);
      settle();
      remove(0, 2);
      return { atOnce, opening, closing: frames16(40, read), flawed: Math.max(...all) };
    });
    expect([atOnce, isRising(opening), opening.at(-1), isRising(closing.toReversed()), closing.at(-1)]).toEqual([
      [100, false],
      true,
      150,
      true,
      50,
    ]);
    expect(flawed).toBeLessThanOrEqual(3);
  },
);

test('a row that grows keeps its text at its final size meanwhile, and pushes the next', async () => {
  const stage = await openList({ rowHeight: 'auto' });
  const seen = await stage.run(() => {
    items[1].size = 150;
    list.reload(1, { animated: true });
    step(0);
    step(80);
    return [list.rowAt(1).height, shownRows()[1].length, startOf(2)];
  });
  expect(seen).toEqual([
    150,
    expect.toSatisfy((length) => length > 60 && length < 140),
    expect.closeTo(50 + seen[1], -0.4),
  ]);
});

test('a change in mid-flight goes on from where the rows are, at their speed', async () => {
  const stage = await openList();
  const [before, same, after] = await stage.run(() => {
    insert(1, 3);
    step(0);
    const early = frames16(4, () => startOf(1));
    remove(1, 3);
    step(0);
    return [early, startOf(1), frames16(1, () => startOf(1))[0]];
  });
  expect([same, after > same]).toEqual([before.at(-1), true]);
  expect(await stage.run(() => (settle(), shownRows().map(({ id }) => id)))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test('changes out of view move nothing and start no motion; nor do any with reduced motion', async () => {
  const stage = await openList();
  const states = await stage.run(() => {
    list.offset = 2020;
    step(0);
    const move = (from, to) => (
      items.splice(to, 0, ...items.splice(from, 1)),
      list.moveRow(from, to, { animated: true })
    );
    const changes = [
      () => insert(3, 5),
      () => remove(0, 20),
      () => insert(80),
      () => move(1, 70),
      () => move(75, 0),
      () => ((ui.reducedMotion = true), insert(28)),
    ];
    return changes.map((change) => (change(), step(0), [startOf(41), ui.settled].join()));
  });
  expect(states).toEqual(Array(6).fill('30,true'));
});

test('new keys keep the place, the selection and the focus with their items, and a repeated key changes nothing', async () => {
  const stage = await openList({ selection: 'single', selected: [43] });
  const read = () =>
    stage.run(() => (settle(), [startOf(41), items[list.selected[0]].id, document.activeElement.ariaLabel]));
  await stage.set(
    () => (
      (list.offset = 2020),
      V.setRowKeys(
        list,
        items.map(({ id }) => id),
      )
    ),
  );
  await stage.run(() => list.rowAt(44).parent.focus());
  await stage.run(() => {
    items = [...newItems(7), ...items.filter(({ id }) => id > 10 && id !== 40 && id !== 42)];
    V.setRowKeys(
      list,
      items.map(({ id }) => id),
    );
  });
  expect(await read()).toEqual([30, 43, '44']);
  const errors = await stage.run(() =>
    [
      () => V.setRowKeys(list, [1, 'a', 1]),
      () => V.setRowKeys(list, [null]),
      () => V.setRowKeys(list, Object.entries({ a: 1, b: 2, c: 3 })),
      () => V.setRowKeys(list, [1, 2], { sections: [1] }),
      () => list.moveRow(0, 94),
      () => list.removeRows(0, 1, { animated: 1 }),
    ].map(thrownBy),
  );
  expect(errors).toEqual(
    [
      /rows 0 and 2 have the same key, 1/,
      /key of row 0/,
      /every key is an array.*sections/,
      /sum of sections is 1.*number of keys, 2/,
      /moveRow: the new index .*93/,
      /removeRows: animated/,
    ].map((cause) => expect.stringMatching(cause)),
  );
  expect([await read(), await stage.run(() => list.count)]).toEqual([[30, 43, '44'], 94]);
  expect(
    await stage.run(() => (V.setRowKeys(list, [11, [12], 43], { sections: [2, 1] }), [list.sections, list.selected])),
  ).toEqual([[2, 1], [2]]);
});

test('a flurry of changes leaves few nodes, and the list can be reset or destroyed in the middle', async () => {
  const stage = await openList({ count: 400 });
  const cells = await stage.run(() => {
    frames16(30, () => remove(0, 8));
    settle();
    const count = list.getChildrenByLabel('Row', true).length;
    remove(0);
    step(16);
    ui.reset();
    step(0);
    const atReset = shownRows().map(({ alpha }) => alpha);
    remove(0);
    step(16);
    list.destroy();
    step(16);
    return [count <= 40, atReset, ui.settled];
  });
  expect(cells).toEqual([true, Array(8).fill(1), true]);
});

test('a chat rests at the bottom, follows new and growing rows, and lets go once the user scrolls away', async () => {
  const stage = await openList({ count: 2, rowHeight: 'auto', sticksToEnd: true });
  const end = () =>
    stage.run(
      () => (
        settle(),
        shownRows()
          .map(({ id, start, length }) => [id, start + length])
          .at(-1)
      ),
    );
  expect(await end()).toEqual([1, 400]);
  await stage.run(() => insert(2, 20));
  expect(await end()).toEqual([21, 400]);
  await stage.run(() => ((items[21].size = 120), list.reload(21)));
  expect(await end()).toEqual([21, 400]);
  await stage.drag({ from: { x: 100, y: 100 }, by: { y: 60 }, holdAtEnd: true });
  await stage.run(() => insert(22));
  expect(await end()).toEqual([21, 450]);
  await stage.run(
    () => (
      list.scrollTo(Infinity),
      settle(),
      insert(23),
      (ui.keyboardInset = 0),
      (ui.insets = { bottom: 100 }),
      settle()
    ),
  );
  expect(await stage.run(() => startOf(23))).toBe(250);
  expect(await stage.run(() => ((list.offset = 0), ui.reset(), settle(), startOf(23)))).toBe(250);
});

test('older rows that come in the middle of a fling leave it exactly as it would have been', async () => {
  const stage = await openList({ rowHeight: 'auto', estimatedRowHeight: 30, sticksToEnd: true });
  const paths = await stage.run(() =>
    [false, true].map((prepends) => {
      ui.root = itemList({ rowHeight: 'auto', estimatedRowHeight: 30, sticksToEnd: true });
      driver.drag({ x: 100, y: 100 }, { y: 200 }, { speed: 1200 });
      let frame = 0;
      return frames16(30, () => {
        if (prepends && ++frame % 5 === 0) insert(0, 40);
        step(0, { render: false });
        const [{ id, start }] = shownRows();
        return id * 50 - start;
      });
    }),
  );
  expect(isRising(paths[0].toReversed())).toBe(true);
  expect(paths[1]).toEqual(paths[0].map((place) => expect.closeTo(place, -0.4)));
});

test('nearStart and nearEnd come once for each approach, and again when that end has new rows', async () => {
  const stage = await openList({ nearDistance: 100 });
  const events = await stage.run(() => {
    for (const event of ['nearStart', 'nearEnd']) list.on(event, () => log.push(event));
    const steps = [
      () => (list.offset = 10),
      () => (list.offset = 90),
      () => (list.offset = 4550),
      () => insert(0),
      () => insert(items.length),
      () => insert(items.length, 20),
      () => (list.offset = 0),
    ];
    return steps.map((each) => (each(), settle(), log.splice(0).join()));
  });
  expect(events).toEqual(['nearStart', '', 'nearEnd', '', 'nearEnd', '', 'nearStart']);
});

test('a chat follows again after the wheel has brought it back, and a new log opens at its end', async () => {
  const stage = await openList({ rowHeight: 'auto', sticksToEnd: true });
  await stage.run(() => ((list.offset -= 300), step(0), items.push(...newItems(3, 90)), (list.count += 3), step(0)));
  await stage.wheel({ x: 100, y: 100 }, { y: 1000 });
  expect(await stage.run(() => (settle(), insert(103), settle(), startOf(103)))).toBe(350);
  expect(
    await stage.run(() => ((list.offset = 400), step(0), (list.count = 0), (list.count = 60), settle(), startOf(59))),
  ).toBe(350);
});

test('onPress is given the index that its row has after selectionChange, and is not called for one that is gone', async () => {
  const stage = await openList({ selection: 'multiple' });
  await stage.run(() => {
    list.onPress = (index) => log.push(items[index].id);
    list.on('selectionChange', () => remove(0));
  });
  for (const y of [25, 125]) await stage.tap({ x: 100, y }).then(() => stage.settle());
  expect(await stage.log()).toEqual([3]);
});

test('a row that another passes over fades meanwhile, so that their texts do not overprint', async () => {
  const stage = await openList();
  const { covered, moved, after } = await stage.run(() => {
    const [{ id }] = items.splice(0, 1).map((item) => (items.splice(5, 0, item), item));
    list.moveRow(0, 5, { animated: true });
    const frames = frames16(40, () => {
      const mover = shownRows().find((row) => row.id === id);
      return { mover, under: shownRows().filter((row) => row.id !== id && Math.abs(row.start - mover.start) < 25) };
    });
    settle();
    return {
      covered: frames.flatMap(({ under }) => under.map(({ alpha }) => alpha)),
      moved: frames.map(({ mover }) => mover.alpha),
      after: shownRows().map(({ alpha }) => alpha),
    };
  });
  expect([covered, moved, after].map((alphas) => [...new Set(alphas)])).toEqual([[0.01], [1], [1]]);
});
