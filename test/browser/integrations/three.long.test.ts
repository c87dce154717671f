import { expect, test } from 'vitest';
import { openPage } from '../../support/pages.ts';

async function openThree(options) {
  const stage = await openPage('test/support/page/index.html');
  await stage.run((given) => loadThree().then(() => startThree(given)), options);
  return stage;
}

/** Runs in the page: glass, a rounded clip, text, a picture, and a mask and a text of Pixi's own. */
function showPanel(text = 'Finish') {
  const image = canvasTexture(4, 4, (context) => context.fillRect(0, 0, 4, 2));
  const masked = new PIXI.Container({ children: [new PIXI.Text({ text, style: { fontFamily: 'Inter' } })] });
  masked.mask = masked.addChild(new PIXI.Graphics().circle(30, 15, 28).fill('white'));
  const children = [new V.Label({ text, fontSize: 30 }), new V.ImageView({ image, width: 40, height: 40 }), masked];
  window.panel?.destroy({ children: true });
  const look = { material: V.glass(), cornerRadius: 30, clip: true, padding: 20, align: 'start' };
  window.panel = ui.addChild(new V.Stack({ ...look, children, frame: { x: 40, y: 450, width: 300, height: 200 } }));
  step(16);
}

const ABOVE = { y: 0, height: 420 };
const PANEL = { x: 40, y: 450, width: 300, height: 200 };

test.each([false, true])(
  'with antialias %s, neither engine disturbs the other, even as textures are uploaded',
  async (antialias) => {
    const stage = await openThree({ antialias });
    await stage.run(() => ((box.material.map = stripes('#0a0', '#00a')), drawWorld()));
    const alone = await stage.picture();
    await stage.run(showPanel, 'Before');
    await stage.run(() => ((box.material.map = stripes('#0a0', '#00a')), step(16)));
    await stage.run(showPanel);
    const shared = await stage.picture();
    expect(shared.distanceTo(alone, ABOVE)).toBe(0);
    expect(shared.distanceTo(alone, PANEL)).toBeGreaterThan(100);

    // The same panel in an ordinary application, over a picture of the same scene.
    await stage.run(async (smooth) => {
      drawWorld();
      const texture = canvasTexture(390, 844, (context) => context.drawImage(app.canvas, 0, 0));
      app.canvas.remove();
      await mount({ width: 390, height: 844, resolution: 1, app: { antialias: smooth, preference: ['webgl'] } });
      app.stage.addChildAt(new PIXI.Sprite(texture), 0);
      window.panel = null;
    }, antialias);
    await stage.run(showPanel);
    expect(shared.distanceTo(await stage.picture())).toBeLessThanOrEqual(1);
  },
);

test('the picture is the same after a resize and back, and after a lost context', async () => {
  const stage = await openThree({ antialias: true });
  await stage.run(showPanel);
  const before = await stage.picture();
  await stage.run(() => (resize({ width: 300, height: 700, resolution: 2 }), step(16), step(16)));
  expect(await stage.run(() => [ui.width, ui.height, app.canvas.width])).toEqual([300, 700, 600]);
  await stage.run(() => (resize({ width: 390, height: 844 }), step(16), step(16)));
  expect((await stage.picture()).distanceTo(before)).toBe(0);
  await stage.run(async () => {
    const heard = (type) =>
      new Promise((resolve) => app.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
    const extension = three.getContext().getExtension('WEBGL_lose_context');
    await Promise.all([heard('webglcontextlost'), extension.loseContext()]);
    step(16);
    await Promise.all([heard('webglcontextrestored'), extension.restoreContext()]);
    step(16);
  });
  expect((await stage.picture()).distanceTo(before)).toBe(0);
  expect((await stage.takeProblems()).filter((problem) => !/CONTEXT_LOST/.test(problem))).toEqual([]);
});

test('with claimPointers, drags, wheels and clicks on a sheet leave OrbitControls alone, and those beside it do not', async () => {
  const stage = await openThree();
  await stage.set(() => {
    window.release = V.claimPointers(ui);
    showSheet({ detents: ['medium', 'large'], undimmedThrough: 'medium', scrollExpands: false });
    app.canvas.addEventListener('click', () => log.push('click'));
    controls.addEventListener('start', () => log.push('orbit'));
  });
  const use = async (at) => {
    for (const type of ['touch', 'mouse'])
      await stage.drag({ from: at, by: { x: 30, y: -60 }, holdAtEnd: true, with: type });
    await stage.wheel(at, { y: 50 });
    await stage.settle();
    return stage.run(() => [log.splice(0), camera.position.x !== 0, list.offset > 100]);
  };
  const [onSheet, beside] = [
    { x: 200, y: 700 },
    { x: 200, y: 200 },
  ];
  expect(await use(onSheet)).toEqual([[], false, true]);
  expect(await use(beside)).toEqual([['orbit', 'orbit', 'click', 'orbit'], true, true]);
  await stage.run(() => release());
  expect((await use(onSheet))[0]).toContain('orbit');
});

test('isModal and coversStage serve the 3D loop, and a popover follows a projected point', async () => {
  const stage = await openThree();
  const seen = await stage.run(() => {
    const drawsWorld = () => {
      const { frame } = three.info.render;
      return (step(16), three.info.render.frame > frame);
    };
    const all = [[ui.isModal, drawsWorld()]];
    const covering = ui.present(() => new V.Controller(), V.cover());
    all.push([ui.isModal, drawsWorld()], (settle(), [ui.isModal, drawsWorld()]));
    void covering.dismiss();
    return [...all, [ui.isModal, drawsWorld()]];
  });
  expect(seen).toEqual([
    [false, true],
    [true, true],
    [true, false],
    [false, true],
  ]);
  const gaps = await stage.run(() => {
    const anchor = { x: 0, y: 0 };
    const project = () => {
      const { x, y } = box.position.clone().project(camera);
      Object.assign(anchor, { x: ((x + 1) / 2) * ui.width, y: ((1 - y) / 2) * ui.height });
    };
    const screen = new V.Controller({ preferredSize: { width: 100, height: 50 } });
    ui.present(screen, V.popover({ anchor, adapts: false, arrowEdges: ['top'] }));
    return [0, 1, -0.8].map((along) => {
      box.position.set(along, along * 2, 0);
      project();
      settle();
      const { x, y } = rectOf(screen);
      return [Math.round(anchor.x), Math.round(Math.abs(x + 50 - anchor.x)), Math.round(y - anchor.y)];
    });
  });
  expect(gaps).toEqual([195, 285, 123].map((x) => [x, 0, 11]));
});
