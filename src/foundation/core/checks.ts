import { reject } from './errors.js';

export function checkFinite(subject: string, value: number): number {
  return Number.isFinite(value) ? value : reject(subject, value, 'a finite number');
}

export function checkSize(subject: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : reject(subject, value, 'a finite number, 0 or more');
}

export function checkRange(subject: string, value: number, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  return reject(
    subject,
    value,
    min === -Infinity
      ? 'a number'
      : max >= Number.MAX_SAFE_INTEGER
        ? `a number, ${min} or more`
        : `a number from ${min} to ${max}`,
  );
}

export function checkInteger(subject: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return reject(subject, value, max < min ? 'an index, and there are none' : `a whole number from ${min} to ${max}`);
}

export function checkFunction<Value>(subject: string, value: Value): Value {
  return value === null || typeof value === 'function' ? value : reject(subject, value, 'a function or null');
}

export function checkString(subject: string, value: string): string {
  return typeof value === 'string' ? value : reject(subject, value, 'a string');
}

export function checkBoolean(subject: string, value: boolean): boolean {
  return typeof value === 'boolean' ? value : reject(subject, value, 'true or false');
}

export function checkSignal(subject: string, signal: AbortSignal): AbortSignal {
  return typeof signal?.addEventListener === 'function' ? signal : reject(subject, signal, 'an AbortSignal');
}

export function checkOneOf<const T>(subject: string, value: T, accepted: readonly NoInfer<T>[]): T {
  if (accepted.includes(value)) return value;
  return reject(subject, value, `one of ${accepted.map((choice) => JSON.stringify(choice)).join(', ')}`);
}

/** Checks that `value` is an object with no keys but `keys`, so that a misspelt key is not silently ignored. */
export function checkKeys<T extends object>(subject: string, value: T, keys: readonly string[]): T {
  if (typeof value !== 'object' || value === null) reject(subject, value, `an object with any of ${keys.join(', ')}`);
  for (const key in value)
    if (!keys.includes(key)) reject(`${subject} has a key that`, key, `one of ${keys.join(', ')}`);
  return value;
}

/** Checks an object of optional sizes, and fills in the missing ones with 0. */
export function checkSizes<K extends string>(
  subject: string,
  value: Partial<Record<K, number>>,
  keys: readonly K[],
): Record<K, number> {
  checkKeys(subject, value, keys);
  const entries = keys.map((key) => [key, checkSize(`${subject}.${key}`, value[key] ?? 0)]);
  return Object.fromEntries(entries) as Record<K, number>;
}
