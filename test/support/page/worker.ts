// Imported by the page for its address, and then run as a worker that draws one image.
import * as V from 'pixi-vitrine';
import * as PIXI from 'pixi.js';

export const address = import.meta.url;

async function draw(image) {
  PIXI.DOMAdapter.set(PIXI.WebWorkerAdapter);
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({ width: 20, height: 20, skipExtensionImports: true });
  const view = new V.ImageView({ image });
  const ui = new V.Vitrine({ renderer, root: view });
  await new Promise((resolve, reject) => view.once('load', resolve).once('error', reject));
  ui.update(0);
  renderer.render(ui);
  const { gl } = renderer;
  const pixel = new Uint8Array(4);
  gl.readPixels(10, 10, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return Array.from(pixel.subarray(0, 3));
}

if (typeof document === 'undefined') onmessage = ({ data }) => draw(data).catch(String).then(postMessage);
