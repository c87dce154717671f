/** After this many other renders of views, the render that marked the frames is taken to have stopped. */
const PATIENCE = 64;

export interface Render {
  /** The uid of the container that was rendered. */
  readonly root: number;
  readonly toCanvas: boolean;
  readonly drewViews: boolean;
}

/** Tells frames from renders, of which a host may make many in a frame. One that comes again and again marks them, on the canvas if possible. */
export class FrameCounter {
  #marker: Render | undefined;
  #missed = 0;

  /** Call after each render. */
  endsFrame(render: Render): boolean {
    const marker = this.#marker;
    if (render.root !== marker?.root || render.toCanvas !== marker.toCanvas) {
      if (!render.drewViews) return false;
      const isBetter = !marker || (render.toCanvas && !marker.toCanvas);
      if (!isBetter && ++this.#missed < PATIENCE) return false;
    }
    this.#marker = render;
    this.#missed = 0;
    return true;
  }
}
