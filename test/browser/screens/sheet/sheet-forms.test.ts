import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('up to a chosen detent the scene behind is live and undimmed; above it the scrim follows the position', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    listeningHost();
    showSheet({ detents: ['small', 'medium', 'large'], undimmedThrough: 'medium', detent: 'medium', scrimBlur: 10 });
  });
  const look = () =>
    stage.run(() => [
      ui.isModal,
      +find('Scrim').alpha.toFixed(2),
      +(find('ScrimBlur').material?.sigma ?? 0).toFixed(1),
    ]);
  await stage.tap({ x: 195, y: 100 });
  expect([await look(), await stage.run(() => heard.has('ground pointertap'))]).toEqual([[false, 0, 0], true]);
  const pointer = await (await stage.press({ x: 195, y: 700 })).move({ y: -10 - 292 }, { steps: 2 });
  expect(await look()).toEqual([false, 0.8, 8]);
  await pointer.up({ after: 500 });
  await stage.settle();
  expect(await look()).toEqual([true, 1, 10]);
});

test('at the large detent an opaque root shrinks into a card, unchanged itself; deep stacks draw no more than shallow ones', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const root = (ui.root = new V.NavigationController({
      root: new V.Controller({ title: 'Home', content: rowList(30) }),
    }));
    showSheet({ detents: ['medium', 'large'] });
    const frames = [rectOf(root)];
    void shown.moveTo('large');
    settle();
    frames.push(rectOf(root));
    const own = [root.x, root.y, root.scale.x, root.height, root.safeArea.top, root.appearance, ui.coversStage];
    const draws = countCalls(app.renderer.gl, ['drawElements', 'drawArrays']);
    const costs = [2, 10].map((more) => {
      for (let count = 0; count < more; count++)
        ui.present(new V.Controller({ content: rowList(30) }), V.sheet({ scrimColor: null }));
      settle();
      draws.drawElements = draws.drawArrays = 0;
      step();
      return draws.drawElements + draws.drawArrays;
    });
    frames.push(rectOf('Sheet'));
    void shown.dismiss();
    settle();
    frames.push(rectOf(root));
    ui.root = new V.Controller({ background: null });
    showSheet();
    frames.push(rectOf(ui.root));
    return [frames.map(({ x, y, width }) => [x, y, width].map(Math.round)), own, costs[1] - costs[0]];
  });
  const [whole, card] = [
    [0, 0, 390],
    [16, 47, 359],
  ];
  expect(result).toEqual([[whole, card, card, whole, whole], [0, 0, 1, 844, 47, 'appeared', true], 0]);
});

test('header, footer and background views: the lowest detent shows only the header, and each goes back to its owner', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const header = block(60, { label: 'Header' });
    let made;
    showSheet({
      detents: ['header', 'large'],
      header,
      closeButton: true,
      backgroundView: () => (made = new V.View({ label: 'Back' })),
    });
    const low = [
      shown.height,
      rectOf('Header'),
      header.safeArea,
      find('SheetBody').alpha,
      rectOf('Back').height,
      presented.theme.background,
    ];
    shown.footer = new PIXI.Sprite({ label: 'Plain', texture: PIXI.Texture.WHITE, width: 100, height: 40 });
    settle();
    const footed = [shown.height, find('Plain').getBounds().y];
    void shown.dismiss(null, { animated: false });
    return [low, footed, header.parent, header.destroyed, made.destroyed];
  });
  expect(result).toEqual([
    [106, { x: 0, y: 738, width: 390, height: 72 }, { top: 12, bottom: 0, left: 0, right: 53 }, 0, 106, 'transparent'],
    [146, 770],
    null,
    false,
    true,
  ]);
});

test("a presentation's own theme, live; its content's size class; and a width from its content", async () => {
  const stage = await open({ width: 1180, height: 820 });
  const result = await stage.run(() => {
    ui.theme = { scheme: 'light', accent: '#ff0000' };
    const content = new V.Stack({ children: [new V.View({ width: 300, height: 100 })] });
    showSheet({ theme: 'dark', regularWidth: 'form' }, content);
    const look = () => [
      content.theme.scheme,
      content.theme.accent,
      content.theme.background,
      content.sizeClass.width,
      rectOf('Sheet').width,
    ];
    const seen = [look()];
    Object.assign(shown, { theme: { accent: '#00ff00' }, regularWidth: 'full' });
    settle();
    seen.push(look());
    shown.width = 'content';
    ui.resize(844, 390);
    settle();
    return [...seen, rectOf('Sheet'), ui.theme.scheme];
  });
  expect(result).toEqual([
    ['dark', '#ff0000', '#1c1c1e', 'compact', 540],
    ['light', '#00ff00', '#ffffff', 'regular', 1180],
    { x: 272, y: 10, width: 300, height: 380 },
    'light',
  ]);
});

test("a drawer's header becomes a top bar, and at full screen it hides all else", async () => {
  const stage = await open(PHONE);
  const look = () =>
    stage.run(() => [shown.drawerState, +shown.drawerRatio.toFixed(2), find('Header').safeArea.top, ui.coversStage]);
  await stage.set(() =>
    showSheet({ form: 'drawer', detents: ['small', 'medium', 'large'], header: block(44, { label: 'Header' }) }),
  );
  expect(await look()).toEqual(['collapsed', 0, 12, false]);
  await stage.set(() => shown.moveTo('medium', { animated: false }));
  expect(await look()).toEqual(['expanded', 0, 12, false]);
  const pointer = await (await stage.press({ x: 195, y: 800 })).move({ y: -10 - 389 }, { steps: 2 });
  expect(await look()).toEqual(['expanded', 0.51, expect.closeTo(29.8, 1), false]);
  await pointer.up({ after: 500 });
  await stage.settle();
  expect(await look()).toEqual(['fullScreen', 1, 47, true]);
});

test('a sheet that leaves the tab bar uncovered belongs to its tab', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.tabs = ui.root = new V.TabController({ tabs: ['One', 'Two'].map((title) => new V.Controller({ title })) });
    showSheet({ detents: [{ height: 200 }], coversTabBar: false });
    logLifeCycle(presented, 'sheet');
  });
  expect(
    await stage.run(() => [shown.height, presented.safeArea.bottom, presented.closest(V.TabController) === tabs]),
  ).toEqual([296, 96, true]);
  await stage.tap({ x: 260, y: 780 });
  expect([await stage.log(), await stage.run(() => [tabs.selectedIndex, ui.isModal])]).toEqual([
    ['sheet willDisappear', 'sheet didDisappear'],
    [1, false],
  ]);
  const reasons = await stage.run(async () => {
    const other = tabs.tabs[1].present(new V.Controller(), V.sheet({ coversTabBar: false }));
    void shown.dismiss();
    settle();
    const state = other.state;
    tabs.tabs[1].destroy({ children: true });
    settle();
    return [state, (await other.closed).reason, other.controller.destroyed];
  });
  expect(reasons).toEqual(['open', 'destroyed', false]);
});

test('a curtain in a navigation stack: its states by finger and by code, and its descendants', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.inside = logLifeCycle(new V.Controller({ content: (window.list = rowList(40)) }), 'inside');
    window.behind = rowList(40, { label: 'Behind' });
    window.curtain = logEvents(new V.CurtainController({ content: behind, curtain: inside }), ['stateChange']);
    window.stack = ui.root = new V.NavigationController({ root: new V.Controller() });
    void stack.push(() => curtain, { animated: false });
  });
  const rest = () => stage.run(() => (settle(), [curtain.state, curtain.sheet.height, behind.safeArea.bottom]));
  expect(
    await stage.run(() => [inside.closest(V.CurtainController) === curtain, inside.presentation, ui.isModal]),
  ).toEqual([true, null, false]);
  expect(await rest()).toEqual(['minimum', 176, 176]);
  await stage.drag({ from: { x: 195, y: 760 }, by: { y: 70 }, speed: 3000, steps: 3 });
  expect(await rest()).toEqual(['minimum', 176, 176]);
  await stage.drag({ from: { x: 195, y: 760 }, by: { y: -70 }, speed: 3000, steps: 3 });
  expect(await rest()).toEqual(['middle', 389, 176]);
  await stage.tap('Row 1');
  expect(await stage.log()).toEqual(['inside willAppear', 'inside didAppear', 'stateChange middle', 'Row 1']);

  await stage.run(() => void (window.arrivals = [curtain.moveTo('hidden')]));
  expect(await rest()).toEqual(['hidden', 0, 34]);
  await stage.run(() => void arrivals.push(curtain.moveTo('minimum'), curtain.moveTo('maximum')));
  expect(await rest()).toEqual(['maximum', 602, 176]);
  expect(await stage.run(() => Promise.all(arrivals))).toEqual([true, false, true]);
  expect(await stage.log()).toEqual([
    'inside willDisappear',
    'stateChange hidden',
    'inside didDisappear',
    'inside willAppear',
    'stateChange minimum',
    'stateChange maximum',
    'inside didAppear',
  ]);
  const end = await stage.run(() => {
    curtain.heights = { middle: null, maximum: { height: 300 } };
    settle();
    const seen = [curtain.sheet.height, thrownBy(() => curtain.moveTo('middle'))];
    void stack.pop();
    settle();
    const hidden = new V.CurtainController({ state: 'hidden', curtain: block(10) });
    ui.root = hidden;
    settle();
    return [...seen, inside.destroyed, hidden.state, hidden.sheet.height];
  });
  expect(end).toEqual([334, expect.stringContaining('moveTo: the state is "middle"'), true, 'hidden', 0]);
});

test("a close button leaves a bar's items their room, and a screen's own detents stay undimmed as far as the sheet's", async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const root = Object.assign(new V.Controller(), { sheetDetents: [{ height: 200 }, 'large'] });
    root.navigationItem = new V.NavigationItem({
      trailingItems: [new V.Button({ label: 'Done', title: 'Done', onPress: () => log.push('Done') })],
    });
    showSheet(
      { detents: ['medium'], undimmedThrough: 'medium', closeButton: true },
      new V.NavigationController({ root }),
    );
  });
  await stage.tap('Done');
  expect([await stage.log(), await stage.run(() => [shown.state, ui.isModal, find('Scrim').alpha])]).toEqual([
    ['Done'],
    ['open', false, 0],
  ]);
});
