import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** `rows` are red, green and blue, 50 tall, in `stack`. */
async function openRows(options = {}) {
  const stage = await open({ width: 200, height: 400, ...options });
  await stage.set(() => {
    window.rows = ['#ff0000', '#00ff00', '#0000ff'].map((background) => new V.View({ height: 50, background }));
    ui.root = new V.Controller({ content: (window.stack = new V.Stack({ children: rows })) });
    window.linear = { duration: 1000, ease: 'none' };
    window.tops = () => rows.map((row) => (row.destroyed ? null : rectOf(row).y));
    window.colorAt = (x, y) =>
      Array.from(
        driver
          .capture()
          .data.slice((y * app.canvas.width + x) * 4)
          .slice(0, 3),
      );
  });
  return stage;
}

test('rows that change places or grow glide there, and end exactly on their layout', async () => {
  const stage = await openRows();
  const seen = await stage.run(async () => {
    const done = V.animateLayout(ui, () => ((rows[1].height = 150), stack.addChild(rows[0])), linear);
    const frames = [0, 500, 500].map((ms) => (step(ms), [...tops(), rows[1].height, ui.settled]));
    return [...frames, await done];
  });
  expect(seen).toEqual([[0, 50, 100, 50, false], [100, 25, 125, 100, false], [200, 0, 150, 150, true], true]);
});

test.each(
  ['webgl', 'webgpu', 'canvas'].flatMap((renderer) =>
    ['visible = false', 'removeFromParent()', 'destroy()'].map((how) => [how, renderer]),
  ),
)('a row that goes by %s fades where it was, on %s, and leaves nothing', async (how, renderer) => {
  const stage = await openRows({ renderer });
  const seen = await stage.run((code) => {
    const textures = () => app.renderer.texture.managedTextures?.filter(Boolean).length;
    const before = textures();
    void V.animateLayout(ui, (0, eval)(`() => rows[1].${code}`), linear);
    const shown = stack.children.filter(({ visible }) => visible).length;
    const colors = [0, 275, 300].map((ms) => (step(ms), colorAt(100, 55)));
    settle();
    return [shown, colors, colorAt(100, 55), textures() === before, Object.hasOwn(stack, 'collectRenderablesSimple')];
  }, how);
  const half = expect.closeTo(128, -1);
  expect(seen).toEqual([
    2,
    [
      [0, 255, 0],
      [half, 255, half],
      [255, 255, 255],
    ],
    [0, 0, 255],
    true,
    false,
  ]);
});

test('a row that comes fades in to its own alpha, and one that comes back while it fades does so from there', async () => {
  const stage = await openRows();
  const seen = await stage.run(() => {
    const added = new V.View({ height: 20, background: '#000000', alpha: 0.5 });
    void V.animateLayout(ui, () => stack.addChildAt(added, 0), linear);
    const alphas = [0, 725, 275].map((ms) => (step(ms), added.groupAlpha));
    void V.animateLayout(ui, () => (rows[2].visible = false), linear);
    step(275);
    const before = colorAt(100, 150);
    void V.animateLayout(ui, () => (rows[2].visible = true), linear);
    return [alphas, before, colorAt(100, 150), (settle(), colorAt(100, 150))];
  });
  expect(seen[0]).toEqual([0, expect.closeTo(0.25, 5), 0.5]);
  expect(seen[1][0]).toBeCloseTo(128, -1);
  expect(seen[2][0]).toBeCloseTo(seen[1][0], -1);
  expect(seen[3]).toEqual([0, 0, 255]);
});

test('an interruption keeps position and velocity, and other layout passes do not disturb the glide', async () => {
  const stage = await openRows({ resolution: 3 });
  const { ys, results, end } = await stage.run(async () => {
    const calls = [V.animateLayout(ui, () => (rows[0].height = 250))];
    const after = (ms) => (ui.update(ms), rectOf(rows[1]).y);
    const found = [after(80), after(4)];
    calls.push(V.animateLayout(ui, () => (rows[0].height = 50)));
    found.push(after(0), after(4));
    stack.invalidateLayout();
    app.render();
    found.push(rectOf(rows[1]).y);
    settle();
    return { ys: found, results: await Promise.all(calls), end: [...tops(), rows[0].height] };
  });
  expect(ys[1] - ys[0]).toBeGreaterThan(3);
  expect(ys[2]).toBe(ys[1]);
  expect((ys[3] - ys[2]) / (ys[1] - ys[0])).toBeGreaterThan(0.7);
  expect(ys[4]).toBe(ys[3]);
  expect([results, end]).toEqual([
    [false, true],
    [0, 50, 100, 50],
  ]);
});

test('in a user’s own view, text is neither stretched nor wrapped again in flight, and a row can change its parent', async () => {
  const stage = await openRows();
  const seen = await stage.run(() => {
    const label = new V.Label({ text: 'One two three four five six', maxLines: 5 });
    class Own extends V.View {
      span = 80;
      arrange() {
        this.place(label, { x: 200 - this.span, y: 0, width: this.span, height: 100 });
      }
    }
    const own = stack.addChild(new Own({ height: 100 }));
    own.addChild(label);
    const other = stack.addChild(new V.Stack({ padding: { top: 30 } }));
    settle();
    void V.animateLayout(ui, () => ((own.span = 180), own.invalidateLayout(), other.addChild(rows[0])), linear);
    const frames = [0, 500, 500].map((ms) => {
      step(ms);
      return [
        label.x,
        label.width,
        rectOf(rows[0]).y,
        label.children.length,
        label.children.every(({ worldTransform: { a, d } }) => a === 1 && d === 1),
      ];
    });
    return frames;
  });
  expect(seen).toEqual([
    [120, 80, 0, 2, true],
    [70, 130, 115, 2, true],
    [20, 180, 230, 2, true],
  ]);
});

test('a sheet that fits its content follows, and its last row keeps to its bottom edge', async () => {
  const stage = await open(PHONE);
  const frames = await stage.run(() => {
    const details = new V.View({ height: 200, visible: false });
    const last = new V.View({ height: 50 });
    showSheet({ detents: ['content'] }, new V.Stack({ children: [block(50), details, last] }));
    settle();
    const look = () => [rectOf(presented).y, rectOf(last).y];
    const found = [look()];
    void V.animateLayout(ui, () => (details.visible = true));
    for (const ms of [0, 50, 50, 100, 2000]) found.push((step(ms), look()));
    return found;
  });
  const sheetTops = frames.map(([top]) => top);
  expect(sheetTops[1]).toBe(sheetTops[0]);
  for (const index of [2, 3, 4, 5]) expect(sheetTops[index]).toBeLessThan(sheetTops[index - 1]);
  expect(sheetTops[5]).toBe(sheetTops[0] - 200);
  for (const [, bottom] of frames) expect(Math.abs(bottom - frames[0][1])).toBeLessThanOrEqual(12);
});

test('reduced motion, a reset, a change that throws and destruction all leave the layout as it should be', async () => {
  const stage = await openRows();
  const seen = await stage.run(async () => {
    const grow = (height) => V.animateLayout(ui, () => (rows[0].height = height));
    const all = [grow(100)];
    step(50);
    ui.reset();
    const afterReset = [(step(), tops()[1]), ui.settled];
    ui.reducedMotion = true;
    all.push(grow(70));
    const reduced = [(step(), tops()[1]), ui.settled];
    ui.reducedMotion = false;
    const errors = [
      thrownBy(() => V.animateLayout(ui, () => (rows[2].destroy(), JSON.parse('{')))),
      thrownBy(() => V.animateLayout(ui, () => log.push('ran'), { duration: NaN })),
    ];
    all.push(grow(200));
    step(50);
    rows[1].destroy();
    step(50);
    ui.destroy();
    return [afterReset, reduced, errors, log, await Promise.all(all), rows[0].height];
  });
  expect(seen).toEqual([
    [100, true],
    [70, true],
    [expect.stringMatching(/^SyntaxError/), expect.stringContaining('animateLayout: duration is NaN')],
    [],
    [false, true, false],
    200,
  ]);
});
