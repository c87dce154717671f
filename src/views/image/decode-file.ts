// Turns a PNG, a JPEG or the like into pixels. The browser decodes it off the main thread, in a worker too.
import type { Size } from '../../foundation/layout/geometry.js';
import { copyOf, halvingsOf, type Pixels } from './pixels.js';
import { resizeBitmap } from './resize-bitmap.js';
import { Turns, type Demand } from './turns.js';

/** A photo takes 50 MB until it has been reduced, so only two are decoded at once. */
const turns = new Turns(2, 2);

export interface Decoded {
  /** The image's own, turned the right way up. */
  readonly size: Size;
  readonly pixels: Pixels;
}

/** `sizeFor` is given the image's own size, and says how many pixels are wanted. */
export function decodeFile(file: Blob, demand: Demand, sizeFor: (size: Size) => Size): Promise<Decoded> {
  return turns.run(demand, async () => {
    // Firefox cannot decode a blob that was put together from others.
    const whole = new Blob([await file.arrayBuffer()], { type: file.type });
    // WebGL takes a bitmap as it is, whatever the texture asks for.
    let bitmap = await createImageBitmap(whole, { premultiplyAlpha: 'premultiply' }).catch((cause: unknown) => {
      throw Object.assign(new Error('it is not an image that this browser can read'), { cause });
    });
    const size = { width: bitmap.width, height: bitmap.height };
    const steps = halvingsOf(size, sizeFor(size));
    if (steps.length === 0) return { size, pixels: bitmap };
    for (const step of steps) bitmap = await resizeBitmap(bitmap, step);
    // WebKit cannot upload a bitmap that has come from a worker.
    const pixels = copyOf(bitmap, bitmap);
    bitmap.close();
    return { size, pixels };
  });
}
