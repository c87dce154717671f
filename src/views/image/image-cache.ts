import { reversed } from '../../core/arrays.js';
import { reject } from '../../core/errors.js';
import { wallTime } from '../../core/wall-clock.js';
import { decodeMarkup, decodeUrl, hasSvgName, pictureOf } from './decode-image.js';
import { freshFor } from './freshness.js';
import type { Picture } from './picture.js';

/** What is known of a URL, or of some markup. */
interface CacheEntry {
  /** Absent once it has been forgotten, and for a response that may not be stored. */
  readonly picture?: Picture;
  /** In milliseconds of the wall clock, which is what HTTP counts in. */
  readonly freshUntil: number;
  /** Tells whether a later response is the same file. */
  readonly version?: string;
  readonly bytes?: number;
  /** The browser's own cache is to be passed over too. */
  readonly forgotten?: boolean;
}

/** Pictures are remembered up to this many bytes, so that recycled rows do not load theirs again. */
const BUDGET = 64e6;
/** Small images count as this much, which bounds their number. */
const LEAST_BYTES = 65_536;

const entries = new Map<string, CacheEntry>();
const loading = new Map<string, Promise<Picture>>();

/** Goes up with every `forgetImage`. */
export const cacheEpoch = { count: 0 };

const isMarkup = (text: string): boolean => /^\s*</.test(text);

/** A relative URL and its absolute form are the same file. */
function keyOf(source: string | URL): string {
  const text = String(source);
  if (isMarkup(text) || /^data:/i.test(text) || typeof document === 'undefined') return text;
  return Object.assign(document.createElement('a'), { href: text }).href;
}

function remember(key: string, entry: CacheEntry): void {
  entries.delete(key);
  entries.set(key, entry);
  let total = 0;
  for (const [other, { picture, bytes = 0 }] of reversed(entries)) {
    total += Math.max(LEAST_BYTES, bytes + 4 * (picture?.keptPixels ?? 0));
    if (total <= BUDGET || other === key) continue;
    entries.delete(other);
    picture?.unload();
  }
}

async function describeResponse(response: Response): Promise<CacheEntry & { file: Blob; mayStore: boolean }> {
  const { headers } = response;
  const file = await response.blob();
  let version = headers.get('etag');
  if (version === null) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    version = `${file.size} ${bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x1000193), 0x811c9dc5)}`;
  }
  const now = wallTime();
  const mayStore = !/\bno-store\b/i.test(headers.get('cache-control') ?? '');
  return { file, version, mayStore, bytes: file.size, freshUntil: now + freshFor(headers, now) };
}

/** `null` where the network is down, or where only an element may load the URL, as on a `file:` page. */
function request(url: string, cache: RequestCache): Promise<Response | null> {
  if (!/^(https?|blob):/i.test(url)) return Promise.resolve(null);
  return fetch(url, { cache, headers: { accept: 'image/*,*/*;q=0.8' } }).catch(() => null);
}

const isSvg = ({ type }: Blob): boolean => type.startsWith('image/svg');

/** An element loads it, under the page's policy for images. Its headers are then read from the browser's cache. */
async function loadFirst(url: string): Promise<[Picture, CacheEntry]> {
  // A caller may revoke a blob's URL as soon as this returns.
  const early = url.startsWith('blob:') ? request(url, 'default') : null;
  const image = await decodeUrl(url);
  const response = await (early ?? request(url, 'force-cache'));
  if (!response?.ok) {
    const picture = await pictureOf(image, hasSvgName(url));
    return [picture, { picture, freshUntil: Infinity }];
  }
  const { file, mayStore, ...entry } = await describeResponse(response);
  const picture = await pictureOf(image, isSvg(file), file);
  return [picture, mayStore ? { ...entry, picture } : { freshUntil: 0 }];
}

/** An element would be given the picture that the page has already, so the file is fetched. */
async function loadAgain(url: string, known: CacheEntry): Promise<[Picture, CacheEntry]> {
  const response = await request(url, known.forgotten ? 'reload' : 'default');
  // Offline, the old picture is better than none.
  if (!response) return known.picture ? [known.picture, known] : loadFirst(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const { file, mayStore, ...entry } = await describeResponse(response);
  let { picture } = known;
  if (!picture || entry.version !== known.version) {
    const address = URL.createObjectURL(file);
    // A content security policy may allow the URL and no blob.
    const image = await decodeUrl(address + new URL(url).hash)
      .catch(() => decodeUrl(url))
      .finally(() => URL.revokeObjectURL(address));
    picture = await pictureOf(image, isSvg(file), file);
  }
  return [picture, mayStore ? { ...entry, picture } : { freshUntil: 0 }];
}

async function load(key: string): Promise<[Picture, CacheEntry]> {
  const known = entries.get(key);
  if (!isMarkup(key)) return known ? loadAgain(key, known) : loadFirst(key);
  const picture = await decodeMarkup(key);
  return [picture, { picture, freshUntil: Infinity }];
}

/** The picture at once if it is fresh, or else a promise of it, with the `stale` one that may be shown meanwhile. */
export function loadCached(source: string | URL): { result: Picture | Promise<Picture>; stale?: Picture } {
  const key = keyOf(source);
  const known = entries.get(key);
  if (known) remember(key, known);
  if (known?.picture && wallTime() < known.freshUntil) return { result: known.picture };
  if (!loading.has(key)) {
    // A load that was forgotten on its way is no longer in the map.
    const finish = (): boolean => loading.get(key) === result && loading.delete(key);
    const result: Promise<Picture> = load(key).then(
      ([picture, entry]) => (finish() && remember(key, entry), picture),
      (error: unknown) => (finish(), Promise.reject(error)),
    );
    loading.set(key, result);
  }
  return { result: loading.get(key)!, stale: known?.picture };
}

/**
 * Has the next view that is given `url` fetch it from the server, whatever its caching headers say.
 * A view that shows it already keeps its picture until its `image` is set again.
 */
export function forgetImage(url: string | URL): void {
  if (typeof url !== 'string' && !(url instanceof URL)) reject('forgetImage: the URL', url, 'a string or a URL');
  const key = keyOf(url);
  loading.delete(key);
  remember(key, { freshUntil: 0, forgotten: true });
  cacheEpoch.count++;
}
