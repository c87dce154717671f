import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function openPanels(options) {
  const stage = await open({ width: 300, height: 600, ...options });
  await stage.set(() => {
    window.picture = app.stage.addChildAt(busyPicture(), 0);
    window.addPanel = (y, parent = ui) =>
      parent.addChild(
        new V.View({ frame: { x: 20, y, width: 260, height: 50 }, cornerRadius: 20, material: V.glass() }),
      );
    const calls = countCalls(app.renderer.gl ?? {}, app.renderer.gl ? ['blitFramebuffer', 'drawElements'] : []);
    /** The captures and draws of one frame. */
    window.costOf = (ms = 0) => {
      Object.assign(calls, { blitFramebuffer: 0, drawElements: 0 });
      step(ms);
      return { captures: calls.blitFramebuffer, draws: calls.drawElements };
    };
  });
  return stage;
}

test('neighbours share a capture; far, overlapping or unlike panels, or ones with something drawn between, do not', async () => {
  const stage = await openPanels();
  const captures = await stage.run(() => {
    const [first, second] = [addPanel(500), addPanel(440)];
    first.addChild(new V.Label({ text: 'On the first' }));
    const changes = [
      () => {},
      () => (second.y = 0),
      () => (second.y = 470),
      () => Object.assign(second, { y: 440, material: V.glass({ sigma: 9 }) }),
      () => (second.material = V.blur({ sigma: 6 })),
      () => ui.addChildAt(new PIXI.Graphics().rect(50, 450, 10, 10).fill('red'), 1),
    ];
    return changes.map((change) => (change(), costOf().captures));
  });
  expect(captures).toEqual([1, 2, 2, 2, 1, 2]);
});

test('the popup bar and the tab bar share one', async () => {
  const stage = await openPanels();
  expect(await stage.run(() => (popupApp(), costOf().captures))).toBe(1);
});

test('hidden, faded, off-screen, clipped-away and covered panels cost nothing', async () => {
  const stage = await openPanels();
  const extra = await stage.run(() => {
    const holder = ui.addChild(new V.View({ frame: { width: 300, height: 200 }, clip: true }));
    const lid = holder.addChild(new V.View({ frame: { y: 100, width: 300, height: 100 }, background: 'white' }));
    const bare = costOf().draws;
    return [{ visible: false }, { alpha: 0 }, { x: 400 }, { y: 300 }, { y: 120 }, { y: 70 }].map((change) => {
      const panel = Object.assign(addPanel(0, holder), change);
      holder.addChild(lid);
      const { captures, draws } = costOf();
      panel.destroy();
      return captures + draws - bare > 0;
    });
  });
  expect(extra).toEqual([false, false, false, false, false, true]);
});

test('an open popup draws nothing of what it covers, and the flat tier captures nothing', async () => {
  const stage = await openPanels();
  const [covered, flat] = await stage.run(() => {
    popupApp();
    void popup.open({ animated: false });
    const opened = costOf();
    void popup.close({ animated: false });
    ui.quality = 'flat';
    return [opened, costOf()];
  });
  expect([covered.captures, flat.captures]).toEqual([0, 0]);
  expect(covered.draws).toBeLessThanOrEqual(4);
});

describe.each(['webgl', 'webgpu'])('a still scene on %s', (renderer) => {
  test('keeps its blur, pixel for pixel, until the host says that it has changed', async () => {
    const stage = await openPanels({ renderer });
    const FACE = { x: 40, y: 102, width: 220, height: 46 };
    await stage.set(() => addPanel(100));
    const live = await stage.picture();
    await stage.run(() => {
      ui.stillScene = true;
      for (let frame = 0; frame < 3; frame++) step(16);
    });
    expect((await stage.picture()).distanceTo(live)).toBeLessThanOrEqual(1);
    await stage.set(() => (picture.x = 30));
    const stale = await stage.picture();
    expect([stale.distanceTo(live, FACE) <= 1, stale.distanceTo(live) > 100]).toEqual([true, true]);
    await stage.set(() => ui.invalidateBackdrop());
    expect((await stage.picture()).distanceTo(live, FACE)).toBeGreaterThan(20);
  });
});

test('over a still scene, our own views refresh a blur when they change behind it, and only then', async () => {
  const stage = await openPanels({ ui: { stillScene: true } });
  const captures = await stage.run(() => {
    popupApp();
    const changes = [
      () => {},
      () => (player.popupItem.progress = 0.5),
      () => (player.popupItem.title = 'Cairn'),
      () => (list.offset = 20),
      () => (find('Row 11').title = 'Changed'),
      () => (library.background = 'pink'),
      () => (ui.alpha = 0.5),
      () => (find('Row 3').filters = [new PIXI.AlphaFilter()]),
      () => (find('Row 3').filters = null),
      () => {},
    ];
    return changes.map((change) => (change(), costOf(16).captures));
  });
  expect(captures).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1, 0]);
});

test('a capped rate refreshes that often, and asks for the frame that catches up', async () => {
  const stage = await openPanels({ ui: { backdropRate: 15 } });
  const result = await stage.run(() => {
    addPanel(100);
    step();
    const captures = Array.from({ length: 60 }, () => costOf(1000 / 60).captures).reduce((sum, count) => sum + count);
    step(1);
    const asks = [1, 100, 100].map((ms) => {
      ui.update(ms);
      const { needsRender } = ui;
      if (needsRender) app.render();
      return needsRender;
    });
    return [captures, ...asks];
  });
  expect(result).toEqual([15, false, true, false]);
});

test('once warm, opening and closing the popup creates no GPU object and rasterises no text', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  const cycle = (frameTime) =>
    stage.run((ms) => {
      for (const command of ['open', 'close']) {
        void scene.popup[command]();
        while (!ui.settled) step(ms);
      }
    }, frameTime);
  await cycle(1000 / 60);
  await stage.run(() => {
    const made = ['createTexture', 'texImage2D', 'createBuffer', 'bufferData', 'createProgram', 'createFramebuffer'];
    window.calls = [countCalls(app.renderer.gl, made), countCalls(CanvasRenderingContext2D.prototype, ['fillText'])];
  });
  // Other frame times and a finger pass through sizes that the first cycle did not.
  await cycle(23);
  await cycle(7);
  const finger = await stage.press('PopupBar');
  for (let move = 0; move < 16; move++) await finger.move({ y: -11 }, { steps: 1 });
  await finger.up();
  await stage.settle();
  const counts = await stage.run(() => Object.assign({}, ...calls));
  expect(Object.entries(counts).filter(([, count]) => count > 0)).toEqual([]);
});

test('the materials of the music scene hold less than a canvas of memory', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'music' });
  const canvases = await stage.run(() => {
    find('LibraryList').offset = 300;
    void scene.popup.open();
    for (let frame = 0; frame < 8; frame++) step(10);
    return scratchBytes() / (780 * 1688 * 4);
  });
  expect(canvases).toBeGreaterThan(0);
  expect(canvases).toBeLessThan(1);
});

describe.each(['webgl', 'webgpu'])('after a lost context on %s', (renderer) => {
  test.each([false, true])('everything comes back, twice, with a still scene: %s', async (stillScene) => {
    const stage = await open({ ...PHONE, renderer, scene: 'music' });
    await stage.run((still) => {
      ui.stillScene = still;
      void scene.popup.open();
      for (const ms of [35, 0, 0]) step(ms);
    }, stillScene);
    const before = await stage.picture();
    for (let round = 0; round < 2; round++) {
      const asked = await stage.run(async () => {
        const { runners, context, gpu } = app.renderer;
        await new Promise((contextChange) => {
          runners.contextChange.add({ contextChange });
          if (context) context.forceContextLoss();
          else gpu.device.destroy();
        });
        const { needsRender } = ui;
        step(0);
        return needsRender;
      });
      expect(asked).toBe(true);
      expect((await stage.picture()).distanceTo(before)).toBeLessThanOrEqual(1);
    }
    const unexpected = (await stage.takeProblems()).filter((problem) => !/CONTEXT_LOST_WEBGL/.test(problem));
    expect(unexpected).toEqual([]);
  });
});
