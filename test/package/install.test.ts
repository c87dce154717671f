import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { distance } from '../support/picture.ts';
import { openPage } from '../support/stage.ts';

const workspace = mkdtempSync(join(tmpdir(), 'vitrine-package-'));
const checkout = join(workspace, 'checkout');
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const [, quickStart] = readFileSync('README.md', 'utf8').match(/```ts\n(.*?)```/s);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ message, stdout }) {
    throw new Error(`${message}\n${stdout}`);
  }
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

function createProject(name, source) {
  const project = join(workspace, name);
  mkdirSync(project);
  const write = (file, text) => writeFileSync(join(project, file), text);
  write('package.json', '{ "private": true, "type": "module" }');
  write('main.ts', quickStart);
  write('index.html', '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>');
  const tools = ['pixi.js', 'gsap', 'vite', 'typescript'].map((tool) => `${tool}@${devDependencies[tool]}`);
  run(project, 'npm', 'install', '--prefer-offline', ...tools, source);
  return project;
}

test.each([
  [
    'npm pack',
    () =>
      join(
        workspace,
        JSON.parse(run('.', 'npm', 'pack', '--json', '--foreground-scripts=false', '--pack-destination', workspace))[0]
          .filename,
      ),
  ],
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
  const inNode = `globalThis.navigator ??= { userAgent: '' }; console.log((await import('pixi-vitrine')).blur().sigma)`;
  expect(run(project, 'node', '--input-type=module', '--no-warnings', '-e', inNode).trim()).toBe('20');

  run(project, 'npx', 'vite', 'build');
  const server = await preview({ root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  // Pixi hands its application to this hook, which is meant for developer tools.
  const before = ({ page }) =>
    page.evaluateOnNewDocument(() => (window.__PIXI_APP_INIT__ = (app) => (window.app = app)));
  const stage = await openPage(server.resolvedUrls.local[0], { width: 300, height: 400, before });
  await stage.page.waitForFunction(() => window.app?.stage.children[0]?.settled);
  const closed = await stage.picture();
  expect(
    closed.within({ x: 30, y: 295, width: 100, height: 20 }).some((pixel) => distance(pixel, [0, 0, 0]) < 60),
  ).toBe(true);

  await stage.drag({ from: { x: 200, y: 312 }, by: { y: -150 }, speed: 1000 });
  await stage.page.waitForFunction(() => app.stage.children[0].root.progress === 1);
  expect((await stage.picture()).distanceTo(closed)).toBeGreaterThan(200);
});
