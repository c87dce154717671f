import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const MIDDLE = { x: 150, y: 300 };

async function openList(options) {
  const stage = await open({ width: 300, height: 500, ...options });
  await stage.set(() => (ui.root = window.list = rowList(100)));
  stage.offset = () => stage.run(() => list.offset);
  stage.restingOffset = () => stage.run(() => (settle(), list.offset));
  return stage;
}

const indicator = () => find('Indicator').alpha;

test('it follows a finger, coasts as far as iOS does, and shows its indicator meanwhile', async () => {
  const stage = await openList();
  await stage.drag({ from: MIDDLE, by: { y: -210 }, speed: 1000 });
  expect([await stage.offset(), await stage.run(indicator)]).toEqual([200, 1]);
  expect(await stage.restingOffset()).toBeCloseTo(200 + 499, -1);
  expect([await stage.run(indicator), await stage.log()]).toEqual([0, []]);
});

test('a pull past the top meets the rubber band, and springs back', async () => {
  const stage = await openList();
  const finger = await stage.press({ x: 150, y: 100 });
  await finger.move({ y: 210 });
  expect(await stage.offset()).toBeCloseTo(-90.16, 1);
  await finger.up({ after: 500 });
  await stage.step(60);
  const bouncing = await stage.offset();
  const again = await stage.press(MIDDLE);
  await stage.step(500);
  expect(await stage.offset()).toBe(bouncing);
  await again.up();
  expect(await stage.restingOffset()).toBe(0);
});

test.each([true, false])('a fling into the end, with bounces %s', async (bounces) => {
  const stage = await openList();
  await stage.set((given) => Object.assign(list, { offset: 4300, bounces: given }), bounces);
  await stage.drag({ from: MIDDLE, by: { y: -110 }, speed: 2000 });
  await stage.step(130);
  expect(Math.sign((await stage.offset()) - 4500)).toBe(Number(bounces));
  expect(await stage.restingOffset()).toBe(4500);
});

test('catching a fling stops it and presses nothing; the next tap does', async () => {
  const stage = await openList();
  await stage.drag({ from: MIDDLE, by: { y: -110 }, speed: 2000 });
  await stage.step(100);
  const caughtAt = await stage.offset();
  await stage.tap(MIDDLE);
  expect([await stage.restingOffset(), await stage.log()]).toEqual([caughtAt, []]);
  await stage.tap(MIDDLE);
  expect(await stage.log()).toEqual([`Row ${Math.floor((caughtAt + 300) / 50)}`]);
});

test('press a row, scroll, release over it: no activation, and the pressed look clears', async () => {
  const stage = await openList();
  const highlight = () => stage.run(() => find('Row 6').getChildByLabel('Highlight').alpha);
  const finger = await stage.press('Row 6');
  await stage.step(50);
  expect(await highlight()).toBe(0);
  await stage.step(300);
  expect(await highlight()).toBe(1);
  await finger.move({ y: -60 });
  await stage.step(400);
  expect(await highlight()).toBe(0);
  await finger.up({ after: 500 });
  expect(await stage.log()).toEqual([]);
});

test('a trackpad moves it at once, a wheel glides, and neither scrolls the page or passes the ends', async () => {
  const stage = await openList();
  await stage.run(() => (document.body.style.height = '3000px'));
  await stage.wheel(MIDDLE, { y: 12 });
  expect(await stage.offset()).toBe(12);
  await stage.wheel(MIDDLE, { y: 120 });
  await stage.step(30);
  await stage.wheel(MIDDLE, { y: 120 });
  expect(await stage.offset()).toBeLessThan(132);
  expect(await stage.restingOffset()).toBe(252);
  await stage.wheel(MIDDLE, { y: 9000 });
  await stage.wheel(MIDDLE, { y: 100 });
  expect([await stage.restingOffset(), await stage.run(() => scrollY)]).toEqual([4500, 0]);
});

test('content rests inside the safe area and runs under it', async () => {
  const stage = await openList({ ui: { insets: { top: 40, bottom: 60, left: 10 } } });
  expect(await stage.rectOf('Row 0')).toEqual({ x: 10, y: 40, width: 290, height: 50 });
  await stage.set(() => (list.offset = 1e9));
  expect([(await stage.rectOf('Row 99')).y, await stage.offset()]).toEqual([390, 4600]);
});

test('limits follow the size and the content, and an offset is kept before layout and across a resize', async () => {
  const stage = await openList();
  const offsets = await stage.run(() => {
    ui.root = window.list = Object.assign(rowList(20), { offset: 450 });
    const changes = [() => {}, () => app.renderer.resize(300, 800), () => app.renderer.resize(300, 500)];
    changes.push(() => {
      list.content.addChild(new V.View({ frame: { height: 300 } }));
      list.offset = 800;
    });
    return changes.map((change) => (change(), step(), list.offset));
  });
  expect(offsets).toEqual([450, 200, 450, 800]);
});

test('scrollTo resolves true on arrival and false when a finger takes over; scrolling needs no layout', async () => {
  const stage = await openList();
  const result = await stage.run(async () => {
    const passes = countCalls(ui._node, ['run']);
    list.on('scroll', (offset) => (window.heard = offset));
    const arrival = list.scrollTo(600);
    settle();
    window.second = list.scrollTo(0);
    return [await arrival, heard, passes.run];
  });
  expect(result).toEqual([true, 600, 0]);
  await stage.press(MIDDLE);
  expect(await stage.run(() => second)).toBe(false);
});

test.each([
  ['ltr', -1],
  ['rtl', 1],
])('a carousel in a list takes a slightly diagonal swipe, %s', async (direction, sign) => {
  const stage = await openList({ ui: { direction } });
  await stage.set(() => {
    const content = new V.View({ frame: { width: 1000, height: 200 }, background: 'teal' });
    list.content.addChildAt((window.carousel = new V.ScrollView({ axis: 'horizontal', content })), 0);
  });
  await stage.drag({ from: { x: 150, y: 150 }, by: { x: 110 * sign, y: -70 }, holdAtEnd: true });
  expect(await stage.run(() => [Math.round(carousel.offset), list.offset])).toEqual([100, 0]);
});

test('plain Pixi content scrolls, also after it has grown', async () => {
  const stage = await openList();
  await stage.set(() => (list.content = new PIXI.Graphics().rect(0, 0, 300, 550).fill('teal')));
  await stage.set(() => list.content.rect(0, 0, 300, 900).fill('teal'));
  const finger = await stage.press({ x: 150, y: 450 });
  await stage.step(0);
  await finger.move({ y: -310 });
  expect(await stage.offset()).toBeCloseTo(300);
});

test('a scroll listener’s own command wins over the one that moved it', async () => {
  const stage = await open();
  const seen = await stage.run(async () => {
    const view = (ui.root = new V.ScrollView({ content: block(3000) }));
    step();
    view.once('scroll', () => view.scrollTo(100));
    const first = view.scrollTo(900, { animated: false });
    settle();
    return [await first, view.offset];
  });
  expect(seen).toEqual([false, 100]);
});
