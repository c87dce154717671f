import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { install, openApp, openBuilt, pack, run, tapNamed } from '../support/projects.ts';

const workspace = mkdtempSync(join(tmpdir(), 'vitrine-examples-'));
let tarball;

afterAll(() => rmSync(workspace, { recursive: true }));

/** Copies a starter out, installs it and builds it for production, as its README says. */
function start(name) {
  const project = join(workspace, name);
  cpSync(join('examples', name), project, { recursive: true });
  install(project, (tarball ??= pack(workspace)));
  run(project, 'env', 'NODE_ENV=production', 'npm', 'run', 'build');
  return project;
}

test('the Pixi starter pauses its game under a sheet', async () => {
  const stage = await openBuilt(start('pixi'));
  const turns = () =>
    stage.run(async () => {
      const [square] = ui.parent.children;
      const before = square.rotation;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return square.rotation > before;
    });
  await tapNamed(stage, 'Pause');
  await stage.page.waitForFunction(() => ui.isModal);
  expect(await turns()).toBe(false);
  await tapNamed(stage, 'Resume');
  await stage.page.waitForFunction(() => !ui.isModal);
  expect(await turns()).toBe(true);
});

test('the three.js starter turns its scene for a drag beside the sheet, and not for one on it', async () => {
  const stage = await openBuilt(start('three'));
  const changeBy = async (from) => {
    const before = await stage.picture();
    await stage.drag({ from, by: { x: 70 }, with: 'mouse' });
    await stage.run(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    return (await stage.picture()).distanceTo(before, { y: 100, height: 120 });
  };
  expect(await changeBy({ x: 120, y: 305 })).toBe(0);
  expect(await changeBy({ x: 120, y: 60 })).toBeGreaterThan(50);
});

test('the React starter takes an order, and keeps its state and its open sheet through a hot reload', async () => {
  const project = start('react');
  const order = async (stage) => {
    for (const name of ['Camomile', 'Order']) await tapNamed(stage, name);
    await stage.page.waitForSelector('::-p-aria(Pay €3)');
  };
  const built = await openBuilt(project);
  await order(built);
  await tapNamed(built, 'Pay €3');
  await built.page.waitForFunction(() => ui.settled && !ui.isModal && ui.root.stack.length === 1);

  const server = await createServer({ root: project, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const stage = await openApp(server.resolvedUrls.local[0]);
  await order(stage);
  const survey = () =>
    stage.run(() => [
      ui.destroyed,
      ui.root.path,
      ui.getChildrenByLabel('HostingController', true).map(({ uid }) => uid),
    ]);
  const before = await survey();
  const file = join(project, 'src/menu.tsx');
  writeFileSync(file, readFileSync(file, 'utf8').replace('Pay €', 'Buy for €'));
  await stage.page.waitForSelector('::-p-aria(Buy for €3)');
  expect([await survey(), before[2].length]).toEqual([before, 3]);
});
