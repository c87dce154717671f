// An option is one entry in a table. The entry gives its type, its documentation, its default and its check.
import { checkInteger, checkKeys, checkOneOf, checkRange } from './checks.js';
import { reject } from './errors.js';

/** Throws for a wrong value, and returns the one to keep. `subject` names the option in errors. */
export type Check<Value> = (subject: string, value: Value, owner?: object) => Value;

/** An option's default and its check. With `reapplies`, assigning the same value again counts as a change. */
export type Option<Value> = readonly [fallback: Value, check: Check<Value>, reapplies?: boolean];

/** An entry for each key of `Values`. */
export type OptionTable<Values> = { readonly [Key in keyof Values]-?: Option<Values[Key]> };

/** A table's options, as properties. */
export type OptionValues<Table extends Record<keyof Table, readonly unknown[]>> = {
  -readonly [Key in keyof Table]: Table[Key][0];
};

export function option<Value>(fallback: Value, check: Check<Value>, { reapplies = false } = {}): Option<Value> {
  return [fallback, check, reapplies];
}

const UNSTORED = option<unknown>(undefined, (_, value) => value);

/** For an option whose class holds and checks the value itself, in an accessor or a plain field. */
export function custom<Value>(): Option<Value> {
  return UNSTORED as Option<Value>;
}

export function isCustom(entry: unknown): boolean {
  return entry === UNSTORED;
}

export function orNull<Value>(check: Check<Value>): Check<Value | null> {
  return (subject, value, owner) => (value === null ? null : check(subject, value, owner));
}

export function oneOf<const Value>(...accepted: Value[]): Check<Value> {
  return (subject, value) => checkOneOf(subject, value, accepted);
}

export function inRange(min: number, max = Infinity): Check<number> {
  return (subject, value) => checkRange(subject, value, min, max);
}

export function wholeIn(min: number, max: number): Check<number> {
  return (subject, value) => checkInteger(subject, value, min, max);
}

/** Lets `keyword`, such as `'auto'`, through as well. */
export function or<const Keyword, Value>(keyword: Keyword, check: Check<Value>): Check<Keyword | Value> {
  return (subject, value, owner) => (value === keyword ? keyword : check(subject, value as Value, owner));
}

/** Every option of `table`, checked, with defaults for those left out. Other keys of `given` are passed over. */
export function pickOptions<Values>(name: string, table: OptionTable<Values>, given: NoInfer<Partial<Values>>): Values {
  if (typeof given !== 'object' || given === null) reject(`${name}: options`, given, 'an object');
  const checked = <Key extends keyof Values & string>(key: Key): Values[Key] => {
    const [fallback, check] = table[key];
    return given[key] === undefined ? fallback : check(`${name}: ${key}`, given[key]);
  };
  return Object.fromEntries(Object.keys(table).map((key) => [key, checked(key as keyof Values & string)])) as Values;
}

/** As `pickOptions`, but throws for a key that `table` lacks. */
export function checkOptions<Values>(
  name: string,
  table: OptionTable<Values>,
  given: NoInfer<Partial<Values>>,
): Values {
  return pickOptions(name, table, checkKeys(`${name}: options`, given, Object.keys(table)));
}

/** A copy of `table` with other defaults. */
export function withDefaults<Values>(
  table: OptionTable<Values>,
  defaults: NoInfer<Partial<Values>>,
): OptionTable<Values> {
  const changed = Object.entries(defaults).map(([key, value]) => [key, [value, table[key as keyof Values][1]]]);
  return { ...table, ...Object.fromEntries(changed) };
}
