const pixel = new Uint8Array(4);

/** Milliseconds for one frame, closed by a read-back so that the GPU's work is counted. */
export function timeFrame() {
  const { gl } = app.renderer;
  const start = performance.now();
  step(16);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return performance.now() - start;
}

export { median } from './median.js';
