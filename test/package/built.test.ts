import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openPage, PHONE } from '../support/pages.ts';
import { run } from '../support/projects.ts';
import { servePages } from '../support/serve.js';

const PAGE = 'test/support/page/index.html';

test('the built package draws and says what the source does in every scene', async () => {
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

/** Runs a module that has the built package as `vitrine`, and returns what it prints. */
function runWithMaps(code) {
  // Pixi reads `navigator` as it loads, which Node 20 lacks.
  const source = `globalThis.navigator ??= { userAgent: '' }; const vitrine = await import('./dist/index.js'); ${code}`;
  return run('.', 'node', '--enable-source-maps', '--input-type=module', '--eval', source);
}

test('a stack trace names our functions, and the lines of our source', () => {
  const stack = runWithMaps('try { vitrine.blur({ radius: 1 }) } catch (error) { console.log(error.stack) }');
  const [, file, line] = stack.match(/at (?:Module\.)?blur \((.*\/src\/.*\.ts):(\d+):\d+\)/);
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain("'blur: options'");
});

test('each source map holds its source, which the package has no other copy of', () => {
  const modules = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'));
  const sources = readdirSync('src', { recursive: true }).filter((file) => modules.includes(file.replace(/ts$/, 'js')));
  const lacking = sources.filter((file) => {
    const map = `dist/${file.replace(/ts$/, 'js.map')}`;
    return (
      !existsSync(map) ||
      JSON.parse(readFileSync(map, 'utf8')).sourcesContent[0] !== readFileSync(`src/${file}`, 'utf8')
    );
  });
  expect(sources.length).toBeGreaterThan(300);
  // These only pass on what other modules export.
  expect(lacking).toEqual(['index.ts', 'react.ts', 'testing.ts']);
});

test("a view's fields have the names that the source gives them", () => {
  const names = runWithMaps("console.log(Object.keys(new vitrine.View()).join(' '))");
  expect(names.trim().split(' ')).toEqual(expect.arrayContaining(['_environment', '_node', '_paint']));
});

test('the built package passes the tests of React and of @pixi/layout', () => {
  const args = ['vitest', 'run', 'browser/integrations/react', 'browser/integrations/pixi-layout'];
  const output = execFileSync('npx', args, {
    encoding: 'utf8',
    env: { ...process.env, VITRINE_BUILT: '1', NO_COLOR: '1' },
  });
  expect(output).toContain('Test Files  6 passed');
});
