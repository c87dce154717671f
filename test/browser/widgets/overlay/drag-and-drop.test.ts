import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const COIN = { x: 40, y: 100 };
const CHEST = { x: 40, y: 300 };

/** On the left the host's `coin` and `chest`. On the right `list`, whose rows are sources, and whose even rows accept. */
async function openBoard({ source = {}, ...device } = {}) {
  const stage = await open({ height: 500, ...device });
  await stage.set((options) => {
    const sprite = (label, y, tint) =>
      V.setAccessibility(
        app.stage.addChildAt(
          new PIXI.Sprite({ label, texture: PIXI.Texture.WHITE, anchor: 0.5, x: 40, y, width: 40, height: 40, tint }),
          0,
        ),
        { label },
      );
    Object.assign(window, { coin: sprite('Coin', 100, 0xff0000), chest: sprite('Chest', 300, 0x0000ff) });
    window.list = ui.addChild(rowList(30, { frame: { x: 190, y: 0, width: 200, height: 500 } }));
    const rows = list.content.children;
    window.detach = [coin, ...rows].map((node) =>
      V.attachDragSource(node, {
        data: node.label,
        onEnd: (_, target) => log.push(`ended on ${target?.label ?? null}`),
        ...options,
      }),
    );
    [chest, ...rows].forEach((node, index) =>
      V.attachDropTarget(node, {
        accepts: () => index === 0 || index % 2 === 1,
        onDrop: (data) => log.push(`${data} on ${node.label}`),
      }),
    );
    window.lifted = () => ui.getChildByLabel('LiftedItem', true);
    window.colorAt = (x, y) =>
      Array.from(
        driver
          .capture()
          .data.slice((y * 390 + x) * 4)
          .slice(0, 3),
      );
  }, source);
  return stage;
}

const ending = async (stage) => [
  ...(await stage.run(() => (settle(), [lifted() === null, coin.destroyed || coin.localAlpha]))),
  ...(await stage.log()),
];

test.each(['webgl', 'webgpu', 'canvas'])(
  'on %s, a sprite’s picture follows the finger onto a row, and the sprite stays as it was',
  async (renderer) => {
    const stage = await openBoard({ renderer });
    const finger = await (await stage.press(COIN)).move({ x: 300, y: 25 });
    await stage.step(400);
    const seen = await stage.run(() => [colorAt(340, 125), colorAt(40, 100)[1], ui.settled, rectOf('DropOutline').y]);
    expect(seen).toEqual([[255, 0, 0], expect.closeTo(178, -1), false, 97]);
    await finger.up();
    expect(await ending(stage)).toEqual([true, 1, 'Coin on Row 2', 'ended on Row 2']);
    expect(
      await stage.run(() => [
        colorAt(40, 100),
        ((coin.x = 100), colorAt(100, 100)),
        colorAt(40, 100),
        coin.isRenderGroup,
      ]),
    ).toEqual([[255, 0, 0], [255, 0, 0], [255, 255, 255], false]);
  },
);

test('refused, it springs back', async () => {
  const stage = await openBoard();
  await stage.drag({ from: COIN, by: { x: 300, y: 75 }, holdAtEnd: true });
  const xs = await stage.run(() => [0, 60, 60].map((ms) => (step(ms), rectOf(lifted()).x)));
  expect(xs[0]).toBe(320);
  expect(xs[1]).toSatisfy((x) => x < 320 && x > xs[2] && xs[2] > 20);
  expect(await ending(stage)).toEqual([true, 1, 'ended on null']);
});

test('in a list a finger scrolls, unless it has held or goes sideways; a mouse drags at once; a tap is a tap', async () => {
  const stage = await openBoard();
  await stage.drag({ from: 'Row 4', by: { y: -60 }, holdAtEnd: true });
  expect(await stage.run(() => [list.offset, (list.offset = 0), lifted()])).toEqual([50, 0, null]);
  await stage.step(0);
  await stage.tap('Row 1');
  const finger = await stage.press('Row 4');
  await stage.step(500);
  await finger.move({ y: -100 });
  await finger.up();
  await stage.settle();
  await stage.drag({ from: 'Row 6', by: { x: -250, y: -25 } });
  await stage.settle();
  await stage.drag({ from: 'Row 4', by: { y: 100 }, with: 'mouse' });
  expect((await ending(stage)).slice(2).filter((line) => !line.startsWith('ended'))).toEqual([
    'Row 1',
    'Row 4 on Row 2',
    'Row 6 on Chest',
    'Row 4 on Row 6',
  ]);
  expect(await stage.run(() => list.offset)).toBe(0);
});

test('a list scrolls at its edge by the clock, and the target under a resting finger changes', async () => {
  const stage = await openBoard();
  const finger = await (await stage.press(COIN)).move({ x: 300, y: 390 });
  const offsets = await stage.run(() => [100, 100, 5000].map((ms) => (step(ms), list.offset)));
  expect(offsets).toEqual([expect.closeTo(61, 0), expect.closeTo(121, 0), 1000]);
  await finger.move({ y: -65 });
  await finger.up();
  expect(await ending(stage)).toContain('Coin on Row 28');
});

test('enter and leave come in pairs, a panel shields what is under it, and a drag can pass over one', async () => {
  const stage = await openBoard();
  await stage.set(() => {
    V.attachDropTarget(chest, {
      onEnter: (data) => log.push(`enter ${data}`),
      onLeave: () => log.push('leave'),
      onDrop: (_, { global }) => log.push(global),
    });
    window.panel = ui.addChild(new V.View({ frame: { x: 0, y: 300, width: 100, height: 50 }, background: '#888888' }));
  });
  const finger = await stage.press(COIN);
  for (const y of [190, 20, -20]) await finger.move({ y }, { steps: 2 });
  await finger.up();
  expect(await ending(stage)).toEqual([
    true,
    1,
    'enter Coin',
    'leave',
    'enter Coin',
    'leave',
    { x: 40, y: 290 },
    'ended on Chest',
  ]);
});

test.each(['ui.back()', 'ui.reset()', 'detach[0]()', 'ui.destroy()'])(
  '%s ends a drag, and nothing is dropped',
  async (code) => {
    const stage = await openBoard();
    const finger = await (await stage.press(COIN)).move({ y: CHEST.y - COIN.y });
    await stage.set(`() => ${code}`);
    await finger.up();
    expect(await ending(stage)).toEqual([true, 1, 'ended on null']);
  },
);

test('keys pick a sprite up, go only to targets that accept it, scroll to them, and drop it there', async () => {
  const stage = await openBoard();
  await stage.set(() => (ui.focused = coin));
  await stage.keys('Enter');
  expect((await stage.spoken()).slice(0, 4)).toEqual([
    'dialog "Move, Coin" modal',
    'button "Row 0" (Drop here)',
    'button "Coin" focused',
    'button "Row 2" (Drop here)',
  ]);
  await stage.keys('ArrowRight', ...Array(6).fill('ArrowDown'));
  expect([await stage.focused(), await stage.run(() => rectOf('Row 14').y + 50 <= 500)]).toEqual(['Row 14', true]);
  await stage.keys('Enter');
  expect([await ending(stage), await stage.focused()]).toEqual([
    [true, 1, 'Coin on Row 14', 'ended on Row 14'],
    'Row 14',
  ]);
  await stage.set(() => (ui.focused = coin));
  await stage.keys('Enter', 'ArrowDown', 'Escape');
  expect([await ending(stage), await stage.run(() => ui.isModal)]).toEqual([[true, 1, 'ended on null'], false]);
});

test('a pad picks a button up by its menu button, or by an item in the button’s context menu', async () => {
  const stage = await openBoard();
  await stage.run(() => {
    const press = (...inputs) => inputs.forEach((input) => (ui.navigate(input), settle()));
    find('Row 1').focus();
    press('menu', 'down', 'confirm');
    V.attachContextMenu(find('Row 1'), { items: [{ title: 'Use' }], lift: true });
    find('Row 1').focus();
    press('menu', 'down', 'confirm', 'up', 'confirm');
  });
  expect((await ending(stage)).filter((line) => String(line).startsWith('Row'))).toEqual([
    'Row 1 on Row 2',
    'Row 1 on Row 0',
  ]);
  expect(await stage.run(() => [find('Row 1').localAlpha, ui.focused.label])).toEqual([1, 'Row 0']);
});

test('with a tooltip, a long press shows that and a move then drags; a source may decline; wrong options are named', async () => {
  const stage = await openBoard();
  await stage.set(() => V.attachTooltip(find('Row 4'), { text: 'Tip' }));
  const finger = await stage.press('Row 4');
  await stage.settle();
  const shown = () =>
    stage.run(() => (step(16), step(900), [lifted() !== null, ui.getChildByLabel('Tooltip', true) !== null]));
  const held = await shown();
  await finger.move({ y: -100 });
  expect([held, await shown()]).toEqual([
    [false, true],
    [true, false],
  ]);
  await finger.up();
  await stage.set(() => (settle(), detach[0](), V.attachDragSource(coin, { data: () => null })));
  await stage.drag({ from: COIN, by: { y: 200 } });
  expect(await ending(stage)).toEqual([true, 1, 'Row 4 on Row 2', 'ended on Row 2']);
  const errors = await stage.run(() => [
    thrownBy(() => V.attachDragSource(coin, {})),
    thrownBy(() => V.attachDropTarget(coin, {})),
  ]);
  expect(errors).toEqual([
    expect.stringContaining('data is undefined'),
    expect.stringContaining('onDrop is undefined'),
  ]);
});

test('a pointer keeps its drag when the source is destroyed', async () => {
  const stage = await openBoard();
  const finger = await (await stage.press(COIN)).move({ y: CHEST.y - COIN.y });
  await stage.set(() => coin.destroy());
  await finger.up();
  expect(await ending(stage)).toEqual([true, true, 'Coin on Chest', 'ended on Chest']);
});

test('a list’s row stays with its item while it is dragged out of view, and is named by its text', async () => {
  const stage = await open({ height: 500 });
  await stage.set(() => {
    const createRow = () => {
      const row = new V.Stack({ children: [new V.Label()] });
      V.attachTooltip(row, { text: 'Tip' });
      V.attachDragSource(row, { data: 1 });
      V.attachDropTarget(row, { onDrop: (_, { source }) => log.push(source.children[0].text) });
      return row;
    };
    ui.root = window.list = new V.ListView({
      count: 100,
      rowHeight: 50,
      createRow,
      bindRow: (row, index) => (row.children[0].text = `Item ${index}`),
    });
  });
  const mouse = await (await stage.press({ x: 100, y: 125 }, { with: 'mouse' })).move({ y: 370 });
  await stage.run(() => [1, 2, 3].forEach(() => step(800)));
  await mouse.up();
  expect([await stage.log(), await stage.run(() => (settle(), list.offset > 1000))]).toEqual([['Item 2'], true]);
  await stage.set(() => (list.offset = 0));
  await stage.keys('Tab', 'Enter', 'ArrowDown');
  expect(await stage.focused()).toBe('Item 1');
});

test.each(['pointer', 'keys'])(
  'in a drag by %s, an accepts that throws is reported once, and one may destroy its target',
  async (by) => {
    const stage = await openBoard();
    await stage.set(() => {
      const fail = () => {
        throw new Error('no');
      };
      for (const node of [chest, find('Row 4')]) V.attachDropTarget(node, { accepts: fail, onDrop() {} });
      const row = find('Row 2');
      V.attachDropTarget(row, { accepts: () => (row.destroy(), true), onDrop: () => log.push('dropped') });
    });
    const finger = by === 'pointer' && (await (await stage.press(COIN)).move({ y: 200 }));
    if (!finger) await stage.keys('Tab', 'Enter');
    await stage.run(() => [16, 16, 16].forEach((ms) => step(ms)));
    if (finger) await finger.move({ x: 300, y: -175 }, { steps: 1 });
    await (finger ? finger.cancel() : stage.keys('Escape'));
    expect([await ending(stage), await stage.takeProblems()]).toEqual([
      [true, 1, 'ended on null'],
      [expect.stringMatching(/no$/m)],
    ]);
  },
);
