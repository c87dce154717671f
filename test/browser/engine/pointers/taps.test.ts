import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function doubleTap(stage, target, { apart = 120, ...options } = {}) {
  const at = typeof target === 'string' ? await stage.centreOf(target) : target;
  await stage.tap(at, options);
  await stage.step(apart);
  await stage.tap({ x: at.x + 3, y: at.y - 2 }, options);
  await stage.settle();
}

/** A button, called "Open", at `y`. */
async function openButton(onPress, y = 100, options = PHONE) {
  const stage = await open(options);
  await stage.set(
    (code, top) => {
      window.screenOf = () => new V.Controller({ content: rowList(30) });
      window.button = new V.Button({
        label: 'Open',
        title: 'Open',
        frame: { x: 20, y: top, width: 100, height: 44 },
        onPress: (0, eval)(code),
      });
      ui.root = new V.Controller();
      ui.root.addChild(button);
    },
    String(onPress),
    y,
  );
  return stage;
}

test.each([
  ['sheet', `{ detents: ['medium'] }`, 100],
  ['sheet', `{ detents: ['large'] }`, 700],
  ['sheet', `{ detents: ['medium'], undimmedThrough: 'medium' }`, 100],
  ['card', '', 50],
  ['cardStack', '', 10],
  ['cover', '', 700],
  ['sidePanel', `{ edge: 'trailing' }`, 100],
  ['popover', `{ anchor: button, adapts: false }`, 100],
])('a double tap opens one %s(%s), which stays open, and presses nothing in it', async (style, options, y) => {
  const stage = await openButton(`() => (window.all ??= []).push(ui.present(screenOf, V.${style}(${options})))`, y);
  await doubleTap(stage, 'Open');
  expect([await stage.run(() => all.map(({ state }) => state)), await stage.log()]).toEqual([['open'], []]);
});

test.each([
  [120, 'open'],
  [310, 'closed'],
])('%d ms after a click on the host’s own sprite has opened a sheet, another leaves it %s', async (apart, state) => {
  const stage = await open(PHONE);
  await stage.set(() => {
    listeningHost();
    app.stage.children[0].on('pointerdown', () => showSheet({ detents: ['medium'] }, undefined, { animated: true }));
  });
  await doubleTap(stage, { x: 100, y: 100 }, { apart, with: 'mouse' });
  expect(await stage.run(() => shown.state)).toBe(state);
});

test('the second tap on a scrim is no tap on the game behind, but a drag from there is the game’s', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (listeningHost(), showSheet({ detents: ['medium'] })));
  await doubleTap(stage, { x: 100, y: 100 });
  expect(await stage.run(() => [shown.state, heard.has('ground pointertap')])).toEqual(['closed', false]);
  await stage.set(() => showSheet({ detents: ['medium'] }));
  await stage.tap({ x: 100, y: 100 });
  await stage.drag({ from: { x: 100, y: 100 }, by: { x: 80 } });
  expect(await stage.run(() => heard.has('ground pointertap'))).toBe(true);
});

test('a double tap pops one screen, and pushes one', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const screenOf = (title) => {
      const next = new V.Button({ label: 'Next', title: 'Next', onPress: () => navigation.push(screenOf('New')) });
      return new V.Controller({ title, content: next });
    };
    window.navigation = ui.root = new V.NavigationController({ root: screenOf('A') });
    for (const title of 'BC') navigation.push(screenOf(title), { animated: false });
  });
  const titles = () => stage.run(() => navigation.stack.map(({ title }) => title).join());
  await doubleTap(stage, 'BackButton');
  expect(await titles()).toBe('A,B');
  await doubleTap(stage, 'Next');
  expect(await titles()).toBe('A,B,New');
});

test('a double tap opens the popup and moves no slider in it', async () => {
  const stage = await open(PHONE);
  await stage.set(() => popupApp({ content: (window.slider = new V.Slider()) }));
  await doubleTap(stage, 'PopupBar', { apart: 200 });
  expect(await stage.run(() => [popup.state, slider.value])).toEqual(['open', 0]);
});

test('a double tap on a row that lowers its sheet does not reach the scrim', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    showSheet({ detents: ['large', 'small'] });
    find('Row 2').onPress = () => shown.moveTo('small');
  });
  await doubleTap(stage, 'Row 2');
  expect(await stage.run(() => [shown.state, shown.detent])).toEqual(['open', 'small']);
});

test.each([
  ['nothing', `() => log.push('plus')`],
  ['the popup’s bar', `() => (log.push('plus'), popup.state === 'hidden' && popup.presentBar(player))`],
])('every tap on a button that stays put counts, when the first has brought in %s', async (_, onPress) => {
  const stage = await open(PHONE);
  await stage.set((code) => (popupApp({ presented: false }), (find('Row 2').onPress = (0, eval)(code))), onPress);
  await doubleTap(stage, 'Row 2');
  expect(await stage.log()).toEqual(['plus', 'plus']);
});

test('a drag straight after the tap catches the sheet, and code can dismiss it at once', async () => {
  const stage = await openButton(() => (window.shown = ui.present(screenOf, V.sheet({ detents: ['large'] }))), 700);
  await stage.tap('Open');
  await stage.step(200);
  await stage.drag({ from: 'Open', by: { y: 110 }, speed: 3000 });
  await stage.settle();
  expect(await stage.run(() => shown.state)).toBe('closed');
  await stage.tap('Open');
  expect(await stage.run(() => (step(50), shown.dismiss(), shown.state))).toBe('closing');
});

test.each([
  ['a sheet', `showSheet({ detents: ['medium', 'large'] })`, `shown.state`],
  [
    'the popup',
    `popupApp({ content: rowList(30) }); popup.detents = ['medium']; popup.open({ animated: false })`,
    `popup.state`,
  ],
])('while one finger drags %s, another’s tap on the scrim is ignored, whichever came first', async (_, show, state) => {
  const stage = await open(PHONE);
  await stage.run(`${show}; settle()`);
  for (const scrimFirst of [false, true]) {
    const onScrim = () => stage.press({ x: 200, y: 80 }, { id: 1 });
    const early = scrimFirst && (await onScrim());
    const dragging = await (await stage.press({ x: 200, y: 600 })).move({ y: 40 });
    await (early || (await onScrim())).up();
    await dragging.up({ after: 1000 });
    await stage.settle();
    expect(await stage.run(state)).toBe('open');
  }
});

test('the browser’s menu is prevented on what the library consumes, but not in a field or on the host’s scene', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const children = [new V.Button({ label: 'Button', title: 'Buy' }), new V.TextField({ label: 'Field' })];
    ui.addChild(new V.Stack({ children, width: 300 }));
    addEventListener('contextmenu', (event) => event.isTrusted && (window.menu = event), { capture: true });
  });
  const seen = [];
  for (const target of ['Button', 'Field', { x: 200, y: 600 }]) {
    await stage.tap(target, { with: 'mouse', button: 'right' });
    seen.push(await stage.run(() => (menu.defaultPrevented ? 'none' : menu.target.tagName)));
  }
  expect(seen).toEqual(['none', 'INPUT', 'CANVAS']);
});
