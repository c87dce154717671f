import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { REPORT, surveyApi } from '../../scripts/api.js';
import { BUDGET, bundle, FEATURES, SMALLEST_APP, SMALLEST_REACT_APP } from '../../scripts/size.js';
import { pack, run } from '../support/projects.ts';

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

test('publint and attw find nothing', () => {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-lint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(() => run('.', 'npx', 'publint', '--strict', '--pack', 'false')).not.toThrow();
  expect(() => run('.', 'npx', 'attw', pack(folder), '--profile', 'esm-only')).not.toThrow();
});

test('the smallest app is within its budget, and bundles no feature and no other package', async () => {
  const { bytes, files } = await bundle(SMALLEST_APP);
  expect(files).toContainEqual(expect.stringMatching(/sheet\/sheet\.js$/));
  expect(bytes).toBeLessThanOrEqual(BUDGET);
  const unwanted = [
    /node_modules/,
    /dist\/(screens\/(?!sheet)|widgets|kiosk|integrations|tools|runtime\/(animation|gestures))/,
  ];
  const patterns = [...unwanted, ...FEATURES.map((feature) => feature.files)];
  expect(files.filter((file) => patterns.some((pattern) => pattern.test(file)))).toEqual([]);
});

test.each(FEATURES)('importing $names bundles that feature, and no other but its parts', async ({ names }) => {
  const { files } = await bundle([...SMALLEST_APP, ...names]);
  const nameOf = (feature) => feature.names[0];
  const bundled = FEATURES.filter((feature) => files.some((file) => feature.files.test(file)));
  const expected = FEATURES.filter((feature) => feature.names === names || feature.partOf?.includes(names[0]));
  expect(bundled.map(nameOf)).toEqual(expected.map(nameOf));
});

test('a React app bundles only the features whose components it imports', async () => {
  const featuresIn = async (names) => {
    const { files } = await bundle([...SMALLEST_REACT_APP, ...names], 'react');
    return FEATURES.filter((feature) => files.some((file) => feature.files.test(file))).map(
      ({ names: [name] }) => name,
    );
  };
  expect(await featuresIn([])).toEqual([]);
  expect(await featuresIn(['Switch', 'Cover', 'Pin', 'TabController'])).toEqual([
    'Switch',
    'cover',
    'TabController',
    'PinView',
    'flipTransition',
  ]);
});
