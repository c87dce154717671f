import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const ON_BAR = { x: 150, y: 716 };
const ON_CARD = { x: 195, y: 200 };
const TRAVEL = 692;

async function openPopup({ opened = false, content = 'null' } = {}) {
  const stage = await open(PHONE);
  await stage.run((source) => popupApp({ content: (0, eval)(source) }), content);
  if (opened) await stage.set(() => popup.open({ animated: false }));
  await stage.log();
  stage.progress = () => stage.run(() => popup.progress);
  stage.outcome = () => stage.run(() => (settle(), [popup.state, popup.progress]));
  return stage;
}

describe.each(['touch', 'mouse', 'pen'])('by %s', (type) => {
  test('a tap opens and the close button closes; a button on the bar does neither', async () => {
    const stage = await openPopup();
    await stage.tap('Pause', { with: type });
    expect([await stage.log(), await stage.outcome()]).toEqual([['Pause'], ['bar', 0]]);
    await stage.tap(ON_BAR, { with: type });
    expect(await stage.outcome()).toEqual(['open', 1]);
    await stage.tap('CloseButton', { with: type });
    expect(await stage.outcome()).toEqual(['bar', 0]);
  });

  test('it follows a drag one to one, and a flick shuts it again', async () => {
    const stage = await openPopup();
    const pointer = await stage.press(ON_BAR, { with: type });
    await pointer.move({ y: -100 });
    const { y } = await stage.rectOf('PopupBar');
    expect(await stage.log()).toEqual(['player willAppear']);
    await pointer.move({ y: -200 });
    expect((await stage.rectOf('PopupBar')).y).toBe(y - 200);
    expect(await stage.run(() => ui.settled)).toBe(false);
    await pointer.up({ after: 500 });
    expect(await stage.outcome()).toEqual(['open', 1]);
    await stage.drag({ from: ON_CARD, by: { y: 80 }, speed: 1200, with: type });
    expect(await stage.outcome()).toEqual(['bar', 0]);
  });
});

test('a fast drag that is held before it lifts is no flick', async () => {
  const stage = await openPopup({ opened: true });
  await stage.drag({ from: ON_CARD, by: { y: 200 }, speed: 3000, holdAtEnd: true });
  expect(await stage.outcome()).toEqual(['open', 1]);
  expect(await stage.log()).toEqual(['player willDisappear', 'player willAppear', 'player didAppear']);
});

test("a release keeps the finger's velocity", async () => {
  const stage = await openPopup();
  await stage.drag({ from: ON_BAR, by: { y: -150 }, speed: 2000 });
  const speed = await stage.run((travel) => {
    const before = popup.progress;
    step(0.1);
    return (popup.progress - before) * travel * 10_000;
  }, TRAVEL);
  expect(speed).toBeCloseTo(2000, -2);
});

test('a finger catches it in flight and takes it back', async () => {
  const stage = await openPopup();
  await stage.run(() => {
    window.opening = popup.open();
    step(100);
  });
  const caughtAt = await stage.progress();
  const finger = await stage.press({ x: 195, y: 500 });
  await stage.step(300);
  expect(await stage.progress()).toBe(caughtAt);
  await finger.move({ y: 110 }, { speed: 900 });
  expect(await stage.progress()).toBeCloseTo(caughtAt - 100 / TRAVEL, 3);
  await finger.up();
  expect([await stage.outcome(), await stage.run(() => opening)]).toEqual([['bar', 0], false]);
});

test('a command during a drag wins, and the finger has no more say', async () => {
  const stage = await openPopup();
  const finger = await stage.press(ON_BAR);
  await finger.move({ y: -400 });
  await stage.set(() => popup.dismissBar());
  await finger.move({ y: -100 }, { speed: 2000 });
  await finger.up();
  expect(await stage.outcome()).toEqual(['hidden', 0]);
});

test('a cancelled touch goes back without tapping, and the next touch works', async () => {
  const stage = await openPopup({ opened: true });
  const finger = await stage.press(ON_CARD);
  await finger.move({ y: 550 }, { speed: 2000 });
  await finger.cancel();
  expect(await stage.outcome()).toEqual(['open', 1]);
  await (await stage.press('CloseButton')).cancel();
  expect(await stage.outcome()).toEqual(['open', 1]);
  await stage.drag({ from: ON_CARD, by: { y: 100 }, speed: 1000 });
  expect(await stage.outcome()).toEqual(['bar', 0]);
});

test('a second finger neither disturbs a drag nor taps', async () => {
  const stage = await openPopup({ opened: true });
  const first = await stage.press(ON_CARD);
  await first.move({ y: 110 });
  await stage.tap('CloseButton', { id: 1 });
  const second = await stage.press({ x: 80, y: 500 }, { id: 1 });
  await second.move({ y: 200 });
  await first.move({ y: 50 });
  await second.up();
  expect(await stage.progress()).toBeCloseTo(1 - 150 / TRAVEL, 3);
  await first.up({ after: 500 });
  expect(await stage.outcome()).toEqual(['open', 1]);
});

test('a sideways or downward drag on the bar, even from its button, does nothing', async () => {
  const stage = await openPopup();
  await stage.drag({ from: ON_BAR, by: { x: 60, y: -10 } });
  await stage.drag({ from: 'Pause', by: { y: 15 } });
  expect([await stage.outcome(), await stage.log()]).toEqual([['bar', 0], []]);
});

test('one stroke scrolls the content to its top, pulls the popup down, and gives both back', async () => {
  const stage = await openPopup({ opened: true, content: '(window.lyrics = rowList(40))' });
  const read = () => stage.run((travel) => [lyrics.offset, (1 - popup.progress) * travel].map(Math.round), TRAVEL);
  await stage.set(() => (lyrics.offset = 100));
  const finger = await stage.press({ x: 195, y: 400 });
  await finger.move({ y: 260 });
  expect(await read()).toEqual([0, 150]);
  await finger.move({ y: -300 });
  expect(await read()).toEqual([150, 0]);
  await finger.up({ after: 500 });
  expect(await stage.outcome()).toEqual(['open', 1]);
});

test('what lies under an open popup gets no input, and gets it back as soon as that is closing', async () => {
  const stage = await openPopup({ opened: true });
  await stage.set(() => (player.background = null));
  await stage.tap('Row 1');
  expect(await stage.log()).toEqual([]);
  await stage.run(() => {
    void popup.close();
    step(150);
  });
  await stage.tap('Row 1');
  expect(await stage.log()).toEqual(['player willDisappear', 'Row 1']);
});

test('in the music app, the seek slider keeps a drag that drifts down', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  await stage.set(() => scene.popup.open({ animated: false }));
  const { width } = await stage.rectOf('Seek');
  const finger = await stage.press('Seek');
  await finger.move({ x: width / 4, y: 200 }, { speed: 1500 });
  await finger.up();
  await stage.settle();
  expect(await stage.run(() => [scene.popup.progress, Math.round(scene.player.position)])).toEqual([1, 54]);
  await stage.drag({ from: ON_CARD, by: { y: 100 }, speed: 1500 });
  expect(await stage.run(() => scene.popup.state)).toBe('bar');
});
