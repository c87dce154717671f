import { sorted } from '../../../foundation/core/arrays.js';
import { reject } from '../../../foundation/core/errors.js';

const DEEPEST_ROUTE = 32;

/** A frozen copy of a plain value, with its keys in order, so that equal routes have equal JSON. */
function plainCopy(subject: string, value: unknown, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  const prototype: unknown = typeof value === 'object' && Object.getPrototypeOf(value);
  if (depth < DEEPEST_ROUTE && Array.isArray(value)) {
    return Object.freeze(Array.from(value, (entry, index) => plainCopy(`${subject}[${index}]`, entry, depth + 1)));
  }
  if (depth < DEEPEST_ROUTE && (prototype === Object.prototype || prototype === null)) {
    const entries = Object.entries(value as object).filter(([, entry]) => entry !== undefined);
    const ordered = sorted(entries, ([a], [b]) => (a < b ? -1 : 1));
    return Object.freeze(
      Object.fromEntries(ordered.map(([key, entry]) => [key, plainCopy(`${subject}.${key}`, entry, depth + 1)])),
    );
  }
  return reject(subject, value, 'a plain value that JSON can hold, so that the path can be saved');
}

export function checkPath<Route>(subject: string, path: readonly Route[]): readonly Route[] {
  if (!Array.isArray(path)) reject(subject, path, 'an array of routes');
  return plainCopy(subject, path) as readonly Route[];
}

export function sameRoute(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
