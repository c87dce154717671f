import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const AT = { x: 200, y: 125 };

/** `node` lies under `AT`: a button in `list`, or a sprite of the host's. Each of `names` logs its gestures. */
async function openNode(kind, names, options = {}) {
  const stage = await open();
  await stage.set(
    (isSprite, handlers, more) => {
      window.seen = [];
      if (isSprite) {
        listeningHost();
        window.node = app.stage.addChildAt(
          new PIXI.Sprite({ texture: PIXI.Texture.WHITE, width: 390, height: 250 }),
          1,
        );
        node.on('pointertap', () => log.push('Row 2'));
      } else {
        ui.root = window.list = rowList(60);
        window.node = find('Row 2');
      }
      const logging = (name) => (gesture) => (
        seen.push(gesture),
        log.push([name, gesture.direction ?? gesture.state].filter(Boolean).join(' '))
      );
      window.stop = V.recognize(node, {
        ...Object.fromEntries(handlers.map((name) => [name, logging(name)])),
        ...more,
      });
    },
    kind === 'sprite',
    names,
    options,
  );
  return stage;
}

const KINDS = ['button', 'sprite'];

test.each(KINDS.flatMap((kind) => ['touch', 'mouse'].map((type) => [kind, type])))(
  'a long press on a %s by %s comes on the clock, and cancels the tap',
  async (kind, type) => {
    const stage = await openNode(kind, ['onLongPress']);
    const short = await stage.press(AT, { with: type });
    await stage.step(499);
    await short.up({ after: 2000 });
    await stage.step(400);
    const long = await stage.press(AT, { with: type });
    await stage.step(500);
    await long.up();
    await stage.settle();
    expect([await stage.log(), await stage.run(() => seen)]).toEqual([['Row 2', 'onLongPress'], [{ global: AT }]]);
  },
);

test('a scroll cancels a long press, and after one the list stays put', async () => {
  const stage = await openNode('button', ['onLongPress']);
  const scrolling = await (await stage.press(AT)).move({ y: -40 });
  await stage.step(900);
  await scrolling.up({ after: 500 });
  const holding = await stage.press({ x: 200, y: 95 });
  await stage.step(500);
  await holding.move({ y: -60 });
  expect([await stage.log(), await stage.run(() => list.offset)]).toEqual([['onLongPress'], 30]);
  await holding.up();
});

test('the innermost long press wins, the menu key makes one, and ending it gives the tap back', async () => {
  const stage = await openNode('button', ['onLongPress']);
  await stage.set(() => (V.recognize(list, { onLongPress: () => log.push('outer') }), node.focus()));
  await stage.keys('ContextMenu');
  const hold = async () => {
    const finger = await stage.press(AT);
    await stage.step(600);
    await finger.up();
  };
  await hold();
  await stage.set(() => stop());
  await hold();
  expect(await stage.log()).toEqual(['onLongPress', 'onLongPress', 'outer']);
});

test('the host still hears a stroke on its sprite, until a gesture wins it', async () => {
  const stage = await openNode('sprite', ['onLongPress']);
  await stage.set(() => node.on('pointerupoutside', () => log.push('lost')));
  await stage.drag({ from: AT, by: { x: 60 } });
  expect(
    await stage.run(
      () => ['stage pointerdown', 'stage pointermove', 'stage pointerup'].filter((each) => heard.has(each)).length,
    ),
  ).toBe(3);
  await stage.log();
  const finger = await stage.press(AT);
  await stage.step(500);
  expect(await stage.log()).toEqual(['onLongPress', 'lost']);
  await finger.up();
});

test.each(KINDS)('a double tap on a %s needs two taps that are near in time and place', async (kind) => {
  const stage = await openNode(kind, ['onDoubleTap']);
  const pair = async (ms, x) => {
    await stage.tap(AT);
    await stage.step(ms);
    await stage.tap({ ...AT, x });
    await stage.step(1000);
    return (await stage.log()).join();
  };
  expect([await pair(200, 210), await pair(301, 200), await pair(100, 300)]).toEqual([
    'Row 2,onDoubleTap,Row 2',
    'Row 2,Row 2',
    'Row 2,Row 2',
  ]);
});

test('a swipe is a flick, and leaves to a scroll view what that would follow unless it asks for that direction', async () => {
  const stage = await openNode('button', ['onSwipe']);
  await stage.drag({ from: AT, by: { x: -100 }, speed: 900 });
  await stage.drag({ from: AT, by: { x: 150 }, speed: 100 });
  await stage.drag({ from: AT, by: { y: -20 }, holdAtEnd: true });
  expect([await stage.log(), await stage.run(() => [list.offset, Math.round(seen[0].velocity)])]).toEqual([
    ['onSwipe left'],
    [10, expect.closeTo(900, -1)],
  ]);
  await stage.set(
    () => (stop(), V.recognize(node, { swipeDirections: ['up'], onSwipe: ({ direction }) => log.push(direction) })),
  );
  await stage.drag({ from: AT, by: { x: -100 }, speed: 900 });
  await stage.drag({ from: AT, by: { y: -80 }, speed: 900 });
  expect([await stage.log(), await stage.run(() => list.offset)]).toEqual([['up'], 10]);
});

test.each(KINDS)(
  'two fingers on a %s pinch and turn together, past the horizontal, and nothing scrolls or taps',
  async (kind) => {
    const stage = await openNode(kind, ['onPinch', 'onRotate', 'onLongPress']);
    const [first, second] = [await stage.press({ x: 250, y: 120 }), await stage.press({ x: 150, y: 130 }, { id: 1 })];
    await stage.step(600);
    await second.move({ x: -100, y: -70 });
    const last = await stage.run(() => seen.slice(-2));
    await first.up();
    await second.up();
    const heard = [...new Set(await stage.log())];
    expect(heard.toSorted()).toEqual(
      ['onPinch', 'onRotate'].flatMap((name) => ['began', 'changed', 'ended'].map((state) => `${name} ${state}`)),
    );
    expect(last).toEqual([
      {
        state: 'changed',
        global: { x: 150, y: 90 },
        scale: expect.closeTo(Math.hypot(200, 60) / Math.hypot(100, 10), 3),
      },
      { state: 'changed', global: { x: 150, y: 90 }, rotation: expect.closeTo(Math.atan(0.3) + Math.atan(0.1), 3) },
    ]);
    expect(await stage.run(() => (settle(), window.list?.offset ?? 0))).toBe(0);
  },
);

test('a pinch is cancelled by a reset, and a trackpad pinches too, without zooming the page', async () => {
  const stage = await openNode('sprite', ['onPinch']);
  await stage.press({ x: 250, y: 120 });
  const second = await (await stage.press({ x: 150, y: 120 }, { id: 1 })).move({ x: 40 }, { steps: 1 });
  await stage.set(() => ui.reset());
  await second.cancel();
  await stage.run(() => addEventListener('wheel', (event) => log.push(event.defaultPrevented)));
  await stage.page.keyboard.down('Control');
  await stage.wheel(AT, { y: -10 });
  await stage.page.keyboard.up('Control');
  await stage.settle();
  expect(await stage.log()).toEqual(['onPinch began', 'onPinch cancelled', 'onPinch began', true, 'onPinch ended']);
  expect(await stage.run(() => seen.at(-1).scale)).toBeCloseTo(Math.exp(0.1), 5);
});

test('a node that is destroyed under a finger hears nothing more, and wrong arguments are named', async () => {
  const stage = await openNode('sprite', ['onLongPress']);
  const finger = await stage.press(AT);
  await stage.set(() => (node.destroy(), step(600), stop()));
  await finger.up();
  const errors = await stage.run(() =>
    [
      [{}, {}],
      [ui, {}],
      [ui, { onTap() {} }],
      [ui, { onSwipe() {}, swipeDirections: ['leading'] }],
    ].map((args) => thrownBy(() => V.recognize(...args))),
  );
  expect(await stage.log()).toEqual([]);
  expect(errors).toEqual(
    ['the node is a plain object', 'have no handler', 'key that is "onTap"', 'swipeDirections[0] is "leading"'].map(
      (part) => expect.stringContaining(part),
    ),
  );
});

async function openEdge({ root = true, edge = 'leading', ...ui } = {}) {
  const stage = await open({ ui });
  await stage.set(
    (hasRoot, side) => {
      if (hasRoot) ui.root = new V.NavigationController({ root: new V.Controller({ content: rowList(60) }) });
      const style =
        side === 'bottom' ? V.sheet({ detents: [{ height: 300 }] }) : V.sidePanel({ edge: side, width: 300 });
      window.stop = V.attachEdgeSwipe(ui, {
        edge: side,
        present: () => (window.shown = ui.present(() => new V.Controller(), style)),
      });
    },
    root,
    edge,
  );
  return stage;
}

test.each([
  [{}, { x: 5, y: 300 }, { x: 100 }],
  [{ root: false }, { x: 5, y: 300 }, { x: 100 }],
  [{ direction: 'rtl' }, { x: 385, y: 300 }, { x: -100 }],
  [{ edge: 'trailing', reducedMotion: true }, { x: 385, y: 300 }, { x: -100 }],
  [{ edge: 'bottom' }, { x: 200, y: 840 }, { y: -100 }],
])(
  'with %j, a swipe from the edge brings a panel that follows the finger, and opens past halfway',
  async (options, from, by) => {
    const stage = await openEdge(options);
    const progress = () => stage.run(() => (step(100), shown.progress));
    const finger = await (await stage.press(from)).move(by, { steps: 5 });
    const first = await progress();
    await finger.move(by);
    expect((await progress()) - first).toBeCloseTo(1 / 3, 2);
    await finger.up({ after: 500 });
    expect([await stage.run(() => (settle(), shown.state)), await stage.log()]).toEqual(['open', []]);
  },
);

test('a short edge swipe goes back, a flick opens, and others are left alone', async () => {
  const stage = await openEdge();
  const after = async (drag) => {
    await stage.run(() => (void window.shown?.dismiss(), settle(), (window.shown = undefined), step(400)));
    await stage.drag({ from: { x: 5, y: 300 }, by: { x: 80 }, ...drag });
    return stage.run(() => (settle(), window.shown?.state ?? 'none'));
  };
  const states = [
    await after({ holdAtEnd: true }),
    await after({ speed: 900 }),
    await after({ from: { x: 60, y: 300 } }),
    await after({ by: { y: -80 } }),
  ];
  await stage.set(() => ui.root.push(new V.Controller(), { animated: false }));
  states.push(
    await after({ speed: 900 }),
    await stage.run(() => (stop(), ui.root.stack.length)),
    await after({ speed: 900 }),
  );
  expect(states).toEqual(['closed', 'open', 'none', 'none', 'none', 1, 'none']);
});
