import { checkKeys, checkOneOf } from './checks.js';
import { defineLive } from './live.js';

/** Throws for a wrong value, and returns the one to keep. */
export type Check<Value> = (subject: string, value: Value) => Value;

/** For each option: its default and its check. */
export type OptionTable<Values> = {
  readonly [Key in keyof Values]-?: readonly [fallback: Values[Key], check: Check<Values[Key]>];
};

export function orNull<Value>(check: Check<Value>): Check<Value | null> {
  return (subject, value) => (value === null ? null : check(subject, value));
}

export function oneOf<const Value>(...accepted: Value[]): Check<Value> {
  return (subject, value) => checkOneOf(subject, value, accepted);
}

/** Every option of `table`, checked, with defaults for those left out. `name` names their owner in errors. */
export function checkOptions<Values>(name: string, table: OptionTable<Values>, given: Partial<Values>): Values {
  const keys = Object.keys(table) as (keyof Values & string)[];
  checkKeys(`${name}: options`, given, keys);
  const checked = <Key extends keyof Values & string>(key: Key): Values[Key] => {
    const [fallback, check] = table[key];
    return given[key] === undefined ? fallback : check(`${name}: ${key}`, given[key]);
  };
  return Object.fromEntries(keys.map((key) => [key, checked(key)])) as Values;
}

/** Those of `given` that `table` has. */
export function pickOptions<Values>(table: OptionTable<Values>, given: Partial<Values>): Partial<Values> {
  return Object.fromEntries(Object.entries(given).filter(([key]) => key in table)) as Partial<Values>;
}

/** The same table with other defaults. */
export function withDefaults<Values>(
  table: OptionTable<Values>,
  defaults: NoInfer<Partial<Values>>,
): OptionTable<Values> {
  const changed = Object.entries(defaults).map(([key, value]) => [key, [value, table[key as keyof Values][1]]]);
  return { ...table, ...Object.fromEntries(changed) };
}

/** Makes each option of `table` a live property of `target`. */
export function defineOptions<Values>(
  target: object,
  { name, table, values }: { name: string; table: OptionTable<Values>; values: Values },
  onChange: (key: keyof Values) => void,
): Values {
  for (const key of Object.keys(table) as (keyof Values & string)[]) {
    const check = (value: Values[typeof key]): Values[typeof key] =>
      value === values[key] ? value : table[key][1](`${name}: ${key}`, value);
    defineLive(target, key, values[key], check, () => onChange(key));
  }
  return target as Values;
}
