import * as PIXI from 'pixi.js';

/** Counts pixels from outside the library. Returns a function that gives the bytes in textures, canvases and bitmaps made since. */
export function countBytes({ renderer } = app) {
  const made = new Set();
  const note = (pixels) => (made.add(new WeakRef(pixels)), pixels);
  const adapter = PIXI.DOMAdapter.get();
  const decode = createImageBitmap.bind(window);
  PIXI.DOMAdapter.set({ ...adapter, createCanvas: (...size) => note(adapter.createCanvas(...size)) });
  window.createImageBitmap = (...args) => decode(...args).then(note);
  const { get } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data');
  const seen = new WeakSet();
  Object.defineProperty(MessageEvent.prototype, 'data', {
    get() {
      const data = get.call(this);
      if (data instanceof ImageBitmap && !seen.has(data)) seen.add(note(data));
      return data;
    },
  });
  const known = new Set(renderer.texture.managedTextures);
  return () => {
    let bytes = 0;
    for (const each of made) {
      const { width = 0, height = 0 } = each.deref() ?? {};
      if (width === 0) made.delete(each);
      bytes += 4 * width * height;
    }
    for (const source of renderer.texture.managedTextures ?? []) {
      if (source && !known.has(source))
        bytes += 4 * source.pixelWidth * source.pixelHeight * (source.autoGenerateMipmaps ? 4 / 3 : 1);
    }
    return Math.round(bytes);
  };
}

/** A file of one colour. */
export function photoFile(width, height, color, type = 'image/jpeg') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, width, height);
  return new Promise((resolve) => canvas.toBlob(resolve, type));
}

/** Resolves once a view's image has loaded. */
export const loadOf = (view) => new Promise((resolve, reject) => view.once('load', resolve).once('error', reject));
