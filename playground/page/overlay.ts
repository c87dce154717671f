import { Controller, View, type Vitrine } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { element } from './gallery.js';

/** Draws every view's frame, and every controller's safe area, on a canvas of its own over the scene. */
export class FrameOverlay {
  readonly #ui: Vitrine;
  readonly #canvas = element('#device').appendChild(Object.assign(document.createElement('canvas'), { id: 'frames' }));
  readonly #context = this.#canvas.getContext('2d')!;

  constructor(ui: Vitrine) {
    this.#ui = ui;
  }

  set visible(visible: boolean) {
    this.#canvas.style.display = visible ? '' : 'none';
  }

  draw(): void {
    if (this.#canvas.style.display === 'none') return;
    const { width, height } = this.#ui;
    Object.assign(this.#canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    this.#outline(this.#ui);
  }

  #outline(node: Container): void {
    if (!node.visible || !node.renderable || node.alpha === 0) return;
    if (node instanceof View) {
      const { a, b, c, d, tx, ty } = node.worldTransform.clone().scale(devicePixelRatio, devicePixelRatio);
      const { top, right, bottom, left } = node.safeArea;
      const context = Object.assign(this.#context, { strokeStyle: 'rgba(255, 0, 140, 0.4)', lineWidth: 0.75 });
      context.setTransform(a, b, c, d, tx, ty);
      context.strokeRect(0, 0, node.width, node.height);
      Object.assign(context, { strokeStyle: '#00b85c', lineWidth: 2 });
      if (node instanceof Controller)
        context.strokeRect(left, top, node.width - left - right, node.height - top - bottom);
    }
    for (const child of node.children) this.#outline(child);
  }
}
