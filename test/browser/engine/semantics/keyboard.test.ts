import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** Defines `buttons(...titles)`, a screen of buttons that log their presses, and logs the keys that reach the game. */
async function openKeys(options = {}) {
  const stage = await open({ ...PHONE, ...options });
  await stage.run(() => {
    window.buttons = (...titles) =>
      new V.Controller({
        content: new V.Stack({
          children: titles.map((title) => new V.Button({ label: title, title, onPress: () => log.push(title) })),
        }),
      });
    window.game = [];
    document.addEventListener('keydown', ({ key }) => game.push(key));
  });
  stage.walk = async (...keys) => {
    const names = [];
    for (const key of keys) names.push((await stage.keys(key), await stage.focused()));
    return names;
  };
  return stage;
}

test('Tab goes through bar, screen and tabs and then on to the page; Enter and Space press; other keys reach the game', async () => {
  const stage = await openKeys();
  await stage.set(() => {
    const root = buttons('One', 'Off', 'Two');
    root.navigationItem = new V.NavigationItem({ trailingItems: [new V.Button({ title: 'Edit' })] });
    ui.root = new V.TabController({
      tabs: [new V.NavigationController({ title: 'A', root }), new V.Controller({ title: 'B' })],
    });
    find('Off').enabled = false;
    document.body.append(Object.assign(document.createElement('button'), { ariaLabel: 'Page' }));
  });
  await stage.keys('ArrowDown', 'Enter', 'Escape');
  expect(
    await stage.walk('Tab', 'Tab', 'Enter', 'Tab', 'Space', 'w', 'ArrowLeft', 'Tab', 'Tab', 'Shift+Tab', 'ArrowRight'),
  ).toEqual(['Edit', 'One', 'One', 'Two', 'Two', 'Two', 'Two', 'A', 'Page', 'A', 'B']);
  expect(await stage.run(() => [log, game.filter((key) => !/Tab|Shift/.test(key)), ui.root.selectedIndex])).toEqual([
    ['One', 'Two'],
    ['ArrowDown', 'Enter', 'Escape', 'w', 'ArrowLeft'],
    1,
  ]);
});

test('in every style the focus enters, stays, and goes back to its opener on Escape', async () => {
  const stage = await openKeys({ width: 1024, height: 768 });
  await stage.set(() => (ui.root = buttons('First', 'Opener')));
  await stage.keys('Tab', 'Tab');
  for (const style of [
    'sheet()',
    'card({ grabber: false })',
    'cover()',
    'cardStack()',
    'sidePanel()',
    'popover({ anchor: find("Opener") })',
  ]) {
    await stage.run(
      `find('Opener').onPress = () => ui.present(() => buttons('Yes', 'No'), V.${style}).closed.then(({ reason }) => log.push(reason))`,
    );
    const walked = await stage.walk('Enter', 'Tab', 'Tab', 'Shift+Tab', 'Escape');
    expect([style, ...walked, ...(await stage.log())]).toEqual([style, 'Yes', 'No', 'Yes', 'No', 'Opener', 'back']);
  }
  expect((await stage.run(() => game)).includes('Escape')).toBe(false);
});

test('Escape obeys a veto, works after a tap, and gives the focus back to the page’s own opener', async () => {
  const stage = await openKeys();
  await stage.set(() => {
    const onclick = () =>
      logEvents(showSheet({ shouldDismiss: () => window.allowed === true }, buttons('In')), ['dismissAttempt']);
    document.body
      .appendChild(Object.assign(document.createElement('button'), { ariaLabel: 'Page', onclick }))
      .focus({ preventScroll: true });
  });
  expect(await stage.walk('Enter', 'Tab', 'Escape')).toEqual(['Dialog', 'In', 'In']);
  expect(await stage.log()).toEqual(['dismissAttempt back']);
  await stage.tap({ x: 200, y: 600 });
  await stage.run(() => (window.allowed = true));
  expect([await stage.walk('Escape'), await stage.run(() => shown.state)]).toEqual([['Page'], 'closed']);
});

test('the focus follows a push and a pop, and the popup', async () => {
  const stage = await openKeys();
  await stage.set(() => {
    popupApp({ docked: false });
    const navigation = (popup.content = new V.NavigationController({ root: buttons('Stay', 'Go') }));
    find('Go').onPress = () => navigation.push(buttons('Deep'));
  });
  expect(await stage.walk('Tab', 'Tab', 'Enter', 'Enter', 'Tab', 'Enter', 'Escape')).toEqual([
    'Stay',
    'Go',
    'Back',
    'Go',
    'Low Tide, Harbour Lights',
    'Close',
    'Low Tide, Harbour Lights',
  ]);
});

test('arrows step a grabber, page the bar, and move sliders, segments and dividers, mirrored in right-to-left', async () => {
  const stage = await openKeys({ width: 1024, height: 768 });
  const after = async (setUp, keys, read) => (await stage.set(setUp), await stage.keys(...keys), stage.run(read));
  const grabber = () => (showSheet({ detents: ['small', 'medium', 'large'] }), (ui.focused = find('Grabber')));
  expect(await after(grabber, ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown'], () => shown.detent)).toBe('medium');
  const bar = () => {
    shown.dismiss(null, { animated: false });
    popupApp();
    const item = (number) => new V.PopupItem({ title: String(number) });
    popup.dataSource = {
      initialItem: () => item(0),
      itemAfter: ({ title }) => item(+title + 1),
      itemBefore: ({ title }) => item(title - 1),
    };
    popup.bar.focus();
  };
  expect(await after(bar, ['ArrowRight', 'ArrowRight', 'ArrowLeft'], () => popup.item.title)).toBe('1');
  const controls = () => {
    ui.direction = 'rtl';
    const children = [
      new V.Slider({ step: 0.1, onCommit: (value) => log.push(value) }),
      new V.SegmentedControl({ segments: ['a', 'b', 'c'] }),
    ];
    (ui.root = new V.SplitController({
      sidebar: new V.Controller({ content: new V.Stack({ children }) }),
      detail: new V.Controller(),
    })).focus();
    log.length = 0;
  };
  const keys = ['ArrowLeft', 'ArrowUp', 'End', 'Tab', 'ArrowLeft', 'Tab', 'ArrowLeft'];
  expect(
    await after(controls, keys, () => [log, find('SegmentedControl').selectedIndex, ui.root.sidebar.width]),
  ).toEqual([[0.1, 0.2, 1], 1, 324]);
});

test('keys scroll, and the focused row comes into view, in a recycled list too', async () => {
  const stage = await openKeys();
  const inView = () => stage.run(() => rectOf(ui.focused).y >= 47 && rectOf(ui.focused).y + ui.focused.height <= 810);
  await stage.set(() => (ui.root = new V.ScrollView({ content: block(3000) })));
  await stage.keys('Tab', 'ArrowDown', 'ArrowDown');
  expect(await stage.run(() => ui.root.offset)).toBe(128);
  await stage.keys('End');
  expect(await stage.run(() => ui.root.offset === ui.root.maxOffset)).toBe(true);

  await stage.set(() => (ui.root = rowList(40)));
  await stage.keys(...Array(20).fill('Tab'));
  expect([await stage.focused(), await inView()]).toEqual(['Row 20', true]);

  await stage.set(() => {
    const bindRow = (row, index) => (row.text = `Item ${index}`);
    ui.root = new V.ListView({
      count: 1e6,
      rowHeight: 100,
      createRow: () => new V.Label(),
      bindRow,
      onPress: (index) => log.push(index),
    });
  });
  await stage.keys(...Array(12).fill('ArrowDown'), 'Enter');
  expect([await stage.log(), await inView()]).toEqual([[12], true]);
  expect(await stage.walk('End', 'ArrowUp', 'PageUp', 'Home')).toEqual([
    'Item 999999',
    'Item 999998',
    'Item 999990',
    'Item 0',
  ]);
  expect(await inView()).toBe(true);
});

test('at resolution 2 the ring and the element both cover the drawn close button, until a pointer is used', async () => {
  const stage = await openKeys({ resolution: 2 });
  await stage.set(
    () => ((ui.theme = { accent: '#ff00ff' }), showSheet({ closeButton: true, title: 'Title' }, block(100))),
  );
  await stage.keys('Tab');
  await stage.step(0);
  const { x, y, width, height } = await stage.rectOf('CloseButton');
  expect(await stage.run(() => document.activeElement.getBoundingClientRect().toJSON())).toMatchObject({
    x,
    y,
    width,
    height,
  });
  expect((await stage.picture()).boundsOf([255, 0, 255])).toEqual({
    x: 2 * x - 4,
    y: 2 * y - 4,
    width: 96,
    height: 96,
  });
  await stage.tap({ x: 100, y: 500 });
  expect((await stage.picture()).boundsOf([255, 0, 255])).toBeNull();
});

test('the ring has the shape of a filled button', async () => {
  const stage = await openKeys();
  await stage.set(() => {
    ui.theme = { accent: '#ff00ff' };
    ui.root = new V.View();
    ui.root.addChild(new V.Button({ title: 'Go', variant: 'filled', frame: { x: 50, y: 50, width: 200, height: 80 } }));
  });
  await stage.keys('Tab');
  await stage.step(0);
  const picture = await stage.picture();
  expect([picture.at(150, 49), picture.at(49, 90), picture.at(52, 52)]).toEqual([
    [255, 0, 255],
    [255, 0, 255],
    [255, 255, 255],
  ]);
});
