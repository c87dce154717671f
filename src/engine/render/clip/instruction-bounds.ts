import { Bounds, Matrix, ViewContainer, type Batch, type DefaultBatcher, type Instruction } from 'pixi.js';
import { transformRect } from '../primitives/placement.js';
import { EVERYWHERE, sidesAround, type Sides } from '../primitives/sides.js';

/** The texels that one of Pixi's instructions may draw on. Only sprite batches and graphics are known well enough to say less than all. */
export function boundsOfInstruction(instruction: Instruction, groupToTexels: Matrix): Sides {
  if (instruction instanceof ViewContainer && instruction.renderPipeId === 'graphics')
    return sidesAround(
      transformRect(new Matrix().appendFrom(instruction.groupTransform, groupToTexels), instruction.bounds),
    );
  const { batcher, start, size } = instruction as Batch;
  if (instruction.renderPipeId !== 'batch' || batcher.name !== 'default') return EVERYWHERE;
  const { indexBuffer, attributeBuffer, vertexSize } = batcher as DefaultBatcher;
  const bounds = new Bounds();
  for (let index = start; index < start + size; index++) {
    const at = indexBuffer[index]! * vertexSize;
    const x = attributeBuffer.float32View[at]!;
    const y = attributeBuffer.float32View[at + 1]!;
    if (x < bounds.minX) bounds.minX = x;
    if (y < bounds.minY) bounds.minY = y;
    if (x > bounds.maxX) bounds.maxX = x;
    if (y > bounds.maxY) bounds.maxY = y;
  }
  return size > 0 ? sidesAround(transformRect(groupToTexels, bounds)) : { left: 0, top: 0, right: 0, bottom: 0 };
}
