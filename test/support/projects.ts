// For tests that install the package in a project of its own, outside the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { onTestFinished } from 'vitest';
import { openPage } from './pages.ts';

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ message, stdout }) {
    throw new Error(`${message}\n${stdout}`);
  }
}

export function install(project, ...packages) {
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** Packs a copy of the built package into `folder`, and returns the file's path. In the checkout, npm would build it again. */
export function pack(folder) {
  const copy = join(folder, 'package');
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of ['dist', 'src', 'README.md', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  return join(folder, JSON.parse(run(copy, 'npm', 'pack', '--json', '--pack-destination', folder))[0].filename);
}

/** Opens an app, and waits until it has come to rest. Its Vitrine is then `ui` in the page. */
export async function openApp(url) {
  // Pixi hands its renderer to this hook, which is meant for developer tools.
  const before = ({ page }) =>
    page.evaluateOnNewDocument(() => (window.__PIXI_RENDERER_INIT__ = (renderer) => (window.renderer = renderer)));
  const stage = await openPage(url, { width: 300, height: 400, before });
  await stage.page.waitForFunction(
    () => (window.ui = window.renderer?.lastObjectRendered?.getChildByLabel('Vitrine', true))?.settled,
  );
  return stage;
}

/** Serves what a project has built, and opens it. */
export async function openBuilt(project) {
  const server = await preview({ root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return openApp(server.resolvedUrls.local[0]);
}

/** Taps the element with this accessible name, once nothing moves. */
export async function tapNamed({ page }, name) {
  const element = await page.waitForSelector(`::-p-aria(${name})`);
  await page.waitForFunction(() => ui.settled);
  await element.tap();
}
