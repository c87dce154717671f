import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';

const TABLET = { width: 1024, height: 768 };

test('any style goes over any other: opened, resized and closed in both orders, it leaves the first frame', async () => {
  const stage = await open({ ...PHONE, scene: 'panels' });
  const first = await stage.picture();
  const faults = await stage.run(async () => {
    const screen = () =>
      new V.Controller({ content: new V.Stack({ children: [block(200), new V.Label({ text: 'Content' })] }) });
    const styled = (style) => () => ui.present(screen, style);
    const dialog = (ask) => () => {
      void ask(ui, { title: 'Sure?', actions: [{ title: 'Yes' }] });
      return ui.getChildrenByLabel(/^(Alert|ActionSheet)$/, true).at(-1).presentation;
    };
    const ways = {
      ...Object.fromEntries(
        ['sheet', 'card', 'cover', 'cardStack', 'sidePanel', 'inspector'].map((name) => [name, styled(V[name]())]),
      ),
      flip: styled(V.cover({ entrance: 'flip' })),
      popover: styled(V.popover({ anchor: { x: 100, y: 100 } })),
      sidebar: styled(scene.styles['Our own sidebar']),
      alert: dialog(V.presentAlert),
      actionSheet: dialog(V.presentActionSheet),
    };
    const rest = () => step(3000, { render: false });
    const inside = ({ controller }) => {
      const { x, y, width, height } = rectOf(controller);
      return width > 50 && height > 50 && x > -1 && y > -1 && x + width < ui.width + 1 && y + height < ui.height + 1;
    };
    const found = [];
    for (const [lowerName, openLower] of Object.entries(ways)) {
      for (const [upperName, openUpper] of Object.entries(ways)) {
        for (const closesLower of [false, true]) {
          const check = (what, holds) => holds || found.push(`${upperName} over ${lowerName}: ${what}`);
          const lower = openLower();
          rest();
          const upper = openUpper();
          step(90, { render: false });
          for (const size of [
            [1024, 768],
            [390, 844],
          ]) {
            ui.resize(...size);
            rest();
            check(
              `open at ${size}`,
              upper.state === 'open' && upper.controller.appearance === 'appeared' && inside(upper),
            );
          }
          void (closesLower ? lower : upper).dismiss();
          step(60, { render: closesLower });
          rest();
          check('closed', (await outcome(upper.closed)).reason === (closesLower ? 'parent' : 'code'));
          check(
            'left open',
            closesLower || (lower.state === 'open' && lower.controller.appearance === 'appeared' && inside(lower)),
          );
          void lower.dismiss();
          rest();
          check(
            'clean',
            ui.settled &&
              !ui.isModal &&
              ui.children.length === 1 &&
              ui.root.appearance === 'appeared' &&
              lower.controller.destroyed,
          );
        }
      }
    }
    step();
    return found;
  });
  expect([faults, first.differenceFrom(await stage.picture())]).toEqual([[], 0]);
});

test('a card: its frame, its grabber, the theme’s defaults, a start frame, and a swipe that can be turned off', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    ui.root = new V.Controller();
    const round = (node) => Object.values(rectOf(node)).map(Math.round);
    const show = (options, screen = new V.Controller(), animated = false) => (
      (window.shown = ui.present(screen, V.card(options), { animated })),
      step(),
      screen
    );
    const seen = [show().safeArea.top, round('Card'), round(ui.root), ui.statusBar];
    void shown.dismiss(0, { animated: false });
    ui.theme = { card: { verticalSpacing: 30, horizontalInset: 39 } };
    seen.push(
      show({ horizontalInset: 20 }, new V.NavigationController({ root: new V.Controller() })).safeArea.top,
      round('Card')[1],
      round(ui.root)[0],
      thrownBy(() => find('Grabber')),
    );
    void shown.dismiss(0, { animated: false });
    show({ from: { x: 100, y: 500, width: 80, height: 40 } }, undefined, true);
    seen.push(round('Card'));
    settle();
    return seen;
  });
  expect(result).toEqual([
    16,
    [0, 63, 390, 781],
    [16, 47, 358, 775],
    'light',
    0,
    77,
    20,
    expect.stringContaining('nothing called'),
    [100, 500, 80, 40],
  ]);
  const pointer = await (await stage.press({ x: 100, y: 300 })).move({ y: 110 }, { steps: 2 });
  expect((await stage.rectOf('Card')).y).toBe(177);
  await pointer.up({ after: 500 });
  await stage.set(() => (settle(), (shown.dismissOnSwipe = false)));
  await stage.drag({ from: { x: 100, y: 300 }, by: { y: 500 }, steps: 2 });
  expect(await stage.run(() => (settle(), [shown.state, void (shown.dismissOnSwipe = true)]))).toEqual(['open', null]);
  await stage.drag({ from: { x: 100, y: 300 }, by: { y: 60 }, speed: 400, steps: 6 });
  expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason: 'swipe' });
  await stage.set(() => (window.shown = ui.present(new V.Controller(), V.card(), { animated: false })));
  await stage.tap('Grabber');
  expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason: 'closeButton' });
});

test('an opaque cover hides what is behind it, which disappears and is not drawn; the status bar follows', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    ui.root = logLifeCycle(new V.Controller({ statusBar: 'dark', content: rowList(20) }), 'root');
    logEvents(ui, ['statusBarChange']);
    step();
    log.splice(0, 2);
    const shown = ui.present(
      logLifeCycle(new V.Controller({ statusBar: 'light' }), 'cover'),
      V.cover({ entrance: 'dissolve' }),
    );
    step(60);
    const faded = find('Panel').alpha;
    settle();
    const draws = countCalls(app.renderer.gl, ['drawElements', 'drawArrays']);
    step();
    const cost = draws.drawElements + draws.drawArrays;
    void shown.dismiss();
    settle();
    ui.present(new V.Controller({ background: null }), V.cover());
    settle();
    return [faded > 0.1 && faded < 0.9, cost <= 2, ui.coversStage, log];
  });
  expect(result).toEqual([
    true,
    true,
    true,
    [
      'statusBarChange dark',
      'root willDisappear',
      'cover willAppear',
      'statusBarChange light',
      'root didDisappear',
      'cover didAppear',
      'cover willDisappear',
      'root willAppear',
      'statusBarChange dark',
      'cover didDisappear',
      'root didAppear',
    ],
  ]);
});

test('a pull passes between the list and the dismissal in one stroke, with its hooks, and is switched live', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.list = rowList(60);
    window.stack = new V.NavigationController({ root: new V.Controller({ content: list }) });
    window.shown = logEvents(ui.present(stack, V.cover(), { animated: false }), [
      'pullStart',
      'pullRelease',
      'pullEnd',
      'dismissAttempt',
    ]);
  });
  const now = () => stage.run(() => [Math.round(rectOf('Panel').y), Math.round(list.offset)]);
  const longPull = async () => (
    await stage.drag({ from: { x: 200, y: 200 }, by: { y: 500 }, holdAtEnd: true, steps: 2 }),
    stage.run(() => (settle(), shown.state))
  );
  expect(await longPull()).toBe('open');
  await stage.set(() => ((shown.pullToDismiss = 'slide'), (list.offset = 100)));
  const pointer = await (await stage.press({ x: 200, y: 300 })).move({ y: 260 }, { steps: 3 });
  expect(await now()).toEqual([150, 0]);
  await pointer.move({ y: -200 }, { steps: 3 });
  expect(await now()).toEqual([0, 50]);
  await pointer.move({ y: 250 }, { steps: 3 });
  await pointer.up({ after: 500 });
  await stage.settle();
  expect([await now(), await stage.log()]).toEqual([
    [0, 0],
    ['pullStart', 'pullRelease false', 'pullEnd false'],
  ]);

  await stage.set(() => stack.push(new V.Controller(), { animated: false }));
  expect(await longPull()).toBe('open');
  await stage.set(() => ((shown.shouldBeginPull = () => false), stack.pop({ animated: false })));
  expect([await longPull(), await stage.log()]).toEqual(['open', []]);
  await stage.set(() => ((shown.shouldBeginPull = null), (stack.root.preventsDismissal = true)));
  expect([await longPull(), await stage.log()]).toEqual([
    'open',
    ['pullStart', 'dismissAttempt swipe', 'pullRelease false', 'pullEnd false'],
  ]);
  await stage.set(() => (stack.root.preventsDismissal = false));
  expect([await longPull(), await stage.log()]).toEqual(['closed', ['pullStart', 'pullRelease true', 'pullEnd true']]);
});

test('any style can be pulled away as a snapshot, which holds still and is given back, or by scaling', async () => {
  const stage = await open(PHONE);
  for (const style of ['sheet', 'sidePanel']) {
    await stage.set((name) => {
      window.screen1 = new V.Controller({ background: '#ff0000' });
      window.shown = ui.present(screen1, V[name]({ pullToDismiss: 'snapshot' }), { animated: false });
    }, style);
    const pointer = await (await stage.press({ x: 250, y: 300 })).move({ y: 110 }, { steps: 2 });
    await stage.set(() => (screen1.background = '#0000ff'));
    expect((await stage.picture()).at(250, 600)).toEqual([255, 0, 0]);
    await pointer.up({ after: 500 });
    await stage.set(() => (settle(), (shown.pullToDismiss = 'scale')));
    expect((await stage.picture()).at(250, 600)).toEqual([0, 0, 255]);
    const scaling = await (await stage.press({ x: 250, y: 100 })).move({ y: 600 }, { steps: 2 });
    expect(await stage.run(() => find('Panel').scale.x)).toBeCloseTo(0.72, 1);
    await scaling.up();
    expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason: 'swipe' });
  }
});

test('alerts and action sheets resolve to the choice; long text scrolls; wrong actions are named', async () => {
  const stage = await open(PHONE);
  const ask = (name, options = {}) =>
    stage.set(
      (call, more) => {
        const actions = [
          { title: 'Delete', id: 'delete', role: 'destructive' },
          { title: 'Later', enabled: false },
          { title: 'Cancel', role: 'cancel' },
        ];
        window.stop = new AbortController();
        window.choice = V[call](ui, { title: '<b>Title</b>', actions, signal: stop.signal, ...more });
        settle();
      },
      name,
      options,
    );
  const answer = () => stage.run(() => (settle(), outcome(choice)));
  await ask('presentAlert', { message: 'Words and more words. '.repeat(300) });
  await stage.tap('Later');
  await stage.tap({ x: 10, y: 400 });
  await stage.drag({ from: 'DialogText', by: { y: -110 }, holdAtEnd: true, steps: 2 });
  expect([await answer(), await stage.rectOf('Alert'), await stage.run(() => find('DialogText').offset)]).toEqual([
    'pending',
    { x: 60, y: 67, width: 270, height: 723 },
    100,
  ]);
  await stage.tap('Delete');
  expect(await answer()).toBe('delete');
  await ask('presentAlert', { actions: [{ title: 'OK' }] });
  await stage.set(() => stop.abort());
  expect(await answer()).toBe(null);

  await ask('presentActionSheet', { anchor: { x: 500, y: 100 } });
  expect(await stage.rectOf('Cancel')).toEqual({ x: 8, y: 746, width: 374, height: 56 });
  await stage.set(() => ui.resize(1024, 768));
  expect([await stage.rectOf('Sheet'), await stage.run(() => thrownBy(() => find('Cancel')))]).toEqual([
    { x: 348, y: 111, width: 304, height: 156 },
    expect.stringContaining('nothing called'),
  ]);
  await stage.tap({ x: 20, y: 600 });
  expect(await answer()).toBe('Cancel');
  const messages = await stage.run(() =>
    [
      [],
      [{ title: 3 }],
      [
        { title: 'A', role: 'cancel' },
        { title: 'B', role: 'cancel' },
      ],
    ].map((actions) => thrownBy(() => V.presentAlert(ui, { actions }))),
  );
  expect(messages).toEqual(
    ['actions is an empty array', 'actions[0].title is 3', 'more than one with the role'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

test("a popover follows the host's sprite, outlives it, mirrors, and changes form live with its state kept", async () => {
  const stage = await open(TABLET);
  const result = await stage.run(() => {
    const world = app.stage.addChildAt(new PIXI.Container({ scale: 2, x: 100 }), 0);
    const anchor = world.addChild(
      new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: 100, y: 50, width: 20, height: 20 }),
    );
    const list = rowList(60);
    const screen = logLifeCycle(
      new V.Controller({ content: list, preferredSize: { width: 300, height: 200 } }),
      'screen',
    );
    const shown = (window.shown = ui.present(screen, V.popover({ anchor, detents: ['small', 'large'] })));
    const seen = [];
    const note = () => (settle(), seen.push(Object.values(rectOf('Sheet'))));
    note();
    anchor.y = 320;
    note();
    seen.push(rectOf('Arrow'));
    Object.assign(shown, { arrowEdges: ['leading'] });
    note();
    ui.direction = 'rtl';
    shown.arrowEdges = ['trailing'];
    anchor.destroy();
    ui.direction = 'ltr';
    shown.anchor = { x: 600, y: 300 };
    ui.direction = 'rtl';
    note();
    list.offset = 500;
    ui.resize(390, 700);
    note();
    shown.adapts = false;
    note();
    ui.resize(1024, 768);
    return [seen, shown.isPopover, list.offset, log];
  });
  expect(result).toEqual([
    [
      [170, 151, 300, 200],
      [170, 429, 300, 200],
      { x: 294, y: 628, width: 52, height: 12 },
      [351, 558, 300, 200],
      [611, 200, 300, 200],
      [0, 525, 390, 175],
      [80, 200, 300, 200],
    ],
    true,
    500,
    ['screen willAppear', 'screen didAppear'],
  ]);
  await stage.set(() => ((shown.anchor = { x: 500, y: 300 }), (shown.arrowEdges = ['top'])));
  await stage.drag({ from: { x: 500, y: 350 }, by: { y: -110 }, holdAtEnd: true, steps: 2 });
  expect(await stage.run(() => [rectOf('Sheet').y, shown.controller.content.offset])).toEqual([311, 600]);
});

test('a side panel takes its share of the width and is swiped away; an inspector takes room from the root', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    ui.root = new V.Controller({ content: new V.Button({ label: 'Behind', onPress: () => log.push('Behind') }) });
    window.shown = ui.present(new V.Controller(), V.sidePanel({ edge: 'leading' }), { animated: false });
  });
  expect(await stage.rectOf('Panel')).toEqual({ x: 0, y: 0, width: 341, height: 768 });
  await stage.set(() => Object.assign(ui, { direction: 'rtl' }).resize(400, 768));
  const pointer = await (await stage.press({ x: 150, y: 400 })).move({ x: 170 }, { steps: 2 });
  expect(await stage.rectOf('Panel')).toEqual({ x: 260, y: 0, width: 300, height: 768 });
  await pointer.up({ after: 500 });
  expect(await stage.run(() => (settle(), shown.closed))).toEqual({ reason: 'swipe' });

  await stage.set(() => {
    Object.assign(ui, { direction: 'ltr' }).resize(1024, 768);
    window.shown = ui.present(new V.Controller(), V.inspector({ maxWidth: 400 }), { animated: false });
  });
  const widths = () => stage.run(() => (settle(), [ui.root.width, rectOf('Sheet').width, ui.isModal]));
  await stage.tap({ x: 100, y: 100 });
  expect([await widths(), await stage.log()]).toEqual([[704, 320, false], ['Behind']]);
  await stage.drag({ from: 'InspectorDivider', by: { x: -45 }, steps: 2, with: 'mouse' });
  expect(await widths()).toEqual([664, 360, false]);
  await stage.drag({ from: 'InspectorDivider', by: { x: -300 }, steps: 2 });
  expect(await widths()).toEqual([624, 400, false]);
  await stage.set(() => ui.resize(390, 700));
  expect([await widths(), await stage.run(() => shown.height)]).toEqual([[390, 390, true], 350]);
  await stage.set(() => (ui.resize(1024, 768), shown.dismiss()));
  expect(await stage.run(() => (settle(), ui.root.width))).toBe(1024);
});

test('the sidebar of the docs is the one that runs: its frame, scrim, swipe and animation alongside', async () => {
  const source = readFileSync('playground/styles/sidebar.ts', 'utf8');
  expect(readFileSync('docs/own-styles.md', 'utf8')).toContain(source);
  const stage = await open({ ...PHONE, scene: 'panels' });
  await stage.tap('Our own sidebar');
  await stage.settle();
  expect(await stage.rectOf('Panel')).toEqual({ x: 12, y: 47, width: 280, height: 763 });
  const pointer = await (await stage.press({ x: 250, y: 600 })).move({ x: -10 - 146 }, { steps: 2 });
  expect(await stage.run(() => [rectOf('Panel').x, find('Scrim').alpha, ui.root.alpha])).toEqual([-134, 0.5, 0.8]);
  await pointer.move({ x: -20 }, { steps: 1 });
  await pointer.up({ after: 500 });
  expect(await stage.run(() => (settle(), [ui.isModal, ui.root.alpha]))).toEqual([false, 1]);

  await stage.set(() => {
    class Faulty extends V.Presentation {
      pose = () => ({ frame: { x: NaN, y: 0, width: 1, height: 1 } });
    }
    window.shown = ui.present(
      new V.Controller(),
      { createPresentation: (context) => new Faulty(context) },
      { animated: false },
    );
  });
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('pose: frame.x is NaN')]);
  expect(await stage.run(() => (shown.dismiss(0, { animated: false }), ui.isModal))).toBe(false);
});

test('bindings keep presentations in step with a flag or an item, and do not conflict', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(async () => {
    const root = (ui.root = new V.Controller());
    const [small, large] = [V.sheet({ detents: ['medium'] }), V.card()];
    const screen = (item) => logLifeCycle(new V.Controller({ title: String(item) }), item);
    const onDismiss = ({ reason }, item) => log.push(`${item} by ${reason}`);
    const item = (window.item = V.bindPresentation(root, {
      screen,
      style: (value) => (value < 10 ? small : large),
      onDismiss,
    }));
    const flag = V.bindPresentation(root, { screen, style: V.cardStack(), onDismiss });
    const seen = [];
    item.value = 0;
    settle();
    const [first, shownFirst] = [item.presentation, item.presentation.controller];
    item.value = 0;
    log.length = 0;
    item.value = 2;
    seen.push([item.presentation === first, first.controller.title, shownFirst.destroyed, ...log.splice(0)]);
    item.value = 20;
    settle();
    seen.push([first.state, item.presentation.state, item.value]);
    flag.value = true;
    item.value = null;
    settle();
    seen.push([item.value, flag.value, flag.presentation.state]);
    flag.value = false;
    item.value = 3;
    settle();
    await outcome(first.closed);
    return [...seen, [flag.value, item.value], log.splice(0).filter((line) => line.includes(' by '))];
  });
  expect(result).toEqual([
    [true, '2', true, '0 willDisappear', '0 didDisappear', '2 willAppear', '2 didAppear'],
    ['closed', 'open', 20],
    [null, true, 'open'],
    [false, 3],
    [],
  ]);
  await stage.tap({ x: 100, y: 100 });
  expect(await stage.run(() => item.value)).toBe(null);
  await stage.settle();
  expect(await stage.log()).toEqual(['3 willDisappear', '3 didDisappear', '3 by tapOutside']);
});

test('a panel recedes with the root behind it', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const [root, panel] = [new V.Controller(), new V.Controller()];
    const corners = () => [root, panel].map(rectOf).map(({ x, y, width }) => [Math.round(x + width), Math.round(y)]);
    ui.root = root;
    ui.present(panel, V.sidePanel(), { animated: false });
    ui.present(new V.Controller(), V.card());
    step(70);
    return corners();
  });
  const [root, panel] = seen;
  expect(panel).toEqual(root);
  expect(root[0]).toBeLessThan(390);
});

test('a cover’s flip turns a panel with the root behind it, in perspective, by the cover’s own timing', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.root = new V.Controller({ background: '#00ff00' });
    ui.present(new V.Controller({ background: '#0000ff' }), V.sidePanel({ scrimColor: null }), { animated: false });
  });
  await stage.run(() => {
    ui.present(new V.Controller(), V.cover({ entrance: 'flip', timing: { duration: 1000, ease: (time) => time } }));
    step(0);
    step(300);
  });
  const picture = await stage.picture();
  const isLit = (x, y) => Math.max(...picture.at(x, y)) > 100;
  const columns = Array.from({ length: 390 }, (_, x) => x).filter((x) => isLit(x, 422));
  const heightAt = (x) => Array.from({ length: 844 }, (_, y) => y).filter((y) => isLit(x, y)).length;
  const [first, last] = [columns[2], columns.at(-3)];
  expect(columns.length).toBeLessThan(300);
  expect(Math.abs(heightAt(first) - heightAt(last))).toBeGreaterThan(40);
  const strongest = [first, last].map((x) => picture.at(x, 422).indexOf(Math.max(...picture.at(x, 422))));
  expect(strongest.toSorted()).toEqual([1, 2]);
});

test('a popover stays where it is when an ancestor of its anchor leaves the stage', async () => {
  const stage = await open(TABLET);
  const [before, after] = await stage.run(() => {
    const row = app.stage.addChild(new PIXI.Container({ x: 500, y: 300 })).addChild(new PIXI.Container());
    const anchor = row.addChild(new PIXI.Sprite(PIXI.Texture.WHITE));
    const { controller } = ui.present(new V.Controller({ content: block(80) }), V.popover({ anchor }));
    return [() => {}, () => row.removeFromParent()].map((change) => (change(), settle(), rectOf(controller)));
  });
  expect(after).toEqual(before);
});
