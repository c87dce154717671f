import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const SMALL = { width: 300, height: 400 };

/** `screen` is on top of `nav`, with a list over a zoom view. Both log their events. */
async function openScreen(options = {}) {
  const stage = await open(SMALL);
  await stage.set((more) => {
    itemList({ selection: 'multiple', selected: [1], flex: 1 }).on('selectionChange', (rows) =>
      log.push(`rows ${rows}`),
    );
    const content = new V.View({ width: 300, height: 200, background: 'red' });
    window.view = new V.ZoomView({ content, zoom: 1.5, height: 200 });
    window.screen = new V.Controller({ content: new V.Stack({ children: [list, view] }), ...more });
    window.nav = ui.root = new V.NavigationController({ root: new V.Controller(), navigationBarHidden: true });
    void nav.push(screen, { animated: false });
  }, options);
  stage.use = async () => {
    await stage.tap({ x: 100, y: 125 });
    await stage.step(500);
    for (const _ of 'ab') await stage.tap({ x: 200, y: 300 });
    await stage.run(() => (settle(), (log.length = 0)));
  };
  stage.reset = () =>
    stage.run(() => {
      view.once('zoom', (zoom) => log.push(`zoom ${zoom}`));
      ui.reset();
      return [list.selected, view.zoom, view.offsetX, log.splice(0)];
    });
  return stage;
}

test('a reset puts back the first selection and zoom, on a screen that shows or is kept, and tells the app', async () => {
  const stage = await openScreen();
  for (const leaves of [false, true]) {
    await stage.use();
    if (leaves) await stage.set(() => nav.pop({ animated: false }));
    expect(await stage.reset()).toEqual([[1], 1.5, 0, ['rows 1', 'zoom 1.5']]);
    await stage.set(() => nav.push(screen, { animated: false }));
  }
});

test('keepsOnReset keeps the selection, and the zoom with its offset, but a list still scrolls back', async () => {
  const stage = await openScreen({ keepsOnReset: true });
  await stage.use();
  await stage.set(() => {
    void view.zoomTo(2, { animated: false });
    list.offset = 300;
    nav.root = screen;
  });
  expect([await stage.reset(), await stage.run(() => list.offset)]).toEqual([[[1, 2], 2, 150, []], 0]);
});

test('the first selection stays with its item while rows come and go', async () => {
  const stage = await openScreen();
  await stage.use();
  await stage.set(() => (items.unshift(...newItems(3)), list.insertRows(0, 3)));
  expect(await stage.run(() => (ui.reset(), list.selected))).toEqual([4]);
});

test('scrolling and navigation go back in a sheet that the app keeps, even with keepsOnReset', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    window.nav = new V.NavigationController({ root: new V.Controller({ content: itemList() }) });
    window.tabs = new V.TabController({ tabs: [nav, new V.Controller()], keepsOnReset: true });
    ui.present(tabs, V.sheet({ detents: ['large'] }), { animated: false });
  });
  await stage.set(() => {
    list.offset = 300;
    void nav.push(new V.Controller(), { animated: false });
    tabs.selectedIndex = 1;
  });
  expect(await stage.run(() => (ui.reset(), [list.offset, nav.stack.length, tabs.selectedIndex]))).toEqual([0, 1, 0]);
});
