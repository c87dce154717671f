import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];

async function openWithScreens(device = PHONE) {
  const stage = await open(device);
  await stage.run(() => {
    window.colored = (background, options) => new V.Controller({ background, ...options });
    window.nodes = (node) => [node, ...node.children.flatMap(nodes)];
  });
  return stage;
}

test('a matched view has a duration of its own, which may follow its distance', async () => {
  const stage = await openWithScreens();
  await stage.run(() => {
    const screen = (y) => {
      const box = (id, x, background, duration) =>
        V.shift(new V.View({ background, frame: { x, y, width: 40, height: 40 } }), { id, duration, ease: 'none' });
      const content = new V.View();
      content.addChild(
        box('a', 20, '#ff0000', 200),
        box('b', 100, '#0000ff', (distance) => (log.push(distance), distance * 2)),
      );
      return colored('#ffffff', { content });
    };
    ui.root = new V.NavigationController({ root: screen(200), transition: V.shiftTransition() });
    step(0);
    void ui.root.push(screen(600));
    for (const ms of [0, 200]) step(ms);
  });
  const picture = await stage.picture();
  expect([picture.boundsOf(RED).y, picture.boundsOf(BLUE).y, await stage.log()]).toEqual([600, 300, [400]]);
  expect(await stage.run(() => [(step(590), ui.settled), (step(20), ui.settled)])).toEqual([false, true]);
});

test.each(['a stack', 'a cover'])(
  'in %s, a fading screen never shows its content together with the other’s',
  async (kind) => {
    const stage = await openWithScreens();
    await stage.run((name) => {
      const screen = (background, x) => {
        const content = new V.View();
        content.addChild(new V.View({ background, frame: { x, y: 300, width: 40, height: 40 } }));
        return colored('#ffffff', { content });
      };
      const transition = V.shiftTransition();
      ui.root = new V.NavigationController({ root: screen('#ff0000', 20), transition });
      step(0);
      if (name === 'a cover') window.subject = ui.present(screen('#0000ff', 100), V.cover({ transition }));
      else window.subject = (ui.root.push(screen('#0000ff', 100)), ui.root.activeOperation);
    }, kind);
    const shown = [];
    for (const progress of [0.25, 0.75, 0.85, 0.95]) {
      await stage.run((to) => driver.freeze(subject, to), progress);
      const picture = await stage.picture();
      shown.push([picture.at(40, 320), picture.at(120, 320)].map(([, green]) => green < 250));
    }
    expect(shown).toEqual([
      [true, false],
      [true, false],
      [false, true],
      [false, true],
    ]);
  },
);

test('transitionFor picks the transition of each push and pop, after one that a call names', async () => {
  const stage = await openWithScreens();
  const seen = await stage.run(() => {
    const named = (name) => ({ pose: () => ((window.played = name), {}) });
    const transitionFor = ({ kind, from, to }) => (
      log.push(`${kind} ${from.title}${to.title}`),
      to.title === 'c' ? null : named(kind)
    );
    const stack = (ui.root = new V.NavigationController({
      root: colored('red', { title: 'a' }),
      transition: named('usual'),
      transitionFor,
    }));
    const commands = [
      () => stack.push(colored('red', { title: 'b' })),
      () => stack.push(colored('red', { title: 'c' })),
      () => stack.pop(),
      () => stack.pop({ transition: named('named') }),
    ];
    return commands.map((command) => (step(0), command(), settle(), played));
  });
  expect([seen, await stage.log()]).toEqual([
    ['push', 'usual', 'pop', 'named'],
    ['push ab', 'push bc', 'pop cb'],
  ]);
});

test('slideTransition slides tabs from the side that they lie on, and leaves them as they were', async () => {
  const stage = await openWithScreens();
  await stage.set(
    () =>
      (ui.root = new V.TabController({
        tabs: [colored('#ff0000'), colored('#0000ff')],
        transition: V.slideTransition({ style: 'slide' }),
      })),
  );
  for (const index of [1, 0]) {
    await stage.run((to) => (ui.root.select(to), step(0), step(90)), index);
    const picture = await stage.picture();
    expect([picture.at(20, 200), picture.at(370, 200)]).toEqual([RED, BLUE]);
    await stage.settle();
  }
  expect(
    await stage.run(() => [
      ui.root.clip,
      ...ui.root.tabs.map((tab) => [rectOf(tab).x, tab.tint, Object.hasOwn(tab, 'updateLocalTransform')]),
    ]),
  ).toEqual([false, [0, 0xffffff, false], [0, 0xffffff, false]]);
});

test('slideTransition pushes a cover in over a root that gives way, and a stack still poses its own screens once', async () => {
  const stage = await openWithScreens();
  const seen = await stage.run(() => {
    const transition = V.slideTransition();
    const [root, pushed, covering] = [colored('red'), colored('green'), colored('blue')];
    ui.root = new V.NavigationController({ root, transition: { ...transition, duration: 300 } });
    step(0);
    void ui.root.push(pushed);
    driver.freeze(ui.root.activeOperation, 0.5);
    const xs = (...screens) => screens.map((screen) => Math.round(rectOf(screen).x / 5) * 5);
    const inStack = xs(root, pushed);
    settle();
    driver.freeze(ui.present(covering, V.cover({ transition })), 0.5);
    return [inStack, xs(pushed, covering), (settle(), xs(covering))];
  });
  expect(seen).toEqual([[-60, 195], [-60, 195], [0]]);
});

test('a form sheet dissolves in place, and so does a tab', async () => {
  const stage = await openWithScreens({ width: 900, height: 800 });
  await stage.run(() => {
    ui.root = new V.TabController({
      tabs: [colored('#ff0000'), colored('#000000')],
      transition: V.dissolveTransition({ duration: 400 }),
    });
    for (const ms of [0, (ui.root.select(1), 0), 200]) step(ms);
  });
  expect((await stage.picture()).at(450, 400)[0]).toBeCloseTo(128, -1);
  await stage.run(() => {
    settle();
    driver.freeze(
      ui.present(
        colored('#0000ff'),
        V.sheet({ regularWidth: 'form', scrimColor: null, transition: V.dissolveTransition() }),
      ),
      0.5,
    );
  });
  const picture = await stage.picture();
  expect([picture.at(450, 80), picture.at(450, 100)[2] > 100, picture.at(450, 400)[2] < 240]).toEqual([
    BLACK,
    true,
    true,
  ]);
});

test.each(['webgl', 'webgpu', 'canvas'])(
  'a flip turns the root away and the cover in, and leaves nothing behind, on %s',
  async (renderer) => {
    const stage = await openWithScreens({ ...PHONE, renderer });
    await stage.set(() => (ui.root = colored('#ff0000')));
    await stage.run(() => (window.shown = ui.present(colored('#0000ff'), V.cover({ transition: V.flipTransition() }))));
    for (const [progress, channel] of [
      [0.3, 0],
      [0.7, 2],
    ]) {
      await stage.run((to) => driver.freeze(shown, to), progress);
      const picture = await stage.picture();
      const heightAt = (x) => picture.within({ x, width: 1 }).filter((pixel) => pixel[channel] > 100).length;
      expect([picture.at(10, 420), picture.at(195, 420)[2 - channel], heightAt(195) > 600]).toEqual([BLACK, 0, true]);
      // Its slanted edge is smooth: it has pixels between the backdrop and the face.
      const edge = picture
        .within({ x: 110, width: 170 })
        .filter((pixel) => pixel[channel] > 30 && pixel[channel] < 150);
      expect(edge.length > 50).toBe(renderer !== 'canvas');
      // In perspective one side is taller than the other.
      expect(Math.abs(heightAt(110) - heightAt(280)) > 60).toBe(renderer !== 'canvas');
    }
    await stage.run(() => (shown.dismiss(), settle()));
    expect([
      (await stage.picture()).at(10, 420),
      await stage.run(() => nodes(ui).filter((node) => node.texture).length),
    ]).toEqual([RED, 0]);
  },
);
