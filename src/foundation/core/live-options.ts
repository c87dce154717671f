// Makes the entries of an option table live properties of a class.
import { checkKeys } from './checks.js';
import { report } from './errors.js';
import { isCustom, type OptionTable } from './options.js';

type Table = OptionTable<Record<string, unknown>>;

interface Store {
  readonly values: Record<string, unknown>;
  onChange?: (key: string) => void;
}

interface Definition {
  /** Names the class in errors. An abstract class has none, and uses its subclass's. */
  readonly name: string | null;
  /** The class's options and those that it inherits, in the order that they are applied. */
  readonly live: readonly string[];
  /** The keys that its constructor takes. */
  readonly accepted: readonly string[];
}

interface Extras {
  /** Keys that only the constructor takes. */
  readonly constructorOnly?: readonly string[];
  /** Inherited keys that this class's constructor refuses. */
  readonly without?: readonly string[] | 'all';
}

const definitions = new WeakMap<object, Definition>();
const tables = new WeakMap<object, { name: string | null; slot: symbol; defaults: Record<string, unknown> }>();

const hasOwn = (object: object, key: string): boolean => Object.prototype.hasOwnProperty.call(object, key);

function definitionOf(object: object | null): Definition | undefined {
  return object ? (definitions.get(object) ?? definitionOf(Object.getPrototypeOf(object) as object)) : undefined;
}

function storeOf(owner: object, table: object): Store {
  const { slot, defaults } = tables.get(table)!;
  const holder = owner as Record<symbol, Store | undefined>;
  if (!holder[slot]) Object.defineProperty(owner, slot, { value: { values: { ...defaults } } });
  return holder[slot]!;
}

/** Gives `type` an accessor for each entry of `table`, unless it has one of its own. Call it once for each class. */
export function defineOptions<Values>(
  { prototype }: { readonly prototype: object },
  name: string | null,
  table: OptionTable<Values>,
  { constructorOnly = [], without = [] }: Extras = {},
): void {
  const entries = Object.entries(table as Table);
  const keys = Object.keys(table);
  const { live = [], accepted = [] } = definitionOf(prototype) ?? {};
  const inherited = without === 'all' ? [] : accepted.filter((key) => !without.includes(key));
  definitions.set(prototype, { name, live: [...live, ...keys], accepted: [...keys, ...constructorOnly, ...inherited] });
  const defaults = Object.fromEntries(entries.map(([key, [fallback]]) => [key, fallback]));
  if (!tables.has(table)) tables.set(table, { name, slot: Symbol(), defaults });
  for (const [key, entry] of entries) {
    if (isCustom(entry) || hasOwn(prototype, key)) continue;
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object): unknown {
        return storeOf(this, table).values[key];
      },
      set(this: object, value: unknown): void {
        setOption(this, table as Table, key, value);
      },
    });
  }
}

/** Where `owner` holds the values of `table`. A write to the result is not checked, and does not call `onChange`. */
export function optionsOf<Values>(
  owner: object,
  table: OptionTable<Values>,
  onChange?: (key: keyof Values) => void,
): Values {
  return Object.assign(storeOf(owner, table), { onChange }).values as Values;
}

/** What an option's setter does. */
export function setOption<Values, Key extends keyof Values & string>(
  owner: object,
  table: OptionTable<Values>,
  key: Key,
  value: NoInfer<Values[Key]>,
): void {
  const { values, onChange } = storeOf(owner, table);
  const [, check, reapplies] = table[key];
  if (value === values[key] && value !== undefined && !reapplies) return;
  values[key] = check(`${tables.get(table)!.name ?? definitionOf(owner)!.name}: ${key}`, value, owner);
  onChange?.(key);
}

/** For a constructor: runs each option that was given through its setter, in the order of `table`. */
export function assignOptions(owner: object, table: object, given: object): void {
  for (const key in table) {
    const value: unknown = Reflect.get(given, key);
    if (value !== undefined) Reflect.set(owner, key, value);
  }
}

/** Throws for a key that one of our classes does not take. A user's subclass may have options of its own. */
export function checkOptionKeys({ prototype }: { readonly prototype: object }, given: object): void {
  const definition = definitions.get(prototype);
  if (definition) checkKeys(`${definition.name}: options`, given, definition.accepted);
}

/**
 * A subclass's class field hides the option's accessor, and is made only after our constructor has returned.
 * This removes each such field and assigns its value properly. Call it before `owner` is first used.
 */
export function adoptClassFields(owner: object): void {
  const prototype = Object.getPrototypeOf(owner) as object;
  const fields = definitionOf(prototype)!.live.filter((key) => hasOwn(owner, key) && key in prototype);
  // One field may be valid only once another has been applied, as a slider's `min` is after its `max`.
  const refused = fields.filter((key) => adoptField(owner, key));
  for (const key of refused) {
    const failure = adoptField(owner, key);
    if (failure) report(failure.error);
  }
}

function adoptField(owner: object, key: string): { error: unknown } | undefined {
  const field = Object.getOwnPropertyDescriptor(owner, key)!;
  const value = field.value as { parent?: unknown; uid?: unknown } | null | undefined;
  // A field with no value yet, or with a node that the subclass has placed itself, only shares the option's name.
  if (value === undefined || value?.parent) return undefined;
  Reflect.deleteProperty(owner, key);
  try {
    Reflect.set(owner, key, value);
    return undefined;
  } catch (error) {
    Object.defineProperty(owner, key, field);
    return value?.uid === undefined ? { error } : undefined;
  }
}
