import { RenderGroup, type Container, type Instruction, type InstructionSet, type Renderer } from 'pixi.js';
import type { Painter } from './paint/paint.js';
import { painterFor } from './painters.js';

type Entry = DrawStep | DrawList | Instruction;

/** Something that our painter draws, at a place in Pixi's draw list. */
export class DrawStep {
  readonly draw: (renderer: Renderer, painter: Painter) => void;

  constructor(draw: DrawStep['draw']) {
    this.draw = draw;
  }

  /** Returns the list that the step has joined. */
  addTo(instructions: InstructionSet, renderer: Renderer): DrawList {
    renderer.renderPipes.batch.break(instructions);
    return append(instructions, this);
  }

  /** Adds the step under the blend mode of `node`. Pixi draws an advanced mode through a filter. */
  addBlended(node: Container, instructions: InstructionSet, renderer: Renderer): void {
    const { blendMode } = renderer.renderPipes;
    const blends = node.groupBlendMode !== 'normal';
    if (blends) blendMode.pushBlendMode(node as never, node.groupBlendMode, instructions);
    this.addTo(instructions, renderer);
    if (blends) blendMode.popBlendMode(instructions);
  }
}

/** Consecutive steps, as one of Pixi's instructions, so that they share batches. It uses the pipe of `RenderContainer`. */
export class DrawList implements Instruction {
  readonly renderPipeId = 'customRender';
  readonly canBundle = false;
  readonly isRenderable = true;
  readonly entries: Entry[] = [];

  render(renderer: Renderer): void {
    const painter = painterFor(renderer);
    run(renderer, painter, this.entries, this.entries.length);
    painter.flush?.();
  }

  /** Takes over all that was added after this list, so that an open clip sees each of Pixi's instructions before it runs. */
  absorbRest(set: InstructionSet, renderer: Renderer): void {
    renderer.renderPipes.batch.break(set);
    const start = set.instructions.lastIndexOf(this, set.instructionSize - 1) + 1;
    for (let index = start; index < set.instructionSize; index++) this.entries.push(set.instructions[index]!);
    set.instructionSize = start;
  }
}

function append(set: InstructionSet, entry: Entry): DrawList {
  const last = set.instructions[set.instructionSize - 1];
  const list = last instanceof DrawList ? last : new DrawList();
  if (list !== last) set.add(list);
  list.entries.push(entry);
  return list;
}

/** If `group` has just been added, moves it into a list, so that batches run on through it. */
export function absorbGroup(set: InstructionSet, group: RenderGroup): void {
  if (set.instructions[set.instructionSize - 1] !== group) return;
  set.instructionSize--;
  append(set, group);
}

/** Draws a render group as Pixi would, but with no end to the batches. */
export function drawGroup(renderer: Renderer, group: RenderGroup): void {
  if (!group.isRenderable) return;
  const { instructions, instructionSize } = group.instructionSet;
  renderer.globalUniforms.push({
    worldTransformMatrix: group.inverseParentTextureTransform,
    worldColor: group.worldColorAlpha,
  });
  run(renderer, painterFor(renderer), instructions, instructionSize);
  renderer.globalUniforms.pop();
}

function run(renderer: Renderer, painter: Painter, entries: readonly Entry[], count: number): void {
  for (let index = 0; index < count; index++) {
    const entry = entries[index]!;
    if (entry instanceof DrawStep) entry.draw(renderer, painter);
    else if (entry instanceof DrawList) run(renderer, painter, entry.entries, entry.entries.length);
    else if (entry instanceof RenderGroup && !entry.isCachedAsTexture) drawGroup(renderer, entry);
    else {
      painter.flush?.(entry);
      (Reflect.get(renderer.renderPipes, entry.renderPipeId) as { execute(entry: Instruction): void }).execute(entry);
    }
  }
}
