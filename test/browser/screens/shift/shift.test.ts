import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const SMALL = { width: 320, height: 480 };
const RED = [255, 0, 0];

/** Defines `lower` and `upper`, two plain containers, and `fly(options)`, which holds a change between them as `change`. */
async function openPair(options) {
  const stage = await open({ ...SMALL, ...options });
  await stage.run(() => {
    window.reset = () => {
      for (const node of [window.lower, window.upper]) node?.destroy({ children: true });
      Object.assign(window, {
        lower: ui.addChild(new PIXI.Container()),
        upper: ui.addChild(new PIXI.Container({ visible: false })),
      });
    };
    window.box = (parent, frame, look = {}, mark = { id: 'a' }) =>
      parent.addChild(V.shift(new V.View({ frame, background: '#ff0000', ...look }), mark));
    window.fly = (chosen = {}) =>
      (window.change = V.shiftBetween(ui, lower, upper, {
        interactive: true,
        transition: V.shiftTransition({ screen: 'none', ...chosen }),
      }));
    reset();
  });
  stage.at = async (progress) => (await stage.set((value) => (change.progress = value), progress), stage.picture());
  return stage;
}

describe.each(['webgl', 'webgpu', 'canvas'])('on %s', (renderer) => {
  test('a flight starts and lands on the very picture at rest, for every kind of node', async () => {
    const stage = await openPair({ renderer, resolution: 2 });
    await stage.set(() => {
      const texture = busyPicture().texture;
      const world = app.stage.addChildAt(
        new PIXI.Container({ x: 150, y: 20, rotation: 0.4, scale: { x: 1.5, y: 0.8 }, alpha: 0.9 }),
        0,
      );
      lower.destroy();
      window.lower = world;
      world.addChild(
        V.shift(
          new PIXI.Sprite({ texture, width: 40, height: 60, anchor: 0.3, x: 40, y: 40, alpha: 0.7, tint: 0xffcccc }),
          { id: 'sprite' },
        ),
      );
      const shape = world.addChild(V.shift(new PIXI.Graphics().star(0, 0, 5, 20).fill('green'), { id: 'star' }));
      Object.assign(shape, { x: 20, y: 150 }).scale.x = -1;
      const round = { cornerRadius: Infinity, border: { width: 3, color: 'blue' } };
      box(world, { x: 60, y: 100, width: 40, height: 40 }, round, { id: 'avatar' });
      world.addChild(V.shift(new V.Label({ text: 'Title', y: 220 }), { id: 'title' }));
      const cells = [0, 1, 2].map((index) =>
        V.shift(new V.ImageView({ image: texture, contentMode: 'fill', height: 50, cornerRadius: 8 }), { id: index }),
      );
      world.addChild(
        new V.ScrollView({
          frame: { x: 60, y: 260, width: 70, height: 70 },
          content: new V.Stack({ gap: 4, children: cells }),
        }),
      ).offset = 70;

      upper.addChild(
        V.shift(new V.ImageView({ image: texture, frame: { x: 10, y: 10, width: 90, height: 120 } }), { id: 'sprite' }),
      );
      upper.addChild(
        V.shift(
          new PIXI.Container({ x: 250, y: 60, children: [new PIXI.Graphics().circle(0, 0, 30).fill('orange')] }),
          { id: 'star' },
        ),
      );
      const card = box(
        upper,
        { x: 20, y: 150, width: 200, height: 100 },
        { cornerRadius: 16, shadow: { offsetY: 6 }, clip: true },
        { id: 'avatar' },
      );
      card.addChild(new V.View({ frame: { width: 50, height: 150 }, background: 'black' }));
      upper.addChild(
        V.shift(
          new V.Label({ text: 'A wider heading', fontSize: 30, align: 'center', frame: { y: 270, width: 320 } }),
          { id: 'title' },
        ),
      );
      upper.addChild(
        V.shift(
          new V.ImageView({ image: texture, contentMode: 'fill', frame: { x: 20, y: 330, width: 280, height: 130 } }),
          { id: 1 },
        ),
      );
    });
    await stage.step(16);
    const before = await stage.picture();
    // The world fades, so that what has no partner in it is gone by the end.
    await stage.set(() => fly({ screen: 'fade' }));
    const [start, middle, end] = [await stage.at(0), await stage.at(0.5), await stage.at(1)];
    await stage.set(() => change.finish());
    const after = await stage.picture();
    expect([before.differenceFrom(start), after.differenceFrom(end)]).toEqual([0, 0]);
    expect(Math.min(before.differenceFrom(middle), after.differenceFrom(middle))).toBeGreaterThan(20_000);
  });
});

test('position, size, colour and radius move together, and follow a target that moves', async () => {
  const stage = await openPair();
  await stage.set(() => {
    box(lower, { x: 20, y: 20, width: 40, height: 40 }, { cornerRadius: Infinity });
    window.target = box(upper, { x: 100, y: 220, width: 200, height: 120 }, { background: '#0000ff' });
    fly();
  });
  const half = await stage.at(0.5);
  const purple = [128, 0, 128];
  expect([half.boundsOf(purple), half.at(61, 121), half.at(65, 125)]).toEqual([
    { x: 60, y: 120, width: 120, height: 80 },
    [255, 255, 255],
    half.at(100, 150),
  ]);
  await stage.set(() => (target.y = 320));
  expect((await stage.picture()).boundsOf(purple).y).toBe(170);
});

test('text scales evenly, a picture keeps its proportions, and content can stretch, keep its size or show at once', async () => {
  const stage = await openPair();
  const results = await stage.run(() => {
    const drawn = (node) =>
      [node.worldTransform.a, node.worldTransform.d, node.parent.renderGroup.worldAlpha].map(
        (value) => +value.toFixed(3),
      );
    const halfway = (options, make) => {
      reset();
      const children = [
        [lower, 50, 50],
        [upper, 200, 100],
      ].map(([parent, width, height]) => box(parent, { width, height }, {}, { id: 'a', ...options }).addChild(make()));
      fly().progress = 0.5;
      step();
      return drawn(children[1]);
    };
    const [sprite, label] = [() => new PIXI.Sprite(PIXI.Texture.WHITE), () => new V.Label({ text: 'Hi' })];
    const all = [
      halfway({}, sprite),
      halfway({ sizing: 'stretch' }, sprite),
      halfway({ sizing: 'stretch' }, label),
      halfway({ sizing: 'final', content: 'final' }, sprite),
    ];
    reset();
    const titles = [
      [lower, 15, 'Low'],
      [upper, 30, 'Low Tide, live'],
    ].map(([parent, fontSize, text]) => parent.addChild(V.shift(new V.Label({ text, fontSize }), { id: 't' })));
    fly().progress = 0.5;
    step();
    return [...all, ...titles.map((title) => drawn(title.children[0]).slice(0, 2))];
  });
  expect(results).toEqual([
    [0.625, 0.625, 0.333],
    [0.625, 0.75, 0.333],
    [0.625, 0.625, 0.333],
    [1, 1, 1],
    [1.5, 1.5],
    [0.75, 0.75],
  ]);

  await stage.set(() => {
    reset();
    const image = canvasTexture(200, 200, (context) => {
      context.fillRect(0, 0, 200, 200);
      context.fillStyle = 'red';
      context.fillRect(80, 80, 40, 40);
    });
    for (const [parent, width, height] of [
      [lower, 100, 40],
      [upper, 120, 300],
    ])
      parent.addChild(V.shift(new V.ImageView({ image, contentMode: 'fill', width, height }), { id: 'p' }));
    fly();
  });
  const half = await stage.at(0.5);
  expect([half.boundsOf([0, 0, 0]), half.boundsOf(RED)]).toEqual([
    { x: 0, y: 0, width: 110, height: 170 },
    { x: 35, y: 65, width: 40, height: 40 },
  ]);
});

test('modifiers describe the away state, in chain order and under their conditions', async () => {
  const stage = await openPair();
  const awayBounds = async (chain, { side = 'upper', color = RED } = {}) => {
    await stage.set(
      `() => { reset(); box(${side}, { x: 100, y: 100, width: 80, height: 40 }, {}, { modifiers: ${chain} }); fly(); }`,
    );
    return Object.values((await stage.at(side === 'upper' ? 0 : 1)).boundsOf(color) ?? {});
  };
  expect(await awayBounds(`(m) => m.slide('up', 30).move({ x: 5 }).scale(0.5).scale({ x: 4 })`)).toEqual([
    65, 140, 160, 20,
  ]);
  expect(await awayBounds(`(m) => m.anchor({ x: 0, y: 0 }).rotate(Math.PI / 2)`, { side: 'lower' })).toEqual([
    60, 100, 40, 80,
  ]);
  expect(await awayBounds(`(m) => m.size({ height: 100 }).background('#00ff00')`, { color: [0, 255, 0] })).toEqual([
    100, 70, 80, 100,
  ]);
  expect(
    await awayBounds(`(m) => m.transform(new PIXI.Matrix(2, 0, 0, 1, 0, 10)).tint('#000000')`, { color: [0, 0, 0] }),
  ).toEqual([60, 110, 160, 40]);
  expect(await awayBounds(`(m) => m.border({ width: 10, color: 'blue' })`)).toEqual([110, 110, 60, 20]);
  const GREEN = { color: [0, 255, 0] };
  expect(await awayBounds(`(m) => m.shadow({ color: '#00ff00', blur: 0, offsetY: 60 })`, GREEN)).toEqual([
    101, 161, 78, 38,
  ]);
  await awayBounds(`(m) => m.cornerRadius(20)`);
  const rounded = await stage.picture();
  expect([rounded.at(102, 102), rounded.at(140, 102)]).toEqual([[255, 255, 255], RED]);
  const overflow = async (chain) => {
    await stage.set(`() => {
      reset();
      const child = new V.View({ frame: { x: 60, width: 60, height: 10 }, background: '#00ff00' });
      box(upper, { x: 100, y: 100, width: 80, height: 40 }, {}, { modifiers: ${chain} }).addChild(child);
      fly();
    }`);
    return (await stage.at(0)).boundsOf(GREEN.color).width;
  };
  expect([await overflow(`(m) => m.alpha(1)`), await overflow(`(m) => m.clip()`)]).toEqual([60, 20]);
  const conditions = `(m) => m.move({ x: 1 }, 'appear').move({ x: 10 }, 'disappear').move({ y: 7 }, ({ from }) => from === lower)`;
  expect(await awayBounds(conditions)).toEqual([101, 107, 80, 40]);
  expect(await awayBounds(`(m) => m.fade()`)).toEqual([]);
});

test('front and back, the container or the parent, the order of screens, and each screen animation', async () => {
  const stage = await openPair();
  const FRAME = { x: 100, y: 100, width: 80, height: 80 };
  const colorAt = async (script, progress = 0.5, point = [140, 140]) => {
    await stage.set(`() => { reset(); const frame = ${JSON.stringify(FRAME)}; (${script})(frame); }`);
    return (await stage.at(progress)).at(...point);
  };
  const pairs = (position) => `(frame) => {
    for (const side of [lower, upper]) { box(side, frame, {}, { id: 1, position: '${position}' }); box(side, frame, { background: 'blue' }, { id: 2 }); }
    fly();
  }`;
  expect([await colorAt(pairs('auto')), await colorAt(pairs('front'))]).toEqual([[0, 0, 255], RED]);
  const spaced = (space) =>
    `(frame) => { box(upper, frame, {}, { space: '${space}', modifiers: (m) => m.move({ x: 1 }) }); fly({ screen: 'fade' }); }`;
  expect([await colorAt(spaced('container')), await colorAt(spaced('parent'), 0.9)]).toEqual([
    RED,
    [255, expect.closeTo(128, -0.5), expect.closeTo(128, -0.5)],
  ]);
  const clipped = (space) => `(frame) => {
    const [left, right] = [[upper, 0], [lower, 200]].map(([side, x]) => side.addChild(new V.View({ clip: true, frame: { x, width: 120, height: 400 } })));
    box(right, { ...frame, x: 30 }, {}, { id: 1 }); box(left, { ...frame, x: 10 }, {}, { id: 1, space: '${space}' }); fly();
  }`;
  expect([
    await colorAt(clipped('container'), 0.5, [160, 140]),
    await colorAt(clipped('parent'), 0.5, [160, 140]),
  ]).toEqual([RED, [255, 255, 255]]);
  const ordered = (order) =>
    `(frame) => { box(lower, frame, {}, null); box(upper, frame, { background: 'blue' }, null); fly({ order: '${order}' }); }`;
  expect([await colorAt(ordered('arriving')), await colorAt(ordered('leaving'))]).toEqual([[0, 0, 255], RED]);

  const scales = await stage.run(() =>
    ['fade', 'scaleUp', 'scaleDown', (m) => m.alpha(0.5).scale(2)].map((screen) => {
      reset();
      const child = upper.addChild(new PIXI.Sprite(PIXI.Texture.WHITE));
      // A fading screen's content is half in here.
      fly({ screen }).progress = 0.9;
      step();
      return [child.worldTransform.a, upper.renderGroup.worldAlpha].map((value) => +value.toFixed(2));
    }),
  );
  expect(scales).toEqual([
    [1, 0.5],
    [0.97, 0.5],
    [1.07, 0.5],
    [1.1, 0.95],
  ]);
});

test('its duration grows with distance; eases, springs, delays and stagger time it', async () => {
  const stage = await openPair();
  const results = await stage.run(() => {
    ui.resize(320, 1000);
    const timeline = (options, distance, marks = [{}]) => {
      reset();
      const dots = marks.map((mark, id) => {
        const [, dot] = [
          [lower, 0],
          [upper, distance],
        ].map(([side, y]) =>
          side.addChild(
            V.shift(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, y }), { id, content: 'final', ...mark }),
          ),
        );
        return dot;
      });
      V.shiftBetween(ui, lower, upper, { transition: V.shiftTransition({ screen: 'none', ...options }) });
      const seen = [];
      while (!ui.settled) {
        step(10, { render: true });
        seen.push(dots.map((dot) => Math.round(dot.worldTransform.ty)));
      }
      return seen;
    };
    const staggered = timeline({ duration: 25, ease: 'none', stagger: 50 }, 500, [
      {},
      {},
      { delay: 20, ease: 'power1.in' },
    ]);
    return [
      [10, 250, 900].map((distance) => timeline({}, distance).length),
      timeline({ duration: 25, ease: 'power1.in' }, 500)[9],
      Math.max(...timeline({ spring: { duration: 300, dampingRatio: 0.5 } }, 100).flat()),
      [staggered.length, staggered[9], staggered[21]],
    ];
  });
  expect(results).toEqual([[27, 36, 44], [125], 116, [32, [250, 125, 0], [500, 425, 125]]]);
});

test('glass stays live in flight, even over a scene that is said to be still', async () => {
  const stage = await openPair({ ui: { stillScene: true } });
  await stage.set(() => {
    window.ground = app.stage.addChildAt(
      new PIXI.Sprite({ texture: PIXI.Texture.WHITE, width: 320, height: 480, tint: 0x00ff00 }),
      0,
    );
    const material = V.glass({ variant: 'clear' });
    box(lower, { x: 20, y: 20, width: 80, height: 80 }, { background: null, material });
    box(upper, { x: 120, y: 220, width: 180, height: 180 }, { background: null, material });
    fly();
  });
  const [, green] = (await stage.at(0.5)).at(135, 185);
  await stage.set(() => (ground.tint = 0x0000ff));
  const [, noGreen, blue] = (await stage.picture()).at(135, 185);
  expect([green > 200, noGreen < green - 60, blue > 200]).toEqual([true, true, true]);
});

test("the user's nodes are as they were on every way out, and no texture is made or left", async () => {
  const stage = await openPair();
  const results = await stage.run(async () => {
    const made = countCalls(app.renderer.gl, ['createTexture', 'createFramebuffer']);
    const describe = (node) =>
      [
        node.parent.uid,
        node.parent.getChildIndex(node),
        node.x,
        node.scale.x,
        node.rotation,
        node.alpha,
        node.isRenderGroup,
        node.isCachedAsTexture,
        Object.hasOwn(node, 'collectRenderables'),
      ].join();
    const ways = {
      finish: () => change.finish(),
      cancel: () => change.cancel(),
      turned: () => V.shiftBetween(ui, upper, lower),
      source: (nodes) => (nodes[1].destroy(), step(16), change.finish()),
      removed: (nodes) => (nodes[1].removeFromParent(), step(16), change.finish()),
      screen: () => upper.destroy({ children: true }),
      vitrine: () => ui.destroy(),
    };
    const all = [];
    for (const [name, leave] of Object.entries(ways)) {
      reset();
      app.stage.addChild(lower, upper, ui);
      const sprite = (side, id) =>
        side.addChild(
          V.shift(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: 9 * id, rotation: id, alpha: 0.5 }), { id }),
        );
      const nodes = [
        sprite(lower, 1),
        Object.assign(sprite(lower, 2), { isRenderGroup: true }),
        sprite(upper, 1),
        sprite(upper, 2),
        box(upper, { width: 9, height: 9 }),
        lower,
      ];
      step();
      const [before, textures] = [nodes.map(describe), made.createTexture + made.createFramebuffer];
      fly({ screen: 'scaleUp' }).progress = 0.4;
      step();
      leave(nodes);
      settle();
      const changed = nodes.filter((node, index) => !node.destroyed && node.parent && describe(node) !== before[index]);
      const leftovers =
        app.stage.getChildrenByLabel(/Flights|Overlay/, true).length +
        made.createTexture +
        made.createFramebuffer -
        textures;
      all.push([name, await outcome(change.done), changed.length + leftovers, lower.visible]);
    }
    return all;
  });
  expect(results).toEqual([
    ['finish', true, 0, false],
    ['cancel', false, 0, true],
    ['turned', false, 0, true],
    ['source', true, 0, false],
    ['removed', true, 0, false],
    ['screen', false, 0, true],
    ['vitrine', false, 0, true],
  ]);
});

test('a duplicate id warns once and picks the visible view; a missing partner fades; wrong options are named', async () => {
  const stage = await openPair();
  for (let round = 0; round < 2; round++) {
    await stage.set(() => {
      reset();
      box(lower, { x: 0, y: 0, width: 40, height: 40 });
      box(lower, { x: 200, y: 0, width: 40, height: 40 }, { visible: false });
      box(lower, { x: 900, y: 0, width: 40, height: 40 });
      box(upper, { x: 0, y: 200, width: 40, height: 40 });
      box(upper, { x: 100, y: 300, width: 40, height: 40 }, { background: '#000000' }, { id: 'alone' });
      fly();
    });
    const half = await stage.at(0.5);
    expect([half.boundsOf(RED), half.at(120, 320)[0]]).toEqual([
      { x: 0, y: 100, width: 40, height: 40 },
      expect.closeTo(128, -0.5),
    ]);
  }
  expect(await stage.takeProblems()).toEqual([
    expect.stringContaining('two views on one screen have the shift id "a"'),
  ]);
  const messages = await stage.run(() =>
    [
      () => V.shift({}, { id: 1 }),
      () => V.shift(lower, { id: NaN }),
      () => V.shift(lower, { modifiers: (m) => m.scale(-1) }),
      () => V.shift(lower, { modifiers: (m) => m.fade('always') }),
      () => V.shift(lower, { modifiers: () => {} }),
      () => V.shiftTransition({ ease: 'wobbly' }),
      () => V.shiftTransition({ spring: {}, duration: 3 }),
      () => V.shiftBetween(ui, lower, lower),
      () => V.sheet({ transition: 'fade' }),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    [
      'the node is a plain',
      'id is NaN',
      'scale is -1',
      'condition is "always"',
      'modifiers is undefined',
      'ease is "wobbly"',
      'not both',
      'neither container',
      'transition is "fade"',
    ].map((part) => expect.stringContaining(part)),
  );
});
