import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const inPage =
  (script) =>
  ({ page }) =>
    page.evaluateOnNewDocument(script);

/** In the page: a button of ours, and a sprite of the host's beside it. */
function addTargets() {
  const frame = { x: 100, y: 100, width: 60, height: 44 };
  ui.addChild(new V.Button({ title: 'Ours', frame, onPress: () => log.push('ours') }));
  const sprite = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, ...frame, y: 200, eventMode: 'static' });
  app.stage.addChildAt(sprite, 0).on('pointertap', () => log.push('theirs'));
}

test('where the computed `rotate` and `scale` are undefined, taps reach our views and the host’s sprites', async () => {
  const before = inPage(() => {
    const compute = getComputedStyle;
    const get = (style, key) =>
      key === 'rotate' || key === 'scale' ? undefined : (style[key]?.bind?.(style) ?? style[key]);
    window.getComputedStyle = (element) => new Proxy(compute(element), { get });
  });
  const stage = await open({ before });
  await stage.set(addTargets);
  for (const y of [120, 220]) await stage.tap({ x: 130, y });
  expect(await stage.log()).toEqual(['ours', 'theirs']);
});

test('under CSS zoom, taps land where they are seen, and so do the mirror’s elements', async () => {
  const stage = await open();
  await stage.set(() => (document.body.style.zoom = 1.5));
  await stage.set(addTargets);
  for (const y of [105, 240]) await stage.tap({ x: 155 * 1.5, y: y * 1.5 });
  expect(await stage.log()).toEqual(['ours', 'theirs']);
  const box = await stage.run(() => document.querySelector('[role=button]').getBoundingClientRect().toJSON());
  expect([box.x, box.y, box.width, box.height].map(Math.round)).toEqual([150, 150, 90, 66]);
});

test('with no `highp` in fragment shaders, views are drawn and materials are flat', async () => {
  const before = inPage(() => {
    for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
      const { getShaderPrecisionFormat: formatOf } = prototype;
      prototype.getShaderPrecisionFormat = function (stage, kind) {
        const lacks = stage === this.FRAGMENT_SHADER && kind === this.HIGH_FLOAT;
        return lacks ? { precision: 0, rangeMin: 0, rangeMax: 0 } : formatOf.call(this, stage, kind);
      };
    }
  });
  const [weak, flat] = [{ before }, { ui: { quality: 'flat' } }];
  const pictures = [];
  for (const options of [weak, flat]) {
    const stage = await open({ ...PHONE, ...options, scene: 'music', ui: { ...PHONE.ui, ...options.ui } });
    await stage.settle();
    pictures.push(await stage.picture());
  }
  expect(pictures[0].within().some((pixel) => distance(pixel, [255, 255, 255]) > 200)).toBe(true);
  expect(pictures[0].differenceFrom(pictures[1])).toBe(0);
});

test('where there is no `reportError`, an error in a listener still reaches the page’s own handler', async () => {
  const stage = await open({ before: inPage(() => (window.reportError = undefined)) });
  await stage.set(() => {
    addEventListener('error', (event) => (log.push(event.error.message), event.preventDefault()));
    ui.on('reset', () => JSON.parse('{'));
    ui.reset();
  });
  expect(await stage.log()).toEqual([expect.stringContaining('JSON')]);
});

test('a device that rests off-centre is ignored until it changes, and never repeats on coming back to rest', async () => {
  const stage = await open(PHONE);
  const hold = (axes) =>
    stage.run((values) => {
      device.axes = values;
      for (let frame = 0; frame < 100; frame++) step(16, { render: false });
      return [ui.focused?.label ?? null, ui.idleTime > 1500];
    }, axes);
  await stage.set(() => {
    ui.root = rowList(40);
    window.device = { mapping: '', buttons: [{ pressed: true }], axes: [0, -1] };
    navigator.getGamepads = () => [device];
    V.connectGamepad(ui);
  });
  expect(await hold([0, -1])).toEqual([null, true]);
  expect(await hold([0, 1])).toEqual(['Row 11', true]);
  expect(await hold([0, -1])).toEqual(['Row 10', true]);
  expect(await stage.log()).toEqual([]);
});

test('a permissions policy that forbids pads is reported once', async () => {
  const stage = await open(PHONE);
  await stage.run(async () => {
    const frame = Object.assign(document.createElement('iframe'), { allow: "gamepad 'none'", srcdoc: '' });
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    V.connectGamepad(ui, { read: () => frame.contentWindow.navigator.getGamepads() });
    for (let count = 0; count < 20; count++) step(16, { render: false });
    frame.remove();
  });
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('permissions policy')]);
});

test.each([
  ['XF86Back', 0],
  ['Unidentified', 10009],
  ['Unidentified', 461],
])('a television’s Back key, %s with code %d, goes back, from a field too', async (key, windowsVirtualKeyCode) => {
  const stage = await open({ ui: { spatialFocus: true } });
  for (const content of ['new V.View()', 'new V.TextField()']) {
    await stage.run(`showSheet({}, ${content}).controller.content.focus(); step()`);
    await stage.run(
      (init) =>
        document.activeElement.dispatchEvent(
          new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }),
        ),
      { key, keyCode: windowsVirtualKeyCode },
    );
    expect(await stage.run(() => shown.state)).toBe('closing');
  }
});

/** Presses a mouse's back button. `stage.run` would count as a tap, and so hide entries that the browser skips. */
async function openWithHistory(prepare) {
  const stage = await open({ ...PHONE, before: ({ page }) => page.goto('data:text/html,Another site') });
  const { cdp } = stage;
  stage.quietly = async (expression) =>
    (await cdp.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value;
  stage.pressBack = async (traversals = 1) => {
    await stage.quietly(`void (window.traversed = new Promise((resolve, reject, left = ${traversals}) =>
      addEventListener('popstate', () => --left || resolve())))`);
    for (const type of ['mousePressed', 'mouseReleased'])
      await cdp.send('Input.dispatchMouseEvent', { type, x: 200, y: 20, button: 'back', clickCount: 1 });
    await stage.quietly('traversed.then(() => settle())');
  };
  await stage.set(() => V.syncHistory(ui));
  await stage.tap({ x: 200, y: 20 }, { with: 'mouse' });
  await stage.set(prepare);
  return stage;
}

test('each press of the browser’s own back button pops one screen, with no tap between', async () => {
  const stage = await openWithHistory(() => {
    ui.root = new V.NavigationController({ root: new V.Controller() });
    for (let count = 0; count < 3; count++) ui.root.push(new V.Controller(), { animated: false });
  });
  const entries = async () => (await stage.cdp.send('Page.getNavigationHistory')).entries.map(({ id }) => id);
  const pushed = await entries();
  for (const left of [3, 2, 1]) {
    await stage.pressBack();
    expect([await stage.quietly('ui.root.stack.length'), await entries()]).toEqual([left, pushed]);
  }
  expect(await stage.quietly('history.state')).toBe(null);
});

test('a veto keeps the page, however often the back button is pressed', async () => {
  const stage = await openWithHistory(() => logEvents(showSheet({ dismissible: false }), ['dismissAttempt']));
  for (let count = 0; count < 3; count++) await stage.pressBack(2);
  expect(await stage.quietly('log')).toEqual(Array(3).fill('dismissAttempt back'));
});

test('screens that are popped by code take their entries with them', async () => {
  const stage = await openWithHistory(() => {
    ui.root = new V.NavigationController({ root: new V.Controller() });
    for (let count = 0; count < 30; count++) ui.root.push(new V.Controller(), { animated: false });
  });
  const state = await stage.run(
    () =>
      new Promise(
        (resolve) => (addEventListener('popstate', () => resolve(history.state)), ui.root.popToRoot(), settle()),
      ),
  );
  expect(state).toBe(null);
});
