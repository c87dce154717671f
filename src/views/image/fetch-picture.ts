// From a URL to a picture, and what its response says about keeping that.
import { checkLimit } from '../../foundation/core/limits.js';
import { soon } from '../../foundation/core/soon.js';
import { wallTime } from '../../foundation/core/wall-clock.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { decodeSvgFile, decodeUrl, hasSvgName, pictureOf } from './decode-element.js';
import { freshFor } from './freshness.js';
import { isInView, keepInView, type Holding } from './image-budget.js';
import { ImageFile } from './image-file.js';
import { Picture } from './picture.js';
import { Turns, type Demand } from './turns.js';

/** What is known of a URL. */
export interface Fetched {
  readonly picture: Picture;
  /** In milliseconds of the wall clock, which is what HTTP counts in. */
  readonly freshUntil: number;
  readonly mayStore: boolean;
  /** Tells whether a later response is the same file. */
  readonly version?: string;
  readonly bytes: number;
}

export interface Fetching extends Demand {
  readonly signal: AbortSignal;
  /** Device pixels to one of the picture's own, as it will first be shown. */
  densityFor(size: Size): number;
  /** The last response, unless the browser's own cache is to be passed over too. */
  readonly known: Fetched | 'forgotten' | 'unstored' | undefined;
}

const LARGEST_FILE = 128_000_000;
/** A browser has six connections to a server, and serves the rest in order. What is not in view leaves two free. */
const AT_ONCE = { outOfView: 4, inView: 8 };

const servers = new Map<string, Turns>();

const hurry = /* @__PURE__ */ soon(() => servers.forEach((turns) => turns.advance()));

/** Stands for a load in the frames that are drawn without its picture, which has it go first. */
export class PendingPicture implements Holding {
  readonly bytes = 0;

  get isInView(): boolean {
    return isInView(this);
  }

  noteDrawn(): void {
    if (!this.isInView) hurry();
    keepInView(this);
  }

  free(): void {}
}

async function inTurn<Result>(url: string, demand: Demand, job: () => Promise<Result>): Promise<Result> {
  const server = /^https?:\/\/[^/]*/i.exec(url)?.[0];
  // A caller may revoke a blob's URL as soon as it has handed that over.
  if (!server) return job();
  const turns = servers.get(server) ?? new Turns(AT_ONCE.outOfView, AT_ONCE.inView);
  servers.set(server, turns);
  try {
    return await turns.run(demand, job);
  } finally {
    if (turns.isIdle) servers.delete(server);
  }
}

/** A content security policy seldom lets a page fetch a data URL. */
function responseOfData(url: string): Response | null {
  const [, type, base64] = /^data:([^;,]*)[^,]*;base64,([^#]*)/i.exec(url) ?? [];
  if (base64 === undefined) return null;
  const text = atob(decodeURIComponent(base64));
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(bytes, { headers: { 'content-type': type! } });
}

/** `null` where the network is down, or where only an element may load the URL, as on a `file:` page. */
async function download(
  url: string,
  cache: RequestCache,
  signal?: AbortSignal,
): Promise<{ file: Blob; headers: Headers } | null> {
  const options = { cache, signal, headers: { accept: 'image/*,*/*;q=0.8' } };
  const response = /^(https?|blob):/i.test(url) ? await fetch(url, options).catch(() => null) : responseOfData(url);
  if (!response) return null;
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const checkBytes = (bytes: number): void => checkLimit('its size in bytes', bytes, LARGEST_FILE, 'Reduce it.');
  checkBytes(Number(response.headers.get('content-length')));
  const file = await response.blob();
  checkBytes(file.size);
  return { file, headers: response.headers };
}

/** For a file that the server will be asked about again. */
async function versionOf(file: Blob, headers: Headers): Promise<string> {
  const tag = headers.get('etag');
  if (tag !== null) return tag;
  const words = new Uint32Array(await file.slice(0, file.size - (file.size % 4)).arrayBuffer());
  let hash = 0x811c9dc5;
  for (let index = 0; index < words.length; index++) hash = Math.imul(hash ^ words[index]!, 0x1000193) ^ (hash >>> 15);
  return `${file.size} ${hash} ${await file.slice(-3).text()}`;
}

/** The app holds a blob or a data URL anyway, and may have revoked the blob's URL. */
function refetcherOf(url: string): ((demand: Demand) => Promise<Blob>) | undefined {
  if (!/^https?:/i.test(url)) return undefined;
  return async (demand) => {
    const downloaded = await inTurn(url, demand, () => download(url, 'force-cache'));
    if (!downloaded) throw new Error(`${url} could not be fetched again`);
    return downloaded.file;
  };
}

function isSvg({ type }: Blob, url: string): boolean {
  return type.startsWith('image/svg') || (!type.startsWith('image/') && hasSvgName(url));
}

export async function fetchPicture(url: string, fetching: Fetching): Promise<Fetched> {
  const { signal } = fetching;
  const known = typeof fetching.known === 'object' ? fetching.known : undefined;
  // An element loads an SVG under the page's policy for images, but a second time it would get what the page has already.
  const startsAsElement = !fetching.known && hasSvgName(url);
  const cache = startsAsElement ? 'force-cache' : fetching.known === 'forgotten' ? 'reload' : 'default';
  let element: Promise<HTMLImageElement> | undefined;
  const downloaded = await inTurn(url, fetching, async () => {
    element = startsAsElement ? decodeUrl(url, signal) : undefined;
    if (element) await element.catch(() => {});
    return download(url, cache, signal);
  });
  if (signal.aborted) throw new Error('nothing waits for it');
  if (!downloaded) {
    // Offline, the old picture is better than none.
    if (known) return known;
    const picture = await pictureOf(await (element ?? decodeUrl(url, signal)), hasSvgName(url));
    return { picture, freshUntil: Infinity, mayStore: true, bytes: url.length };
  }

  const { file, headers } = downloaded;
  const now = wallTime();
  const freshUntil = now + freshFor(headers, now);
  const mayStore = !/\bno-store\b/i.test(headers.get('cache-control') ?? '');
  const version = mayStore && freshUntil < Infinity ? await versionOf(file, headers) : undefined;
  const decode = async (): Promise<Picture> => {
    if (!isSvg(file, url)) return Picture.ofFile(new ImageFile(file, refetcherOf(url)), fetching, fetching.densityFor);
    const loaded = element?.then((image) => pictureOf(image, true, () => file.text()));
    return loaded?.catch(() => decodeSvgFile(file, url)) ?? decodeSvgFile(file, url);
  };
  const picture = version !== undefined && version === known?.version ? known.picture : await decode();
  return { picture, freshUntil, mayStore, version, bytes: url.length + (isSvg(file, url) ? file.size : 0) };
}
