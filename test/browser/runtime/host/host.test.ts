import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { listenersOn } from '../../../support/stage.ts';

const listenerCounts = ({ cdp }) =>
  Promise.all(['window', 'document', 'app.canvas', 'document.fonts'].map((target) => listenersOn(cdp, target)));

test('with a ticker it runs by itself, in real time even when the game is paused', async () => {
  const stage = await open(PHONE);
  const progress = await stage.run(() => {
    popupApp();
    // A new one, since the test page's driver takes a Vitrine off its ticker.
    ui.root = null;
    ui.destroy();
    window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, ticker: app.ticker, root: popup }));
    app.ticker.speed = 0;
    app.ticker.update(1000);
    void popup.open();
    app.ticker.update(1060);
    return popup.progress;
  });
  expect(progress).toBeCloseTo(0.304, 2);
});

test('needsRender is false at rest, and true after any change of ours, plain Pixi content included', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    popupApp();
    const sprite = list.content.addChild(new PIXI.Sprite(PIXI.Texture.WHITE));
    settle();
    const changes = [
      () => (sprite.alpha = 0.5),
      () => (library.background = 'pink'),
      () => (player.popupItem.title = 'Cairn'),
      () => (list.offset = 10),
      () => (ui.x = 1),
      () => app.renderer.resize(380, 800),
      () => popup.open({ animated: false }),
    ];
    return changes.map((change) => {
      change();
      ui.update(16);
      const changed = ui.needsRender;
      app.render();
      ui.update(16);
      return [changed, ui.needsRender].join();
    });
  });
  expect(result).toEqual(Array(7).fill('true,false'));
});

test('coversStage says when the host may skip its scene', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const changes = [() => {}, popupApp, () => (library.background = null), () => popup.open()];
    changes.push(
      () => (ui.alpha = 0.9),
      () => Object.assign(ui, { alpha: 1, y: 10 }),
    );
    return changes.map((change) => (change(), settle(), ui.coversStage));
  });
  expect(result).toEqual([false, true, false, true, false, false]);
});

test('off the stage or hidden, it is neither modal nor covering', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    popupApp();
    void popup.open({ animated: false });
    const changes = [
      () => {},
      () => (popup.visible = false),
      () => (popup.visible = true),
      () => ui.removeFromParent(),
    ];
    return changes.map((change) => (change(), step(), `${ui.isModal} ${ui.coversStage}`));
  });
  expect(result).toEqual(['true true', 'false false', 'true true', 'false false']);
});

test("our changes never rebuild the host's draw list", async () => {
  const stage = await open(PHONE);
  const rebuilds = await stage.run(() => {
    const counts = countCalls(app.stage.renderGroup.instructionSet, ['reset']);
    popupApp();
    void popup.open();
    settle();
    return counts.reset;
  });
  expect(rebuilds).toBe(0);
});

test("destroying it mid-drag leaves the host's listeners, styles and textures as they were", async () => {
  const stage = await open(PHONE);
  const read = () =>
    stage.run(() => {
      const { runners } = app.renderer;
      const hooks = ['prerender', 'postrender', 'contextChange', 'destroy'].map((name) => runners[name].items.length);
      return [
        app.canvas.style.touchAction,
        app.ticker.count,
        hooks,
        app.renderer.listenerCount('resize'),
        scratchBytes(),
      ];
    });
  await stage.run(() => {
    ui.destroy();
    app.canvas.style.touchAction = 'pinch-zoom';
  });
  const before = [await listenerCounts(stage), await read()];
  await stage.run(() => {
    new V.Vitrine({ renderer: app.renderer, ticker: app.ticker }).destroy();
    window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, ticker: app.ticker }));
    popupApp();
  });
  await (await stage.press('PopupBar', { with: 'mouse' })).move({ y: -105 });
  expect(await stage.run(() => popup.progress)).toBeGreaterThan(0.1);
  await stage.run(() => ui.destroy({ children: true }));
  expect([await listenerCounts(stage), await read()]).toEqual(before);
  expect(await stage.run(() => gsap.globalTimeline.getChildren().length)).toBe(0);
});

test('a second application and a second Vitrine come and go without harming the first', async () => {
  const stage = await open(PHONE);
  await stage.run(() => popupApp());
  const before = await stage.picture();
  await stage.set(async () => {
    const panel = () => new V.View({ material: V.glass(), cornerRadius: 9 });
    app.stage.addChild(new V.Vitrine({ renderer: app.renderer, root: panel() })).destroy();
    window.second = createApp({ width: 50, height: 50, resolution: 1 }).then((other) => {
      other.stage.addChild(new V.Vitrine({ renderer: other.renderer, root: panel() }));
      other.render();
      other.destroy(true, { children: true });
    });
  });
  await stage.run(() => second.then(() => step()));
  expect((await stage.picture()).distanceTo(before)).toBe(0);

  // A new blur, new text and a drag need all that the others might have taken with them.
  await stage.set(() =>
    showSheet({ detents: ['medium', 'large'], material: V.blur({ sigma: 30, tint: 'rgba(255, 0, 255, 0.5)' }) }),
  );
  const [red, green] = (await stage.picture()).at(300, 700);
  expect(red - green).toBeCloseTo(128, -1);
  await stage.drag({ from: { x: 200, y: 600 }, by: { y: -300 }, holdAtEnd: true });
  await stage.settle();
  expect(await stage.run(() => shown.detent)).toBe('large');
});

test('a fresh custom bar for each track can be collected', async () => {
  const stage = await open(PHONE);
  await stage.run(() => {
    popupApp();
    window.references = Array.from({ length: 30 }, (_, index) => {
      popup.customBar = new V.Controller({ content: new V.Label({ text: `Track ${index}` }) });
      player.popupItem = new V.PopupItem({ title: `Track ${index}` });
      step(16);
      return new WeakRef(popup.customBar);
    });
    step(16);
  });
  await stage.cdp.send('HeapProfiler.collectGarbage');
  // The last is on show. None was destroyed, since a custom bar stays the caller's.
  expect(await stage.run(() => references.flatMap((reference, index) => (reference.deref() ? [index] : [])))).toEqual([
    29,
  ]);
});

test('titles that come and go leave no listener on a text style, and the others still draw', async () => {
  const stage = await open({ width: 100, height: 100 });
  await stage.set(() => {
    const kept = new V.Label({ text: 'Kept', maxLines: 3, color: 'red' });
    const stack = (ui.root = new V.Stack({ children: [kept] }));
    step();
    const { style } = kept.getChildByLabel('Text');
    const before = style.listenerCount('update');
    for (let index = 0; index < 300; index++) {
      const title = stack.addChild(new V.Label({ text: `Title ${index}` }));
      kept.text = index % 2 ? 'Kept' : 'Kept\non\nshow';
      step();
      title.destroy();
    }
    window.added = style.listenerCount('update') - before;
  });
  expect(await stage.run(() => added)).toBe(0);
  expect((await stage.picture()).boundsOf([255, 0, 0]).width).toBeGreaterThan(20);
});

test('controllers that have been on the bar can be collected', async () => {
  const stage = await open(PHONE);
  await stage.run(() => {
    popupApp({ presented: false });
    window.references = Array.from({ length: 30 }, (_, index) => {
      const controller = new V.Controller({ title: `Track ${index}`, content: rowList(2) });
      void popup.presentBar(controller, { animated: false });
      void popup.open({ animated: false });
      step();
      void popup.dismissBar({ animated: false });
      controller.destroy({ children: true });
      return new WeakRef(controller);
    });
    step();
  });
  await stage.cdp.send('HeapProfiler.collectGarbage');
  // Pixi leaves the tail of its last draw list in place.
  expect(await stage.run(() => references.filter((reference) => reference.deref()).length)).toBeLessThanOrEqual(1);
});

test('a view is drawn with no Vitrine at all', async () => {
  const stage = await open({ width: 100, height: 100 });
  await stage.run(() => {
    ui.destroy();
    app.stage.addChild(new V.Stack({ background: 'red', padding: 10, children: [new V.Label({ text: 'Alone' })] }));
    app.render();
  });
  const picture = await stage.picture();
  expect([picture.at(3, 3), picture.at(95, 95)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});
