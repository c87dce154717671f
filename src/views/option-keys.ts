import { Container } from 'pixi.js';
import { checkKeys } from '../core/checks.js';

/** A class's name in errors, and those of its options that have no setter. */
export type OwnOptions = readonly [name: string, ...keys: string[]];

interface ViewClass {
  readonly prototype: object;
  readonly _ownOptions?: OwnOptions;
}

const known = new WeakMap<ViewClass, string[]>();

function keysOf(type: ViewClass): string[] {
  if (type === Container) return [];
  const setters = Object.entries(Object.getOwnPropertyDescriptors(type.prototype)).filter(
    ([key, { set }]) => set && key[0] !== '_',
  );
  const others = type._ownOptions?.slice(1) ?? [];
  return [...setters.map(([key]) => key), ...others, ...keysOf(Object.getPrototypeOf(type) as ViewClass)];
}

/** Throws for a misspelt option of one of our classes. A user's subclass may pass on options of its own. */
export function checkOptionKeys(type: ViewClass, options: object): void {
  if (!Object.hasOwn(type, '_ownOptions')) return;
  if (!known.has(type)) known.set(type, [...new Set(keysOf(type))]);
  checkKeys(`${type._ownOptions![0]}: options`, options, known.get(type)!);
}
