import { expect, test } from 'vitest';
import { lentSequence, roughSequence, sequence } from '../model/commands.ts';
import { FOUND } from '../model/found.ts';
import { fc } from '../support/properties.ts';
import { open } from '../support/pages.ts';

const { VITRINE_SEQUENCES = 400, VITRINE_SEED = 20_260_101 } = process.env;
/** One sequence in so many is drawn, frame by frame. */
const DRAWN = VITRINE_SEQUENCES > 1000 ? 500 : 50;

async function openModel() {
  const stage = await open();
  await stage.run(() => {
    ui.destroy();
    // Two screens with one matched id are part of the mix.
    console.warn = () => {};
  });
  return stage;
}

test.each([
  ['commands, fingers, resizes and listeners', sequence, 1],
  ['those with motion, gestures and the overlay', lentSequence, 0.5],
  ['those with endless motion, a skin, an odd scale, unruly controls and a hidden tab', roughSequence, 0.5],
])(
  'any sequence of %s ends as it was last asked to, and leaves nothing',
  async (_, arbitrary, share) => {
    const stage = await openModel();
    let count = 0;
    const holds = async (commands) => {
      expect(await stage.run((all, draws) => runSequence(all, { draws }), commands, count++ % DRAWN === 0)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(arbitrary, holds), {
      numRuns: VITRINE_SEQUENCES * share,
      seed: Number(VITRINE_SEED),
      examples: share === 1 ? FOUND.map((commands) => [commands]) : [],
    });
  },
  7_200_000,
);

test('it finds each of these faults when that is planted', async () => {
  const stage = await openModel();
  const plants = {
    'not as last requested: popup': [
      'V.PopupContainer',
      'close',
      'return this.progress < 1 ? Promise.resolve(true) : sound()',
    ],
    'settled 0 times': [
      'V.NavigationController',
      'pop',
      'return sound().then((arrived) => arrived || new Promise(() => {}))',
    ],
    'times before the reset': [
      'V.CurtainController',
      'moveTo',
      `return sound().then((arrived) => (ui.destroyed || args[1]?.animated === false ? arrived : new Promise((resolve) => ui.once('reset', resolve))))`,
    ],
    // Only a finger that catches a presentation comes here.
    'not as last requested: open': ['V.Presentation', '_letGo', 'if (args.length > 0) sound()'],
    'a screen ended at': ['V.Controller', 'destroy', 'this.removeAllListeners(); return sound()'],
    'no number': [
      'V.View',
      '_setSize',
      `sound(); if (this.label === 'Panel' && ui.width === 0) this.alpha = this.pivot.x = NaN`,
    ],
    'left behind': ['V.View', 'destroy', `if (this.label !== 'Presentation' || ui.destroyed) sound()`],
    'the last frame is not the first': ['V.Presentation', '_end', `sound(); if (ui.root) ui.root.alpha = 0.99`],
  };
  const samples = fc.sample(sequence, { seed: 1, numRuns: 400 });
  for (const [fault, [type, method, body]] of Object.entries(plants)) {
    const found = await stage.run(`(async () => {
      const original = ${type}.prototype.${method};
      ${type}.prototype.${method} = function (...args) { const sound = () => original.apply(this, args); ${body} };
      try {
        for (const commands of ${JSON.stringify(samples)})
          if ((await runSequence(commands)).some((each) => each.includes('${fault}'))) return true;
      } finally {
        ${type}.prototype.${method} = original;
      }
    })()`);
    expect([fault, found]).toEqual([fault, true]);
  }
});
