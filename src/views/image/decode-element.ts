// What only an image element can load: SVG, an element of the app's, and a URL that may not be fetched.
import type { Size } from '../../foundation/layout/geometry.js';
import { Picture } from './picture.js';
import { copyOf } from './pixels.js';
import { sizedUrlOf, urlsOfMarkup } from './svg-markup.js';

const sizeOf = (image: HTMLImageElement): Size => ({ width: image.naturalWidth, height: image.naturalHeight });

/** For an image that came with no content type. */
export function hasSvgName(url: string): boolean {
  return /^data:image\/svg|^[^?#]*\.svgz?(?:$|[?#])/i.test(url);
}

function checkHasElements(): void {
  if (typeof Image === 'undefined') throw new Error('it could not be fetched, or is an SVG, which no worker can draw');
}

/** Not `decode()`, which would hold a photo's every pixel before it is known how many are shown. */
export function decodeUrl(src: string, signal?: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    checkHasElements();
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src });
    const fail = (): void =>
      reject(new Error('it may be missing, not an image, or on another origin without CORS headers'));
    const giveUp = (): void => {
      if (image.complete) return;
      image.removeAttribute('src');
      fail();
    };
    image.onload = () => resolve(image);
    image.onerror = fail;
    signal?.addEventListener('abort', giveUp);
  });
}

/** Throws now if a canvas may not be read after drawing `image`, as for an SVG with HTML in it unless it is a data URL. */
function checked(image: HTMLImageElement, isVector: boolean): Picture {
  copyOf(image, { width: 1, height: 1 });
  return new Picture(image, sizeOf(image), isVector);
}

/** `image` must be ours alone. `markup` is asked for only if an SVG has no size. */
export async function pictureOf(
  image: HTMLImageElement,
  isVector: boolean,
  markup = async (): Promise<string> => (await fetch(image.src)).text(),
): Promise<Picture> {
  if (!isVector) return new Picture(image, sizeOf(image));
  const hasSize = image.naturalWidth * image.naturalHeight > 0;
  return checked(hasSize ? image : await decodeUrl(sizedUrlOf(await markup())), true);
}

export async function decodeMarkup(markup: string): Promise<Picture> {
  checkHasElements();
  const [first, second] = urlsOfMarkup(markup).map((urlOf) => async () => decodeUrl(urlOf()));
  return pictureOf(await first!().catch(second), true, async () => markup);
}

/** As a data URL of its own bytes, which keeps the file's encoding. `url` is where it came from. */
export async function decodeSvgFile(file: Blob, url: string): Promise<Picture> {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  const fragment = /#.*/.exec(url)?.[0] ?? '';
  // A content security policy may allow the URL and no data.
  const image = await decodeUrl(`data:image/svg+xml;base64,${btoa(bytes.join(''))}${fragment}`).catch(() =>
    decodeUrl(url),
  );
  return pictureOf(image, true, () => file.text());
}

/** The caller may change its element afterwards. A clone shares the loaded file; failing that, the pixels are copied. */
export function snapshotOf(image: HTMLImageElement): Picture {
  const src = image.currentSrc || image.src;
  const clone = Object.assign(new Image(), { crossOrigin: image.crossOrigin });
  if (!src.startsWith('blob:')) clone.src = src;
  const isSame = clone.complete && clone.naturalWidth === image.naturalWidth;
  if (isSame || hasSvgName(src)) return checked(isSame ? clone : image, hasSvgName(src));
  return new Picture(copyOf(image, sizeOf(image)), sizeOf(image));
}
