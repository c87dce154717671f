import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const ITEMS = [
  { title: 'Copy', id: 'copy' },
  { title: 'Paste', enabled: false },
  {
    title: 'Sort',
    items: [
      { title: 'Date', checked: true },
      { title: 'Name', checked: false },
    ],
  },
  'separator',
  { title: 'Delete', role: 'destructive' },
];
const WIDE = { width: 800, height: 500 };

/** "Row 1" presents the menu, and "Row 3" has it as a context menu. */
async function openRows({ items = ITEMS, context = {}, ...device } = PHONE) {
  const stage = await open(device);
  await stage.set(
    (entries, options) => {
      // The last test's menu answers as its Vitrine goes, which is after that test's end.
      const log = (window.log = []);
      ui.root = window.list = rowList(60);
      window.ask = (more) =>
        V.presentMenu(ui, { anchor: find('Row 1'), items: entries, ...more }).then((id) => log.push(`chose ${id}`));
      find('Row 1').onPress = () => ask();
      window.detach = V.attachContextMenu(find('Row 3'), {
        items: entries,
        onSelect: (id) => log.push(`chose ${id}`),
        ...options,
      });
      window.menus = () => (settle(), ui.getChildrenByLabel('Menu', true).length);
    },
    items,
    context,
  );
  return stage;
}

async function tapAll(stage, ...targets) {
  for (const target of targets) {
    await stage.tap(target);
    await stage.settle();
  }
}

const state = async (stage) => [await stage.run(() => menus()), ...(await stage.log())];

test('a tap chooses an item, in a submenu too; a disabled one does nothing; a tap outside only closes', async () => {
  const stage = await openRows();
  await tapAll(stage, 'Row 1', 'Paste');
  expect([await state(stage), await stage.run(() => [ui.isModal, ui.canGoBack])]).toEqual([[1], [true, true]]);
  await tapAll(stage, 'Copy', 'Row 1', 'Sort', 'Name', 'Row 1', 'Row 12');
  expect([await state(stage), await stage.run(() => ui.isModal)]).toEqual([
    [0, 'chose copy', 'chose Name', 'chose null'],
    false,
  ]);
});

test('keys go round the items and in and out of a submenu, and the focus goes back', async () => {
  const stage = await openRows();
  await stage.keys('Tab', 'Tab', 'Enter');
  expect(await stage.spoken()).toEqual([
    'dialog "Menu" modal',
    'menu "Menu"',
    'menuitem "Copy" focused',
    'menuitem "Paste" disabled',
    'menuitem "Sort"',
    'separator',
    'menuitem "Delete"',
    'button "Close"',
  ]);
  const visited = [];
  for (const key of [
    'ArrowUp',
    'ArrowDown',
    'ArrowDown',
    'ArrowRight',
    'End',
    'ArrowLeft',
    'Enter',
    'Escape',
    'Tab',
    'Escape',
  ])
    visited.push((await stage.keys(key), await stage.focused()));
  expect(visited).toEqual(['Delete', 'Copy', 'Sort', 'Date', 'Name', 'Sort', 'Date', 'Sort', 'Sort', 'Row 1']);
  await stage.keys('Enter', 'ArrowDown', 'Enter');
  expect(await stage.spoken()).toEqual(
    expect.arrayContaining(['menu "Sort"', 'menuitemcheckbox "Date" checked focused', 'menuitemcheckbox "Name"']),
  );
  await stage.keys('Enter');
  expect([await state(stage), await stage.focused()]).toEqual([[0, 'chose null', 'chose Date'], 'Row 1']);
});

test('opened by a finger, Enter chooses nothing until an arrow has picked a row; a pad does it all', async () => {
  const stage = await openRows();
  await tapAll(stage, 'Row 1');
  await stage.keys('Enter', 'ArrowDown', 'Enter');
  await stage.run(() => {
    find('Row 3').focus();
    ['menu', 'down', 'right', 'back', 'down', 'confirm'].forEach((input) => (ui.navigate(input), settle()));
  });
  expect([await state(stage), await stage.focused()]).toEqual([[0, 'chose copy', 'chose Delete'], 'Row 3']);
});

test('press, slide and release chooses, through a submenu; letting go in place leaves the menu open', async () => {
  const stage = await openRows();
  const slideTo = async (finger, label) => {
    const { x, y } = await stage.centreOf(label);
    await finger.move({ x: x - finger.position.x, y: y - finger.position.y }, { steps: 2 });
    await stage.settle();
  };
  const finger = await stage.press('Row 3');
  await stage.settle();
  await slideTo(finger, 'Sort');
  await slideTo(finger, 'Name');
  await finger.up();
  expect(await state(stage)).toEqual([0, 'chose Name']);
  const still = await stage.press('Row 3');
  await stage.settle();
  await still.up();
  expect(await state(stage)).toEqual([1]);
  const again = await stage.press('Copy');
  await slideTo(again, 'Delete');
  await again.up();
  expect([await state(stage), await stage.run(() => list.offset)]).toEqual([[0, 'chose Delete'], 0]);
});

test('a right click opens it at the pointer, in place of the browser’s, and hovering opens a submenu beside it', async () => {
  const stage = await openRows(WIDE);
  await stage.run(() => addEventListener('contextmenu', (event) => log.push(event.defaultPrevented)));
  await stage.tap({ x: 100, y: 175 }, { with: 'mouse', button: 'right' });
  expect([await state(stage), await stage.rectOf('Menu')]).toEqual([
    [1, true],
    expect.objectContaining({ x: 100, y: 177 }),
  ]);
  const hover = async (label) => {
    const at = await stage.centreOf(label);
    await stage.page.mouse.move(at.x, at.y);
    await stage.run((point) => pointerArrival('pointermove', point), at);
    return stage.run(() => menus());
  };
  expect([await hover('Sort'), (await stage.rectOf('Date')).x, await hover('Name'), await hover('Copy')]).toEqual([
    2, 320, 2, 1,
  ]);
});

test('a long menu stays on the screen and scrolls, by a finger and by keys', async () => {
  const stage = await openRows({
    ...PHONE,
    items: Array.from({ length: 60 }, (_, index) => ({ title: `Item ${index}` })),
  });
  await tapAll(stage, 'Row 1');
  const { y, height } = await stage.rectOf('Menu');
  const first = (await stage.rectOf('Item 0')).y;
  await stage.drag({ from: 'Item 8', by: { y: -110 }, holdAtEnd: true });
  expect([y + height, (await stage.rectOf('Item 0')).y - first, await state(stage)]).toEqual([800, -100, [1]]);
  await stage.settle();
  await stage.keys('End');
  expect((await stage.rectOf('Item 59')).y + 44).toBe(800);
});

test.each(['webgl', 'canvas'])(
  'on %s, a lifted item shows in its place, and is given back with no texture left',
  async (renderer) => {
    const stage = await openRows({ ...PHONE, renderer, context: { lift: true } });
    const seen = await stage.run(() => {
      const row = Object.assign(find('Row 3'), { background: '#ff0000', alpha: 1 });
      const color = () =>
        Array.from(
          driver
            .capture(row)
            .data.slice((25 * 390 + 300) * 4)
            .slice(0, 3),
        );
      row.focus();
      ui.navigate('menu');
      settle();
      const { texture } = find('Picture')._paint.image;
      const lifted = [row.localAlpha, color()];
      ui.back();
      settle();
      return [lifted, row.localAlpha, color(), texture.destroyed, row.isRenderGroup, ui.focused === row];
    });
    expect(seen).toEqual([[0, [255, 0, 0]], 1, [255, 0, 0], true, false, true]);
  },
);

test.each([
  ['find("Row 1").destroy()', 0],
  ['abort.abort()', 0],
  ['ui.reset()', 0],
  ['showSheet(), step(16)', 0],
  ['ask()', 1],
  ['ui.destroy({ children: true })', 0],
])('%s closes it with nothing chosen', async (code, left) => {
  const stage = await openRows();
  await stage.set(() => ask({ signal: (window.abort = new AbortController()).signal }));
  await stage.run(`void (${code})`);
  expect(await state(stage)).toEqual([left, 'chose null']);
});

test('it opens over a sheet, and going back closes the menu alone', async () => {
  const stage = await openRows();
  await stage.set(() => (showSheet({ detents: ['large'] }), ask({ anchor: { x: 380, y: 800 } }), settle()));
  const { x, y, width, height } = await stage.rectOf('Menu');
  await stage.keys('Escape');
  expect([x + width, y + height, await state(stage), await stage.run(() => shown.state)]).toEqual([
    380,
    798,
    [0, 'chose null'],
    'open',
  ]);
});

test('a sprite of the host’s and the popup bar can have one, and a detached one is gone', async () => {
  const stage = await openRows();
  const hold = async (target) => {
    const finger = await stage.press(target);
    await stage.settle();
    await finger.up();
    await stage.settle();
  };
  await stage.set(() => detach());
  await hold('Row 3');
  await stage.set(() => {
    ui.root = null;
    const sprite = app.stage.addChildAt(
      new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: 50, y: 300, width: 50, height: 50 }),
      0,
    );
    V.attachContextMenu(V.setAccessibility(sprite, { label: 'Coin' }), {
      items: [{ title: 'Take' }],
      lift: true,
      onSelect: (id) => log.push(id),
    });
  });
  await hold({ x: 60, y: 320 });
  await tapAll(stage, 'Take');
  await stage.keys('Tab', 'Enter', 'Enter');
  await stage.set(
    () => (popupApp(), V.attachContextMenu(popup.bar, { items: [{ title: 'Skip' }], onSelect: (id) => log.push(id) })),
  );
  await hold('PopupBar');
  await tapAll(stage, 'Skip');
  expect([
    (await stage.log()).filter((line) => !line.startsWith('player')),
    await stage.run(() => popup.state),
  ]).toEqual([['Row 3', 'Take', 'Take', 'Skip'], 'bar']);
});

test.each([
  ['items: []', 'presentMenu: items is an empty array, but must be an array of at least one item.'],
  ['items: ["separator"]', 'must be an array of at least one item.'],
  [
    'items: [{ title: "A" }, { title: "B", items: [{ title: "C", id: "A" }] }]',
    'items[1].items[0] has the id "A", which an earlier item has too.',
  ],
  ['items: [{ title: "A", items: [] }]', 'items[0].items is an empty array'],
  ['items: [{ name: "A" }]', 'items[0] has a key that is "name"'],
  ['anchor: { x: NaN, y: 0 }', 'presentMenu: anchor.x is NaN'],
  ['anchor: undefined', 'presentMenu: anchor is undefined'],
])('%s is refused, and the open menu stays', async (options, message) => {
  const stage = await openRows();
  await stage.set(() => ask());
  expect(await stage.run(`thrownBy(() => ask({ ${options} }))`)).toContain(message);
  expect(await state(stage)).toEqual([1]);
});

test('a lifted item’s alpha stays the app’s, to read and to set as an item is chosen', async () => {
  const stage = await openRows({ ...PHONE, context: { lift: true } });
  const seen = await stage.run(() => {
    const row = find('Row 3');
    row.focus();
    ui.navigate('menu');
    settle();
    const { alpha } = row;
    ui.navigate('confirm');
    void V.animate(ui, row, { alpha: 0 }, { duration: 50 });
    settle();
    return [alpha, row.alpha, row.localAlpha, Object.hasOwn(row, 'alpha')];
  });
  expect(seen).toEqual([1, 0, 0, false]);
});

test('a list’s row stays with its item while its menu is open, and the menu goes with that item', async () => {
  const stage = await openRows();
  await stage.set(() => {
    const createRow = () => {
      const row = new V.Label();
      V.attachContextMenu(row, { items: [{ title: 'Sell' }], onSelect: () => log.push(row.text) });
      return row;
    };
    ui.root = window.list = new V.ListView({
      count: 100,
      rowHeight: 50,
      createRow,
      bindRow: (row, index) => (row.text = `Item ${index}`),
    });
  });
  const openMenu = async () => (
    await stage.tap({ x: 100, y: 170 }, { with: 'mouse', button: 'right' }),
    stage.settle()
  );
  await openMenu();
  await stage.set(() => (list.offset = 3000));
  await tapAll(stage, 'Sell');
  await stage.set(() => ((list.offset = 0), step(400)));
  await openMenu();
  await stage.set(() => list.removeRows(2));
  expect(await state(stage)).toEqual([0, 'Item 2']);
});

test('a menu lies above a toast, which waits for it', async () => {
  const stage = await openRows();
  await stage.set(
    () => (
      V.showToast(ui, { text: 'Saved', duration: 1000 }),
      ask({ anchor: { x: 90, y: 800 } }),
      settle(),
      step(5000)
    ),
  );
  await tapAll(stage, 'Delete');
  expect([await state(stage), await stage.run(() => find('Toast').alpha)]).toEqual([[0, 'chose Delete'], 1]);
});

async function hoverAt(stage, at) {
  await stage.page.mouse.move(at.x, at.y);
  await stage.run((point) => pointerArrival('pointermove', point), at);
}

test('a submenu stays while the mouse crosses other rows on its way there, and goes if it rests on one', async () => {
  const submenu = (title) => ({ title, items: [1, 2, 3, 4, 5].map((number) => ({ title: title + number })) });
  const stage = await openRows({ ...WIDE, items: ['A', 'B', 'C', 'D'].map(submenu) });
  const expanded = () => stage.run(() => document.querySelector('[role=menu]').ariaLabel);
  await stage.tap({ x: 100, y: 175 }, { with: 'mouse', button: 'right' });
  await stage.settle();
  await hoverAt(stage, { x: 130, y: 200 });
  await stage.settle();
  for (const step of [1, 2, 3, 4]) {
    await hoverAt(stage, { x: 130 + step * 45, y: 200 + step * 30 });
    await stage.step(250);
  }
  await stage.step(0);
  expect(await expanded()).toBe('A');
  await stage.settle();
  expect(await expanded()).toBe('D');
});

test('a right click beside a menu closes it, and opens the menu that lies there', async () => {
  const stage = await openRows(WIDE);
  await stage.set(() => {
    V.attachContextMenu(find('Row 0'), { items: [{ title: 'Other' }], onSelect: (id) => log.push(id) });
    addEventListener('contextmenu', (event) => event.defaultPrevented || log.push('browser'));
  });
  const rightClick = async (at) => (await stage.tap(at, { with: 'mouse', button: 'right' }), state(stage));
  expect([await rightClick({ x: 100, y: 175 }), await rightClick({ x: 600, y: 75 })]).toEqual([[1], [0]]);
  expect([await rightClick({ x: 100, y: 175 }), await rightClick({ x: 600, y: 25 })]).toEqual([[1], [1]]);
  await tapAll(stage, 'Other');
  expect(await state(stage)).toEqual([0, 'Other']);
});

async function openPicker(choices, selectedIndex = -1) {
  const stage = await open(PHONE);
  await stage.set(
    (options) => {
      window.picker = ui.addChild(new V.Picker({ ...options, frame: { x: 20, y: 100 } }));
    },
    { choices, selectedIndex },
  );
  return stage;
}

test('typing a name moves the focus to it, spaces and accents too, and a pause starts a new name', async () => {
  const stage = await openPicker(['Österreich', 'New Guinea', 'New Zealand', 'Peru', 'Poland', 'Portugal']);
  await tapAll(stage, 'Picker');
  const visited = [];
  for (const name of ['po', 'pp', 'o', 'x', 'new z']) {
    await stage.step(1000);
    await stage.page.keyboard.type(name);
    visited.push(await stage.focused());
  }
  expect(visited).toEqual(['Poland', 'Peru', 'Österreich', 'Österreich', 'New Zealand']);
  expect(await stage.run(() => (step(16), find('New Zealand').getChildByLabel('Highlight').alpha))).toBe(1);
  await stage.keys('Enter');
  expect(await stage.run(() => picker.selectedIndex)).toBe(2);
});

test('a picker of 1,000 choices makes only the rows near its view, and keys, a finger and a screen reader reach the rest', async () => {
  const stage = await openPicker(
    Array.from({ length: 1000 }, (_, index) => `Choice ${index}`),
    500,
  );
  const rows = () =>
    stage.run(() => Array.from(document.querySelectorAll('[role=menuitemcheckbox]'), (row) => row.ariaPosInSet - 1));
  await stage.keys('Tab', 'Enter');
  const near = await rows();
  expect([near.length < 30, near.includes(500), near]).toEqual([true, true, near.toSorted((a, b) => a - b)]);
  const visited = [await stage.focused()];
  for (const key of ['End', 'ArrowDown', 'PageDown', 'Home', 'ArrowUp'])
    visited.push((await stage.keys(key), await stage.focused()));
  expect(visited).toEqual([500, 999, 0, 13, 0, 999].map((index) => `Choice ${index}`));
  await stage.run(async () => {
    const scroller = document.activeElement.parentElement;
    scroller.scrollTop = 44 * 200;
    await new Promise((resolve) => scroller.addEventListener('scroll', resolve, { once: true }));
    settle();
  });
  expect(await rows()).toContain(205);
  await stage.drag({ from: 'Choice 212', by: { y: -450 }, holdAtEnd: true });
  await stage.settle();
  await tapAll(stage, 'Choice 222');
  expect(
    await stage.run(() => [picker.selectedIndex, thrownBy(() => (picker.choices = Array(1001).fill('A')))]),
  ).toEqual([222, expect.stringMatching(/^VitrineError: .* the most is 1000/)]);
});

test.each(['Label', 'Button'])(
  'a row that is a %s has one menu with its own items, its swipe actions, its moves and its drag',
  async (kind) => {
    const stage = await openRows();
    await stage.set((type) => {
      const createRow = () => {
        const row = type === 'Label' ? new V.Label({ text: 'Song' }) : new V.Button({ title: 'Song' });
        V.attachContextMenu(row, { items: [{ title: 'Share' }, { title: 'Hide' }], onSelect: (id) => log.push(id) });
        V.attachDragSource(row, { data: 1, onStart: () => log.push('picked up') });
        return row;
      };
      ui.root = window.list = new V.ListView({ count: 5, rowHeight: 50, createRow, bindRow() {} });
      const action = (title) => ({ title, onPress: (index) => log.push(`${title} ${index}`) });
      V.attachSwipeActions(list, { trailing: () => [action('Archive'), action('Hide')] });
      V.attachReordering(list, { onMove() {} });
    }, kind);
    const titles = () =>
      stage.run(() => Array.from(document.querySelectorAll('[role=menuitem]'), (row) => row.ariaLabel));
    await stage.keys('Tab', 'ContextMenu');
    expect(await titles()).toEqual(['Share', 'Hide', 'Archive', 'Move', 'Move up', 'Move down', 'Move…']);
    await stage.keys('End', 'Enter', 'Escape', 'ContextMenu', 'Enter');
    await stage.tap({ x: 100, y: 170 }, { with: 'mouse', button: 'right' });
    await stage.settle();
    expect(await titles()).toEqual(['Share', 'Hide', 'Archive', 'Move up', 'Move down']);
    await tapAll(stage, 'Archive');
    expect(await state(stage)).toEqual([0, 'picked up', 'Share', 'Archive 2']);
  },
);
