import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test.each([
  ['ltr', 8, 342],
  ['rtl', 342, 8],
])(
  'a PinView pins views and sprites inside the safe area, %s, and lets input through',
  async (direction, leading, trailing) => {
    const stage = await open({ ...PHONE, ui: { ...PHONE.ui, direction } });
    const frames = await stage.run(() => {
      listeningHost();
      const box = () => new V.View({ width: 40, height: 40, background: '#ff0000' });
      const sprite = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, anchor: 0.5, width: 40, height: 40 });
      const children = [
        V.pin(box(), 'topLeading', { margin: 8 }),
        V.pin(sprite, 'bottomTrailing', { margin: 8 }),
        V.pin(box(), 'center'),
        V.pin(box(), 'center'),
        V.pin(block(20), 'top', { stretch: true, ignoresSafeArea: true }),
        Object.assign(box(), { x: 100, y: 200 }),
      ];
      ui.root = new V.PinView({ children });
      step();
      V.pin(children[3], 'bottom');
      step();
      return children.map((child) => Object.values(driver.rectOf(child)));
    });
    expect(frames).toEqual([
      [leading, 55, 40, 40],
      [trailing, 762, 40, 40],
      [175, 409, 40, 40],
      [175, 770, 40, 40],
      [0, 0, 390, 20],
      [100, 200, 40, 40],
    ]);
    await stage.tap({ x: 195, y: 420 });
    expect(await stage.run(() => heard.has('ground pointertap'))).toBe(false);
    await stage.tap({ x: 300, y: 600 });
    expect(await stage.run(() => heard.has('ground pointertap'))).toBe(true);
    expect(await stage.run(() => thrownBy(() => V.pin(ui, 'topLeft')))).toContain('pin: the position is "topLeft"');
  },
);

test('a stack that wraps is as tall as its lines, and wraps again as it narrows', async () => {
  const stage = await open();
  const seen = await stage.run(() => {
    const children = Array.from({ length: 5 }, () => new V.View({ width: 100, height: 30 }));
    const wrap = new V.Stack({ axis: 'horizontal', wraps: true, gap: 10, lineGap: 4, children });
    ui.root = new V.Stack({ children: [wrap] });
    return [390, 215].map((width) => (ui.resize(width, 500), step(), [wrap.height, children[3].x, children[3].y]));
  });
  expect(seen).toEqual([
    [64, 0, 34],
    [98, 110, 34],
  ]);
});

async function openDesign(size) {
  const stage = await open({ ...size, ui: { insets: { top: 40 } } });
  await stage.set(() => {
    V.setDesignSize(ui, { width: 540, height: 960 });
    window.label = new V.Label({ text: 'Score', fontSize: 40 });
    window.button = new V.Button({ frame: { x: 200, y: 400 }, onPress: () => log.push('pressed') });
    ui.root = new V.PinView({ children: [V.pin(label, 'topLeading'), button] });
    window.look = () => [ui.width, ui.height, ui.x, ui.scale.x, rectOf(label).y, label.children[0].resolution];
  });
  return stage;
}

test('a design size scales the Vitrine to each canvas at once, with text at the canvas’s resolution and insets on its edge', async () => {
  const stage = await openDesign({ width: 270, height: 600, resolution: 2 });
  const seen = await stage.run(() => [
    look(),
    (app.renderer.resize(1440, 1920, 1), step(), look()),
    (V.setDesignSize(ui, { width: 540, height: 960 }, { fit: 'contain' }), step(), [...look(), ui.clip]),
    (V.setDesignSize(ui, null), app.renderer.resize(300, 400), step(), [...look(), ui.clip]),
    thrownBy(() => V.setDesignSize(ui, { width: 0, height: 5 })),
  ]);
  expect(seen).toEqual([
    [540, 1200, 0, 0.5, 40, 1],
    [720, 960, 0, 2, 40, 2],
    [540, 960, 180, 2, 40, 2, true],
    [300, 400, 0, 1, 40, 1, false],
    expect.stringContaining('setDesignSize: width is 0'),
  ]);
});

test('a design that is contained still lets input through', async () => {
  const stage = await openDesign({ width: 400, height: 480 });
  await stage.set(() => (listeningHost(), V.setDesignSize(ui, { width: 540, height: 960 }, { fit: 'contain' })));
  await stage.tap({ x: 200, y: 400 });
  expect(await stage.run(() => heard.has('ground pointertap'))).toBe(true);
});

test('scaled down, a button still takes a finger within 44 of the canvas’s units, and a drag keeps up with the finger', async () => {
  const stage = await openDesign({ width: 270, height: 480 });
  for (const x of [131, 135]) await stage.tap({ x, y: 211 });
  expect(await stage.log()).toEqual(['pressed']);
  await stage.set(() => (ui.root = window.list = rowList(60)));
  await stage.drag({ from: { x: 100, y: 300 }, by: { y: -110 }, holdAtEnd: true });
  expect(await stage.run(() => list.offset)).toBe(200);
});

test('at any scale, no rounding cuts a label in stacks that fit it', async () => {
  const stage = await open();
  const cut = await stage.run(() => {
    const labels = ['1,280', 'Health', 'Wave 12'].map((text) => new V.Label({ text, fontSize: 26 }));
    const plate = (label) =>
      new V.Stack({
        padding: 5,
        children: [
          new V.Stack({ axis: 'horizontal', gap: 10, padding: 16, children: [new V.View({ width: 40 }), label] }),
        ],
      });
    ui.root = new V.PinView({ children: labels.map((label) => V.pin(plate(label), 'topTrailing', { margin: 18 })) });
    return Array.from({ length: 60 }, (_, index) => 300 + index * 7).filter((width) => {
      V.setDesignSize(ui, { width, height: 400 });
      step(0, { render: false });
      return labels.some((label) => label.children[0].text.includes('…'));
    });
  });
  expect(cut).toEqual([]);
});
