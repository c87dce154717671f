import { expect, test } from 'vitest';
import { openWithPad } from '../../support/pad.ts';
import { open, PHONE } from '../../support/pages.ts';
import { pressByPad, touch } from '../../support/typing.ts';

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

/** A quarter of the pixels each way, since drawing them is what takes the time. */
const KIOSK = { width: 1080, height: 1920, resolution: 0.25 };

test('at the kiosk, an order is completed by real touches alone', async () => {
  const stage = await open({ ...KIOSK, scene: 'kiosk' });
  await touch(stage, 'Touch to start', 'Cakes', 'Lemon cake', 'Large', 'Whipped cream (+€0.80)', 'Add', 'QuickPay');
  await touch(stage, 'PlaceOrder');
  expect(await stage.spoken()).toEqual(expect.arrayContaining(['textbox "Name" focused (Please enter a name.)']));
  await touch(stage, 'Shift', ...'Kim', 'Next', ...'k@x.de', 'Next', ...'2406', 'Next', ...'no', 'Return', ...'a b');
  await touch(stage, 'Hide keyboard', 'PlaceOrder');
  await stage.settle();
  expect(await stage.run(() => scene.orders)).toEqual([
    { name: 'Kim', email: 'k@x.de', date: '24/06', note: 'no\na b', total: 600 },
  ]);
  expect(await stage.spoken()).toContain('heading "Thank you, Kim"');
});

test('at the kiosk, an order is completed by a pad alone, in German', async () => {
  const stage = await openWithPad('kiosk', KIOSK);
  const goTo = async (name, way) => {
    for (let moves = 0; moves < 10; moves++) if ((await stage.pad(way)).startsWith(name)) return stage.pad('A');
    throw new Error(`The pad did not reach ${name}, and is on ${await stage.focused()}.`);
  };
  await goTo('Deutsch', 'right');
  await goTo('Eistee', 'down');
  await goTo('In den Korb', 'down');
  await goTo('Zur Kasse', 'RB');
  await goTo('Name', 'down');
  for (const key of [
    'Umschalttaste',
    ...'Jö',
    'Weiter',
    ...'j@k.l',
    'Weiter',
    ...'0111',
    'Weiter',
    'o',
    'Neue Zeile',
    'k',
  ])
    await pressByPad(stage, key);
  expect(await stage.pad('B')).toBe('Hinweis für die Küche');
  await goTo('Bestellen', 'down');
  await stage.settle();
  expect(await stage.run(() => scene.orders)).toEqual([
    { name: 'Jö', email: 'j@k.l', date: '01.11', note: 'o\nk', total: 390 },
  ]);
});

test('at the kiosk, the next visitor finds nothing of the last', async () => {
  const stage = await open({ ...KIOSK, scene: 'kiosk' });
  const tap = (...names) =>
    stage.run((all) => all.forEach((name) => (driver.tap(name), driver.settle({ render: false }))), names);
  await tap('Deutsch', 'Eistee', 'Add', 'QuickPay', 'name');
  await stage.page.keyboard.type('Zaphod');
  await tap('note');
  await stage.page.keyboard.type('Zaphod has an allergy');
  await stage.run(() => (window.before = [...document.querySelectorAll('input, textarea')]));
  await stage.run(() => (step(30_000, { render: false }), settle({ render: false })));
  expect(await stage.spoken()).toContain('button "Ich bin da"');
  await stage.run(() => (step(15_000, { render: false }), settle({ render: false })));
  expect(await stage.spoken()).toContain('text "Touch to start"');
  expect(await stage.run(() => [scene.lines, before.map(({ value, isConnected }) => value + isConnected)])).toEqual([
    [],
    Array(4).fill('false'),
  ]);

  await tap('Touch to start', 'Iced tea', 'Add');
  expect(await stage.spoken()).toContain('button "1 item, €3.90"');
  await tap('QuickPay');
  for (const name of ['name', 'note']) {
    await tap(name);
    await stage.keys('Control+z', 'Control+z', 'Control+y');
  }
  expect([...(await stage.spoken()), await stage.page.content()].join()).not.toMatch(/Zaph|allergy|Deutsch"/);
  expect(
    await stage.run(() =>
      [...before, ...document.querySelectorAll('input, textarea')].map(({ value }) => value).join(''),
    ),
  ).toBe('');
});
