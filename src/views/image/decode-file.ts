// Turns a PNG, a JPEG or the like into pixels. The browser decodes it off the main thread, in a worker too.
import type { Size } from '../../layout/geometry.js';
import { scaledSize } from './pixels.js';
import { Turns, type Demand } from './turns.js';

/** A photo takes 50 MB until it has been reduced, so only two are decoded at once. */
const turns = new Turns(2, 2);

export interface Decoded {
  /** The image's own, turned the right way up. */
  readonly size: Size;
  readonly scale: number;
  readonly bitmap: ImageBitmap;
}

/** `scaleFor` is asked once the image's size is known. */
export function decodeFile(file: Blob, demand: Demand, scaleFor: (size: Size) => number): Promise<Decoded> {
  return turns.run(demand, async () => {
    // WebGL takes a bitmap as it is, whatever the texture asks for.
    const options = { premultiplyAlpha: 'premultiply' } as const;
    const whole = await createImageBitmap(file, options).catch((cause: unknown) => {
      throw Object.assign(new Error('it is not an image that this browser can read'), { cause });
    });
    const size = { width: whole.width, height: whole.height };
    const scale = scaleFor(size);
    const { width, height } = scaledSize(size, scale);
    if (width === size.width && height === size.height) return { size, scale, bitmap: whole };
    const reduction = { ...options, resizeWidth: width, resizeHeight: height, resizeQuality: 'high' } as const;
    return { size, scale, bitmap: await createImageBitmap(whole, reduction).finally(() => whole.close()) };
  });
}
