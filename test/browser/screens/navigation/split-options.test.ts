import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const TABLET = { width: 1100, height: 700 };
const WIDE = { width: 1200, height: 700 };

test('a split’s middle column has its `supplementaryWidth`, and a divider moves only while `resizable`', async () => {
  const stage = await open(WIDE);
  await stage.set(() => {
    const [sidebar, supplementary, detail] = [0, 1, 2].map(() => new V.Controller());
    ui.root = new V.SplitController({
      sidebar,
      supplementary,
      detail,
      supplementaryWidth: { ideal: 280 },
      resizable: false,
    });
  });
  const widthAfterDrag = async () => {
    await stage.drag({ from: { x: 580, y: 300 }, by: { x: 60 }, holdAtEnd: true });
    return stage.run(() => (step(), ui.root.supplementary.width));
  };
  expect(await widthAfterDrag()).toBe(280);
  await stage.set(() => (ui.root.resizable = true));
  expect(await widthAfterDrag()).toBe(330);
});

test('a split view’s button hides and shows its sidebar, clear of bar items, and its detail keeps its widths', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const column = (name) => {
      const navigationItem = new V.NavigationItem({ leadingItems: [new V.Button({ label: name, title: name })] });
      return new V.NavigationController({ root: new V.Controller({ navigationItem }) });
    };
    ui.root = new V.SplitController({ sidebar: column('Side'), detail: column('Main'), showsSidebarButton: true });
  });
  expect(await stage.run(() => [rectOf('Side').x, rectOf('Main').x])).toEqual([52, 308]);
  await stage.tap('SidebarButton');
  expect(await stage.run(() => (settle(), [ui.root.visibility, rectOf('Main').x]))).toEqual(['detail', 52]);
  expect(await stage.spoken()).toContain('button "Sidebar"');
  await stage.step(400);
  await stage.tap('SidebarButton');
  const widths = await stage.run(() =>
    [{}, { ideal: 850 }, { min: 950 }, { max: 600 }].map(
      (width) => ((ui.root.detailWidth = width), settle(), ui.root.detail.width),
    ),
  );
  expect(widths).toEqual([800, 850, 950, 600]);
});

test('the detail reaches under a translucent sidebar, which is its safe area', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const [sidebar, detail] = [new V.Controller(), new V.Controller({ background: '#ff0000' })];
    ui.root = new V.SplitController({
      sidebar,
      detail,
      sidebarMaterial: V.blur({ sigma: 10, tint: 'rgba(255, 255, 255, 0.5)' }),
    });
  });
  expect(await stage.run(() => [ui.root.detail.width, ui.root.detail.safeArea.left, ui.coversStage])).toEqual([
    1100,
    300,
    true,
  ]);
  expect((await stage.picture()).at(150, 300)).toEqual([255, expect.closeTo(128, -1), expect.closeTo(128, -1)]);
});

test.each([820, 400])('the sidebar button is level with the bar’s own, at a height of %i', async (height) => {
  const stage = await open({ width: 1100, height });
  await stage.set(() => {
    const navigationItem = new V.NavigationItem({ trailingItems: [new V.Button({ label: 'Side', title: 'Edit' })] });
    const sidebar = new V.NavigationController({ root: new V.Controller({ navigationItem }) });
    ui.root = new V.SplitController({ sidebar, detail: new V.Controller(), showsSidebarButton: true });
  });
  expect((await stage.centreOf('SidebarButton')).y).toBeCloseTo((await stage.centreOf('Side')).y, -0.2);
});

test('the sidebar button fades while the sidebar’s title slides under it, and keeps the focus', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const sidebar = new V.NavigationController({ root: new V.Controller({ title: 'Music' }) });
    ui.root = new V.SplitController({ sidebar, detail: new V.Controller(), showsSidebarButton: true });
  });
  await stage.keys('Tab');
  const seen = await stage.run(() => {
    const [button, title, alphas] = [find('SidebarButton'), find('Title'), new Set()];
    ui.navigate('confirm');
    while (!ui.settled) {
      step(8, { render: false });
      const [{ x, width }, under] = [rectOf(title), rectOf(button)];
      if (x < under.x + under.width && x + width > under.x) alphas.add(button.alpha);
    }
    return [[...alphas], button.alpha, ui.focused === button];
  });
  expect(seen).toEqual([[0], 1, true]);
});
