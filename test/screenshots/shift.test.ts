import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

/** `start` runs in the page, and returns what has the progress. */
async function expectFlight(stage, name, start) {
  await stage.set(`() => (window.flight = (${start})())`);
  for (const percent of [0, 25, 50, 75]) {
    await stage.run((goal) => driver.freeze(flight, goal), percent / 100);
    await expectBaseline(stage, `shift/${name}-${String(percent).padStart(3, '0')}`);
  }
  await stage.settle();
  await expectBaseline(stage, `shift/${name}-100`);
}

const presenting = (index) => `() => scene.open(${index})`;

test('a photo from a scrolled grid, and pulled back', async () => {
  const stage = await open({ ...PHONE, scene: 'photos' });
  await stage.set(() => (scene.grid.offset = 250));
  await expectFlight(stage, 'photos', () => (scene.open(23), scene.stack.activeOperation));
  await (await stage.press({ x: 200, y: 300 })).move({ x: -60, y: 300 }, { steps: 3 });
  await expectBaseline(stage, 'shift/photos-pulled');
});

test('a store card, part by part and as a zoom', async () => {
  const stage = await open({ ...PHONE, scene: 'store' });
  await expectFlight(stage, 'store', presenting(1));
  await stage.tap('Close');
  await stage.settle();
  await stage.set(() => (scene.state.zooms = true));
  await expectFlight(stage, 'zoom', presenting(1));
});

test("a game's sprite", async () => {
  await expectFlight(
    await open({ ...PHONE, scene: 'inventory', app: { antialias: true } }),
    'inventory',
    presenting(0),
  );
});
