import { Container } from 'pixi.js';
import { checkKeys } from '../core/checks.js';

/** A class's name in errors, then its options that have no setter and, after a `!`, its setters that are no options. */
export type OwnOptions = readonly [name: string, ...keys: string[]];

interface ViewClass {
  readonly prototype: object;
  readonly _ownOptions?: OwnOptions;
}

const known = new WeakMap<ViewClass, string[]>();

const hasOwnOptions = (type: ViewClass): boolean => Object.prototype.hasOwnProperty.call(type, '_ownOptions');

function keysOf(type: ViewClass, base: ViewClass): string[] {
  if (type === base) return [];
  const setters = Object.entries(Object.getOwnPropertyDescriptors(type.prototype)).filter(
    ([key, { set }]) => set && key[0] !== '_',
  );
  const others = hasOwnOptions(type) ? type._ownOptions!.slice(1) : [];
  const parent = Object.getPrototypeOf(type) as ViewClass;
  const keys = [...setters.map(([key]) => key), ...others, ...keysOf(parent, base)];
  return keys.filter((key) => key[0] !== '!' && !others.includes(`!${key}`));
}

/** Throws for an option that one of our classes does not take, as it takes none of `base`'s. A user's subclass may have more. */
export function checkOptionKeys(type: ViewClass, options: object, base: ViewClass = Container): void {
  if (!hasOwnOptions(type)) return;
  if (!known.has(type)) known.set(type, [...new Set(keysOf(type, base))]);
  checkKeys(`${type._ownOptions![0]}: options`, options, known.get(type)!);
}
