import { RendererType, type CanvasRenderer, type Instruction, type InstructionSet, type Renderer } from 'pixi.js';
import { CanvasPainter } from './canvas-painter.js';
import { GpuPainter } from './gpu-painter.js';
import type { Paint, Painter } from './paint/paint.js';
import type { GpuRenderer } from './gpu/quads.js';

/** GPU objects belong to a renderer, not to a Vitrine: a view can be drawn outside any. */
const painters = new WeakMap<Renderer, { painter: Painter; hook: { destroy(): void } }>();

export function painterFor(renderer: Renderer): Painter {
  const known = painters.get(renderer);
  if (known) return known.painter;
  const painter =
    renderer.type === RendererType.CANVAS
      ? new CanvasPainter(renderer as CanvasRenderer)
      : new GpuPainter(renderer as GpuRenderer);
  const hook = {
    destroy(): void {
      painters.delete(renderer);
      painter.destroy();
    },
  };
  renderer.runners.destroy.add(hook);
  painters.set(renderer, { painter, hook });
  return painter;
}

/** Frees our GPU objects on `renderer`. They are made again if another view is drawn there. */
export function releasePainter(renderer: Renderer): void {
  const hook = painters.get(renderer)?.hook;
  if (!hook) return;
  renderer.runners.destroy.remove(hook);
  hook.destroy();
}

/** A step in Pixi's draw list. It uses the pipe of `RenderContainer`, which every renderer already has. */
export class DrawStep implements Instruction {
  readonly renderPipeId = 'customRender';
  readonly canBundle = false;
  readonly isRenderable = true;
  readonly render: (renderer: Renderer) => void;

  constructor(render: (renderer: Renderer) => void) {
    this.render = render;
  }

  addTo(instructions: InstructionSet, renderer: Renderer): void {
    renderer.renderPipes.batch.break(instructions);
    instructions.add(this);
  }
}

export function paintStep(paint: Paint, side: 'open' | 'close'): DrawStep {
  return new DrawStep((renderer) => {
    if (!paint.inPortal) painterFor(renderer)[side](paint);
    else if (side === 'open' && paint.group) painterFor(renderer).openGroup?.(paint, paint.group);
  });
}
