import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { distance } from '../support/picture.ts';
import { samplesOf } from '../support/samples.ts';
import { install, openBuilt, pack, run, tapNamed } from '../support/projects.ts';
import { findBrowser } from '../../scripts/find-browser.js';

const workspace = mkdtempSync(join(tmpdir(), 'vitrine-package-'));
const checkout = join(workspace, 'checkout');
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const quickStart = samplesOf('README.md').find((code) => code.includes('async function main'));

/** The samples of a page that start with a comment that names their file. */
function filesOf(page) {
  const named = samplesOf(page, 'ts|html').map((code) => [code.match(/^(?:\/\/|<!--) ([.\w]+)/)?.[1], code]);
  return Object.fromEntries(named.filter(([file]) => file));
}

// A repository of the files as they are now, committed or not.
beforeAll(() => {
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(checkout, file));
  run(checkout, 'git', 'init');
  run(checkout, 'git', 'add', '.');
  run(checkout, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Snapshot');
});

afterAll(() => rmSync(workspace, { recursive: true }));

let tarball;

const packed = () => (tarball ??= pack(workspace));

/** The same program, with the lines that make its screens moved ahead of the application. */
function screensFirst(code) {
  const [screens] = code.match(/^ {2}const player = [^]*?new PopupContainer.*\n/m);
  return code.replace(screens, '').replace('  const app = ', `${screens}$&`);
}

function createProject(name, source, moreTools = []) {
  const project = join(workspace, name);
  mkdirSync(project);
  const write = (file, text) => writeFileSync(join(project, file), text);
  write('package.json', '{ "private": true, "type": "module" }');
  write('main.ts', quickStart);
  write('index.html', '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>');
  const tools = ['pixi.js', 'gsap', 'vite', 'typescript', ...moreTools].map(
    (tool) => `${tool}@${devDependencies[tool]}`,
  );
  install(project, ...tools, source);
  return project;
}

function buildAndOpen(project) {
  run(project, 'npx', 'vite', 'build');
  return openBuilt(project);
}

test.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(checkout)}`],
])('installed from %s, the quick start has types, builds for production and runs', async (name, source) => {
  const project = createProject(name.replaceAll(' ', '-'), source());
  const installed = join(project, 'node_modules/pixi-vitrine');
  expect(readdirSync(installed).toSorted()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  for (const [module, resolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    run(
      project,
      'npx',
      'tsc',
      'main.ts',
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    );
  }
  const copies = run(project, 'npm', 'ls', 'pixi.js', '--all', '--parseable').trim().split('\n');
  expect(copies).toEqual([join(project, 'node_modules/pixi.js')]);
  // The optional peers are not installed, and no entry point but React's needs them.
  expect(['react', '@pixi/react'].filter((peer) => existsSync(join(project, 'node_modules', peer)))).toEqual([]);
  const inNode = `globalThis.navigator ??= { userAgent: '' }; console.log((await import('pixi-vitrine')).blur().sigma)`;
  expect(run(project, 'node', '--input-type=module', '--no-warnings', '-e', inNode).trim()).toBe('20');

  const stage = await buildAndOpen(project);
  // With a second Pixi bundled inside the package, a Vitrine would be no container of the app's.
  expect(await stage.run(() => ui instanceof renderer.lastObjectRendered.constructor)).toBe(true);
  const closed = await stage.picture();
  expect(
    closed.within({ x: 30, y: 295, width: 100, height: 20 }).some((pixel) => distance(pixel, [0, 0, 0]) < 60),
  ).toBe(true);

  await stage.drag({ from: { x: 200, y: 312 }, by: { y: -150 }, speed: 1000 });
  await stage.page.waitForFunction(() => ui.root.progress === 1);
  expect((await stage.picture()).distanceTo(closed)).toBeGreaterThan(200);
});

test('with its screens built before the application, the quick start runs, and its bar opens and closes by a swipe', async () => {
  const project = createProject('screens-first', packed());
  const program = screensFirst(quickStart);
  expect(program.indexOf('new PopupContainer')).toBeLessThan(program.indexOf('new Application'));
  writeFileSync(join(project, 'main.ts'), program);
  const stage = await buildAndOpen(project);
  const restingState = () => stage.page.waitForFunction(() => ui.settled && ui.root.state).then((to) => to.jsonValue());
  await stage.drag({ from: { x: 200, y: 312 }, by: { y: -150 }, speed: 1000 });
  expect(await restingState()).toBe('open');
  await stage.drag({ from: { x: 200, y: 120 }, by: { y: 200 }, speed: 1000 });
  expect(await restingState()).toBe('bar');
});

test('every class and attachment can be made before there is a renderer, and then takes input', async () => {
  const project = createProject('made-first', packed(), ['@pixi/ui']);
  cpSync('test/package/made-first.js', join(project, 'main.ts'));
  const stage = await buildAndOpen(project);
  expect(await stage.run(() => ({ failures, untried }))).toEqual({ failures: [], untried: [] });
  await stage.tap({ x: 150, y: 30 });
  await stage.drag({ from: { x: 60, y: 100 }, by: { x: 150 }, speed: 1000 });
  expect(await stage.run(() => log)).toEqual(['press', 'swipe']);
});

test('the tutorial compiles, and its app takes an order', async () => {
  const project = createProject('tutorial', packed());
  for (const [file, code] of Object.entries(filesOf('docs/tutorial.md'))) writeFileSync(join(project, file), code);
  run(project, 'npx', 'tsc', ...'main.ts --noEmit --strict --target es2022 --module preserve'.split(' '));
  const { page } = await buildAndOpen(project);
  const titles = () => page.evaluate(() => ui.root.stack.map(({ title }) => title));
  const tap = (name) => tapNamed({ page }, name);
  await tap('Mint tea');
  await tap('Order');
  await page.waitForSelector('::-p-text(Mint tea, small)');
  expect(await titles()).toEqual(['Menu', 'Mint tea']);
  await tap('Pay');
  await page.waitForFunction(() => ui.root.stack.length === 1);
});

test('the testing example writes its baselines, passes against them, and fails when the screen changes', async () => {
  const project = createProject('testing', packed(), ['vitest', 'puppeteer-core', 'pixelmatch', 'pngjs']);
  const write = (file, text) => writeFileSync(join(project, file), text);
  const files = filesOf('docs/testing.md');
  for (const [file, code] of Object.entries(files)) write(file, code);
  // Puppeteer proper would download a browser. This is the same library, with the one that is here.
  mkdirSync(join(project, 'node_modules/puppeteer'));
  write('node_modules/puppeteer/package.json', '{ "type": "module", "main": "index.js" }');
  write(
    'node_modules/puppeteer/index.js',
    `import { launch } from 'puppeteer-core';
    const [executablePath, asRoot] = ${JSON.stringify([await findBrowser(), process.getuid?.() === 0 ? ['--no-sandbox'] : []])};
    export default { launch: ({ args }) => launch({ executablePath, args: [...args, ...asRoot] }) };`,
  );
  run(project, 'env', 'UPDATE=1', 'npx', 'vitest', 'run');
  expect(readdirSync(join(project, 'baselines'))).toEqual(['help-large.png', 'help-opening.png']);
  run(project, 'npx', 'vitest', 'run');
  write('screen.ts', files['screen.ts'].replace("theme: 'light'", "theme: 'dark'"));
  expect(() => run(project, 'npx', 'vitest', 'run')).toThrow('help-opening.png');
});
