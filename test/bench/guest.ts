import { median } from './timing.ts';

const SPRITES = 5000;
const FRAMES = 40;

/** JavaScript time for a host's frame, with and without an idle instance. The draw calls go nowhere, so no GPU work counts. */
export async function measureGuest({ rounds }) {
  const { gl } = app.renderer;
  const world = app.stage.addChildAt(new PIXI.Container(), 0);
  for (let index = 0; index < SPRITES; index++)
    world.addChild(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, x: index % 390, y: index / 6 }));
  for (const call of ['drawElements', 'bufferSubData', 'clear']) gl[call] = () => {};
  ui.destroy();
  const play = (guest) => {
    const start = performance.now();
    for (let frame = 0; frame < FRAMES; frame++) {
      for (const sprite of world.children) sprite.x = (sprite.x + 1) % 390;
      guest?.update(16);
      app.render();
    }
    return (performance.now() - start) / FRAMES;
  };
  const timed = (withGuest) => {
    const guest = withGuest ? app.stage.addChild(new V.Vitrine({ renderer: app.renderer })) : undefined;
    play(guest);
    const time = play(guest);
    guest?.destroy();
    return time;
  };
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    // Each goes first in turn.
    const [one, other] = [timed(round % 2 === 0), timed(round % 2 === 1)];
    pairs.push(round % 2 === 0 ? [other, one] : [one, other]);
    await new Promise((resolve) => setTimeout(resolve));
  }

  window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer }));
  step();
  const rebuilds = countCalls(app.stage.renderGroup.instructionSet, ['reset']);
  popupApp();
  for (const style of [V.sheet(), V.card(), V.cover({ transition: V.shiftTransition() }), V.cardStack()]) {
    const shown = ui.present(() => new V.Controller({ content: rowList(5) }), style);
    for (const change of [() => {}, () => shown.dismiss()]) for (change(); !ui.settled;) step(50);
  }
  return {
    alone: median(pairs.map(([alone]) => alone)),
    ratio: median(pairs.map(([alone, hosted]) => hosted / alone)),
    rebuilds: rebuilds.reset,
  };
}

/** Draws until all is quiet, and gives the engine time to compile `update`. */
export function warmIdle() {
  settle();
  for (let frame = 0; frame < 5; frame++) step(16);
  idleFor(50_000);
}

export function idleFor(frames) {
  for (let frame = 0; frame < frames; frame++) ui.update(16);
}
