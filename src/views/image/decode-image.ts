import type { Size } from '../../layout/geometry.js';
import { copyOf, Picture } from './picture.js';
import { sizedUrlOf, urlsOfMarkup } from './svg-markup.js';

const sizeOf = (image: HTMLImageElement): Size => ({ width: image.naturalWidth, height: image.naturalHeight });

/** For an image that came with no content type. */
export function hasSvgName(url: string): boolean {
  return /^data:image\/svg|^[^?#]*\.svgz?(?:$|[?#])/i.test(url);
}

/** Not `decode()`, which would hold a photo's every pixel before it is known how many are shown. */
export function decodeUrl(src: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src });
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error('the browser could not read it'));
  });
}

/** `image` must be ours alone. `file` is what it was made of, if that is at hand. */
export async function pictureOf(image: HTMLImageElement, isVector: boolean, file?: Blob): Promise<Picture> {
  if (!isVector) return new Picture(image, sizeOf(image), false);
  if (image.naturalWidth * image.naturalHeight === 0)
    image = await decodeUrl(sizedUrlOf(await (file ?? (await fetch(image.src))).text()));
  return checked(image, true);
}

/** Throws now if a canvas may not be read after drawing `image`, as for an SVG with HTML in it in some browsers. */
function checked(image: HTMLImageElement, isVector: boolean): Picture {
  const picture = new Picture(image, sizeOf(image), isVector);
  copyOf(image, { width: 1, height: 1 });
  return picture;
}

export async function decodeMarkup(markup: string): Promise<Picture> {
  const [first, second] = urlsOfMarkup(markup).map((urlOf) => async () => decodeUrl(urlOf()));
  return pictureOf(await first!().catch(second), true);
}

/** The caller may change its element afterwards. A clone shares the loaded file; failing that, the pixels are copied. */
export function snapshotOf(image: HTMLImageElement): Picture {
  const src = image.currentSrc || image.src;
  const clone = Object.assign(new Image(), { crossOrigin: image.crossOrigin });
  if (!src.startsWith('blob:')) clone.src = src;
  const isSame = clone.complete && clone.naturalWidth === image.naturalWidth;
  if (isSame || hasSvgName(src)) return checked(isSame ? clone : image, hasSvgName(src));
  return new Picture(copyOf(image, sizeOf(image)), sizeOf(image), false);
}
