import { median } from './median.js';

const COUNT = 1000;
const FRAMES = 300;
/** Short frames and long motions, so that nothing has arrived by the last frame. */
const [FRAME, DURATION] = [2, 2000];

/** Each starts its motions, and returns what advances them by a frame. Ours and the peer's move the same two numbers. */
const CASES = {
  'gsap, power2.out': (sprites) => {
    gsap.ticker.remove(gsap.updateRoot);
    let time = gsap.globalTimeline.time();
    sprites.forEach((sprite, index) =>
      gsap.to(sprite, { x: 300, y: index, duration: DURATION / 1000, ease: 'power2.out' }),
    );
    return () => gsap.updateRoot((time += FRAME / 1000));
  },
  'Springs that start together': (sprites) => {
    sprites.forEach((sprite, index) =>
      V.animate(ui, sprite, { x: 300, y: index }, { spring: { duration: DURATION, dampingRatio: 0.7 } }),
    );
    return () => ui.update(FRAME);
  },
  'Springs that each have their own settings': (sprites) => {
    sprites.forEach((sprite, index) =>
      V.animate(ui, sprite, { x: 300, y: index }, { spring: { duration: DURATION + index, dampingRatio: 0.7 } }),
    );
    return () => ui.update(FRAME);
  },
};

function timeCase(start, parent) {
  const sprites = Array.from({ length: COUNT }, () =>
    parent.addChild(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, y: -1 })),
  );
  const advance = start(sprites);
  const advanceFor = (frames) => {
    for (let frame = 0; frame < frames; frame++) advance();
  };
  advanceFor(20);
  const [before, began] = [sprites.map(({ x }) => x), performance.now()];
  advanceFor(FRAMES);
  const ms = (performance.now() - began) / FRAMES;
  const { x: last } = sprites[0];
  advance();
  if (sprites.some(({ x }, index) => x === before[index]) || sprites[0].x === last)
    throw new Error('The sprites were not moving.');
  gsap.killTweensOf(sprites);
  for (const sprite of sprites) sprite.destroy();
  settle();
  return ms;
}

export async function measureSprings({ rounds }) {
  const places = {
    'the host’s scene': app.stage.addChildAt(new PIXI.Container(), 0),
    'the Vitrine': ui.addChild(new PIXI.Container()),
  };
  const cases = Object.entries(places).flatMap(([place, parent]) =>
    Object.entries(CASES).map(([name, start]) => ({ place, name, run: () => timeCase(start, parent), samples: [] })),
  );
  // The first round only warms the JIT.
  for (let round = 0; round <= rounds; round++) {
    for (const { run, samples } of cases) {
      const ms = run();
      if (round > 0) samples.push(ms);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return cases.map(({ place, name, samples }) => ({ place, name, ms: median(samples) }));
}
