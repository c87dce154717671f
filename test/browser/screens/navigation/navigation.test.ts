import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const EDGE = { x: 8, y: 400 };
const swaps = (from, to) => [`${from} willDisappear`, `${to} willAppear`, `${from} didDisappear`, `${to} didAppear`];

/** A stack of the named screens, out of `screens` A to D. Routes make screens called "route 1" and so on. */
async function openStack(names = 'A', options) {
  const stage = await open({ ...PHONE, ...options });
  await stage.set((initial) => {
    const make = (title) => logLifeCycle(new V.Controller({ label: title, title, content: rowList(30) }), title);
    window.screens = Object.fromEntries([...'ABCD'].map((name) => [name, make(name)]));
    Object.assign(window, screens, { made: [] });
    const routes = (route) => (route?.id > 0 ? made[made.push(make(`route ${route.id}`)) - 1] : undefined);
    ui.root = window.nav = new V.NavigationController({ routes });
    void nav.setStack(
      [...initial].map((name) => screens[name]),
      { animated: false },
    );
    window.titles = () => nav.stack.map(({ title }) => title).join();
    nav.on('operationStart', ({ kind }) => log.push(`start ${kind}`));
    nav.on('operationEnd', ({ kind }, finished) => log.push(`end ${kind} ${finished}`));
  }, names);
  await stage.log();
  stage.titles = () => stage.run(() => (settle(), titles()));
  return stage;
}

describe('commands', () => {
  test('a screen that destroys itself in a listener still gets its closing events', async () => {
    const stage = await openStack();
    await stage.set(async () => {
      B.once('willAppear', () => B.destroy());
      C.once('willDisappear', () => C.destroy());
      for (const screen of [B, C]) await nav.push(screen, { animated: false });
      void nav.pop();
    });
    expect(await stage.titles()).toBe('A');
    const log = await stage.log();
    expect(log.filter((entry) => /^[BC] /.test(entry))).toEqual([
      ...['willAppear', 'willDisappear', 'didDisappear'].map((event) => `B ${event}`),
      ...['willAppear', 'didAppear', 'willDisappear', 'didDisappear'].map((event) => `C ${event}`),
    ]);
    expect(await stage.run(() => [B, C].flatMap((screen) => screen.eventNames()))).toEqual([]);
  });

  test.each([true, false])('each gives its events in order, animated: %s', async (animated) => {
    const stage = await openStack();
    const results = await stage.run(
      async (options) => {
        const commands = [
          () => nav.push(B, options),
          () => nav.setStack([A, B, C, D], options),
          () => nav.pop(options),
        ];
        commands.push(
          () => nav.popTo(B, options),
          () => nav.setStack([C, B], options),
          () => nav.popToRoot(options),
          () => nav.pop(options),
        );
        const seen = [];
        for (const command of commands) {
          const promise = command();
          const stack = titles();
          settle();
          seen.push([stack, await promise, ...log.splice(0).toSorted((a, b) => /did|end/.test(a) - /did|end/.test(b))]);
        }
        return [...seen, [A, B, D].map(({ parent, destroyed, visible }) => !parent && !destroyed && visible)];
      },
      { animated },
    );
    const step = (stack, kind, from, to) => [
      stack,
      true,
      `start ${kind}`,
      ...(from ? swaps(from, to) : []),
      `end ${kind} true`,
    ];
    expect(results).toEqual([
      step('A,B', 'push', 'A', 'B'),
      step('A,B,C,D', 'push', 'B', 'D'),
      step('A,B,C', 'pop', 'D', 'C'),
      step('A,B', 'pop', 'C', 'B'),
      step('C,B', 'set'),
      step('C', 'pop', 'B', 'C'),
      ['C', true],
      [true, true, true],
    ]);
  });

  test('a new request takes over in flight with no jump, and supersedes the old', async () => {
    const stage = await openStack();
    const result = await stage.run(async () => {
      const jumps = [() => nav.push(C), () => nav.popToRoot(), () => nav.push(B)];
      const promises = [nav.push(B)];
      const places = () => [A, B].map((screen) => rectOf(screen).x).join();
      const still = jumps.map((command) => {
        step(50);
        const before = places();
        promises.push(command());
        step(0);
        return places() === before;
      });
      settle();
      return [still, await Promise.all(promises), titles(), rectOf(B).x, C.parent];
    });
    expect(result).toEqual([[true, true, true], [false, false, false, true], 'A,B', 0, null]);
  });

  test.each([
    ['finish', 'A,B', true],
    ['cancel', 'A', false],
  ])('code drives a push and then calls %s', async (ending, stack, finished) => {
    const stage = await openStack();
    const result = await stage.run(async (end) => {
      const promise = nav.push(B, { interactive: true });
      const { activeOperation: operation } = nav;
      const alongside = [];
      operation.animateAlongside(
        (progress) => alongside.push(progress),
        (done) => log.push(`completion ${done}`),
      );
      operation.progress = 0.4;
      step(1000);
      const held = [rectOf(B).x, rectOf(A).x, titles(), ...alongside];
      const arrival = operation[end]();
      settle();
      return [held, await promise, await arrival, titles(), alongside.at(-1), nav.activeOperation];
    }, ending);
    expect(result).toEqual([[234, -47, 'A', 0, 0.4], finished, true, stack, Number(finished), null]);
    const rest = finished
      ? ['A didDisappear', 'B didAppear']
      : ['B willDisappear', 'A willAppear', 'B didDisappear', 'A didAppear'];
    expect(await stage.log()).toEqual([
      'start push',
      'A willDisappear',
      'B willAppear',
      ...rest,
      `completion ${finished}`,
      `end push ${finished}`,
    ]);
  });

  test("a call's own transition is used for its push and its pop; one that throws is reported", async () => {
    const stage = await openStack();
    const result = await stage.run(() => {
      nav.transition = V.slideTransition({ direction: 'up', order: 'reversed' });
      const halfway = (command) => {
        void command();
        nav.activeOperation.progress = 0.5;
        step();
        const [upper, lower] = [rectOf(B), rectOf(A)];
        const upperInFront = B.parent.parent.children.indexOf(B.parent) > A.parent.parent.children.indexOf(A.parent);
        void nav.activeOperation.finish();
        settle();
        return [upper.width, lower.y, upperInFront];
      };
      const transition = { pose: ({ progress }) => ({ upper: { scale: progress } }) };
      const seen = [() => nav.push(B, { transition }), () => nav.pop(), () => nav.push(B)].map(halfway);
      void nav.push(C, { transition: { pose: () => ({ upper: { x: NaN } }) } });
      settle();
      return [...seen, rectOf(C).x];
    });
    expect(result).toEqual([[195, 0, true], [195, 0, true], [390, -422, false], 0]);
    expect(new Set(await stage.takeProblems())).toEqual(new Set([expect.stringContaining("the pose's x is NaN")]));
  });

  test('wrong calls change nothing; destroying a screen or the stack in flight is safe', async () => {
    const stage = await openStack('AB');
    const result = await stage.run(async () => {
      const calls = [
        () => nav.push(A),
        () => nav.popTo(C),
        () => nav.setStack([A, C, C]),
        () => nav.push(() => null),
        () => nav.push(nav),
      ];
      const errors = calls.map((call) => thrownBy(call).split(':')[0]);
      const pushing = nav.push(C);
      step(50);
      C.destroy();
      step(0);
      const after = [titles(), rectOf(B).x, await pushing];
      const again = nav.push(() => (window.owned = new V.Controller()));
      step(50);
      nav.destroy();
      settle();
      return [new Set(errors).size, errors[0], after, await again, owned.destroyed, B.destroyed, B.appearance];
    });
    expect(result).toEqual([1, 'VitrineError', ['A,B', 0, false], false, true, false, 'disappeared']);
  });

  test('any sequence, from listeners too, settles on the last stack with paired events', async () => {
    const stage = await openStack();
    const faults = await stage.run(async () => {
      let seed = 3;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const all = Object.values(screens);
      const promises = [];
      let [fromListeners, balance] = [0, 0];
      const command = () => {
        const options = pick([{}, {}, { animated: false }, { interactive: true }]);
        const screen = pick(all);
        const act = pick([
          () => (nav.stack.includes(screen) ? nav.popTo(screen, options) : nav.push(screen, options)),
          () => nav.pop(options),
          () => nav.setStack([...new Set([pick(all), pick(all), screen])], options),
          () => nav.activeOperation?.[pick(['finish', 'cancel'])](),
          () => void (nav.activeOperation && (nav.activeOperation.progress = pick([0, 0.3, 1]))),
        ]);
        promises.push(act());
      };
      const maybe = () => fromListeners-- > 0 && pick([0, 1]) && command();
      for (const event of ['willAppear', 'didAppear', 'willDisappear', 'didDisappear'])
        for (const screen of all) screen.on(event, maybe);
      nav.on('operationStart', () => (balance++, maybe())).on('operationEnd', () => (balance--, maybe()));
      const found = [];
      for (let run = 0; run < 500; run++) {
        fromListeners = pick([0, 3, 8]);
        for (let count = pick([1, 3, 8]); count > 0; count--) {
          command();
          ui.update(pick([0, 16, 100, 60_000]));
        }
        fromListeners = 0;
        if (nav.activeOperation?.interactive) void nav.activeOperation[pick(['finish', 'cancel'])]();
        while (!ui.settled) ui.update(200);
        ui.update(0);
        const top = nav.stack.at(-1);
        const facts = [
          nav.activeOperation === null && balance === 0,
          all.every((screen) => screen.appearance === (screen === top ? 'appeared' : 'disappeared')),
          all.every((screen) => Boolean(screen.parent) === nav.stack.includes(screen)),
          rectOf(top).x === 0 && top.visible && top.parent.interactiveChildren,
          (await outcome(Promise.all(promises.splice(0)))) !== 'pending',
        ];
        if (facts.includes(false)) found.push({ run, facts });
      }
      return found.slice(0, 3);
    });
    expect(faults).toEqual([]);
  });
});

describe('the back-swipe', () => {
  test.each([
    ['touch', 'ltr', 1],
    ['mouse', 'rtl', -1],
  ])('follows a %s with parallax, %s', async (type, direction, sign) => {
    const stage = await openStack('AB', { ui: { direction } });
    const pointer = await stage.press({ ...EDGE, x: sign > 0 ? 8 : 382 }, { with: type });
    await pointer.move({ x: sign * (type === 'touch' ? 140 : 135) });
    expect([(await stage.rectOf('B')).x, (await stage.rectOf('A')).x]).toEqual([130 * sign, -78 * sign]);
    await pointer.up({ after: 500 });
    expect(await stage.titles()).toBe('A,B');
    expect((await stage.log()).at(-1)).toBe('end pop false');
    await stage.drag({ from: { ...EDGE, x: sign > 0 ? 8 : 382 }, by: { x: 60 * sign }, speed: 900, with: type });
    expect(await stage.titles()).toBe('A');
  });

  test('starts only at the edge, only sideways, and not when cancelled or turned off', async () => {
    const stage = await openStack('AB');
    await stage.drag({ from: { x: 100, y: 400 }, by: { x: 250 } });
    await stage.drag({ from: EDGE, by: { x: 30, y: -110 }, holdAtEnd: true });
    expect(await stage.run(() => Math.round(B.content.offset))).toBe(100);
    await (await (await stage.press(EDGE)).move({ x: 300 })).cancel();
    await stage.run(() => (settle(), (nav.backSwipe = false)));
    await stage.drag({ from: EDGE, by: { x: 300 } });
    expect(await stage.titles()).toBe('A,B');
  });

  test.each([
    ['push', 'A', 300, 'A'],
    ['pop', 'AB', -300, 'A,B'],
  ])('catches a %s in flight and turns it round', async (command, names, x, stack) => {
    const stage = await openStack(names);
    await stage.run((name) => {
      window.promise = name === 'push' ? nav.push(B) : nav.pop();
      step(90);
    }, command);
    const finger = await stage.press({ x: x > 0 ? 60 : 330, y: 400 });
    const caught = await stage.rectOf('B');
    await stage.step(500);
    expect(await stage.rectOf('B')).toEqual(caught);
    await finger.move({ x: x / 3 }, { speed: 900 });
    await finger.up();
    expect([await stage.titles(), await stage.run(() => promise)]).toEqual([stack, false]);
  });
});

describe('the bars', () => {
  test('the back button names the screen behind and pops; items are live and given back', async () => {
    const stage = await openStack('AB');
    await stage.set(() => {
      window.edit = new V.Button({ label: 'Edit', title: 'Edit', onPress: () => log.push('Edit') });
      B.navigationItem = new V.NavigationItem();
      B.navigationItem.trailingItems = [edit];
      B.title = 'A title that is far too long to fit between the items';
      A.title = 'Home';
    });
    const [back, title, edit] = await Promise.all(['BackButton', 'Title', 'Edit'].map((label) => stage.rectOf(label)));
    expect([back.x + back.width <= title.x, title.x + title.width <= edit.x]).toEqual([true, true]);
    expect(await stage.run(() => find('BackButton').children[0].text)).toBe('Home');
    await stage.tap('Edit');
    expect(await stage.log()).toEqual(['Edit']);
    await stage.tap('BackButton');
    expect([await stage.titles(), await stage.run(() => [edit.parent, edit.destroyed])]).toEqual([
      'Home',
      [null, false],
    ]);
  });

  test('a large title scrolls away with the content, and hands over to the small one on a material', async () => {
    const stage = await openStack();
    await stage.set(() => (A.navigationItem = new V.NavigationItem({ largeTitle: true })));
    const read = () =>
      stage.run(() => [rectOf('Row 0').y, find('LargeTitle').alpha, find('Title').alpha, nav.navigationBar.alpha]);
    expect(await read()).toEqual([47 + 44 + 52, 1, 0, 0]);
    await stage.drag({ from: { x: 200, y: 400 }, by: { y: -70 }, holdAtEnd: true });
    expect(await read()).toEqual([83, 0, 1, 1]);
    for (const [y, rests] of [
      [30, 91],
      [45, 143],
    ]) {
      await stage.drag({ from: { x: 200, y: 400 }, by: { y }, holdAtEnd: true });
      await stage.settle();
      expect((await read())[0], 'a release never leaves it half gone').toBe(rests);
    }
    await stage.set(() => (A.content.offset = 640));
    await stage.drag({ from: { x: 200, y: 400 }, by: { y: 110 }, speed: 1000 });
    await stage.settle();
    expect((await read())[0], 'nor does a fling that would end at 41').toBe(91);
  });

  test('each bar hides with animation, and the safe area follows frame by frame', async () => {
    const stage = await openStack();
    const result = await stage.run(async () => {
      A.navigationItem = new V.NavigationItem({ toolbarItems: [new V.Button({ title: 'Share' })] });
      const read = () => [A.safeArea.top, A.safeArea.bottom].map(Math.round);
      step();
      const seen = [read()];
      const hidden = Promise.all([nav.setNavigationBarHidden(true), nav.setToolbarHidden(true)]);
      step(60);
      seen.push(read());
      settle();
      return [...seen, read(), await hidden, nav.navigationBar.alpha, nav.toolbar.visible];
    });
    expect(result).toEqual([[91, 83], [70, 60], [47, 34], [true, true], 0, false]);
  });

  test('a pushed screen hides the tab bar, and a popup bar follows that under a back-swipe', async () => {
    const stage = await openStack();
    await stage.set(() => {
      ui.root = null;
      ui.root = window.popup = new V.PopupContainer({ content: (window.tabs = new V.TabController({ tabs: [nav] })) });
      void popup.presentBar(new V.Controller(), { animated: false });
      B.navigationItem = new V.NavigationItem({ hidesTabBar: true });
      void nav.setStack([A, B, C], { animated: false });
    });
    const read = () => stage.run(() => [rectOf(tabs.tabBar).y, rectOf(popup.bar).y, B.safeArea.bottom]);
    await stage.set(() => nav.pop({ animated: false }));
    expect(await read()).toEqual([844, 754, 98]);
    await (await stage.press(EDGE)).move({ x: 205 });
    expect(await read()).toEqual([796, 723, 129]);
  });
});

describe('routes', () => {
  test('a path animates its difference, is updated by a back-swipe, and can be saved and restored', async () => {
    const stage = await openStack();
    await stage.run(() => {
      nav.on('pathChange', (path) => (window.saved = JSON.stringify(path)));
      nav.path = [{ id: 1 }, { id: 2 }];
      settle();
      nav.path = [{ id: 1 }, { id: 3 }, { id: 4 }];
      step(50);
    });
    const alive = () => stage.run(() => made.map(({ destroyed }) => Number(!destroyed)).join(''));
    expect([await alive(), await stage.titles(), await alive()]).toEqual(['1111', 'A,route 1,route 3,route 4', '1011']);
    await stage.drag({ from: EDGE, by: { x: 250 } });
    await stage.settle();
    expect([await stage.run(() => saved), await alive()]).toEqual(['[{"id":1},{"id":3}]', '1010']);
    await stage.set(() => {
      ui.root = window.nav = new V.NavigationController({ root: B, routes: nav.routes, path: JSON.parse(saved) });
    });
    expect(await stage.titles()).toBe('B,route 1,route 3');
  });

  test('an unknown route names itself and leaves the stack as it was', async () => {
    const stage = await openStack();
    const result = await stage.run(() => {
      void nav.setPath([{ id: 1 }], { animated: false });
      log.length = 0;
      return [thrownBy(() => (nav.path = [{ id: 2 }, { page: 'gone' }])), titles(), nav.path, made[1].destroyed, log];
    });
    const message = 'VitrineError: setPath: path[1] is {"page":"gone"}, an unknown route';
    expect(result).toEqual([expect.stringContaining(message), 'A,route 1', [{ id: 1 }], true, []]);
  });
});

test('a push that its Vitrine does not outlive resolves to false', async () => {
  const stage = await open(PHONE);
  const arrived = await stage.run(() => {
    const stack = (ui.root = new V.NavigationController({ root: new V.Controller() }));
    step(0);
    const pushed = stack.push(new V.Controller());
    step(60);
    ui.destroy();
    return pushed;
  });
  expect(arrived).toBe(false);
});
