import { RendererType, type CanvasRenderer, type Renderer } from 'pixi.js';
import { CanvasPainter } from './canvas-painter.js';
import { GpuPainter } from './gpu-painter.js';
import type { GpuRenderer } from './gpu/quads.js';
import type { Painter } from './paint/paint.js';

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
