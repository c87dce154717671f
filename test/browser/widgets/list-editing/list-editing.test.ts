import { expect, test } from 'vitest';
import { openWithPad } from '../../../support/pad.ts';
import { open } from '../../../support/pages.ts';

const SMALL = { width: 300, height: 400 };
const order = (stage) =>
  stage.run(
    () => (
      settle(),
      shownRows()
        .map(({ id }) => id)
        .join('')
    ),
  );

async function withActions(stage, options = {}) {
  await stage.set((given) => {
    ui.root = itemList({ onPress: (index) => log.push(`press ${index}`) });
    const action = (title, more) => ({ title, onPress: (index) => void log.push(`${title} ${index}`), ...more });
    const remove = (index) =>
      window.refuses ? refuses() : (items.splice(index, 1), list.removeRows(index, 1, { animated: true }));
    window.detach = V.attachSwipeActions(list, {
      leading: (index) => (index === 0 ? [] : [action('Pin')]),
      trailing: () => [action('Delete', { role: 'destructive', onPress: remove }), action('Flag')],
      ...given,
    });
    window.shifts = () => (settle(), [0, 1, 2].map((index) => driver.rectOf(list.rowAt(index)).x));
  }, options);
  stage.swipe = (row, x, more) =>
    stage.drag({ from: { x: x > 0 ? 20 : 280, y: row * 50 + 25 }, by: { x }, holdAtEnd: true, steps: 3, ...more });
  stage.shifts = () => stage.run(() => shifts());
  return stage;
}

test.each(['touch', 'mouse'])(
  'by %s, a swipe opens one row at a time, and a press elsewhere only closes it',
  async (type) => {
    const stage = await withActions(await open(SMALL));
    await stage.swipe(1, -50, { with: type });
    expect(await stage.shifts()).toEqual([0, 0, 0]);
    await stage.swipe(1, -120, { with: type });
    expect(await stage.shifts()).toEqual([0, -148, 0]);
    await stage.swipe(2, 70, { with: type });
    expect(await stage.shifts()).toEqual([0, 0, 74]);
    await stage.tap({ x: 200, y: 125 }, { with: type });
    await stage.swipe(0, 70, { with: type });
    expect([await stage.shifts(), await stage.log()]).toEqual([[0, 0, 0], []]);
    await stage.swipe(1, -40, { with: type, holdAtEnd: false, speed: 1200 });
    await stage.settle();
    await stage.tap('Flag', { with: type });
    expect([await stage.shifts(), await stage.log()]).toEqual([[0, 0, 0], ['Flag 1']]);
    await stage.swipe(1, -120, { with: type });
    await stage.settle();
    await stage.drag({ from: { x: 260, y: 75 }, by: { y: -30 }, holdAtEnd: true, with: type });
    expect(await stage.shifts()).toEqual([0, 0, 0]);
  },
);

test('a full swipe presses the outermost action, and a row whose action fails comes back', async () => {
  const stage = await withActions(await open(SMALL));
  await stage.swipe(1, -240);
  expect([await order(stage), await stage.shifts()]).toEqual(['02345678', [0, 0, 0]]);
  await stage.run(() => void (window.refuses = () => new Promise((_, reject) => (window.fail = reject))));
  await stage.swipe(1, -240);
  expect(await stage.shifts()).toEqual([0, -300, 0]);
  await stage.run(() => fail(new Error('Offline')));
  expect([await stage.shifts(), await stage.takeProblems()]).toEqual([[0, 0, 0], [expect.stringMatching('Offline')]]);
});

test('swipes mirror, can go without the full one, and end when the row is recycled, reset or detached', async () => {
  const stage = await withActions(await open({ ...SMALL, ui: { direction: 'rtl' } }), { fullSwipe: false });
  for (const end of [
    () => ((list.offset = 2000), step(0), (list.offset = 0)),
    () => ((list.count = 0), (list.count = 100)),
    () => ui.reset(),
    () => detach(),
  ]) {
    await stage.swipe(1, 260);
    expect([await stage.shifts(), (await stage.rectOf('Delete')).x]).toEqual([[0, 148, 0], 0]);
    await stage.run(end);
    expect([await stage.shifts(), await stage.run(() => driver.findAll('SwipeActions').length)]).toEqual([
      [0, 0, 0],
      0,
    ]);
  }
});

test('a pad, a right click and a screen reader find the actions in a menu', async () => {
  const stage = await withActions(await openWithPad(undefined, SMALL));
  await stage.pad('down down Y');
  expect((await stage.spoken()).filter((line) => line.startsWith('menuitem'))).toEqual([
    'menuitem "Pin" focused',
    'menuitem "Flag"',
    'menuitem "Delete"',
  ]);
  expect([await stage.pad('up A'), await order(stage)]).toEqual([expect.stringMatching(/^[02]$/), '02345678']);
  await stage.tap({ x: 100, y: 125 }, { with: 'mouse', button: 'right' });
  await stage.run(() => (settle(), driver.tap('Flag'), settle()));
  await stage.run(
    () => (
      document.querySelectorAll('[aria-label=Menu]')[3].click(),
      settle(),
      document.querySelector('[aria-label=Pin]').click(),
      settle()
    ),
  );
  expect(await stage.log()).toEqual(['Flag 2', 'Pin 3']);
});

async function withReordering(stage, options = {}) {
  await stage.set((given) => {
    ui.root = itemList(given);
    window.detach = V.attachReordering(list, {
      canMove: (index) => items[index].id !== 7,
      handle: (row) => window.byHandle && row,
      onMove: (from, to) => (
        log.push(`${from} to ${to}`),
        !window.refuses && items.splice(to, 0, ...items.splice(from, 1))
      ),
    });
  }, options);
  stage.lift = async (at) => {
    const finger = await stage.press(at);
    await stage.step(500);
    return finger;
  };
  return stage;
}

test('a long press lifts a row, the others make room, and the app hears once, as it is put down', async () => {
  const stage = await withReordering(await open(SMALL));
  const finger = await stage.lift({ x: 100, y: 75 });
  await finger.move({ y: 110 }, { steps: 2 });
  expect(await stage.run(() => (step(1000), [[1, 2, 3, 4].map(startOf), log]))).toEqual([[160, 50, 100, 200], []]);
  await finger.up();
  expect([await stage.run(() => startOf(1)), await order(stage), await stage.log()]).toEqual([
    160,
    '02314567',
    ['1 to 3'],
  ]);

  await (await (await stage.lift({ x: 100, y: 25 })).move({ y: 100 }, { steps: 2 })).cancel();
  await stage.run(() => (settle(), (window.refuses = window.byHandle = true)));
  await stage.drag({ from: { x: 100, y: 25 }, by: { y: 60 }, holdAtEnd: true, steps: 2 });
  await stage.drag({ from: { x: 100, y: 375 }, by: { y: 20 }, holdAtEnd: true, steps: 2 });
  expect([await order(stage), await stage.log(), await stage.run(() => driver.findAll('Lifted').length)]).toEqual([
    '02314567',
    ['0 to 1'],
    0,
  ]);
});

test('at an edge the list scrolls under the row, as far as its section goes, through rows that come meanwhile', async () => {
  const stage = await withReordering(await open(SMALL), { sections: [30, 70] });
  const finger = await stage.lift({ x: 100, y: 75 });
  await finger.move({ y: 320 }, { steps: 2 });
  await stage.run(() => {
    for (let frame = 0; frame < 40; frame++) step(50, { render: false });
    items.unshift(...newItems(2));
    list.insertRows(0, 2);
    step(16);
  });
  await finger.up();
  expect([await stage.log(), await stage.run(() => [items[31].id, list.sections, list.offset > 1000])]).toEqual([
    ['3 to 31'],
    [1, [32, 70], true],
  ]);
});

test('in a grid a row goes to any cell, and a removed row or a reset ends the move', async () => {
  const stage = await withReordering(await open(SMALL), { count: 9, columns: 3 });
  await (await (await stage.lift({ x: 50, y: 25 })).move({ x: 200, y: 50 }, { steps: 2 })).up();
  expect(await stage.log()).toEqual(['0 to 5']);
  for (const end of [() => (items.shift(), list.removeRows(0)), () => ui.reset(), () => detach()]) {
    await stage.settle();
    const finger = await (await stage.lift({ x: 50, y: 25 })).move({ x: 100 }, { steps: 2 });
    await stage.set(end);
    await finger.up();
  }
  expect([await stage.log(), await stage.run(() => (settle(), driver.findAll('Lifted').length))]).toEqual([[], 0]);
});

test('a pad picks a row up from its menu, moves it, and puts it down or back', async () => {
  const stage = await withReordering(await openWithPad(undefined, SMALL));
  expect([await stage.pad('down down Y'), await stage.pad('A down down')]).toEqual(['Move', '1']);
  expect([await stage.spoken(), await stage.log()]).toEqual([expect.arrayContaining(['text "4 / 100"']), []]);
  expect([await stage.pad('A'), await order(stage)]).toEqual(['1', '02314567']);
  expect([await stage.pad('Y A up up B'), await order(stage)]).toEqual(['1', '02314567']);
  expect([await stage.pad('Y down A'), await order(stage), await stage.log()]).toEqual([
    '1',
    '02134567',
    ['1 to 3', '3 to 2'],
  ]);
  await stage.pad(`Y A ${'down '.repeat(20)}A`);
  expect([await stage.log(), await stage.run(() => startOf(1))]).toEqual([
    ['2 to 22'],
    expect.toSatisfy((start) => start >= 0 && start <= 350),
  ]);
});

test('a row goes back with its selection when the promise of onMove refuses, through other changes', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    ui.root = itemList({ count: 5, selection: 'single', selected: [1] });
    const onMove = (from, to) => {
      window.save = () => items.splice(to, 0, ...items.splice(from, 1));
      return (window.answer = Promise.withResolvers()).promise;
    };
    V.attachReordering(list, { onMove, handle: (row) => row });
  });
  const answers = [
    [() => answer.resolve(false), '01234'],
    [() => answer.reject(new Error('Offline')), '01234'],
    [() => (items.shift(), list.removeRows(0), answer.resolve(false)), '1234'],
    [() => (save(), answer.resolve()), '2314'],
  ];
  for (const [give, expected] of answers) {
    const y = await stage.run(() => startOf(1) + 25);
    await stage.drag({ from: { x: 100, y }, by: { y: 100 }, steps: 3 });
    await stage.run(give);
    expect([await order(stage), await stage.run(() => items[list.selected[0]].id)]).toEqual([expected, 1]);
  }
  expect(await stage.takeProblems()).toEqual([expect.stringMatching('Offline')]);
});
