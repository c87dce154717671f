import { BLENDED, TEXTURED } from '../batch/vertex.js';
import { WHITE } from '../primitives/color.js';
import type { TextAtlas } from '../text/text-atlas.js';
import type { TextRun } from '../text/text-run.js';
import type { Tessellator } from './tessellator.js';

const features = BLENDED | TEXTURED;

export function drawText(to: Tessellator, run: TextRun, atlas: TextAtlas): void {
  if (!to.shows(run.bounds)) return;
  const { area, texture, toUv } = atlas.entryFor(run);
  to.setColor(WHITE);
  to.add({ area, shape: null, features, core: features, inset: 0, blend: to.context.blend, texture, toUv });
}
