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
  const stage = await open({ width: 1080, height: 1920, scene: 'kiosk' });
  await expectAfter(stage, 'kiosk-attract');
  await stage.run(() => (driver.tap('English'), settle(), driver.tap('Matcha latte')));
  await stage.run(() => driver.freeze(scene.shown.screens.activeOperation, 0.6));
  await expectBaseline(stage, 'apps/kiosk-opening');
  await stage.settle();
  await expectAfter(stage, 'kiosk-dish', 'Large', 'Oat biscuit (+€0.60)');
  await expectAfter(stage, 'kiosk', 'Add', 'Cakes', 'Lemon cake', 'Add', 'Drinks');
  await expectAfter(stage, 'kiosk-basket', 'Deutsch', '2 Artikel');
  await expectAfter(
    stage,
    'kiosk-checkout',
    'CheckOut',
    'name',
    'Umschalttaste',
    ...'Jörg',
    'Weiter',
    ...'jo',
    'Weiter',
    ...'2406',
    'Weiter',
  );
  await stage.run(() => (step(30_000), settle(), step(3000)));
  await expectBaseline(stage, 'apps/kiosk-idle');
});

test('the configurator, over three.js', async () => {
  const stage = await open({ ...PHONE, scene: 'configurator', app: { antialias: true } });
  await expectAfter(stage, 'configurator');
  await stage.drag({ from: { x: 60, y: 300 }, by: { x: 60, y: -20 } });
  await expectAfter(stage, 'configurator-popover', 'Moss', 'Matt', 'About the shade');
  await stage.run(() => (ui.back(), (ui.theme = 'dark'), scene.panel.moveTo('header'), settle()));
  await expectAfter(stage, 'configurator-dark');
});
