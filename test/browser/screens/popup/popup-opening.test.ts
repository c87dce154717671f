import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const MIDDLE = { x: 195, y: 300 };

async function openPopup(options = {}, isOpen = false) {
  const stage = await open(PHONE);
  await stage.run(() => popupApp());
  await stage.set(
    (given, opens) => (Object.assign(popup, given), opens && popup.open({ animated: false })),
    options,
    isOpen,
  );
  await stage.log();
  stage.state = () => stage.run(() => popup.state);
  return stage;
}

test('each interaction style opens and closes as it says', async () => {
  const stage = await openPopup();
  const seen = {};
  for (const interaction of ['drag', 'snap', 'auto', 'scroll', 'none']) {
    const pull = async (from, y) => {
      const finger = await (await stage.press(from)).move({ y });
      const [state, progress] = await stage.run(() => [popup.state, popup.progress]);
      await finger.cancel();
      return [state, Math.round(progress * 10) / 10];
    };
    await stage.set((style) => ((popup.interaction = style), popup.close({ animated: false })), interaction);
    const up = await pull('Titles', -220);
    await stage.set(() => popup.open({ animated: false }));
    seen[interaction] = [...up, ...(await pull(MIDDLE, 220))];
  }
  expect(seen).toEqual({
    drag: ['bar', 0.3, 'open', 0.7],
    snap: ['open', 0, 'open', 0.9],
    auto: ['open', 0, 'open', 0.7],
    scroll: ['bar', 0, 'open', 1],
    none: ['bar', 0, 'open', 1],
  });
});

test('a snap closes once it is pulled far enough, and a scroll view drives the scroll style', async () => {
  const stage = await openPopup({ interaction: 'snap' }, true);
  const finger = await (await stage.press(MIDDLE)).move({ y: 300 });
  expect(await stage.state()).toBe('bar');
  await finger.up();
  await stage.set(
    () => ((player.content = rowList(40)), (popup.interaction = 'scroll'), popup.open({ animated: false })),
  );
  await stage.drag({ from: MIDDLE, by: { y: 200 } });
  expect(await stage.state()).toBe('bar');
});

test('the content names the view that takes the gesture, and a hook can refuse it', async () => {
  const stage = await openPopup({}, true);
  await stage.set(() => (player.popupGestureView = player.addChild(new V.View({ width: 390, height: 200 }))));
  await stage.drag({ from: MIDDLE, by: { y: 200 } });
  expect(await stage.state()).toBe('open');
  await stage.set(() => (popup.shouldDrag = (towards) => (log.push(towards), false)));
  await stage.drag({ from: { x: 60, y: 150 }, by: { y: 200 } });
  expect([await stage.state(), new Set(await stage.log())]).toEqual(['open', new Set(['bar'])]);
  await stage.set(() => (popup.shouldDrag = null));
  await stage.drag({ from: { x: 60, y: 150 }, by: { y: 200 } });
  expect(await stage.state()).toBe('bar');
});

test('close buttons take their places, the chevron flattens under a drag, and a tap closes', async () => {
  const stage = await openPopup({}, true);
  const centreFor = async (closeButtonStyle, closeButtonPosition = 'auto') => {
    await stage.set((given) => Object.assign(popup, given), { closeButtonStyle, closeButtonPosition });
    return (await stage.centreOf('CloseButton')).x;
  };
  expect([
    await centreFor('round'),
    await centreFor('glass'),
    await centreFor('glass', 'center'),
    await centreFor('chevron'),
  ]).toEqual([34, 356, 195, 195]);
  const finger = await (await stage.press(MIDDLE)).move({ y: 60 });
  await stage.step(1000);
  expect(await stage.run(() => Math.abs(find('CloseArm').angle))).toBe(0);
  await finger.cancel();
  await stage.settle();
  expect(await stage.run(() => find('CloseArm').angle)).toBeCloseTo(-21.3);

  await stage.set(
    () => (
      (player.popupCloseButtonFrame = () => ({ x: 100, y: 400, width: 44, height: 44 })),
      (popup.closeButtonStyle = 'round')
    ),
  );
  await stage.tap({ x: 122, y: 422 });
  expect(await stage.state()).toBe('bar');
  await stage.set(() => (popup.closeButtonStyle = 'none'));
  expect(await stage.run(() => popup.closeButton.visible)).toBe(false);
});

test('the artwork flies from the bar to the content and back, under a finger too', async () => {
  const stage = await openPopup();
  await stage.set(() => {
    const image = canvasTexture(8, 8, (context) => ((context.fillStyle = '#ff00ff'), context.fillRect(0, 0, 8, 8)));
    player.popupItem.image = image;
    player.addChild(new V.ImageView({ image, frame: { x: 45, y: 120, width: 300, height: 300 } }));
  });
  const drawn = async () => (await stage.picture()).boundsOf([255, 0, 255]);
  const start = await drawn();
  const finger = await (await stage.press('Titles')).move({ y: -360 });
  const half = await drawn();
  expect(half.width).toBeGreaterThan(120);
  expect(half.width).toBeLessThan(220);
  expect(Math.abs(half.width - half.height)).toBeLessThanOrEqual(1);
  await finger.up();
  await stage.settle();
  expect(await drawn()).toEqual({ x: 45, y: 120, width: 300, height: 300 });
  await stage.set(() => popup.close());
  await stage.settle();
  expect(await drawn()).toEqual(start);
});

test('events come in order, with progress, a status bar hint and haptics', async () => {
  const stage = await openPopup({ haptics: true });
  await stage.tap({ x: 5, y: 5 });
  const seen = await stage.run(() => {
    popup.dismissBar({ animated: false });
    const [events, progress, pulses] = [[], [], []];
    navigator.vibrate = (ms) => pulses.push(ms);
    for (const when of ['will', 'did'])
      for (const move of ['PresentBar', 'DismissBar', 'Open', 'Close'])
        popup.on(when + move, () => events.push(when + move));
    popup.on('progress', (value) => progress.push(value));
    ui.on('statusBarChange', (style) => events.push(`status ${style}`));
    player.statusBar = 'light';
    popup.presentBar(player, { open: true });
    settle();
    const rises = progress.length > 10 && progress.every((value, index) => !index || value >= progress[index - 1]);
    popup.dismissBar();
    settle();
    return { events, rises, pulses: pulses.length, parent: player.parent };
  });
  expect(seen).toEqual({
    events: [
      'willPresentBar',
      'willOpen',
      'status light',
      'didPresentBar',
      'didOpen',
      'willClose',
      'willDismissBar',
      'status null',
      'didClose',
      'didDismissBar',
    ],
    rises: true,
    pulses: 2,
    parent: null,
  });
});

test('it opens part of the way, to detents, by code and by a finger', async () => {
  const stage = await openPopup({ detents: [{ id: 'half', height: 400 }, 'large'] });
  const where = async () => (await stage.settle(), stage.run(() => [popup.state, popup.detent, rectOf('PopupCard').y]));
  await stage.tap('Titles');
  expect(await where()).toEqual(['open', 'half', 410]);
  await stage.drag({ from: { x: 60, y: 600 }, by: { y: -300 }, holdAtEnd: true });
  expect(await where()).toEqual(['open', 'large', 0]);
  await stage.set(() => popup.open({ detent: 'half' }));
  expect(await where()).toEqual(['open', 'half', 410]);
  await stage.tap({ x: 60, y: 100 });
  expect(await stage.state()).toBe('bar');
});

test('a swipe takes the bar away only when that is allowed', async () => {
  const stage = await openPopup();
  await stage.drag({ from: 'Titles', by: { y: 70 } });
  expect(await stage.state()).toBe('bar');
  await stage.set(() => (popup.dismissOnSwipe = true));
  await stage.drag({ from: 'Titles', by: { y: 25 }, holdAtEnd: true });
  await stage.settle();
  expect(await stage.state()).toBe('bar');
  await stage.drag({ from: 'Titles', by: { y: 70 } });
  await stage.settle();
  expect(await stage.run(() => [popup.state, popup.bar.visible])).toEqual(['hidden', false]);
});
