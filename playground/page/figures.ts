import type { Renderer } from 'pixi.js';
import { element } from './gallery.js';

const INTERVAL = 500;

/** Frames drawn in a second, their JavaScript time, and their draw calls. */
export class Figures {
  #since = performance.now();
  #frames = 0;
  #calls = 0;
  #last = { ms: 0, calls: 0 };

  constructor(renderer: Renderer) {
    const gpu =
      'gpu' in renderer ? (Reflect.get(window, 'GPURenderPassEncoder') as { prototype: object }).prototype : undefined;
    const target = ('gl' in renderer ? renderer.gl : (gpu ?? {})) as Record<
      string,
      ((...args: unknown[]) => unknown) | undefined
    >;
    const count = (): number => this.#calls++;
    for (const name of ['drawElements', 'drawArrays', 'draw', 'drawIndexed']) {
      const original = target[name];
      if (!original) continue;
      target[name] = function (this: unknown, ...args): unknown {
        count();
        return original.apply(this, args);
      };
    }
  }

  drew(ms: number): void {
    this.#last = { ms, calls: this.#calls };
    this.#calls = 0;
    this.#frames++;
  }

  show(): void {
    const elapsed = performance.now() - this.#since;
    if (elapsed < INTERVAL) return;
    const rate =
      this.#frames > 0 ? `${Math.round((this.#frames * 1000) / elapsed)} frames a second` : 'At rest: nothing is drawn';
    const text = `${rate}\n${this.#last.ms.toFixed(1)} ms of JavaScript\n${this.#last.calls} draw calls`;
    if (element('#figures').textContent !== text) element('#figures').textContent = text;
    this.#since = performance.now();
    this.#frames = 0;
  }
}
