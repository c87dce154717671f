import { checkFinite, checkKeys, checkOneOf, checkRange, checkSize, checkString } from '../core/checks.js';
import { reject, VitrineError } from '../core/errors.js';
import type { Size } from './geometry.js';

const NAMES = ['small', 'medium', 'large', 'content', 'header'] as const;
const MEASURES = ['height', 'fraction', 'base'] as const;
const MOST_DETENTS = 64;

type PlainDetent = (typeof NAMES)[number] | ((available: Size) => number);

interface Adjustments {
  /** What `moveTo` and the events call it. Default its name, or else its index. */
  readonly id?: string;
  /** Added to the height. Default 0. */
  readonly offset?: number;
  /** The most that it may be. Default none. */
  readonly limit?: number;
}

/** A height at which a sheet rests, not counting the safe area at its edge. */
export type Detent =
  | PlainDetent
  | (Adjustments & ({ readonly height: number } | { readonly fraction: number } | { readonly base: PlainDetent }));

/** A detent's name, else its `id`, else its index. */
export type DetentKey = string | number;

/** What detents are measured against. */
export interface DetentSpace {
  /** The sheet's width and the large detent's height; the other way round for a sheet from a side. */
  readonly available: Size;
  readonly heights: Readonly<Record<(typeof NAMES)[number], number>>;
}

function checkPlain(subject: string, detent: PlainDetent): void {
  if (typeof detent !== 'function') checkOneOf(subject, detent, NAMES);
}

export function checkDetent(subject: string, detent: Detent): Detent {
  if (typeof detent === 'function' || NAMES.includes(detent as never)) return detent;
  if (typeof detent !== 'object' || detent === null) {
    reject(subject, detent, `one of ${NAMES.join(', ')}, a function, or an object with a height, fraction or base`);
  }
  checkKeys(subject, detent, ['id', 'offset', 'limit', ...MEASURES]);
  if (MEASURES.filter((key) => key in detent).length !== 1)
    throw new VitrineError(`${subject} must have exactly one of height, fraction and base.`);
  if ('height' in detent) checkSize(`${subject}.height`, detent.height);
  else if ('fraction' in detent) checkRange(`${subject}.fraction`, detent.fraction, 0, 1);
  else checkPlain(`${subject}.base`, detent.base);
  const { id = '', offset = 0, limit = 0 } = detent;
  checkString(`${subject}.id`, id);
  checkFinite(`${subject}.offset`, offset);
  checkRange(`${subject}.limit`, limit, 0, Infinity);
  return Object.freeze({ ...detent });
}

/** Returns a copy that nobody can change. */
export function checkDetents(subject: string, detents: readonly Detent[]): readonly Detent[] {
  if (!Array.isArray(detents) || detents.length === 0) reject(subject, detents, 'an array of at least one detent');
  if (detents.length > MOST_DETENTS) reject(`${subject}.length`, detents.length, `at most ${MOST_DETENTS}`);
  const checked = Array.from(detents as readonly Detent[], (each, index) => checkDetent(`${subject}[${index}]`, each));
  const keys = checked.map(keyOf);
  checked.forEach((detent, index) => {
    if (typeof detent === 'object' && keys.some((key, other) => other !== index && key === keys[index]))
      reject(`${subject}[${index}].id`, detent.id, 'different from every other id and name in the list');
  });
  return Object.freeze(checked);
}

export function keyOf(detent: Detent, index: number): DetentKey {
  return typeof detent === 'string' ? detent : typeof detent === 'function' ? index : (detent.id ?? index);
}

/** −1 if there is none. An index finds a detent that has a name too. */
export function findDetent(detents: readonly Detent[], key: DetentKey | null): number {
  return detents.findIndex((detent, index) => key === index || key === keyOf(detent, index));
}

/** Returns its index. */
export function checkDetentKey(subject: string, key: DetentKey, detents: readonly Detent[]): number {
  const index = findDetent(detents, key);
  const keys = detents.map((detent, each) => JSON.stringify(keyOf(detent, each)));
  return index >= 0 ? index : reject(subject, key, `one of the sheet's detents: ${keys.join(', ')}`);
}

export function followsContent(detent: Detent): boolean {
  return (typeof detent === 'object' && 'base' in detent ? detent.base : detent) === 'content';
}

/** The result is never taller than the large detent, nor too low for the header. Throws if a function returns no number. */
export function heightOf(subject: string, detent: Detent, space: DetentSpace): number {
  const { large, header } = space.heights;
  // Before its first layout a sheet has no room, and a function could only divide by that.
  if (space.available.width * space.available.height === 0) return 0;
  const plain = (base: PlainDetent): number =>
    typeof base === 'string'
      ? space.heights[base]
      : checkRange(`${subject}: what the function returned`, base({ ...space.available }), -Infinity, Infinity);
  const full = typeof detent === 'object' ? detent : { base: detent };
  const height = 'height' in full ? full.height : 'fraction' in full ? full.fraction * large : plain(full.base);
  const { offset = 0, limit = Infinity } = full as Adjustments;
  return Math.min(large, Math.max(header, Math.min(limit, height + offset)));
}

/** The index of the value nearest to `position`. Among equals it is `preferred`, or else the first. */
export function nearestIndex(values: readonly number[], position: number, preferred = 0): number {
  const distance = (index: number): number => Math.abs((values[index] ?? Infinity) - position);
  return values.reduce((best, _, index) => (distance(index) < distance(best) ? index : best), preferred);
}

/** The heights of the named detents along a `length`, of which `reserve` is kept clear at the panel's edge. */
export function namedHeights(
  length: number,
  reserve: number,
  large: number,
  compactHeight: boolean,
): Record<'small' | 'medium' | 'large', number> {
  // As on iOS, half of a phone in landscape is too little to use.
  return { small: length / 4 - reserve, medium: compactHeight ? large : length / 2 - reserve, large };
}
