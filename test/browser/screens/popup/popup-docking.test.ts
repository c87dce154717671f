import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** Defines `gapAbove(label)`, from the bar's bottom to the top of a view, and `navigation`, in the first tab. */
async function openDocked(options = PHONE) {
  const stage = await open(options);
  await stage.run(() => {
    popupApp();
    tabs.tabs = [];
    window.navigation = new V.NavigationController({ root: library });
    tabs.tabs = [navigation, new V.Controller({ title: 'Search' })];
    window.gapAbove = (label) => rectOf(label).y - rectOf(popup.bar).y - popup.bar.height;
    window.screenWith = (item, more) =>
      Object.assign(new V.Controller(more), { navigationItem: new V.NavigationItem(item) });
    step();
  });
  return stage;
}

test('the bar follows a tab bar that hides on a push, frame by frame during a back-swipe', async () => {
  const stage = await openDocked();
  const top = async () => (await stage.rectOf('PopupBar')).y;
  const docked = await top();
  await stage.set(() => navigation.push(screenWith({ hidesTabBar: true }), { animated: false }));
  const lowered = await top();
  expect(lowered).toBe(844 - 34 - 8 - 48);
  const finger = await stage.press({ x: 4, y: 300 });
  const tops = [lowered];
  for (let move = 0; move < 3; move++) tops.push((await finger.move({ x: 110 }), await top()));
  expect(tops).toEqual([...new Set(tops)].toSorted((a, b) => b - a));
  expect(tops.at(-1)).toBeGreaterThan(docked);
  await finger.up();
  await stage.settle();
  expect(await top()).toBe(docked);
});

test('it rests on a toolbar, and hides on a screen that asks', async () => {
  const stage = await openDocked();
  const seen = await stage.run(() => {
    const screen = screenWith({ hidesTabBar: true, toolbarItems: [new V.Button({ title: 'Edit' })] });
    navigation.push(screen);
    settle();
    const onToolbar = [gapAbove('Toolbar'), 844 - screen.safeArea.bottom <= rectOf(popup.bar).y];
    const quiet = screenWith({ hidesTabBar: true }, { hidesPopupBar: true });
    navigation.push(quiet);
    settle();
    const hidden = [popup.bar.alpha, popup.bar.eventMode, popup.state, quiet.safeArea.bottom];
    navigation.pop();
    settle();
    return [onToolbar, hidden, popup.bar.alpha];
  });
  expect(seen).toEqual([[8, true], [0, 'none', 'bar', 34], 1]);
});

test('it rests on a view that a container names, and follows that', async () => {
  const stage = await openDocked();
  const seen = await stage.run(() => {
    const own = new V.Controller();
    const view = own.addChild(new V.View({ label: 'Shelf', frame: { x: 0, y: 700, width: 390, height: 144 } }));
    own.popupDock = { view, margin: 4, onInset: (inset) => log.push(inset) };
    popup.content = own;
    step();
    const first = gapAbove('Shelf');
    view.y = 600;
    step();
    return [first, gapAbove('Shelf'), log];
  });
  expect(seen).toEqual([12, 12, [64]]);
});

test('it keeps clear of a sidebar', async () => {
  const stage = await openDocked({ width: 1024, height: 768 });
  const clearances = await stage.run(() => {
    const sidebar = new V.Controller();
    popup.content = new V.SplitController({ sidebar, detail: new V.Controller() });
    return ['floating', 'prominent'].map((style) => {
      popup.barStyle = style;
      settle();
      return rectOf(popup.bar).x - sidebar.width;
    });
  });
  expect(clearances[0]).toBeGreaterThanOrEqual(21);
  expect(clearances[1]).toBeLessThanOrEqual(1);
  expect(clearances[1]).toBeGreaterThanOrEqual(0);
});

test('scrolling onward puts the bar beside a small tab bar; scrolling back or a tap on that undoes it', async () => {
  const stage = await openDocked();
  await stage.set(() => ((popup.minimizesOnScroll = true), logEvents(popup, ['minimizedChange'])));
  const before = [await stage.rectOf('PopupBar'), await stage.rectOf('TabBar')];
  const scroll = async (y) => (
    await stage.drag({ from: { x: 195, y: 400 }, by: { y }, holdAtEnd: true }),
    stage.settle()
  );
  await scroll(-200);
  const [bar, tab] = [await stage.rectOf('PopupBar'), await stage.rectOf('TabBar')];
  expect([tab.width, bar.x - tab.x - tab.width, bar.y + bar.height]).toEqual([tab.height, 8, tab.y + tab.height]);
  await scroll(60);
  expect([await stage.rectOf('PopupBar'), await stage.rectOf('TabBar')]).toEqual(before);
  await scroll(-100);
  await stage.tap('TabBar');
  await stage.settle();
  expect(await stage.log()).toEqual([true, false, true, false].map((state) => `minimizedChange ${state}`));
});
