import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const SWIPE = { from: { x: 8, y: 400 }, by: { x: 300 }, steps: 3 };

/** `nav` shows a shop, and `receipt` is ready to be pushed. */
async function openShop() {
  const stage = await open(PHONE);
  await stage.set(() => {
    const transition = V.shiftTransition({ pulls: true, pinches: true });
    window.receipt = new V.Controller({ navigationItem: new V.NavigationItem({ hidesBackButton: true }) });
    window.nav = ui.root = new V.NavigationController({ title: 'Shop', root: new V.Controller(), transition });
  });
  stage.depth = () => stage.run(() => (settle(), nav.stack.length));
  return stage;
}

test('no swipe, pull or pinch leaves a screen with hidesBackButton, even while that arrives', async () => {
  const stage = await openShop();
  const pinch = async () => {
    const fingers = [await stage.press({ x: 60, y: 400 }), await stage.press({ x: 330, y: 400 }, { id: 1 })];
    await fingers[1].move({ x: -220 }, { steps: 3 });
    for (const finger of fingers) await finger.up();
  };
  const ways = [
    () => stage.drag(SWIPE),
    () => stage.drag({ from: { x: 200, y: 200 }, by: { y: 500 }, steps: 3 }),
    pinch,
  ];
  for (const goBack of ways) {
    await stage.run(() => ((receipt.navigationItem.hidesBackButton = true), nav.push(receipt), step(100)));
    for (const _ of ['arriving', 'at rest']) {
      await goBack();
      expect(await stage.depth()).toBe(2);
    }
    await stage.set(() => (receipt.navigationItem.hidesBackButton = false));
    await goBack();
    expect(await stage.depth()).toBe(1);
  }
});

test('a screen that hides its back button under the finger stays', async () => {
  const stage = await openShop();
  await stage.run(() => ((receipt.navigationItem.hidesBackButton = false), nav.push(receipt), settle()));
  const finger = await stage.press(SWIPE.from);
  await finger.move(SWIPE.by, { steps: 3 });
  await stage.set(() => (receipt.navigationItem.hidesBackButton = true));
  await finger.up();
  expect(await stage.depth()).toBe(2);
});

test('nor do its tab or a stack around it go back from such a screen', async () => {
  const stage = await openShop();
  await stage.set(() => {
    ui.root = window.outer = new V.NavigationController({ root: new V.Controller() });
    void outer.push(new V.TabController({ tabs: [nav, new V.Controller({ title: 'Other' })] }), { animated: false });
    void nav.setStack([nav.root, receipt, new V.Controller()], { animated: false });
  });
  await stage.tap('Tab');
  expect(await stage.depth()).toBe(2);
  await stage.drag(SWIPE);
  expect(await stage.run(() => [ui.back(), (settle(), outer.stack.length), nav.stack.length])).toEqual([false, 2, 2]);
});

test('a split view collapses onto the column that was last used', async () => {
  const stage = await open({ width: 900, height: 300 });
  await stage.set(() => {
    const column = (title) =>
      new V.NavigationController({
        root: new V.Controller({ content: new V.ScrollView({ content: new V.Button({ title, height: 900 }) }) }),
      });
    ui.root = window.split = new V.SplitController({ sidebar: column('Folder'), detail: column('Message') });
  });
  const onTop = () =>
    stage.run(() => {
      settle();
      app.renderer.resize(400, 300);
      settle();
      const shown = split.detail.appearance === 'appeared' ? 'detail' : 'sidebar';
      app.renderer.resize(900, 300);
      settle();
      return shown;
    });
  expect(await onTop()).toBe('sidebar');
  await stage.set(() => split.detail.push(new V.Controller({ content: new V.Button({ title: 'Reply' }) })));
  expect(await onTop()).toBe('detail');
  await stage.tap({ x: 100, y: 200 });
  expect(await onTop()).toBe('sidebar');
  await stage.wheel({ x: 600, y: 200 }, { y: 20 });
  expect(await onTop()).toBe('detail');
  await stage.keys('Tab');
  expect(await stage.run(() => ui.focused.title)).toBe('Folder');
  expect(await onTop()).toBe('sidebar');
  await stage.run(() => (driver.find('Folder').focus(), void split.show('detail')));
  expect(await onTop()).toBe('detail');
});
