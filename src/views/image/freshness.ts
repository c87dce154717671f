/** HTTP's rule of thumb: a file with no stated lifetime is fresh for this share of the time since it last changed. */
const HEURISTIC_SHARE = 0.1;

/** For how many milliseconds from `now` a response may be used without asking again. With no word on that, for good. */
export function freshFor(headers: Pick<Headers, 'get'>, now: number): number {
  const control = headers.get('cache-control') ?? '';
  if (/\bno-(cache|store)\b/i.test(control)) return 0;
  // A response from the browser's cache is as old as its date says. Another origin may hide both of these.
  const sent = Math.min(now, Date.parse(headers.get('date') ?? '') || now);
  const age = now - sent + (Number(headers.get('age')) || 0) * 1000;
  const maxAge = /\bmax-age="?(\d+)/i.exec(control)?.[1];
  const expires = headers.get('expires');
  const modified = headers.get('last-modified');
  let lifetime = Infinity;
  if (maxAge !== undefined) lifetime = Number(maxAge) * 1000;
  else if (expires !== null) lifetime = Date.parse(expires) - sent;
  else if (modified !== null) lifetime = (sent - Date.parse(modified)) * HEURISTIC_SHARE;
  return Math.max(0, lifetime - age || 0);
}
