import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const OUTSIDE = { x: 195, y: 150 };

test('a presentation opens and closes with its life cycle, animated or not, and gives its value once', async () => {
  const stage = await open(PHONE);
  const runs = await stage.run(async () => {
    const results = [];
    for (const [animated, reducedMotion] of [
      [true, false],
      [false, false],
      [true, true],
    ]) {
      ui.reducedMotion = reducedMotion;
      const screen = logLifeCycle(new V.Controller(), 'screen');
      const shown = ui.present(screen, V.sheet(), { animated });
      const states = [shown.state, ui.isModal];
      settle();
      states.push(shown.state, shown.progress, await outcome(shown.opened), screen.presentation === shown);
      const leaving = screen.dismiss('first', { animated });
      void shown.dismiss('second');
      states.push(shown.state, ui.isModal);
      settle();
      states.push(
        shown.state,
        await outcome(leaving),
        await outcome(shown.dismiss()),
        screen.destroyed,
        ui.children.length,
      );
      results.push({ states, closed: await shown.closed, events: log.splice(0) });
    }
    return results;
  });
  const events = ['willAppear', 'didAppear', 'willDisappear', 'didDisappear'].map((event) => `screen ${event}`);
  const expected = (first, second) => ({
    states: [first, true, 'open', 1, true, true, second, false, 'closed', true, true, false, 0],
    closed: { reason: 'code', value: 'first' },
    events,
  });
  expect(runs).toEqual([expected('opening', 'closing'), expected('open', 'closed'), expected('opening', 'closing')]);
});

test('dismissed at once or a frame later, it leaves nothing behind, and the host gets its input back', async () => {
  const stage = await open(PHONE);
  await stage.set(() => listeningHost());
  const before = await stage.picture();
  const results = await stage.run(async () => {
    const all = [];
    for (const wait of [null, 16, 150]) {
      const shown = ui.present(() => new V.Controller({ content: rowList(3) }), V.sheet({ detents: ['medium'] }));
      if (wait) step(wait);
      void shown.dismiss();
      settle();
      all.push([
        await outcome(shown.opened),
        (await shown.closed).reason,
        shown.controller.destroyed,
        ui.children.length,
      ]);
    }
    return all;
  });
  expect(results).toEqual(Array(3).fill([false, 'code', true, 0]));
  expect((await stage.picture()).data.equals(before.data)).toBe(true);
  await stage.set(() => showSheet({ detents: ['medium'], dismissOnTapOutside: false }));
  await stage.tap(OUTSIDE);
  expect(await stage.run(() => [heard.size, shown.state])).toEqual([0, 'open']);
  await stage.set(() => shown.dismiss());
  await stage.tap(OUTSIDE);
  expect(await stage.run(() => [heard.has('ground pointertap'), shown.state])).toEqual([true, 'closing']);
});

test('a controller that is still closing turns round from where it is, in its new style', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(async () => {
    const first = ui.present(() => logLifeCycle(new V.Controller(), 'screen'), V.sheet(), { animated: false });
    const screen = first.controller;
    void first.dismiss('old');
    step(100);
    const top = rectOf('Sheet').y;
    log.length = 0;
    const second = ui.present(screen, V.sheet({ detents: ['medium'] }));
    step(0);
    const jump = rectOf('Sheet').y - top;
    settle();
    const open = [second.state, second.height, screen.destroyed, await outcome(first.closed), log.splice(0)];
    await second.dismiss(null, { animated: false });
    return { jump, open, destroyed: screen.destroyed };
  });
  const events = ['screen willAppear', 'screen didAppear'];
  expect(result).toEqual({
    jump: 0,
    open: ['open', 422, false, { reason: 'code', value: 'old' }, events],
    destroyed: true,
  });
});

test('a dismissal takes those above it along, but not what is presented afterwards', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(async () => {
    const root = (ui.root = new V.Controller());
    const [a, b, c] = [0, 1, 2].map(() => root.present(new V.Controller(), V.sheet()));
    settle();
    void b.controller.dismiss(1);
    const d = ui.present(new V.Controller(), V.sheet());
    settle();
    const states = [a, b, c, d].map(({ state }) => state);
    void root.dismiss(2);
    settle();
    return [states, await Promise.all([a, b, c, d].map(({ closed }) => closed))];
  });
  expect(result).toEqual([
    ['open', 'closed', 'closed', 'open'],
    [{ reason: 'code', value: 2 }, { reason: 'code', value: 1 }, { reason: 'parent' }, { reason: 'parent' }],
  ]);
});

test('the scrim, the close button and a swipe each give their reason; the guard and the veto refuse them', async () => {
  const stage = await open(PHONE);
  const ways = {
    tapOutside: () => stage.tap(OUTSIDE),
    closeButton: () => stage.tap('CloseButton', { with: 'mouse' }),
    swipe: () => stage.drag({ from: { x: 195, y: 600 }, by: { y: 120 }, speed: 1500, steps: 3 }),
  };
  for (const [reason, attempt] of Object.entries(ways)) {
    await stage.set(() =>
      logEvents(showSheet({ detents: ['medium'], closeButton: true, dismissible: false }), ['dismissAttempt']),
    );
    await attempt();
    await stage.settle();
    await stage.run(
      () => void Object.assign(shown, { dismissible: true, shouldDismiss: (why) => (log.push(`asked ${why}`), false) }),
    );
    await attempt();
    await stage.settle();
    expect(await stage.log()).toEqual([`dismissAttempt ${reason}`, `asked ${reason}`, `dismissAttempt ${reason}`]);
    expect(await stage.run(() => [shown.state, shown.height, void (shown.shouldDismiss = null)])).toEqual([
      'open',
      422,
      null,
    ]);
    await attempt();
    expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason });
  }
  await stage.set(() => showSheet({ detents: ['medium'], onTapOutside: () => log.push('own') }));
  await stage.tap(OUTSIDE);
  expect([await stage.log(), await stage.run(() => shown.state)]).toEqual([['own'], 'open']);
});

test('an asynchronous veto is asked once, holds the sheet open, and is overruled by code', async () => {
  const stage = await open(PHONE);
  const ask = () =>
    stage.set(() => {
      const shouldDismiss = () =>
        new Promise((resolve, reject) => (log.push('asked'), Object.assign(window, { resolve, reject })));
      logEvents(showSheet({ detents: ['medium'], shouldDismiss }), ['dismissAttempt']);
    });
  await ask();
  await stage.drag({ from: { x: 195, y: 500 }, by: { y: 300 }, steps: 2 });
  await stage.tap(OUTSIDE);
  expect(await stage.run(() => (settle(), [shown.state, shown.height, ...log.splice(0)]))).toEqual([
    'open',
    422,
    'asked',
  ]);
  await stage.set(() => resolve(false));
  await stage.tap(OUTSIDE);
  await stage.set(() => reject(new Error('no answer')));
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('no answer')]);
  await stage.tap(OUTSIDE);
  await stage.set(() => resolve(true));
  expect(await stage.log()).toEqual(['dismissAttempt swipe', 'asked', 'dismissAttempt tapOutside', 'asked']);
  expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason: 'tapOutside' });

  await ask();
  await stage.tap(OUTSIDE);
  await stage.set(() => shown.dismiss(7));
  await stage.set(() => resolve(false));
  expect([await stage.run(() => (settle(), shown.closed)), await stage.log()]).toEqual([
    { reason: 'code', value: 7 },
    ['asked'],
  ]);
});

test('whatever is destroyed, and whenever, promises settle and the frame goes on', async () => {
  const stage = await open(PHONE);
  const results = await stage.run(async () => {
    const all = [];
    const victims = {
      controller: (shown) => shown.controller.destroy(),
      stolen: (shown) => ui.addChild(shown.controller),
      listener: (shown) => shown.once('heightChange', () => shown.controller.destroy()),
      children: () => ui.destroy({ children: true }),
    };
    for (const [name, destroy] of Object.entries(victims)) {
      const header = new V.Label({ text: 'Mine' });
      const shown = ui.present(
        logLifeCycle(new V.Controller(), 's'),
        V.sheet({ detents: ['medium', 'large'], header }),
      );
      const above = ui.present(() => new V.Controller(), V.sheet());
      step(80);
      const moving = shown.moveTo('large');
      step(30);
      destroy(shown);
      settle();
      const closed = await Promise.all([shown.closed, above.closed]);
      all.push([
        name,
        ...closed.map(({ reason }) => reason),
        await moving,
        header.destroyed,
        shown.controller.destroyed,
        above.controller.destroyed,
      ]);
    }
    return [all, thrownBy(() => ui.present(new V.Controller(), V.sheet()))];
  });
  expect(results).toEqual([
    [
      ['controller', 'destroyed', 'parent', false, false, true, true],
      ['stolen', 'destroyed', 'parent', false, false, false, true],
      ['listener', 'destroyed', 'parent', false, false, true, true],
      ['children', 'destroyed', 'destroyed', false, false, false, true],
    ],
    'VitrineError: present: the presenter has been destroyed.',
  ]);
});

test('any life-cycle listener may dismiss or present again', async () => {
  const stage = await open(PHONE);
  const results = await stage.run(async () => {
    const all = [];
    for (const animated of [true, false]) {
      for (const event of ['willAppear', 'didAppear', 'willDisappear', 'didDisappear']) {
        const screen = logLifeCycle(new V.Controller(), 's');
        const again = event.endsWith('Disappear');
        screen.once(event, () =>
          again ? ui.present(screen, V.sheet(), { animated }) : screen.dismiss(0, { animated }),
        );
        const first = ui.present(screen, V.sheet(), { animated });
        settle();
        if (again) void first.dismiss(0, { animated });
        settle();
        all.push([first.state, screen.appearance, screen.presentation?.state ?? null, ui.isModal]);
        await screen.dismiss(0, { animated: false });
        if (log.splice(0).at(-1) !== 's didDisappear') all.push('unpaired');
      }
    }
    return all;
  });
  const [gone, back] = [
    ['closed', 'disappeared', null, false],
    ['closed', 'appeared', 'open', true],
  ];
  expect(results).toEqual([gone, gone, back, back, gone, gone, back, back]);
});

test('a wrong call names its cause and changes nothing', async () => {
  const stage = await open(PHONE);
  const [messages, after] = await stage.run(() => {
    showSheet({ detents: ['medium', 'large'] });
    let made;
    const calls = [
      () => ui.present(new V.Controller()),
      () => ui.present(presented, V.sheet()),
      () => ui.present(() => null, V.sheet()),
      () => new V.Controller().present(new V.Controller(), V.sheet()),
      () => ui.present(() => (made = new V.Controller()), V.sheet({ detents: [() => NaN] })),
      () => V.sheet({ detents: [{ fraction: 20 }] }),
      () => V.sheet({ detnets: [] }),
      () => V.sheet({ undimmedThrough: 'medium' }),
      () => shown.moveTo('small'),
      () => (shown.detents = []),
      () => (shown.detents = [() => 'tall']),
      () => (shown.form = 'round'),
      () => (ui.keyboardInset = -1),
    ];
    const thrown = calls.map(thrownBy);
    settle();
    const state = [made.destroyed, ui.children.length, shown.detents, shown.height];
    for (let count = 1; count < 128; count++) ui.present(new V.Controller(), V.sheet());
    return [[...thrown, thrownBy(() => ui.present(new V.Controller(), V.sheet()))], state];
  });
  expect(messages.map((message) => message.replace('VitrineError: ', ''))).toEqual(
    [
      'present: the style is undefined, but must be a style, such as sheet().',
      'present: the controller is already shown.',
      'present: what the factory made is null, but must be a Controller.',
      'present: this controller is not in a Vitrine.',
      'sheet: detents[0]: what the function returned is NaN, but must be a number.',
      'sheet: detents[0].fraction is 20, but must be a number from 0 to 1.',
      'sheet: options has a key that is "detnets"',
      `sheet: undimmedThrough is "medium", but must be one of the sheet's detents: "large".`,
      `moveTo: the detent is "small", but must be one of the sheet's detents: "medium", "large".`,
      'sheet: detents is an empty array',
      'sheet: detents[0]: what the function returned is "tall"',
      'sheet: form is "round", but must be one of "attached", "floating", "drawer".',
      'Vitrine: keyboardInset is -1',
      'present: the number of presentations would be 129, but the most is 128.',
    ].map((start) => expect.stringContaining(start)),
  );
  expect(after).toEqual([true, 1, ['medium', 'large'], 422]);
});

test('a thousand sheets with lists leave no listener, observer or node behind', async () => {
  const stage = await open({ width: 200, height: 200 });
  const [before, after] = await stage.run(() => {
    const added = countCalls(EventTarget.prototype, ['addEventListener', 'removeEventListener']);
    // A listener also goes when its signal is aborted, as does one for that abort itself.
    const signals = [];
    const add = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      signals.push(this instanceof AbortSignal ? this : options?.signal);
      return add.call(this, type, listener, options);
    };
    const cycle = (draws) => {
      const content = new V.ListView({ count: 10_000, createRow: () => new V.View({ background: '#888888' }) });
      const shown = ui.present(() => new V.Controller({ content }), V.sheet({ detents: ['medium', 'large'] }));
      step(100, { render: draws });
      void shown.dismiss();
      step(1000, { render: draws });
      return shown;
    };
    const census = () => [
      added.addEventListener - added.removeEventListener - signals.filter((signal) => signal?.aborted).length,
      app.ticker.count,
      PIXI.Ticker.system.count,
      ui.children.length,
      ui.settled,
    ];
    window.gone = [new WeakRef(cycle(true))];
    const first = census();
    for (let count = 0; count < 1000; count++) gone.push(new WeakRef(cycle(count % 100 === 99)));
    return [first, census()];
  });
  expect(after).toEqual(before);
  await stage.cdp.send('HeapProfiler.collectGarbage');
  expect(await stage.run(() => gone.flatMap((sheet, index) => (sheet.deref() ? [index] : [])))).toEqual([]);
});
