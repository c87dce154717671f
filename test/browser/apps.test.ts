import { expect, test } from 'vitest';
import { open, PHONE } from '../support/pages.ts';

test('the game is played by finger and keys, stands still under its menus, and its shop sells', async () => {
  const stage = await open({ ...PHONE, scene: 'game' });
  const play = (frames) =>
    stage.run(
      (count) => (
        Array.from({ length: count }, () => step(40, { render: false })),
        step(),
        Math.round(scene.world.player.x)
      ),
      frames,
    );
  await stage.tap({ x: 60, y: 650 });
  expect(await play(20)).toBe(60);
  await stage.page.keyboard.down('ArrowRight');
  expect(await play(10)).toBeGreaterThan(150);
  await stage.page.keyboard.up('ArrowRight');
  await stage.tap({ x: 380, y: 650 });
  await stage.keys('Escape');
  expect(await play(10)).toBe(await play(0));
  await stage.keys('Escape');
  const state = await stage.run(() => {
    const { world } = scene;
    for (let frame = 0; world.worth === 0 && frame < 3000; frame++) step(40, { render: false });
    const { worth } = world;
    for (const name of ['Bag', `Sell all for ${worth}`, 'Shop', 'Swift wings', 'Buy for 5', 'Back to the sky']) {
      driver.tap(name);
      driver.settle({ render: false });
    }
    return [worth > 0, world.coins - worth, world.upgrades.wings, ui.isModal];
  });
  expect(state).toEqual([true, 1, 1, false]);
});

test('the kiosk takes an order, and starts again when its visitor has gone', async () => {
  const stage = await open({ width: 720, height: 1280, scene: 'kiosk' });
  const tap = (...names) =>
    stage.run((all) => all.forEach((name) => (driver.tap(name), driver.settle({ render: false }))), names);
  await tap('Afterglow', 'Add', '1 record', 'One more Afterglow');
  expect(await stage.run(() => [scene.basket.total, scene.popup.state])).toEqual([46, 'open']);
  await tap('Check out', 'Name');
  await stage.page.keyboard.type('Kim');
  await tap('Pay');
  await stage.settle();
  expect(await stage.spoken()).toContain('text "Thank you, Kim"');
  await tap('Start again', 'Small Hours', 'Add');
  await stage.run(() => (step(30_000, { render: false }), settle({ render: false })));
  expect(await stage.spoken()).toContain('button "I am here"');
  await stage.run(() => (step(10_000, { render: false }), settle()));
  expect(await stage.run(() => [scene.basket.total, scene.popup.state, ui.isModal])).toEqual([0, 'hidden', false]);
});
