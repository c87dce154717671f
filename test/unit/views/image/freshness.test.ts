import { expect, test } from 'vitest';
import { freshFor } from '../../../../src/views/image/freshness.ts';

const NOW = Date.UTC(2026, 0, 1);
const inSeconds = (seconds) => new Date(NOW + seconds * 1000).toUTCString();

test.each([
  [{}, Infinity],
  [{ 'cache-control': 'no-store' }, 0],
  [{ 'cache-control': 'public, no-cache, max-age=60' }, 0],
  [{ 'cache-control': 'max-age=60' }, 60],
  [{ 'cache-control': 'max-age=60', age: '45' }, 15],
  [{ 'cache-control': 'max-age=60', date: inSeconds(-100) }, 0],
  [{ 'cache-control': 'max-age=60', expires: inSeconds(5) }, 60],
  [{ expires: inSeconds(30) }, 30],
  [{ expires: 'never' }, 0],
  [{ 'last-modified': inSeconds(-1000) }, 100],
])('%j is fresh for %d seconds', (headers, seconds) => {
  expect(freshFor(new Headers(headers), NOW)).toBe(seconds * 1000);
});
