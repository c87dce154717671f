import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openPage, PHONE } from '../support/pages.ts';
import { servePages } from '../support/serve.js';

const PAGE = 'test/support/page/index.html';

test('the built package, with its internal names shortened, draws and says what the source does in every scene', async () => {
  const server = await servePages([PAGE], { library: (entry) => resolve(`dist/${entry}.js`) });
  onTestFinished(() => server.close());
  const seen = [];
  for (const url of [PAGE, server.url + PAGE]) {
    const stage = await openPage(url, PHONE);
    await stage.run((size) => mount({ ...size, resolution: 1 }), PHONE);
    const frames = [];
    for (const name of await stage.run(() => Object.keys(scenes))) {
      await stage.run((scene) => remount(scene).then(() => step()), name);
      await stage.drag({ from: { x: 200, y: 600 }, by: { y: -120 }, holdAtEnd: true });
      await stage.run(() => (step(2000), document.querySelector('[role=button], button')?.click(), step(0), step(100)));
      frames.push({
        name,
        picture: await stage.picture(),
        text: await stage.run(() => document.body.innerHTML.replace(/ style="[^"]*"/g, '')),
      });
    }
    seen.push(frames);
  }
  const [source, built] = seen;
  const differing = source.filter(
    ({ picture, text }, index) => picture.distanceTo(built[index].picture) > 0 || text !== built[index].text,
  );
  expect(source.length).toBeGreaterThanOrEqual(27);
  expect(differing.map(({ name }) => name)).toEqual([]);
});

test('the built package passes the tests of React and of @pixi/layout, whose members it must not shorten', () => {
  const args = ['vitest', 'run', 'browser/integrations/react', 'browser/integrations/pixi-layout'];
  const output = execFileSync('npx', args, {
    encoding: 'utf8',
    env: { ...process.env, VITRINE_BUILT: '1', NO_COLOR: '1' },
  });
  expect(output).toContain('Test Files  4 passed');
});
