import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open } from '../support/stage.ts';

test.each(['webgl', 'webgpu', 'canvas'])('surfaces on %s', async (renderer) => {
  const stage = await open({ scene: 'surfaces', height: 680, resolution: 2, renderer });
  await expectBaseline(stage, `surfaces/${renderer}`);
});
