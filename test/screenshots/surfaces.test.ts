import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open } from '../support/pages.ts';

test.each([
  ['webgl', 'gpu'],
  ['webgpu', 'gpu'],
  ['canvas', 'canvas'],
])('surfaces on %s', async (renderer, baseline) => {
  const stage = await open({ scene: 'surfaces', height: 680, resolution: 2, renderer });
  await expectBaseline(stage, `surfaces/${baseline}`);
});
