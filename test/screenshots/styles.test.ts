import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

const TABLET = { width: 1024, height: 700, ui: { insets: { top: 24, bottom: 20 } } };

/** `act` is a label to tap, or a script. With `ms` the picture is taken in flight. */
async function expectAfter(stage, name, act, ms) {
  await (typeof act === 'string' ? stage.tap(act) : stage.set(act));
  await (ms ? stage.step(ms) : stage.settle());
  await expectBaseline(stage, `styles/${name}`);
}

test('cards', async () => {
  const stage = await open({ ...PHONE, scene: 'cards' });
  await expectAfter(stage, 'card-opening', () => scene.open(), 150);
  await expectAfter(stage, 'card-three', () => (settle(), scene.open(2), settle(), scene.open(3)));
  await expectAfter(
    stage,
    'card-growing',
    () => ui.getChildrenByLabel('Grow one from here', true).at(-1).onPress(),
    110,
  );
});

test('a card stack', async () => {
  const stage = await open({ ...PHONE, scene: 'cardStacks' });
  await expectAfter(stage, 'stack-one', () => scene.open());
  await expectAfter(stage, 'stack-morphing', () => scene.turn(1), 60);
  await expectAfter(stage, 'stack-deep', () => (settle(), scene.push(), scene.push(), scene.push()));
  await (await stage.press({ x: 60, y: 600 })).move({ y: 150 }, { steps: 2 });
  await expectBaseline(stage, 'styles/stack-dragged');
});

test('covers', async () => {
  const stage = await open({ ...PHONE, scene: 'covers' });
  await expectAfter(
    stage,
    'cover-flip-first',
    () => ((scene.options.entrance = 'flip'), (window.shown = scene.open())),
    60,
  );
  await expectAfter(stage, 'cover-flip-second', () => {}, 80);
  await stage.settle();
  for (const look of ['scale', 'snapshot']) {
    await stage.set((pullToDismiss) => Object.assign(shown, { pullToDismiss }), look);
    const pointer = await (await stage.press({ x: 200, y: 200 })).move({ y: 250 }, { steps: 2 });
    await expectBaseline(stage, `styles/cover-pull-${look}`);
    await pointer.cancel();
    await stage.settle();
  }
});

test('dialogs', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'dialogs' });
  await expectAfter(stage, 'alert', 'Alert');
  await stage.tap('Cancel');
  await expectAfter(stage, 'alert-long-dark', () => (settle(), (ui.theme = 'dark'), scene.ask('Long alert')));
  await stage.tap('Cancel');
  await expectAfter(stage, 'action-sheet', () => (settle(), (ui.theme = 'light'), scene.ask('Action sheet')));
  await expectAfter(await open({ ...TABLET, scene: 'dialogs' }), 'action-popover', 'Action sheet');
});

test('popovers', async () => {
  const stage = await open({ ...TABLET, scene: 'popovers' });
  await expectAfter(stage, 'popover-corner', 'Corner');
  await stage.tap({ x: 600, y: 600 });
  await stage.settle();
  await stage.set(() => (ui.theme = 'dark'));
  await expectAfter(stage, 'popover-side-dark', 'Side');
});

test('a popover’s arrow is part of its surface, or is left out', async () => {
  const stage = await open({ width: 720, height: 220, resolution: 2 });
  await expectAfter(stage, 'popover-arrows', () => {
    ui.root = new V.View({ background: '#8fb4d9' });
    const sunset = canvasTexture(140, 110, (context) => {
      const ramp = context.createLinearGradient(0, 0, 140, 110);
      ['#ffd479', '#ff7e79'].forEach((color, index) => ramp.addColorStop(index, color));
      Object.assign(context, { fillStyle: ramp }).fillRect(0, 0, 140, 110);
    });
    Object.entries({
      Translucent: { background: 'rgba(255, 255, 255, 0.55)' },
      Picture: { backgroundView: new V.ImageView({ image: sunset, contentMode: 'fill' }) },
      Glass: { material: V.glass() },
      'No arrow': { showsArrow: false },
    }).forEach(([text, look], index) => {
      const content = new V.Label({ text, align: 'center' });
      const style = { anchor: { x: 105 + index * 170, y: 45 }, adapts: false, scrimColor: null, ...look };
      ui.present(new V.Controller({ content, preferredSize: { width: 140, height: 110 } }), V.popover(style));
    });
  });
});

test('side panels, a sidebar and an inspector', async () => {
  const phone = await open({ ...PHONE, scene: 'panels' });
  await expectAfter(phone, 'side-panel', 'Trailing panel');
  await phone.tap('Home');
  await phone.settle();
  await expectAfter(phone, 'sidebar', 'Our own sidebar');
  await expectAfter(await open({ ...TABLET, scene: 'panels' }), 'inspector', 'Afterglow');
});

test('a cover that flips in perspective', async () => {
  const stage = await open({ ...PHONE, scene: 'covers' });
  await stage.run(() => (driver.tap('Flip'), settle(), (window.shown = scene.open())));
  for (const progress of [0.3, 0.7]) {
    await stage.run((to) => driver.freeze(shown, to), progress);
    await expectBaseline(stage, `styles/cover-perspective-${progress * 100}`);
  }
});
