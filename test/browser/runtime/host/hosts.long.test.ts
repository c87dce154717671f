import { expect, test } from 'vitest';
import { open, openPage, PHONE } from '../../../support/pages.ts';

const MAGENTA = [255, 0, 255];
const SIZE = { width: 300, height: 400, resolution: 1 };

/** In the page: a magenta sheet, half open, with a button in it. */
function showMagentaSheet() {
  const button = new V.Button({ title: 'Press', background: '#00ff00', onPress: () => log.push('pressed') });
  const look = { background: '#ff00ff', cornerRadius: 0, shadow: null, scrimColor: 'transparent', grabber: false };
  showSheet({ detents: [{ height: 150 }, { height: 350 }], ...look }, new V.Stack({ padding: 20, children: [button] }));
}

/** Finds the sheet by its pixels, taps its button, and drags it `by`. Its far edge must follow the finger. */
async function expectSheetToWork(stage, by, inner = stage) {
  const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
  const before = await stage.picture();
  const sheet = before.boundsOf(MAGENTA);
  await stage.tap(middleOf(before.boundsOf([0, 255, 0])));
  expect(await inner.run(() => log.splice(0))).toEqual(['pressed']);
  const finger = await (await stage.press(middleOf(sheet))).move(by);
  const grown = (await stage.picture()).boundsOf(MAGENTA);
  await finger.up();
  // Less the slop of 10.
  expect(
    Math.abs(grown.width + grown.height - sheet.width - sheet.height - (Math.hypot(by.x ?? 0, by.y ?? 0) - 10)),
  ).toBeLessThan(2.5);
}

test.each([
  ['scaled', 'width: 450px; height: 600px', { y: -90 }],
  ['letterboxed, with a border', 'width: 560px; height: 400px; object-fit: contain; border: 12px solid', { y: -90 }],
  ['turned 90 degrees', 'width: 300px; height: 400px; margin: 0 100px; transform: rotate(90deg)', { x: 90 }],
  [
    'turned the other way, far down a page',
    'width: 300px; height: 400px; margin: 2000px 100px; rotate: -90deg',
    { x: -90 },
  ],
])('on a canvas that is %s by CSS, a sheet follows the finger', async (_, css, by) => {
  const stage = await open({ width: 600, height: 640, app: SIZE });
  await stage.run(
    (style) => ((app.canvas.style.cssText += style), void app.canvas.scrollIntoView({ block: 'center' })),
    css,
  );
  await stage.set(showMagentaSheet);
  await expectSheetToWork(stage, by);
});

test('under a scaled and turned container, and beside a second instance on the stage', async () => {
  const stage = await open({ width: 600, height: 640 });
  await stage.run(() => {
    window.other = app.stage.addChild(new V.Vitrine({ renderer: app.renderer }));
    other.resize(200, 150);
    other.y = 480;
    window.otherSheet = other.present(new V.Controller(), V.sheet(), { animated: false });
    app.stage
      .addChild(new PIXI.Container({ x: 580, angle: 90, scale: 1.25 }))
      .addChild(ui)
      .resize(300, 400);
  });
  await stage.set(showMagentaSheet);
  await expectSheetToWork(stage, { x: 90 });
  await stage.tap({ x: 100, y: 483 });
  expect(await stage.run(() => [otherSheet.state, shown.state])).toEqual(['closing', 'open']);
});

test('in a shadow root, by touch and by keys', async () => {
  const stage = await open(SIZE);
  await stage.run(() =>
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(app.canvas),
  );
  await stage.set(showMagentaSheet);
  await expectSheetToWork(stage, { y: -90 });
  await stage.keys('Tab', 'Enter', 'Escape');
  expect(await stage.run(() => [log, shown.state])).toEqual([['pressed'], 'closed']);
});

test('in an iframe', async () => {
  const stage = await openPage('test/support/page/index.html', { width: 500, height: 560 });
  await stage.run(() => {
    const frame = Object.assign(document.createElement('iframe'), { src: location.href, width: 300, height: 400 });
    frame.style.cssText = 'margin: 70px 110px; border: 0';
    return new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  });
  const frame = stage.page.frames()[1];
  await frame.evaluate((size) => mount(size), SIZE);
  await frame.evaluate(`(${showMagentaSheet})(); step()`);
  await stage.run(() => {
    window.step = frames[0].step;
    window.pointerArrival = (type, { x, y }) => frames[0].pointerArrival(type, { x: x - 110, y: y - 70 });
  });
  await expectSheetToWork(stage, { y: -90 }, { run: (script) => frame.evaluate(script) });
});

test('under a strict content security policy, with glass, a flight and a search field', async () => {
  const stage = await openPage('test/support/page/strict.html', SIZE);
  await stage.run((size) => mount(size), SIZE);
  await stage.run(() => {
    popupApp({ content: new V.Stack({ children: [new V.SearchField({ value: 'tea' })] }) });
    player.popupItem.image = PIXI.Texture.WHITE;
    for (const command of ['open', 'close']) {
      popup[command]();
      step(50);
      settle();
    }
  });
  await stage.run(showMagentaSheet);
  await stage.step(0);
  await expectSheetToWork(stage, { y: -90 });
  // The test page has no icon.
  expect((await stage.takeProblems()).filter((problem) => !problem.includes('404'))).toEqual([]);
});

test('on a transparent canvas over another engine’s, which shows through and can be told when to stand still', async () => {
  const stage = await open({ ...SIZE, app: { background: '#000000', backgroundAlpha: 0 } });
  await stage.run(() => {
    const below = Object.assign(document.createElement('canvas'), { width: 300, height: 400 });
    Object.assign(below.getContext('2d'), { fillStyle: '#0000ff' }).fillRect(0, 0, 300, 400);
    below.style.cssText = 'position: absolute; top: 0; z-index: -1';
    document.body.append(below);
  });
  await stage.set(showMagentaSheet);
  expect([(await stage.picture()).at(150, 50), await stage.run(() => ui.isModal)]).toEqual([[0, 0, 255], true]);
  await expectSheetToWork(stage, { y: -90 });
});

test('a host’s own gsap and Hammer neither disturb it nor are disturbed', async () => {
  const stage = await open(PHONE);
  const poses = await stage.run(() => {
    const poseAt = () => (popup.open(), step(60), [rectOf(popup.bar), popup.bar.cornerRadius]);
    popupApp();
    const usual = poseAt();
    gsap.defaults({ delay: 1, repeat: 2, ease: 'bounce' });
    gsap.globalTimeline.timeScale(0.1);
    const tween = gsap.to({ x: 0 }, { x: 1, duration: 100 });
    gsap.context(() => popupApp()).revert();
    gsap.killTweensOf('*');
    window.hammer = new Hammer.Manager(app.canvas, {
      touchAction: 'none',
      recognizers: [[Hammer.Pan, { direction: Hammer.DIRECTION_ALL }]],
    });
    hammer.on('panstart', () => log.push('theirs'));
    return [usual, poseAt(), gsap.globalTimeline.getChildren().map((child) => child === tween)];
  });
  expect(poses.slice(1)).toEqual([poses[0], [true]]);
  await stage.settle();
  await stage.drag({ from: { x: 200, y: 200 }, by: { y: 300 }, steps: 20 });
  expect(await stage.run(() => [popup.state, log.includes('theirs')])).toEqual(['bar', true]);
});

test('made and destroyed in one tick, or after use, it leaves the host’s listeners, styles and GL state as they were', async () => {
  const stage = await open({ ...SIZE, app: { antialias: true } });
  await stage.run(() => {
    ui.destroy();
    app.canvas.style.touchAction = 'pan-y';
    app.stage.addChild(busyPicture());
    app.render();
  });
  const census = async () => {
    await stage.run(() => new Promise(requestAnimationFrame));
    await stage.cdp.send('HeapProfiler.collectGarbage');
    const { jsEventListeners } = await stage.cdp.send('Memory.getDOMCounters');
    const state = await stage.run(() => {
      app.render();
      const { gl, events, runners } = app.renderer;
      const names = [
        'BLEND',
        'STENCIL_TEST',
        'SCISSOR_TEST',
        'DEPTH_TEST',
        'CULL_FACE',
        'COLOR_WRITEMASK',
        'VIEWPORT',
        'BLEND_SRC_RGB',
        'BLEND_DST_RGB',
        'BLEND_EQUATION_RGB',
        'READ_FRAMEBUFFER_BINDING',
        'DRAW_FRAMEBUFFER_BINDING',
      ];
      const hooks = Object.values(runners).map(({ items }) => items.length);
      return [
        ...names.map((name) => String(gl.getParameter(gl[name]))),
        hooks,
        Object.keys(events),
        document.body.innerHTML,
        app.stage.eventNames(),
      ];
    });
    return { jsEventListeners, state, pixels: (await stage.picture()).data.toString('base64') };
  };
  const before = await census();
  await stage.run(() => {
    new V.Vitrine({ renderer: app.renderer, ticker: app.ticker }).destroy();
    window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer }));
    popupApp();
    showSheet({ detents: ['medium', 'large'], material: V.glass() }, new V.TextField());
    find('TextField').focus();
    step(16);
    ui.destroy({ children: true });
    presented.destroy({ children: true });
  });
  const after = await census();
  expect([after.jsEventListeners, after.state, after.pixels === before.pixels]).toEqual([
    before.jsEventListeners,
    before.state,
    true,
  ]);
});
