import * as PIXI from 'pixi.js';

/** Draws a frame and returns its RGBA pixels, top row first. It must read before the browser presents. */
export function readFrame() {
  app.render();
  const { width, height } = app.canvas;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(app.canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

function convolve(source, { width, height }, weights, [stepX, stepY]) {
  const result = new Float32Array(source.length);
  const radius = (weights.length - 1) / 2;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let [red, green, blue] = [0, 0, 0];
      for (let tap = -radius; tap <= radius; tap++) {
        const column = Math.max(0, Math.min(width - 1, x + tap * stepX));
        const index = (Math.max(0, Math.min(height - 1, y + tap * stepY)) * width + column) * 4;
        const weight = weights[tap + radius];
        red += source[index] * weight;
        green += source[index + 1] * weight;
        blue += source[index + 2] * weight;
      }
      result.set([red, green, blue], (y * width + x) * 4);
    }
  }
  return result;
}

/** A true Gaussian blur in floating point, with `sigma` in pixels. */
export function trueGaussian(image, sigma) {
  const radius = Math.ceil(4 * sigma);
  const bell = Array.from({ length: 2 * radius + 1 }, (_, index) =>
    Math.exp(-((index - radius) ** 2) / (2 * sigma ** 2)),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const weights = Float64Array.from(bell, (weight) => weight / total);
  const data = convolve(convolve(image.data, image, weights, [1, 0]), image, weights, [0, 1]);
  return { width: image.width, height: image.height, data };
}

/** In decibels, over the pixels of `rects` that lie at least `margin` from the canvas's edge; `null` if there are none. */
export function psnr(image, reference, rects, margin = 0) {
  const inner = new PIXI.Rectangle(0, 0, image.width, image.height).pad(-margin);
  let [squares, count] = [0, 0];
  for (const rect of rects) {
    for (let y = Math.ceil(rect.y); y < Math.floor(rect.y + rect.height); y++) {
      for (let x = Math.ceil(rect.x); x < Math.floor(rect.x + rect.width); x++) {
        if (!inner.contains(x, y)) continue;
        const index = (y * image.width + x) * 4;
        for (let channel = index; channel < index + 3; channel++, count++) {
          squares += (image.data[channel] - reference.data[channel]) ** 2;
        }
      }
    }
  }
  return count > 0 ? 10 * Math.log10(255 ** 2 / (squares / count)) : null;
}

/** Bytes in our working textures. Drivers pad three channels to four. */
export function scratchBytes() {
  const ours = app.renderer.texture.managedTextures.filter((source) => source?.label === 'vitrine-scratch');
  return ours.reduce((sum, source) => sum + source.pixelWidth * source.pixelHeight * 4, 0);
}

/** The colour that a frame drawn now has at a point of the stage. */
export function shownAt(x, y) {
  const { data, width } = readFrame();
  const at = 4 * app.renderer.resolution * (y * width + x);
  return Array.from(data.subarray(at, at + 3));
}
