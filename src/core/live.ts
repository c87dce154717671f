import { beat } from './pulse.js';

/** Gives `target` a property whose every value passes `check`, and whose changes call `onChange`. */
export function defineLive<Value>(
  target: object,
  key: string,
  initial: Value,
  check: (value: Value) => Value,
  onChange: () => void,
): void {
  let value = check(initial);
  const set = (next: Value): void => {
    if (next === value) return;
    value = check(next);
    beat();
    onChange();
  };
  Object.defineProperty(target, key, { get: () => value, set, enumerable: true });
}
