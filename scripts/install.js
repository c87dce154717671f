// Installs what is missing: the packages and, with --browser, a browser for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BROWSER_CACHE, findBrowser } from './find-browser.js';
import { installDebianPackages } from './system-packages.js';

const root = new URL('..', import.meta.url);

function run(command, ...args) {
  const options = { cwd: fileURLToPath(root), stdio: 'inherit', shell: process.platform === 'win32' };
  return spawnSync(command, args, options).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Node ${process.versions.node} is too old. Use 20.19 or later.`);
}

function packagesAreCurrent() {
  const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
  return Object.entries(read('package-lock.json').packages).every(([path, { version, optional }]) => {
    const manifest = `${path}/package.json`;
    return !path || optional || (existsSync(new URL(manifest, root)) && read(manifest).version === version);
  });
}

async function downloadChrome() {
  console.log('Downloading Chrome for Testing.');
  const { install } = await import('@puppeteer/browsers');
  const { PUPPETEER_REVISIONS } = await import('puppeteer-core/internal/revisions.js');
  await install({ browser: 'chrome', buildId: PUPPETEER_REVISIONS.chrome, cacheDir: BROWSER_CACHE }).catch((error) =>
    console.error(`The download failed: ${error.message}`),
  );
}

async function installBrowser() {
  for (const attempt of [() => installDebianPackages(['chromium']), downloadChrome])
    if (!(await findBrowser())) await attempt();
  if (await findBrowser()) return;
  fail('The tests need Chromium or Chrome. Install one, and put it on the PATH or its path in VITRINE_BROWSER.');
}

checkNode();
if (!packagesAreCurrent() && !run('npm', 'ci', '--include=dev', '--ignore-scripts')) fail('npm ci failed.');
if (process.argv.includes('--browser')) await installBrowser().catch((error) => fail(error.message));
