import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REPORT, surveyApi } from '../../scripts/api.js';
import { APPS, bundle } from '../../scripts/size.js';

test('the API is as its report says, fully documented, and names nothing of gsap, Hammer or our internals', () => {
  const { report, undocumented } = surveyApi();
  expect(report, 'If the change is meant, run npm run api.').toBe(readFileSync(REPORT, 'utf8'));
  expect(undocumented).toEqual([]);
  expect(
    report
      .match(/\b(gsap|GSAP|Hammer\w*|any|_[a-z]\w*(?=[(:<]))\b/g)
      ?.filter((word) => !/^_(available|size|room|child)$/.test(word)) ?? [],
  ).toEqual([]);
});

test.each([
  ['publint', ['--strict', '--pack', 'false']],
  ['attw', ['--pack', '--profile', 'esm-only']],
])('%s finds nothing', (tool, args) => {
  expect(() =>
    execFileSync('npx', [tool, ...args], { stdio: 'pipe', env: { ...process.env, npm_config_ignore_scripts: 'true' } }),
  ).not.toThrow();
});

test('an app with only a sheet bundles no other style, container or control', async () => {
  const { files } = await bundle(Object.values(APPS)[0].names);
  expect(files.some((file) => file.endsWith('sheet/sheet.js'))).toBe(true);
  expect(
    files.filter((file) =>
      /dist\/(popup|cards|dialogs|navigation|shift|testing)\/|list-view|text-field|slider|gamepad|curtain/.test(file),
    ),
  ).toEqual([]);
});

test.each(Object.entries(APPS))('the bundle of %s has not grown past its ceiling', async (_, { names, ceiling }) => {
  expect((await bundle(names)).bytes).toBeLessThanOrEqual(ceiling);
});
