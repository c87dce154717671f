import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const MIDDLE = { x: 150, y: 150 };

async function openScroller(options) {
  const stage = await open({ width: 300, height: 300 });
  await stage.set((given) => {
    const content = new V.View({ width: 1500, height: given.axis === 'both' ? 1500 : 300, background: 'teal' });
    content.addChild(new V.View({ label: 'mark', frame: { x: 900, y: 700, width: 100, height: 40 } }));
    ui.root = window.view = new V.ScrollView({ content, ...given });
  }, options);
  stage.resting = () => stage.run(() => (settle(), [view.offsetX, view.offset].map(Math.round)));
  return stage;
}

test('on both axes it follows a finger and a trackpad freely, and flings in both', async () => {
  const stage = await openScroller({ axis: 'both' });
  const finger = await stage.press(MIDDLE);
  await finger.move({ y: -60 });
  await finger.move({ x: -80, y: -20 });
  await finger.up({ after: 500 });
  expect(await stage.resting()).toEqual([80, 70]);
  await stage.wheel(MIDDLE, { x: 5, y: 20 });
  expect(await stage.resting()).toEqual([85, 90]);
  await stage.drag({ from: MIDDLE, by: { x: -110, y: -110 }, speed: 1000 });
  const [x, y] = await stage.resting();
  expect([x > 500, y - x]).toEqual([true, 5]);
});

test('scrollToView brings a descendant in on both axes, right to left too', async () => {
  const stage = await openScroller({ axis: 'both' });
  expect(await stage.run(() => [view.scrollToView(find('mark')), settle()][0])).toBe(true);
  expect(await stage.rectOf('mark')).toMatchObject({ x: 200, y: 260 });
  await stage.set(() => (ui.direction = 'rtl'));
  await stage.set(() => view.scrollToView(find('mark'), { align: 'center', animated: false }));
  expect(await stage.rectOf('mark')).toMatchObject({ x: 100, y: 130 });
});

test('paging turns one page for a flick or a wheel step, goes back after a short drag, and keeps its page', async () => {
  const stage = await openScroller({ axis: 'horizontal', paging: true });
  await stage.drag({ from: MIDDLE, by: { x: -60 }, speed: 5000 });
  expect((await stage.resting())[0]).toBe(300);
  await stage.drag({ from: MIDDLE, by: { x: -100 }, holdAtEnd: true });
  expect((await stage.resting())[0]).toBe(300);
  await stage.wheel(MIDDLE, { y: 100 });
  await stage.wheel(MIDDLE, { y: 100 });
  expect((await stage.resting())[0]).toBe(600);
  await stage.set(() => app.renderer.resize(250, 300));
  expect([(await stage.resting())[0], await stage.run(() => view.page)]).toEqual([500, 2]);
});

test('a list inside a list hands a stroke over at its end', async () => {
  const stage = await open({ width: 300, height: 400 });
  await stage.set(() => {
    ui.root = window.outer = rowList(30);
    window.inner = outer.content.addChildAt(rowList(6, { height: 250 }), 2);
  });
  await stage.drag({ from: { x: 150, y: 300 }, by: { y: -140 }, holdAtEnd: true });
  expect(await stage.run(() => [inner.offset, outer.offset].map(Math.round))).toEqual([50, 80]);
});
