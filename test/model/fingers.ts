// In the page: made-up touches and frames, which are far quicker than the real ones that the other tests use.
let [nextId, now] = [100, 0];

export const pace = { draws: false };

/** Hit tests use the transforms of the last render, so a frame that is not drawn still works those out. */
export function frame(ms) {
  now += ms;
  ui.update(ms);
  if (pace.draws) return app.render();
  app.stage.renderGroup.runOnRender(app.renderer);
  const groups = [app.stage.renderGroup];
  for (const group of groups) {
    if (group !== groups[0]) group.runOnRender(app.renderer);
    groups.push(...group.renderGroupChildren);
  }
  PIXI.updateRenderGroupTransforms(groups[0], true);
}

export class Finger {
  /** As in a browser, each touch has an id that was never seen before. */
  #id = nextId++;

  constructor(x, y, isPrimary = true) {
    Object.assign(this, { x, y, isPrimary });
    this.#send('pointerdown');
  }

  /** In three steps, with `between` after each. */
  move(dx, dy, between) {
    for (let step = 0; step < 3 && (dx || dy); step++) {
      [this.x, this.y] = [this.x + dx / 3, this.y + dy / 3];
      this.#send('pointermove');
      between();
    }
  }

  lift(how = 'up') {
    for (const type of [`pointer${how}`, 'pointerleave']) this.#send(type);
  }

  #send(type) {
    const buttons = type === 'pointerdown' || type === 'pointermove' ? 1 : 0;
    const { x: clientX, y: clientY, isPrimary } = this;
    const event = new PointerEvent(type, {
      pointerId: this.#id,
      pointerType: 'touch',
      clientX,
      clientY,
      isPrimary,
      buttons,
      bubbles: type !== 'pointerleave',
    });
    app.canvas.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: now }));
  }
}
