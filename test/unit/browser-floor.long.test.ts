import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findNewerBuiltIns, FLOOR } from '../../scripts/browser-floor.js';

const SLOW = { timeout: 120_000 };

test('the source and the playground use no built-in above the browser floor without a fallback', SLOW, () => {
  expect(findNewerBuiltIns()).toEqual([]);
});

test.each(['README.md', 'docs/limits.md'])('%s states the floor', (page) => {
  expect(readFileSync(page, 'utf8')).toContain(
    `Chromium ${FLOOR.chrome}, Safari ${FLOOR.safari} and Firefox ${FLOOR.firefox}`,
  );
});

test('the check finds each kind of newer built-in, and lets a fallback pass', SLOW, () => {
  const refused = [
    '[1].at(-1)',
    '"a".at(0)',
    '([1] as readonly number[]).findLast(Boolean)',
    'new Float32Array(1).toReversed()',
    'new Set([1]).union(new Set([2]))',
    'new Map().keys().toArray()',
    'Object.hasOwn({}, "a")',
    '{ const { groupBy } = Object; }',
    'structuredClone(1)',
    'window.reportError(1)',
    'new OffscreenCanvas(1, 1)',
    'new Intl.Segmenter()',
    'AbortSignal.timeout(1)',
    'new Path2D().roundRect(0, 0, 1, 1)',
    'document.createElement("canvas").getContext("2d")!.roundRect(0, 0, 1, 1)',
    'document.body.checkVisibility()',
    'document.body.addEventListener("click", () => {}, { signal: new AbortController().signal })',
    'new Error("a", { cause: 1 })',
    '/(?<=a)b/',
    'new RegExp("(?<!a)b")',
    '/a/v',
    'function a() { if (typeof structuredClone === "function") reportError(1); }',
  ];
  const allowed = [
    '"a".replaceAll("a", "b")',
    '({ at: (index: number) => index }).at(0)',
    'function b() { if (typeof reportError === "function") reportError(1); }',
    'function c() { return Intl.Segmenter ? new Intl.Segmenter() : null; }',
    'document.body.checkVisibility?.()',
    'let d: OffscreenCanvas',
  ];
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-floor-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = [...refused, ...allowed];
  writeFileSync(join(folder, 'sample.ts'), lines.join(';\n'));
  const found = findNewerBuiltIns([join(folder, 'sample.ts')]).map((problem) => lines[problem.match(/:(\d+):/)[1] - 1]);
  expect([...new Set(found)]).toEqual(refused);
});
