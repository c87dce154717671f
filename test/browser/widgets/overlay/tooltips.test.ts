import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

async function openRows() {
  const stage = await open();
  await stage.set(() => {
    ui.root = window.list = rowList(60);
    window.detach = [0, 4, 5].map((index) => V.attachTooltip(find(`Row ${index}`), { text: `Tip ${index}` }));
    window.tips = () =>
      ui.getChildrenByLabel('Tooltip', true).flatMap((tip) => (tip.visible ? tip.children[0].text : []));
  });
  return stage;
}

async function hover(stage, at) {
  await stage.page.mouse.move(at.x, at.y);
  await stage.run((point) => pointerArrival('pointermove', point), at);
}

const tipsAfter = (stage, ms) => stage.run((time) => (time ? step(time) : settle(), tips()), ms);

test('a mouse that rests shows it above the node, or below at the top; the next shows at once; a press or Escape hides it', async () => {
  const stage = await openRows();
  await hover(stage, { x: 100, y: 225 });
  expect([await tipsAfter(stage, 499), await tipsAfter(stage)]).toEqual([[], ['Tip 4']]);
  const { x, y, width, height } = await stage.rectOf('Tooltip');
  expect([y + height, Math.abs(x + width / 2 - 195) <= 1]).toEqual([192, true]);
  await hover(stage, { x: 100, y: 25 });
  expect([await tipsAfter(stage, 1), await tipsAfter(stage), (await stage.rectOf('Tooltip')).y]).toEqual([
    ['Tip 4', 'Tip 0'],
    ['Tip 0'],
    58,
  ]);
  await stage.keys('Escape');
  expect(await tipsAfter(stage)).toEqual([]);
  await hover(stage, { x: 100, y: 225 });
  await stage.settle();
  const mouse = await stage.press({ x: 100, y: 225 }, { with: 'mouse' });
  await stage.step(900);
  await mouse.up();
  expect([await tipsAfter(stage), await stage.log()]).toEqual([[], ['Row 4']]);
  await hover(stage, { x: 100, y: 275 });
  await stage.settle();
  await hover(stage, { x: 100, y: 600 });
  expect(await tipsAfter(stage)).toEqual([]);
  await hover(stage, { x: 100, y: 275 });
  await stage.settle();
  await stage.wheel({ x: 100, y: 275 }, { y: 4 });
  expect(await tipsAfter(stage)).toEqual([]);
});

test('a long press shows it and is no tap, and it stays a moment after the finger lifts', async () => {
  const stage = await openRows();
  const finger = await stage.press('Row 4');
  await stage.step(500);
  await stage.step(5000);
  await finger.up();
  expect([
    await tipsAfter(stage, 1400),
    await tipsAfter(stage, 100),
    await tipsAfter(stage),
    await stage.log(),
  ]).toEqual([['Tip 4'], ['Tip 4'], [], []]);
});

test('the focus shows it, it follows a scroll, and screen readers get it as a description', async () => {
  const stage = await openRows();
  await stage.keys('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  expect([await tipsAfter(stage), (await stage.spoken()).filter((line) => line.includes('Tip 4'))]).toEqual([
    ['Tip 4'],
    ['button "Row 4" focused (Tip 4)'],
  ]);
  const { y } = await stage.rectOf('Tooltip');
  await stage.set(() => (list.offset = 30));
  expect((await stage.rectOf('Tooltip')).y).toBe(y - 30);
  await stage.keys('Shift+Tab');
  expect(await tipsAfter(stage)).toEqual([]);
});

test.each(['detach[1]()', 'find("Row 4").destroy()', 'find("Row 4").visible = false', 'showSheet()', 'ui.reset()'])(
  '%s hides it',
  async (code) => {
    const stage = await openRows();
    await hover(stage, { x: 100, y: 225 });
    expect(await tipsAfter(stage)).toEqual(['Tip 4']);
    await stage.run(`void (${code})`);
    expect(await tipsAfter(stage)).toEqual([]);
  },
);

test('it works on a sprite of the host’s and on a list’s row, and needs some text', async () => {
  const stage = await openRows();
  await stage.set(() => {
    const createRow = () => {
      const label = new V.Label();
      V.attachTooltip(label, { text: () => `About ${label.text}` });
      return label;
    };
    ui.root = new V.ListView({
      count: 9,
      createRow,
      bindRow: (row, index) => (row.text = `${index}`),
      onPress: (index) => log.push(index),
    });
  });
  await stage.keys('Tab', 'ArrowDown');
  expect(await tipsAfter(stage)).toEqual(['About 1']);
  await stage.tap({ x: 100, y: 110 });
  await stage.set(() => {
    ui.root = null;
    V.attachTooltip(
      app.stage.addChildAt(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: 50, y: 300, width: 50, height: 50 }), 0),
      { text: 'Coin' },
    );
  });
  await hover(stage, { x: 60, y: 320 });
  expect([await tipsAfter(stage), await stage.log()]).toEqual([['Coin'], [2]]);
  expect(await stage.run(() => thrownBy(() => V.attachTooltip(ui, {})))).toContain('attachTooltip: text is undefined');
});

test.each(['step(16)', 'ui.navigate("next")'])(
  'a text that destroys its node in %s ends the tooltip, and the focus goes on',
  async (call) => {
    const stage = await openRows();
    await stage.set(() => {
      const row = find('Row 1');
      V.attachTooltip(row, { text: () => (window.destroys && row.destroy(), 'Tip') });
    });
    await stage.keys('Tab', 'Tab');
    expect(await tipsAfter(stage)).toEqual(['Tip']);
    await stage.run(`window.destroys = true; ${call}`);
    await stage.keys('Tab');
    expect([await tipsAfter(stage), await stage.focused()]).toEqual([[], expect.stringMatching(/^Row \d$/)]);
  },
);
