import { checkFunction, checkKeys } from './checks.js';
import { reject, report } from './errors.js';

/** As `guarded`, but it allocates nothing, since some methods are asked on every frame at rest. */
function guardedMethod(method: (...args: unknown[]) => unknown, self: object): typeof method {
  return (first, second) => {
    try {
      return method.call(self, first, second);
    } catch (error) {
      report(error);
      return;
    }
  };
}

/**
 * `before`, with the members of `given` in place of its own. `keys` are the methods that a user may give.
 * A method that throws is reported, and its caller then goes on as if there were none.
 */
export function mergeDelegates<Delegate extends object>(
  name: string,
  keys: readonly string[],
  before: Delegate,
  given: Delegate,
): Delegate {
  if (typeof given !== 'object' || given === null) reject(`${name}: the delegate`, given, 'an object');
  const internal = Object.entries(given).filter(([key]) => key.startsWith('_'));
  // An instance of a class may have members of its own, and has its methods on its prototype.
  if (given.constructor === Object)
    checkKeys(
      `${name}: the delegate`,
      Object.fromEntries(Object.entries(given).filter(([key]) => !key.startsWith('_'))),
      keys,
    );
  const methods = keys.flatMap((key) => {
    const method = checkFunction(`${name}: ${key}`, Reflect.get(given, key) ?? null) as
      ((...args: unknown[]) => unknown) | null;
    return method ? [[key, guardedMethod(method, given)]] : [];
  });
  return { ...before, ...(Object.fromEntries([...internal, ...methods]) as Partial<Delegate>) };
}
