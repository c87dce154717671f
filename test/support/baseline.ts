import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { expect, inject } from 'vitest';
import { Picture } from './picture.ts';

const BASELINES = fileURLToPath(new URL('../screenshots/baselines', import.meta.url));
const OUTPUT = fileURLToPath(new URL('../output', import.meta.url));

/** About five 8-bit steps: room for rounding between software rasterisers, and half of a 4% change. */
const COLOR_THRESHOLD = 0.02;
const STRAY_PIXELS = 8;

function write(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
}

function problemWith(picture, name, baselines = BASELINES) {
  const path = join(baselines, `${name}.png`);
  if (!existsSync(path)) return { problem: `There is no baseline for ${name}.` };
  const expected = new Picture(readFileSync(path));
  const { width, height } = picture;
  if (expected.width !== width || expected.height !== height)
    return { problem: `${name} has another size than its baseline.` };

  const diff = new PNG({ width, height });
  // Smoothed edges count too: they are all that a small shift changes.
  const options = { threshold: COLOR_THRESHOLD, includeAA: true };
  const different = pixelmatch(expected.data, picture.data, diff.data, width, height, options);
  if (different <= STRAY_PIXELS) return {};
  return { problem: `${different} pixels of ${name} differ from its baseline.`, diff };
}

/** Returns what is wrong, or `null`. A failure leaves the actual picture and a diff in `output`. */
export function compareWithBaseline(picture, name, { baselines = BASELINES, output = OUTPUT } = {}) {
  const { problem, diff } = problemWith(picture, name, baselines);
  if (!problem) return null;
  write(join(output, `${name}.actual.png`), picture.bytes);
  if (diff) write(join(output, `${name}.diff.png`), PNG.sync.write(diff));
  return `${problem} See ${join(output, 'index.html')}; if the picture is right, run npm run test:update.`;
}

export async function expectBaseline(stage, name) {
  const picture = await stage.picture();
  if (inject('updateBaselines') && problemWith(picture, name).problem) {
    write(join(BASELINES, `${name}.png`), PNG.sync.write(PNG.sync.read(Buffer.from(picture.bytes)), { colorType: 2 }));
  }
  expect.soft(compareWithBaseline(picture, name)).toBeNull();
}
