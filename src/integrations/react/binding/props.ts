import type { EventEmitter } from 'pixi.js';

export type Props = Readonly<Record<string, unknown>>;
type Callback = (...args: unknown[]) => unknown;

const PIXI_EVENT =
  /^on(Click|Tap|Wheel|RightClick|(Pointer|Mouse|Right)(Down|Up(Outside)?)|(Pointer|Mouse)(Enter|Leave|Out|Over)|Pointer(Cancel|Tap)|(Global)?(Pointer|Mouse|Touch)Move|Touch(Start|Cancel|End(Outside)?))$/;
const CALLBACK = /^(on|should)[A-Z]/;
/** Deeper data, which may have a cycle, counts as changed. */
const DEEPEST_COMPARISON = 6;

const isPlain = (value: unknown): value is Props => Array.isArray(value) || (value as object)?.constructor === Object;

/** Compares literals such as `{ top: 8 }` by value, since JSX makes them anew on every render. */
export function isSame(a: unknown, b: unknown, depth = DEEPEST_COMPARISON): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key], depth - 1));
}

export const isPixiEvent = (key: string): boolean => PIXI_EVENT.test(key);

/** `onDidAppear` gives `didAppear`, and `onPointerTap` gives `pointertap`. */
function eventOf(key: string): string {
  return isPixiEvent(key) ? key.slice(2).toLowerCase() : key[2]!.toLowerCase() + key.slice(3);
}

/** Calls a prop, if it was given. */
export function callProp(props: Props, key: string, ...args: unknown[]): unknown {
  return (props[key] as Callback | null | undefined)?.(...args);
}

/** Keeps an object's options and listeners in step with a component's props. */
export class PropsApplier {
  readonly #events: readonly string[];
  readonly #callbacks = new Map<string, Callback>();
  #props: Props = {};
  #options: Props = {};
  #listeners: Props = {};

  /** `events` names those of the object's that have a prop, besides Pixi's pointer events. */
  constructor(events: readonly string[] = []) {
    this.#events = events;
  }

  /** The options among `props`. Each callback has one stand-in for good, so an inline function changes no option. */
  optionsIn(props: Props): Props {
    return this.#pick(props, false);
  }

  /** Says that a new object was made with `options`. */
  begin(options: Props): void {
    this.#options = options;
    this.#listeners = {};
  }

  /** Has the stand-ins call the callbacks of `props`. */
  useCallbacks(props: Props): void {
    this.#props = props;
  }

  listen(emitter: object, props: Props): void {
    const before = this.#listeners;
    const target = emitter as EventEmitter;
    const listeners = (this.#listeners = this.#pick(props, true));
    for (const key in before) if (!listeners[key]) target.off(eventOf(key), before[key] as Callback);
    for (const key in listeners) if (!before[key]) target.on(eventOf(key), listeners[key] as Callback);
  }

  /**
   * Hands each option that has changed to `assign`, with `undefined` for one that has gone. `check` gets all the
   * options first, if any has changed.
   */
  apply(
    props: Props,
    assign: (key: string, value: unknown, before: unknown) => void,
    check?: (all: Props) => void,
  ): void {
    const before = this.#options;
    const options = this.optionsIn(props);
    const changed = Object.keys({ ...before, ...options }).filter((key) => !isSame(before[key], options[key]));
    if (changed.length === 0) return;
    check?.(options);
    this.#options = options;
    // One option may be valid only once another has been set, as a slider's `min` is after its `max`.
    const refused = changed.filter((key) => {
      try {
        assign(key, options[key], before[key]);
        return;
      } catch {
        return true;
      }
    });
    for (const key of refused) assign(key, options[key], before[key]);
  }

  #pick(props: Props, listeners: boolean): Props {
    const picked: Record<string, unknown> = {};
    for (const key in props) {
      const value = props[key];
      const isCallback = CALLBACK.test(key);
      const listens = isCallback && (isPixiEvent(key) || this.#events.includes(eventOf(key)));
      if (value === undefined || listens !== listeners || (listens && !value)) continue;
      picked[key] = isCallback && typeof value === 'function' ? this.#standIn(key) : value;
    }
    return picked;
  }

  #standIn(key: string): Callback {
    if (!this.#callbacks.has(key)) this.#callbacks.set(key, (...args) => callProp(this.#props, key, ...args));
    return this.#callbacks.get(key)!;
  }
}

const pristine = new WeakMap<object, object>();

/** The value that an option has in an instance of `type` that was given none. */
export function defaultOf(type: new (options: never) => object, key: string): unknown {
  if (!pristine.has(type)) pristine.set(type, new type({} as never));
  return Reflect.get(pristine.get(type)!, key);
}
