import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compareWithBaseline } from '../support/baseline.ts';
import { writeFailurePage } from '../support/failure-page.js';
import { open, PHONE } from '../support/pages.ts';

test('the comparison catches a missing baseline, a shift of one pixel and a 4% change of tint', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-baselines-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const stage = await open({ ...PHONE, resolution: 2, scene: 'music' });
  const compare = async (name) =>
    compareWithBaseline(await stage.picture(), name, { baselines: folder, output: folder });
  const tint = (alpha) =>
    stage.set((strength) => (scene.popup.bar.material = V.blur({ preset: 'thin', tint: [0, 0, 0, strength] })), alpha);

  await tint(0.2);
  expect(await compare('bar')).toMatch('There is no baseline for bar.');
  writeFileSync(join(folder, 'bar.png'), (await stage.picture()).bytes);
  expect(await compare('bar')).toBeNull();

  await tint(0.24);
  expect(await compare('bar')).toMatch(/pixels of bar differ/);
  const pictures = [...readFileSync(writeFailurePage(folder, folder), 'utf8').matchAll(/src="(.*?)"/g)].map(
    ([, file]) => file,
  );
  expect(pictures.filter((file) => existsSync(join(folder, file)))).toEqual([
    'bar.expected.png',
    'bar.actual.png',
    'bar.diff.png',
  ]);
  await tint(0.2);
  expect(await compare('bar')).toBeNull();

  await stage.set(() => (find('Subtitle').x += 0.5));
  expect(await compare('bar')).toMatch(/pixels of bar differ/);
});

test('a console error and a GL warning both count as problems', async () => {
  const stage = await open({ width: 50, height: 50 });
  await stage.run(() => {
    console.error('planted');
    app.renderer.gl.enable(0x1234);
    app.renderer.gl.finish();
    app.renderer.gl.getError();
  });
  expect(await stage.takeProblems()).toEqual(['planted', expect.stringMatching(/INVALID_ENUM/)]);
});
