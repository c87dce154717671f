import { expect, test } from 'vitest';
import { FrameCounter } from '../../../../src/engine/render/frame-counter.js';

const stage = { root: 1, toCanvas: true, drewViews: true };
const hud = { root: 2, toCanvas: true, drewViews: true };
const world = { root: 3, toCanvas: true, drewViews: false };
const mirror = { root: 4, toCanvas: false, drewViews: false };
const sign = { root: 5, toCanvas: false, drewViews: true };

test.each([
  ['a stage alone', [stage]],
  ['a game that renders to textures and in layers', [mirror, mirror, world, stage]],
  ['views that are stamped into a texture', [sign, sign, sign, stage]],
  ['the stage in a texture too', [{ ...stage, toCanvas: false }, stage]],
  ['two stages', [stage, hud]],
  ['views that are only rendered into a texture', [mirror, sign, world]],
])('%s: ten frames count as ten', (_, renders) => {
  const counter = new FrameCounter();
  const frame = () => renders.filter((render) => counter.endsFrame(render)).length;
  frame();
  expect(Array.from({ length: 10 }, frame)).toEqual(Array(10).fill(1));
});

test('frames go on when the stage is no longer rendered', () => {
  const counter = new FrameCounter();
  counter.endsFrame(stage);
  const ends = Array.from({ length: 100 }, () => counter.endsFrame(sign));
  expect(ends.slice(70)).not.toContain(false);
});
