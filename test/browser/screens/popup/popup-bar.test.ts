import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const LONG = 'Nobody Is Awake but the Refrigerator and Me, and It Is Humming';

async function openPopup(app = {}, options = PHONE) {
  const stage = await open(options);
  await stage.run((given) => popupApp(given), app);
  return stage;
}

test('styles change live, and the content’s safe area follows', async () => {
  const stage = await openPopup({ docked: false });
  const seen = await stage.run(() =>
    ['floating', 'floatingCompact', 'prominent', 'compact'].map((style) => {
      popup.barStyle = style;
      step();
      const { x, width, height } = rectOf(popup.bar);
      return [x, width, height, list.safeArea.bottom];
    }),
  );
  // A bar at the edge fills the 34 of the safe area too.
  expect(seen).toEqual([
    [21, 348, 58, 108],
    [21, 348, 48, 98],
    [0, 390, 98, 98],
    [0, 390, 74, 74],
  ]);
});

test('a wide screen limits the bar, and progress lies at the top, at the bottom or nowhere', async () => {
  const stage = await openPopup({}, { width: 1024, height: 768 });
  expect((await stage.rectOf('PopupBar')).width).toBe(700);
  await stage.set(() => ((popup.maxBarWidth = 400), (player.popupItem.progress = 0.5)));
  const bar = await stage.rectOf('PopupBar');
  expect(bar).toMatchObject({ x: 312, width: 400 });
  const tops = [];
  for (const progress of ['top', 'bottom', 'none']) {
    await stage.set((place) => (popup.barAppearance = { progress: place, tint: '#ff00ff' }), progress);
    tops.push((await stage.picture()).boundsOf([255, 0, 255])?.y);
  }
  expect(tops).toEqual([bar.y + 1, bar.y + bar.height - 3, undefined]);
});

test('the look comes from the dock, and the theme, the bar and the item each override it', async () => {
  const stage = await openPopup();
  const seen = await stage.run(() => {
    const [dock, theme, bar, item] = [1, 2, 3, 4].map((sigma) => V.blur({ sigma }));
    const steps = [
      () => (find('TabBar').material = dock),
      () => (ui.theme = { popupBar: { material: theme } }),
      () => (popup.barAppearance = { material: bar }),
      () => (player.popupItem.appearance = { material: item }),
    ];
    return steps.map((change) => (change(), step(), [dock, theme, bar, item].indexOf(popup.bar.material)));
  });
  expect(seen).toEqual([0, 1, 2, 3]);
});

test('a marquee moves both lines in step, rasterises nothing, and rests while hidden', async () => {
  const stage = await openPopup();
  const seen = await stage.run((title) => {
    Object.assign(player.popupItem, { title, subtitle: `${title} and so on` });
    step(0);
    step(0);
    const offsets = () => [find('Title').pivot.x, find('Subtitle').pivot.x];
    const drawn = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
    step(1990);
    const waiting = offsets();
    for (let frame = 0; frame < 10; frame++) step(101);
    const [running, rasterised] = [offsets(), drawn.fillText];
    popup.open({ animated: false });
    step(16);
    step(16);
    step(5000, { render: false });
    const hidden = [offsets(), ui.needsRender];
    popup.close({ animated: false });
    popup.barAppearance = { marquee: false };
    step(0);
    step(5000);
    return { waiting, running, rasterised, hidden, truncated: [offsets(), find('Title').children[0].text.at(-1)] };
  }, LONG);
  expect(seen).toEqual({
    waiting: [0, 0],
    running: [30, 30],
    rasterised: 0,
    hidden: [[0, 0], false],
    truncated: [[0, 0], '…'],
  });
});

test('a change of progress on every frame runs no layout and rasterises no text', async () => {
  const stage = await openPopup();
  const counts = await stage.run(() => {
    player.popupItem.progress = 0;
    step();
    const drawn = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
    const passes = countCalls(Object.getPrototypeOf(ui._node), ['run']);
    for (let frame = 1; frame <= 30; frame++) {
      player.popupItem.progress = frame / 30;
      step(16);
    }
    const during = { ...drawn, ...passes, full: find('Progress').width === find('Track').width };
    player.popupItem.title = 'Another';
    step();
    return [during, drawn.fillText > 0 && passes.run > 0];
  });
  expect(counts).toEqual([{ fillText: 0, run: 0, full: true }, true]);
});

test('odd items give a sound bar', async () => {
  const stage = await openPopup();
  const sound = await stage.rectOf('PopupBar');
  for (const item of [
    { title: '', subtitle: '' },
    { title: null, image: null, progress: -3 },
    { title: 'One\nTwo\r\nThree', subtitle: '\n', progress: 7 },
    { title: 'Wide '.repeat(2000), subtitle: 'x'.repeat(10_000), progress: NaN },
  ]) {
    await stage.set((values) => Object.assign(player.popupItem, values, { progress: values.progress ?? NaN }), item);
    await stage.step(4000);
    expect(await stage.rectOf('PopupBar')).toEqual(sound);
    const [titles, pause] = [await stage.rectOf('Titles'), await stage.rectOf('Pause')];
    expect(titles.x + titles.width).toBeLessThanOrEqual(pause.x + 10);
    const lines = await stage.run(() =>
      popup.bar.getChildrenByLabel(/^(Title|Subtitle)$/, true).map((line) => line.height),
    );
    expect(Math.max(...lines)).toBeLessThan(20);
  }
});

async function openPaged() {
  const stage = await openPopup();
  await stage.set(() => {
    window.items = ['A', 'B', 'C'].map((title) => new V.PopupItem({ title }));
    const beside = (by) => (item) => items[items.indexOf(item) + by];
    popup.dataSource = { initialItem: () => items[0], itemBefore: beside(-1), itemAfter: beside(1) };
    player.popupItemChanged = (item, previous) => log.push(`told ${item?.title} ${previous.title}`);
    popup.on('itemChange', (item, previous) => log.push(`event ${item?.title} ${previous.title}`));
  });
  stage.swipe = async (x) => (await stage.drag({ from: 'Titles', by: { x }, speed: 900 }), stage.settle());
  return stage;
}

test('a swipe on the titles pages, and bounces at an end', async () => {
  const stage = await openPaged();
  const rest = await stage.rectOf('Title');
  const finger = await (await stage.press('Titles')).move({ x: 120 });
  const yielded = (await stage.rectOf('Title')).x - rest.x;
  expect(yielded).toBeGreaterThan(20);
  expect(yielded).toBeLessThan(70);
  await finger.up();
  await stage.settle();
  expect([await stage.rectOf('Title'), await stage.log()]).toEqual([rest, []]);

  await stage.swipe(-100);
  expect(await stage.log()).toEqual(['told B A', 'event B A']);
  await stage.set(() => (ui.direction = 'rtl'));
  await stage.swipe(100);
  expect(await stage.run(() => [find('Title').text, popup.state])).toEqual(['C', 'bar']);
  expect(await stage.run(() => outcome(popup.turnPage(1)))).toBe(false);
  expect(await stage.run(() => outcome(popup.turnPage(-1, { animated: false })))).toBe(true);
});

test('a data source that throws is reported, and counts as the end', async () => {
  const stage = await openPaged();
  await stage.set(() => (popup.dataSource.itemAfter = () => JSON.parse('{')));
  await stage.swipe(-100);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('JSON')]);
  expect(await stage.run(() => popup.item.title)).toBe('A');
});

test('a custom bar has its own height, hears of items, and may turn off the tap and the pan', async () => {
  const stage = await openPopup();
  await stage.set(() => {
    window.custom = new V.Controller({ preferredSize: { height: 90 } });
    custom.popupItemChanged = (item) => log.push(item?.title);
    Object.assign(popup, { customBar: custom });
    player.popupItem = new V.PopupItem({ title: 'Next' });
  });
  expect([(await stage.rectOf('PopupBar')).height, await stage.log()]).toEqual([90, ['Low Tide', 'Next']]);
  const opensBy = async (options) => {
    const results = [];
    await stage.set((given) => (custom.customBarOptions = given), options);
    for (const act of [() => stage.tap('PopupBar'), () => stage.drag({ from: 'PopupBar', by: { y: -300 } })]) {
      await act();
      results.push(await stage.run(() => popup.state === 'open'));
      await stage.set(() => popup.close({ animated: false }));
    }
    return results;
  };
  expect([await opensBy({ tap: false }), await opensBy({ pan: false })]).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('a long press or a right click asks for the menu, and does not open the popup', async () => {
  const stage = await openPopup();
  await stage.set(() => V.attachContextMenu(popup.bar, { items: () => (log.push(popup.bar.label), null) }));
  const finger = await stage.press('PopupBar');
  await stage.step(600);
  await finger.up({ after: 600 });
  await stage.tap('PopupBar', { with: 'mouse', button: 'right' });
  expect([await stage.log(), await stage.run(() => popup.state)]).toEqual([['PopupBar', 'PopupBar'], 'bar']);
});

test('the Media Session has Previous and Next only while there is a data source', async () => {
  const stage = await openPaged();
  const seen = await stage.run(() => {
    const { dataSource } = popup;
    const handlers = {};
    navigator.mediaSession.setActionHandler = (action, handler) => (handlers[action] = handler);
    const offered = () => (step(16), Object.keys(handlers).filter((action) => handlers[action]));
    popup.dataSource = null;
    const stop = V.syncMediaSession(popup);
    const all = [offered(), ...[dataSource, null].map((source) => ((popup.dataSource = source), offered()))];
    stop();
    return all;
  });
  expect(seen).toEqual([[], ['previoustrack', 'nexttrack'], []]);
});

test('the Media Session follows the item until that is ended', async () => {
  const stage = await openPaged();
  const seen = await stage.run(() => {
    const session = navigator.mediaSession;
    const handlers = {};
    session.setActionHandler = (action, handler) => (handlers[action] = handler);
    const stop = V.syncMediaSession(popup, { playing: () => true });
    const titles = [session.metadata.title];
    handlers.nexttrack({});
    settle();
    titles.push(session.metadata.title, session.playbackState);
    stop();
    return [titles, session.metadata, handlers.nexttrack];
  });
  expect(seen).toEqual([['A', 'B', 'playing'], null, null]);
});
