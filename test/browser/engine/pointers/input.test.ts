import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const ON_GROUND = { x: 300, y: 200 };

async function openOverHost() {
  const stage = await open({ width: 400, height: 400 });
  await stage.set(() => {
    listeningHost();
    window.list = ui.addChild(rowList(40, { frame: { width: 200, height: 300 } }));
    const frame = { x: 0, y: 310, width: 200, height: 80 };
    window.button = ui.addChild(new V.Button({ label: 'Fire', title: 'Fire', frame, onPress: () => log.push('Fire') }));
    ui.addChild(new V.Label({ text: 'Score: 1000', frame: { x: 260, y: 190 } }));
  });
  stage.heard = () => stage.run(() => [...heard].toSorted().filter((event) => heard.delete(event)));
  return stage;
}

describe.each(['touch', 'mouse', 'pen'])('by %s', (type) => {
  test('what starts on our views never reaches the host, even when it leaves them', async () => {
    const stage = await openOverHost();
    await stage.tap('Row 1', { with: type });
    await stage.drag({ from: 'Fire', by: { x: 200 }, with: type });
    const pointer = await stage.press('Row 5', { with: type });
    await pointer.move({ y: -60 });
    await pointer.move({ x: 200, y: -60 });
    await pointer.up();
    expect([await stage.heard(), await stage.log()]).toEqual([[], ['Row 1']]);
    expect(await stage.run(() => list.offset)).toBeGreaterThan(100);
  });

  test('all else does: a tap through a bare label, and a drag that ends over our views', async () => {
    const stage = await openOverHost();
    await stage.tap(ON_GROUND, { with: type });
    expect(await stage.heard()).toEqual(
      expect.arrayContaining(['ground pointerdown', 'ground pointertap', 'stage pointerup']),
    );
    await stage.drag({ from: ON_GROUND, by: { x: -200 }, steps: 1, with: type });
    const rest = ['ground globalpointermove', 'ground pointerupoutside', 'stage pointermove', 'stage pointerup'];
    expect(await stage.heard()).toEqual(expect.arrayContaining(rest));
    expect(await stage.log()).toEqual([]);
  });

  test('a tremor is still a tap, but a drag inside a button is not', async () => {
    const stage = await openOverHost();
    await stage.drag({ from: 'Fire', by: { x: 3, y: 2 }, with: type });
    await stage.drag({ from: 'Fire', by: { x: 40 }, with: type });
    expect(await stage.log()).toEqual(['Fire']);
  });
});

test('only the topmost thing under the wheel reacts', async () => {
  const stage = await openOverHost();
  await stage.wheel({ x: 100, y: 100 }, { y: 20 });
  expect(await stage.heard()).not.toContain('stage wheel');
  await stage.wheel(ON_GROUND, { y: 20 });
  expect(await stage.heard()).toContain('ground wheel');
  expect(await stage.run(() => list.offset)).toBe(20);
});

test('while one finger scrolls, another presses a button and a third plays the game', async () => {
  const stage = await openOverHost();
  await (await stage.press('Row 5')).move({ y: -110 });
  await stage.tap('Fire', { id: 1 });
  await stage.tap(ON_GROUND, { id: 2 });
  expect(await stage.log()).toEqual(['Fire']);
  expect(await stage.heard()).toContain('ground pointertap');
});

test('the right button, and a disabled button, press nothing', async () => {
  const stage = await openOverHost();
  await stage.tap('Fire', { with: 'mouse', button: 'right' });
  await stage.set(() => (button.enabled = false));
  await stage.tap('Fire');
  expect([await stage.log(), await stage.heard()]).toEqual([[], []]);
});

test('a lost release, or the window losing focus, leaves nothing stuck', async () => {
  const stage = await openOverHost();
  await stage.run(() =>
    addEventListener('pointerup', (event) => event.stopImmediatePropagation(), { capture: true, once: true }),
  );
  await stage.drag({ from: { x: 100, y: 250 }, by: { y: -110 } });
  const finger = await stage.press({ x: 100, y: 250 });
  await finger.move({ y: -110 });
  expect(await stage.run(() => Math.round(list.offset))).toBe(200);
  await stage.run(() => dispatchEvent(new Event('blur')));
  await finger.move({ y: -50 });
  expect(await stage.run(() => (settle(), Math.round(list.offset)))).toBe(200);
});

test("Pixi's fake moves for dynamic objects do not end a mouse drag", async () => {
  const stage = await openOverHost();
  const mouse = await stage.press('Row 5', { with: 'mouse' });
  await mouse.move({ y: -55 });
  await stage.run(() =>
    document.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, pointerType: 'mouse' })),
  );
  await mouse.move({ y: -50 });
  expect(await stage.run(() => Math.round(list.offset))).toBe(100);
});

test('an unchanged @pixi/ui button in a list is released by a scroll, and pressed by a click', async () => {
  const stage = await openOverHost();
  await stage.set(() => {
    window.widget = new PixiUI.ButtonContainer(new PIXI.Graphics().rect(0, 0, 200, 200).fill('teal'));
    widget.onPress.connect(() => log.push('widget'));
    list.content.addChildAt(widget, 0);
  });
  const mouse = await stage.press({ x: 100, y: 150 }, { with: 'mouse' });
  expect(await stage.run(() => widget.button.isDown)).toBe(true);
  await mouse.move({ y: -40 });
  expect(await stage.run(() => widget.button.isDown)).toBe(false);
  await mouse.up({ after: 500 });
  await stage.tap({ x: 100, y: 100 }, { with: 'mouse' });
  expect(await stage.log()).toEqual(['widget']);
});

test('a press that destroys the Vitrine still does not reach the host', async () => {
  const stage = await openOverHost();
  await stage.set(() => (button.onPress = () => ui.destroy({ children: true })));
  await stage.tap('Fire');
  expect([await stage.run(() => ui.destroyed), await stage.heard()]).toEqual([true, []]);
});

test('an unchanged @pixi/ui slider that claims its drags keeps one that drifts along the list', async () => {
  const stage = await openOverHost();
  await stage.set(() => {
    const bar = (width) => new PIXI.Graphics().rect(0, 0, width, 40).fill('teal');
    window.widget = list.content.addChildAt(
      new PixiUI.Slider({ bg: bar(200), fill: bar(200), slider: bar(2), value: 10 }),
      2,
    );
    V.claimDrags(widget);
  });
  await stage.drag({ from: { x: 40, y: 120 }, by: { x: 80, y: -100 } });
  expect(await stage.run(() => [widget.value, list.offset])).toEqual([expect.closeTo(60, -0.5), 0]);
});

test('a clip cuts input as it cuts the picture', async () => {
  const stage = await openOverHost();
  await stage.set(() => (button.visible = false));
  await stage.tap({ x: 100, y: 330 });
  expect(await stage.log()).toEqual([]);
  expect(await stage.heard()).toContain('ground pointertap');
});

test.each([
  ['a turned stage', `Object.assign(ui, { angle: 90, x: 400 })`],
  [
    'a canvas turned by CSS, with the mapping replaced',
    `app.canvas.style.rotate = '90deg';
     app.renderer.events.mapPositionToPoint = (point, x, y) => point.set(y, 400 - x)`,
  ],
])('a list follows the finger on %s', async (_, turn) => {
  const stage = await openOverHost();
  await stage.set((source) => (0, eval)(source), turn);
  await stage.drag({ from: { x: 150, y: 100 }, by: { x: 110 }, holdAtEnd: true });
  expect(await stage.run(() => Math.round(list.offset))).toBe(100);
});

test("a view in one of the host's containers scrolls and keeps its input too", async () => {
  const stage = await openOverHost();
  await stage.set(() => app.stage.addChild(new PIXI.Container({ x: 100, scale: 0.5, children: [list] })));
  await stage.drag({ from: { x: 150, y: 120 }, by: { y: -60 }, speed: 200 });
  expect([await stage.run(() => Math.round(list.offset)), await stage.heard()]).toEqual([100, []]);
  expect(await stage.run(() => (settle(), list.offset))).toBeGreaterThan(250);
});

test('Pixi keeps no record of touches that have ended', async () => {
  const stage = await openOverHost();
  for (let tap = 0; tap < 5; tap++) await stage.tap('Fire');
  expect(await stage.run(() => Object.keys(app.renderer.events.rootBoundary.mappingState.trackingData))).toEqual([]);
});
