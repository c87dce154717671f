import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

/** Taps each of `names` in turn. */
async function expectAfter(stage, picture, ...names) {
  await stage.run((all) => all.forEach((name) => (driver.tap(name), driver.settle())), names);
  await expectBaseline(stage, `apps/${picture}`);
}

test('the game', async () => {
  const stage = await open({ ...PHONE, scene: 'game', app: { antialias: true } });
  await stage.set(() => scene.world.bag.splice(0, 2, 3, 1));
  await expectAfter(stage, 'game');
  await expectAfter(stage, 'game-pause', 'Pause');
  await expectAfter(stage, 'game-bag', 'Resume', 'Bag');
  await expectAfter(stage, 'game-shop', 'Sell all for 5', 'Shop', 'Swift wings');
});

test('the kiosk', async () => {
  const stage = await open({ width: 720, height: 1280, scene: 'kiosk' });
  await stage.run(() => (driver.tap('Afterglow'), driver.freeze(scene.shelves.activeOperation, 0.6)));
  await expectBaseline(stage, 'apps/kiosk-opening');
  await stage.settle();
  await expectAfter(stage, 'kiosk', 'Add');
  await expectAfter(stage, 'kiosk-basket', '1 record');
  await expectAfter(stage, 'kiosk-checkout', 'Check out');
});
