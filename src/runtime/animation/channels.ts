import { Color, Container, ObservablePoint, type ColorSource } from 'pixi.js';
import { CLEAR, toCss, toRgba, type Rgba } from '../../engine/render/primitives/color.js';
import { checkFinite, checkSize } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { pick, type Theme, type Themed } from '../../views/theme.js';
import { View } from '../../views/view.js';

/** One number or colour of one object, and where it is to go. */
export interface Channel {
  readonly holder: Record<string, unknown>;
  readonly key: string;
  /** What ends the animation by being destroyed. */
  readonly owner: { readonly destroyed?: unknown };
  /** One number, or a colour's four. */
  readonly end: readonly number[];
  /** What is assigned on arrival. A colour keeps the form that it was given in. */
  readonly value: unknown;
  /** For a colour. A number is read and written as it is. */
  readonly color?: { read(): Rgba; format(components: readonly number[]): unknown };
}

/** A number under one of these names is a colour, and not a quantity. */
const COLOR_KEY = /^(tint|color|background)$|(Tint|Color)$/;
const DEGREE = Math.PI / 180;

function isWritable(object: object | null, key: string): boolean {
  const found = object && Object.getOwnPropertyDescriptor(object, key);
  if (found) return found.writable ?? found.set !== undefined;
  return object !== null && isWritable(Object.getPrototypeOf(object) as object | null, key);
}

function colorChannel(
  subject: string,
  { holder, key, value }: Omit<Channel, 'end'>,
  theme: () => Theme,
): Pick<Channel, 'end' | 'color'> {
  const parse = (name: string, color: unknown): Rgba => {
    const picked = pick(color as Themed<ColorSource | null>, theme());
    return picked === null ? CLEAR : toRgba(name, picked);
  };
  const read = (): Rgba => parse(`${subject}, as it is now,`, holder[key]);
  const numeric = typeof holder[key] === 'number' && typeof value === 'number';
  const format = (components: readonly number[]): unknown => {
    // A spring overshoots, and a colour cannot.
    const alpha = clamp(components[3]!, 0, 1);
    const css = toCss([...components.slice(0, 3).map((each) => clamp(each, 0, alpha)), alpha] as unknown as Rgba);
    return numeric ? new Color(css).toNumber() : css;
  };
  read();
  return { end: parse(subject, value), color: { read, format } };
}

/** A view's setter may refuse the value, which must come out now and not in some later frame. */
function checkWithSetter(subject: string, { holder, key, value }: Omit<Channel, 'end'>): void {
  if (!(holder instanceof View) || key in Container.prototype) {
    if (holder instanceof View && (key === 'width' || key === 'height')) checkSize(subject, value as number);
    return;
  }
  const before: unknown = holder[key];
  Reflect.set(holder, key, value);
  Reflect.set(holder, key, before);
}

/** Pixi has two names for some things, which must be one channel for a later call to take over. */
function canonical(holder: object, key: string, value: unknown): [holder: object, key: string, value: unknown] {
  if (!(holder instanceof Container) || typeof value !== 'number') return [holder, key, value];
  if (key === 'x' || key === 'y') return [holder.position, key, value];
  return key === 'angle' ? [holder, 'rotation', value * DEGREE] : [holder, key, value];
}

/** Checks `values` against `target`, and takes them apart. `theme` is for a target that has none. */
export function channelsOf(
  target: object,
  values: object,
  theme: () => Theme,
  path = 'animate: ',
  outer?: object,
): Channel[] {
  const observer: unknown = target instanceof ObservablePoint && Reflect.get(target, '_observer');
  const owner = outer ?? (observer instanceof Container ? observer : target);
  return Object.entries(values).flatMap(([name, given]: [string, unknown]): Channel[] => {
    const subject = path + name;
    if (!(name in target)) throw new VitrineError(`${subject} is no property of the target.`);
    const current: unknown = Reflect.get(target, name);
    const nests =
      typeof current === 'object' && current !== null && given?.constructor === Object && !COLOR_KEY.test(name);
    // A view's frame is a copy, whose parts are the view's own properties.
    if (nests)
      return channelsOf(
        target instanceof View && name === 'frame' ? target : checkKept(subject, target, name),
        given as object,
        theme,
        `${subject}.`,
        owner,
      );
    if (current instanceof ObservablePoint) {
      const { x, y } =
        typeof given === 'object' && given !== null
          ? (given as ObservablePoint)
          : { x: checkFinite(subject, given as number), y: given };
      return channelsOf(current, { x, y }, theme, `${subject}.`, owner);
    }
    if (!isWritable(target, name)) throw new VitrineError(`${subject} cannot be set, so it cannot be animated.`);
    const [holder, key, value] = canonical(target, name, given);
    const channel = { holder: holder as Channel['holder'], key, value, owner };
    const isColor = COLOR_KEY.test(name) || typeof current === 'string' || current instanceof Color;
    if (!isColor && !Number.isFinite(current))
      reject(`${subject}, as it is now,`, current, 'a finite number or a colour');
    if (!isColor) checkFinite(subject, given as number);
    const parts = isColor
      ? colorChannel(subject, channel, () => (target instanceof View ? target.theme : theme()))
      : { end: [value as number] };
    checkWithSetter(subject, channel);
    return [{ ...channel, ...parts }];
  });
}

function checkKept(subject: string, target: object, key: string): object {
  const inner = Reflect.get(target, key) as object;
  if (inner === Reflect.get(target, key)) return inner;
  throw new VitrineError(`${subject} is a copy, so changing its parts would do nothing.`);
}
