import { expect, test } from 'vitest';
import { open } from '../../support/pages.ts';

/** `rows` are half-transparent red, 50 tall, in `stack`. */
async function openRows() {
  const stage = await open({ width: 200, height: 300, resolution: 2 });
  await stage.set(() => {
    window.row = () => new V.Stack({ height: 50, background: '#ff000080', children: [new V.Label({ text: 'Row' })] });
    window.rows = [row(), row()];
    window.stack = new V.Stack({ children: rows });
    ui.root = window.stackOfScreens = new V.NavigationController({ root: new V.Controller({ content: stack }) });
    window.textures = () => app.renderer.texture.managedTextures.filter(Boolean).length;
    window.screen2 = () => new V.Controller({ background: '#0000ff', content: row() });
  });
  return stage;
}

async function startDrag(stage) {
  await stage.set(() => V.attachDragSource(rows[0], { data: 1 }));
  const { x, y } = await stage.rectOf('Label');
  await (await stage.press({ x: x + 50, y: y + 10 }, { with: 'mouse' })).move({ y: 150 });
  await stage.step(1000);
}

const SNAPSHOTS = {
  'a drag': startDrag,
  'a drag whose source is destroyed': async (stage) => (await startDrag(stage), stage.set(() => rows[0].destroy())),
  'a lifted item': async (stage) => {
    await stage.set(() => V.attachContextMenu(rows[0], { items: [{ title: 'Copy' }], lift: true }));
    await stage.keys('Tab', 'Enter');
  },
  'rows that fade': (stage) =>
    stage.set(() => V.animateLayout(ui, () => (rows[0].destroy(), (rows[1].visible = false)))),
  'a flip': (stage) =>
    stage.set(() => (stackOfScreens.push(screen2, { transition: V.flipTransition() }), step(0), step(300))),
  'a pull': async (stage) => {
    await stage.set(() => (ui.present(screen2, V.cover({ pullToDismiss: 'snapshot' })), settle()));
    await (await stage.press({ x: 100, y: 100 })).move({ y: 60 });
  },
  'a matched view': (stage) =>
    stage.set(() => {
      const next = screen2();
      for (const view of [rows[1], next.content]) V.shift(view, { id: 1 });
      void stackOfScreens.push(next, { transition: V.shiftTransition() });
      step(0);
      step(100);
    }),
};

test.each(Object.keys(SNAPSHOTS))('%s looks the same after a lost context', async (name) => {
  const stage = await openRows();
  await SNAPSHOTS[name](stage);
  await stage.step(0);
  const before = await stage.picture();
  await stage.run(async () => {
    const heard = (type) =>
      new Promise((resolve) => app.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
    const extension = app.renderer.gl.getExtension('WEBGL_lose_context');
    await Promise.all([heard('webglcontextlost'), extension.loseContext()]);
    await Promise.all([heard('webglcontextrestored'), extension.restoreContext()]);
    step(0);
  });
  expect((await stage.picture()).distanceTo(before)).toBe(0);
  expect((await stage.takeProblems()).filter((problem) => !/CONTEXT_LOST/.test(problem))).toEqual([]);
});

test.each([
  { hidden: true, most: 0 },
  { hidden: false, most: 32 },
])('removals that no frame follows keep at most $most pictures, with hidden $hidden', async ({ hidden, most }) => {
  const stage = await openRows();
  const seen = await stage.run(async (value) => {
    const before = textures();
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    const arrivals = Array.from({ length: 300 }, () =>
      V.animateLayout(ui, () => (stack.children[0].destroy({ children: true }), stack.addChild(row()))),
    );
    const piled = textures() - before;
    delete document.hidden;
    settle();
    await Promise.all(arrivals);
    return [piled, textures() - before];
  }, hidden);
  expect(seen).toEqual([most, 0]);
});

test('flips that pile up keep to the budget, and give it back', async () => {
  const stage = await open({ width: 1024, height: 1024 });
  const seen = await stage.run(() => {
    const textures = () => app.renderer.texture.managedTextures.filter(Boolean).length;
    const screens = (ui.root = new V.NavigationController({ root: new V.Controller() }));
    step(0);
    const before = textures();
    return [20, 1].map((count) => {
      for (let index = 0; index < count; index++)
        void screens.push(new V.Controller(), { transition: V.flipTransition() });
      ui.update(0);
      const piled = textures() - before;
      settle({ render: false });
      return piled;
    });
  });
  expect(seen).toEqual([16, 2]);
});

test('a plain Pixi node that animateLayout destroys just goes', async () => {
  const stage = await openRows();
  const seen = await stage.run(() => {
    const nodes = [
      new PIXI.Graphics().rect(0, 0, 20, 20).fill('red'),
      new PIXI.Text({ text: 'A' }),
      new PIXI.Sprite(PIXI.Texture.WHITE),
    ];
    stack.addChild(...nodes);
    step(0);
    const arrival = V.animateLayout(ui, () => nodes.forEach((node) => node.destroy()));
    settle();
    return arrival;
  });
  expect([seen, await stage.takeProblems()]).toEqual([true, []]);
});
