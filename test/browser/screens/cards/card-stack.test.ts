import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** Defines `cardOf(name, height)` and `showStack(options)`, whose first card is "a", 200 tall under its grabber. */
async function openStack() {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.cardOf = (title, height = 200) => logLifeCycle(new V.Controller({ title, content: block(height) }), title);
    window.frontRect = () => rectOf(ui.getChildrenByLabel('StackCard', true).at(-1));
    window.showStack = (options) => {
      void window.shown?.dismiss(0, { animated: false });
      window.shown = ui.present(() => cardOf('a'), V.cardStack(options), { animated: false });
      step(0, { render: false });
      log.length = 0;
    };
    showStack();
  });
  stage.titles = () =>
    stage.run(() => (settle(), shown.state === 'open' ? shown.cards.map(({ title }) => title).join('') : shown.state));
  return stage;
}

test('a card is as tall as its content, live, and capped by the screen and the keyboard', async () => {
  const stage = await openStack();
  const rects = await stage.run(() => {
    const note = () => (settle(), Object.values(frontRect()));
    const seen = [note()];
    shown.controller.content.children[0].height = 2000;
    seen.push(note());
    ui.keyboardInset = 300;
    seen.push(note());
    Object.assign(ui, { keyboardInset: 0 }).resize(1000, 844);
    shown.controller.content.children[0].height = 203;
    seen.push(note());
    Object.assign(shown, { centered: false, width: 400, grabber: false, bottomSpacing: 44 });
    return [...seen, note()];
  });
  expect(rects).toEqual([
    [10, 590, 370, 220],
    [10, 87, 370, 723],
    [10, 87, 370, 447],
    [150, 337, 700, 223],
    [300, 597, 400, 203],
  ]);
});

test('push, pop and replace: promises, life cycles, ownership, and the latest request', async () => {
  const stage = await openStack();
  const result = await stage.run(async () => {
    const seen = [];
    const note = (...values) => (settle(), seen.push([...values, ...log.splice(0)]));
    const [first, mine] = [shown.controller, cardOf('b', 100)];
    shown.on('frontChange', ({ title }) => log.push(`front ${title}`));
    const arrivals = [shown.push(mine)];
    note();
    arrivals.push(shown.pop());
    step(50);
    arrivals.push(shown.push(mine));
    note();
    arrivals.push(shown.pop({ animated: false }));
    note(mine.destroyed, mine.parent);
    arrivals.push(shown.replace(() => cardOf('c', 400)));
    step(80);
    const midway = frontRect().height;
    arrivals.push(shown.replace(() => cardOf('d', 300), { direction: 'backward' }));
    settle();
    log.length = 0;
    note(midway > 230 && midway < 410, frontRect().height, first.destroyed, shown.state);
    void shown.push(() => cardOf('e'), { animated: false });
    shown.cards[1].destroy();
    note(shown.cards.length);
    const [last] = shown.cards;
    arrivals.push(shown.pop(), shown.push(mine));
    settle();
    return [await Promise.all(arrivals), seen, last.destroyed, shown.state];
  });
  expect(result).toEqual([
    [true, false, true, true, false, true, true, false],
    [
      ['a willDisappear', 'b willAppear', 'front b', 'a didDisappear', 'b didAppear'],
      [
        'b willDisappear',
        'a willAppear',
        'front a',
        'a willDisappear',
        'b willAppear',
        'front b',
        'a didDisappear',
        'b didAppear',
      ],
      [false, null, 'b willDisappear', 'b didDisappear', 'a willAppear', 'a didAppear', 'front a'],
      [true, 320, true, 'open'],
      [
        1,
        'd willDisappear',
        'd didDisappear',
        'e willAppear',
        'e didAppear',
        'front e',
        'e willDisappear',
        'e didDisappear',
        'd willAppear',
        'd didAppear',
        'front d',
      ],
    ],
    true,
    'closed',
  ]);
});

test('a drag pops one card once its list is at the top, and brings those behind forward; a card can refuse; a tap outside hides all', async () => {
  const stage = await openStack();
  await stage.set(() => {
    logEvents(shown, ['dismissAttempt']);
    void shown.push(cardOf('b'), { animated: false });
    void shown.push(
      new V.Controller({ title: 'c', content: (window.list = rowList(30)), preferredSize: { height: 400 } }),
      { animated: false },
    );
    step();
    list.offset = 50;
  });
  const behind = () => stage.run(() => ui.getChildrenByLabel('StackCard', true)[1].scale.x);
  const pointer = await (await stage.press({ x: 200, y: 500 })).move({ y: 160 }, { steps: 3 });
  expect([await stage.run(() => [list.offset, frontRect().y]), (await behind()) > 0.955]).toEqual([[0, 490], true]);
  await pointer.up({ after: 500 });
  expect([await stage.titles(), await behind()]).toEqual(['abc', 0.95]);
  const pull = () => stage.drag({ from: { x: 200, y: 620 }, by: { y: 170 }, holdAtEnd: true, steps: 2 });
  await pull();
  expect(await stage.titles()).toBe('ab');
  await stage.set(() => ((shown.cards[1].preventsDismissal = true), (log.length = 0)));
  await pull();
  await stage.tap({ x: 200, y: 100 });
  expect([await stage.titles(), (await stage.log()).filter((line) => line.startsWith('dismiss'))]).toEqual([
    'ab',
    ['dismissAttempt swipe', 'dismissAttempt tapOutside'],
  ]);
  await stage.set(() => (shown.cards[1].preventsDismissal = false));
  await stage.tap({ x: 200, y: 100 });
  expect(await stage.titles()).toBe('closed');

  await stage.set(() => (listeningHost(), showStack({ scrimColor: null })));
  await stage.tap({ x: 200, y: 100 });
  expect([await stage.titles(), await stage.run(() => heard.has('ground pointertap'))]).toEqual(['a', true]);
  await stage.drag({ from: { x: 200, y: 620 }, by: { y: 50 }, speed: 900, steps: 4 });
  expect(await stage.titles()).toBe('closed');
});

test('sticky elements stay through morphs, hear of their owner, are inherited or dropped, and let input through', async () => {
  const stage = await openStack();
  await stage.set(() => {
    window.stickyOf = (name) => {
      const button = new V.Button({ label: name, title: name, onPress: () => log.push(name) });
      const ownerChanged = (owner, previous) => log.push(`${name}: ${previous?.title} to ${owner.title}`);
      return Object.assign(new V.Stack({ justify: 'end', children: [button] }), { ownerChanged });
    };
    showStack({ sticky: () => (window.first = stickyOf('First')) });
    void shown.replace(
      new V.Controller({
        title: 'b',
        content: new V.Button({ title: 'Under', height: 400, onPress: () => log.push('Under') }),
      }),
    );
  });
  const place = await stage.rectOf('First');
  await stage.step(100);
  expect(await stage.rectOf('First')).toEqual(place);
  await stage.settle();
  await stage.tap('First');
  await stage.tap({ x: 200, y: 600 });
  const result = await stage.run(() => {
    const second = stickyOf('Second');
    for (const [title, sticky] of [
      ['c', 'inherit'],
      ['d', second],
      ['e', null],
    ])
      void shown.push(new V.Controller({ title, content: block(100) }), { sticky });
    settle();
    const onTop = ui
      .getChildrenByLabel('StackCard', true)
      .at(-1)
      .getChildrenByLabel(/First|Second/, true).length;
    for (let count = 0; count < 3; count++) void shown.pop();
    settle();
    const state = [onTop, second.parent, second.destroyed, first.destroyed];
    void shown.dismiss(0, { animated: false });
    return [state, first.destroyed, log.filter((line) => !line.endsWith('ppear'))];
  });
  expect(result).toEqual([
    [0, null, false, false],
    true,
    ['First: a to b', 'First', 'Under', 'First: b to c', 'Second: undefined to d', 'First: c to b'],
  ]);
});

test('a stack 50 deep draws no more than one 4 deep, and its snapshots go when they are not needed', async () => {
  const stage = await openStack();
  const [costs, frozen] = await stage.run(() => {
    const draws = countCalls(app.renderer.gl, ['drawElements', 'drawArrays']);
    const costAt = (depth) => {
      while (shown.cards.length < depth) void shown.push(() => new V.Controller({ content: rowList(4) }));
      settle();
      draws.drawElements = draws.drawArrays = 0;
      step();
      return draws.drawElements + draws.drawArrays;
    };
    const both = [costAt(4), costAt(50)];
    const count = () => ui.getChildrenByLabel('Presented', true).filter((holder) => holder.isCachedAsTexture).length;
    Object.assign(shown, { snapshotsBehind: true, snapshotsMorphs: true });
    const counts = [(step(), count())];
    void shown.replace(() => cardOf('z'));
    counts.push((step(50), count()), (settle(), count()));
    shown.snapshotsBehind = false;
    return [both, [...counts, (step(), count())]];
  });
  expect([costs[1], frozen]).toEqual([costs[0], [2, 3, 2, 0]]);
});
