// Remembers the pictures of URLs and markup, and has views that want the same one share a load.
import { DOMAdapter } from 'pixi.js';
import { reject } from '../../foundation/core/errors.js';
import { wallTime } from '../../foundation/core/wall-clock.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { decodeMarkup } from './decode-element.js';
import { fetchPicture, type Fetched, type Fetching } from './fetch-picture.js';
import { drop, hold, touch, type Holding } from './image-budget.js';
import type { Picture } from './picture.js';

/** One view's or fill's wish for a picture. */
export interface PictureRequest {
  /** Aborts once it no longer waits. */
  readonly signal?: AbortSignal;
  isInView(): boolean;
  /** Device pixels to one of the picture's own, as it will first be shown. */
  densityFor(size: Size): number;
}

interface CacheEntry extends Holding {
  readonly known: NonNullable<Fetching['known']>;
}

interface Load {
  readonly result: Promise<Picture>;
  readonly requests: Set<PictureRequest>;
  readonly lifetime: AbortController;
}

const entries = new Map<string, CacheEntry>();
const loads = new Map<string, Load>();
/** Goes up with every `forgetImage`. */
export const cacheEpoch = { count: 0 };

const isMarkup = (text: string): boolean => /^\s*</.test(text);

/** A relative URL and its absolute form are the same file. */
function keyOf(source: string | URL): string {
  const text = String(source);
  if (isMarkup(text) || /^data:/i.test(text)) return text;
  try {
    return new URL(text, DOMAdapter.get().getBaseUrl()).href;
  } catch {
    // It then fails as it loads, like any other wrong address.
    return text;
  }
}

function remember(key: string, known: CacheEntry['known']): void {
  const before = entries.get(key);
  if (before) drop(before);
  const entry = { known, bytes: typeof known === 'object' ? known.bytes : 0, free: () => entries.delete(key) };
  entries.set(key, entry);
  hold(entry);
}

async function fetchOrParse(key: string, fetching: Fetching): Promise<Fetched> {
  if (!isMarkup(key)) return fetchPicture(key, fetching);
  return { picture: await decodeMarkup(key), freshUntil: Infinity, mayStore: true, bytes: key.length };
}

function startLoad(key: string, first: PictureRequest): Load {
  const requests = new Set([first]);
  const lifetime = new AbortController();
  const fetching: Fetching = {
    signal: lifetime.signal,
    known: entries.get(key)?.known,
    isWanted: () => !lifetime.signal.aborted,
    isInView: () => Array.from(requests).some((request) => request.isInView()),
    densityFor: (size) => Array.from(requests).reduce((most, request) => Math.max(most, request.densityFor(size)), 0),
  };
  // A load that was forgotten or given up on its way is no longer in the map.
  const isCurrent = (): boolean => loads.get(key) === load;
  const result = fetchOrParse(key, fetching)
    .then((fetched) => {
      if (isCurrent()) remember(key, fetched.mayStore ? fetched : 'unstored');
      return fetched.picture;
    })
    .finally(() => isCurrent() && loads.delete(key));
  const load = { result, requests, lifetime };
  loads.set(key, load);
  return load;
}

function join(key: string, request: PictureRequest): Promise<Picture> {
  const load = loads.get(key) ?? startLoad(key, request);
  load.requests.add(request);
  const cancelIfUnwanted = (): void => {
    if (load.requests.size > 0 || loads.get(key) !== load) return;
    loads.delete(key);
    load.lifetime.abort();
  };
  request.signal?.addEventListener('abort', () => {
    load.requests.delete(request);
    // Not at once, since a list may be handing the URL from one of its rows to another.
    queueMicrotask(cancelIfUnwanted);
  });
  return load.result;
}

/** The picture at once if it is fresh, or else a promise of it, with the `stale` one that may be shown meanwhile. */
export function loadCached(
  source: string | URL,
  request: PictureRequest,
): { result: Picture | Promise<Picture>; stale?: Picture } {
  const key = keyOf(source);
  const entry = entries.get(key);
  const known = typeof entry?.known === 'object' ? entry.known : undefined;
  if (entry) touch(entry);
  if (known && wallTime() < known.freshUntil) return { result: known.picture };
  return { result: join(key, request), stale: known?.picture };
}

/**
 * Has the next view that is given `url` fetch it from the server, whatever its caching headers say.
 * A view that shows it already keeps its picture until its `image` is set again.
 */
export function forgetImage(url: string | URL): void {
  if (typeof url !== 'string' && !(url instanceof URL)) reject('forgetImage: the URL', url, 'a string or a URL');
  const key = keyOf(url);
  loads.delete(key);
  remember(key, 'forgotten');
  cacheEpoch.count++;
}
