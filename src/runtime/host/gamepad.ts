import { checkFunction } from '../../foundation/core/checks.js';
import { reportingOnce } from '../../foundation/core/errors.js';
import { checkOptions, inRange, option, type OptionValues } from '../../foundation/core/options.js';
import type { Way } from '../../foundation/layout/spatial.js';
import { checkVitrine } from './lookup.js';
import type { NavigationInput } from './vitrine-options.js';
import type { Vitrine } from './vitrine.js';

/** As much of the browser's `Gamepad` as is read, in the standard mapping. */
export interface PadState {
  /** In the order of the Gamepad API's standard mapping. */
  readonly buttons: readonly { readonly pressed: boolean }[];
  /** The left stick's x and y come first, each from -1 to 1. */
  readonly axes: readonly number[];
  /** With any but `'standard'`, the default, whatever is off-centre or pressed when it is first seen is ignored until it changes. */
  readonly mapping?: string;
}

const GAMEPAD_OPTIONS = {
  /** Asked on every frame. Default the browser's pads. */
  read: option<() => readonly (PadState | null)[]>(() => globalThis.navigator?.getGamepads?.() ?? [], checkFunction),
  /** How long a direction is held before it repeats, in milliseconds. Default 400. */
  repeatDelay: option(400, inRange(0)),
  /** The time between repeats, in milliseconds. Default 110. */
  repeatInterval: option(110, inRange(1)),
  /** How far the stick must lean, from 0 to 1. Default 0.5. */
  deadZone: option(0.5, inRange(0.05, 1)),
};

export interface GamepadOptions extends Partial<OptionValues<typeof GAMEPAD_OPTIONS>> {}
const BUTTONS: Record<NavigationInput, number> = {
  confirm: 0,
  back: 1,
  menu: 3,
  previous: 4,
  next: 5,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
/** An axis that has moved less than this has not changed. */
const JITTER = 0.1;
const ONCE: readonly NavigationInput[] = ['confirm', 'back', 'menu'];

/** A stick that is let go swings past its centre for less than this many milliseconds. */
const SNAP_BACK = 80;
/** A stick that leans keeps its way until it is down to this share of the dead zone, or of its lean another way. */
const HYSTERESIS = 0.7;
const OPPOSITE = { up: 'down', down: 'up', left: 'right', right: 'left' } as const;

function pressedOn(buttons: PadState['buttons']): NavigationInput[] {
  return (Object.keys(BUTTONS) as NavigationInput[]).filter((input) => buttons[BUTTONS[input]]?.pressed);
}

/** A stick counts along the axis that it leans most on. `held` is the way that it leant before. */
function leanOf([x = 0, y = 0]: readonly number[], deadZone: number, held?: Way): Way | undefined {
  const lean = Math.hypot(x, y);
  const along = held ? { right: x, left: -x, down: y, up: -y }[held] : 0;
  if (lean >= deadZone * HYSTERESIS && along >= Math.max(Math.abs(x), Math.abs(y)) * HYSTERESIS) return held;
  if (lean < deadZone) return undefined;
  return Math.abs(x) > Math.abs(y) ? (x > 0 ? 'right' : 'left') : y > 0 ? 'down' : 'up';
}

/** Real sticks tremble at the edge of the dead zone, and overshoot when they are let go. */
class Stick {
  readonly #deadZone: number;
  #way: Way | undefined;
  #last: { readonly way: Way; readonly until: number } | undefined;

  constructor(deadZone: number) {
    this.#deadZone = deadZone;
  }

  read(axes: readonly number[], now: number): Way | undefined {
    const way = leanOf(axes, this.#deadZone, this.#way);
    if (this.#way && way !== this.#way) this.#last = { way: this.#way, until: now + SNAP_BACK };
    const snapsBack = this.#last && now < this.#last.until && way === OPPOSITE[this.#last.way];
    this.#way = snapsBack ? undefined : way;
    return this.#way;
  }
}

/** A pedal, a throttle or a switch panel may rest at an end of its range, which must not count as a held stick. */
class Device {
  /** What the pad asked for when it was first seen. Coming back to that may be coming to rest, so it never repeats. */
  readonly resting: readonly NavigationInput[];
  /** The first value of each axis and button, until that changes. */
  readonly #axes: (number | null)[];
  readonly #buttons: boolean[];
  readonly #stick: Stick;

  constructor(pad: PadState, deadZone: number) {
    const known = (pad.mapping ?? 'standard') === 'standard';
    this.#axes = known ? [] : Array.from(pad.axes, (value) => (Math.abs(value) < JITTER ? null : value));
    this.#buttons = known ? [] : Array.from(pad.buttons, ({ pressed }) => pressed);
    const [x = 0, y = 0] = pad.axes;
    const alone = [
      [x, 0],
      [0, y],
    ];
    this.resting = known ? [] : [...pressedOn(pad.buttons), ...alone.flatMap((axes) => leanOf(axes, deadZone) ?? [])];
    this.#stick = new Stick(deadZone);
  }

  /** What the pad is asking for now. */
  held(pad: PadState, now: number): NavigationInput[] {
    const { axes, buttons } = this.#changed(pad);
    const way = this.#stick.read(axes, now);
    return way ? [...pressedOn(buttons), way] : pressedOn(buttons);
  }

  /** `pad`, without what has not changed yet. */
  #changed({ axes, buttons }: PadState): PadState {
    return {
      axes: Array.from(axes, (value, index) => {
        if (Math.abs(value - (this.#axes[index] ?? Infinity)) < JITTER) return 0;
        this.#axes[index] = null;
        return value;
      }),
      buttons: Array.from(buttons, ({ pressed }, index) => {
        this.#buttons[index] &&= pressed;
        return { pressed: pressed && !this.#buttons[index] };
      }),
    };
  }
}

/** Lets pads move the focus, confirm and go back. Returns a function that ends this. */
export function connectGamepad(ui: Vitrine, options: GamepadOptions = {}): () => void {
  checkVitrine('connectGamepad', ui);
  const { read, repeatDelay, repeatInterval, deadZone } = checkOptions('connectGamepad', GAMEPAD_OPTIONS, options);
  const clock = ui._clock;
  let devices: (Device | null)[] = [];
  // A page's permissions policy makes every call throw.
  const held = reportingOnce((): NavigationInput[] => {
    const pads = Array.from(read());
    devices = pads.map((pad, index) => (pad ? (devices[index] ?? new Device(pad, deadZone)) : null));
    return pads.flatMap((pad, index) => (pad ? devices[index]!.held(pad, clock?.now ?? 0) : []));
  });
  const repeats = (input: NavigationInput): boolean =>
    !ONCE.includes(input) && !devices.some((device) => device?.resting.includes(input));
  /** When each input that is held is next due. The press that opened a menu must not also choose in it. */
  const due = new Map(held()?.map((input) => [input, Infinity]));
  const poll = (): void => {
    const inputs = held() ?? [];
    const { now } = clock!;
    for (const input of due.keys()) if (!inputs.includes(input)) due.delete(input);
    for (const input of inputs) {
      if ((due.get(input) ?? now) > now) continue;
      const isRepeat = due.has(input);
      due.set(input, !repeats(input) ? Infinity : now + (isRepeat ? repeatInterval : Math.max(1, repeatDelay)));
      ui._navigate(input, isRepeat);
    }
  };
  return clock?.observe(poll) ?? (() => {});
}
