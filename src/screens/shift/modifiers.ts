import { Matrix, type ColorSource, type Container, type PointData } from 'pixi.js';
import { toRgba } from '../../engine/render/primitives/color.js';
import type { Corners } from '../../engine/render/primitives/shape.js';
import {
  checkBoolean,
  checkFinite,
  checkKeys,
  checkOneOf,
  checkRange,
  checkSize,
} from '../../foundation/core/checks.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import type { Environment } from '../../views/environment.js';
import { checkThemedColor, resolveBorder, resolveFill, resolveRadii, resolveShadow } from '../../views/style.js';
import type { Border, CornerRadius, Shadow } from '../../views/style.js';
import { THEMES, type Themed } from '../../views/theme.js';
import { boxOf, matrixOf, pointAt, turnedTowards, type Box } from './affine.js';
import type { Look } from './look.js';

/** The way that a transition starts. It is the same for the views of both screens. */
export interface ShiftMoment {
  /** True for a push or a presentation, false for a pop or a dismissal. */
  readonly appearing: boolean;
  /** The screen that is leaving. */
  readonly from: Container;
  /** The screen that is arriving. */
  readonly to: Container;
}

export type ShiftCondition = 'appear' | 'disappear' | ((moment: ShiftMoment) => boolean);

/** What a modifier may need to know. */
interface Setting {
  readonly environment: Environment;
  /** The parent's axes, in the common coordinates. */
  readonly parent: Matrix;
  /** The point that scaling and turning keep still, from 0 to 1 along each side. */
  anchor: PointData;
}

type Step = (look: Look, setting: Setting) => Look;

const TRAVEL = { up: [0, 1], down: [0, -1], leading: [1, 0], trailing: [-1, 0] } as const;

function checkPoint(subject: string, point: Partial<PointData>, fallback: number): PointData {
  const { x = fallback, y = fallback } = checkKeys(subject, point, ['x', 'y']);
  return { x: checkFinite(`${subject}.x`, x), y: checkFinite(`${subject}.y`, y) };
}

function reshaped(change: (box: Box) => Partial<Box>): Step {
  return (look, { anchor }) => {
    const box = { ...look.box, ...change(look.box) };
    const before = pointAt(look.box, anchor);
    const after = pointAt(box, anchor);
    return { ...look, box: { ...box, x: box.x + before.x - after.x, y: box.y + before.y - after.y } };
  };
}

/**
 * Describes a view while its screen is away: where it comes from, and where it goes to.
 * Each call returns a longer chain, and takes an optional condition last.
 */
export class ShiftModifiers {
  readonly #steps: readonly { step: Step; when: ShiftCondition | undefined }[];

  /** @internal */
  constructor(steps: readonly { step: Step; when: ShiftCondition | undefined }[] = []) {
    this.#steps = steps;
  }

  /** Away, it is clear. */
  fade(when?: ShiftCondition): ShiftModifiers {
    return this.alpha(0, when);
  }

  /** Multiplies its alpha. */
  alpha(alpha: number, when?: ShiftCondition): ShiftModifiers {
    checkRange('shift: alpha', alpha, 0, 1);
    return this.#then((look) => ({ ...look, alpha: look.alpha * alpha }), when);
  }

  /** Adds an offset, in its parent's units. `x` is towards the trailing edge. */
  move(offset: Partial<PointData>, when?: ShiftCondition): ShiftModifiers {
    const { x, y } = checkPoint('shift: move', offset, 0);
    return this.#then((look, { parent: { a, b, c, d }, environment }) => {
      const along = environment.direction === 'rtl' ? -x : x;
      return { ...look, box: { ...look.box, x: look.box.x + a * along + c * y, y: look.box.y + b * along + d * y } };
    }, when);
  }

  /** Names the way that it travels as it arrives: with `'up'` it starts `distance` lower. */
  slide(direction: keyof typeof TRAVEL, distance: number, when?: ShiftCondition): ShiftModifiers {
    const [x, y] = TRAVEL[checkOneOf('shift: slide', direction, ['up', 'down', 'leading', 'trailing'])];
    return this.move({ x: x * checkFinite('shift: the distance', distance), y: y * distance }, when);
  }

  /** Multiplies its scale. */
  scale(factor: number | Partial<PointData>, when?: ShiftCondition): ShiftModifiers {
    const { x, y } = checkPoint('shift: scale', typeof factor === 'number' ? { x: factor, y: factor } : factor, 1);
    checkSize('shift: scale', Math.min(x, y));
    return this.#then(
      reshaped((box) => ({ scaleX: box.scaleX * x, scaleY: box.scaleY * y })),
      when,
    );
  }

  /** Adds a turn, in radians. */
  rotate(angle: number, when?: ShiftCondition): ShiftModifiers {
    checkFinite('shift: rotate', angle);
    return this.#then(
      reshaped((box) => ({ rotation: box.rotation + angle })),
      when,
    );
  }

  /** Applies any matrix, about its centre. */
  transform(matrix: Matrix, when?: ShiftCondition): ShiftModifiers {
    if (!(matrix instanceof Matrix)) reject('shift: transform', matrix, 'a Pixi Matrix');
    const own = matrix.clone();
    return this.#then((look) => {
      const x = look.box.width / 2;
      const y = look.box.height / 2;
      const applied = new Matrix().translate(-x, -y).prepend(own).translate(x, y).prepend(matrixOf(look.box));
      return { ...look, box: turnedTowards(boxOf(applied, look.box), look.box) };
    }, when);
  }

  /** The point that later scaling, turning and sizing keep still, from 0 to 1 along each side. Default the centre. */
  anchor(point: Partial<PointData>, when?: ShiftCondition): ShiftModifiers {
    const anchor = checkPoint('shift: anchor', point, 0.5);
    return this.#then((look, setting) => {
      setting.anchor = anchor;
      return look;
    }, when);
  }

  /** Resizes its surface and changes its picture's crop. Its content keeps its size. */
  size(size: { width?: number; height?: number }, when?: ShiftCondition): ShiftModifiers {
    const { width, height } = checkKeys('shift: size', size, ['width', 'height']);
    checkSize('shift: size', Math.min(width ?? 0, height ?? 0));
    return this.#then(
      reshaped((box) => ({ width: width ?? box.width, height: height ?? box.height })),
      when,
    );
  }

  /** Away, it has these corners, in layout units. */
  cornerRadius(radius: CornerRadius, when?: ShiftCondition): ShiftModifiers {
    resolveRadii(radius, 'ltr');
    return this.#then((look, { environment }) => {
      const most = Math.min(look.box.width, look.box.height) / 2;
      const radii = resolveRadii(radius, environment.direction).map((each) => Math.min(each, most));
      return { ...look, radii: radii as unknown as Corners };
    }, when);
  }

  /** Away, it has this background. */
  background(color: Themed<ColorSource | null>, when?: ShiftCondition): ShiftModifiers {
    checkThemedColor('shift: background', color);
    return this.#then((look, { environment }) => ({ ...look, fill: resolveFill(color, environment.theme) }), when);
  }

  /** Multiplies all its colours, as Pixi's `tint` does. */
  tint(color: ColorSource, when?: ShiftCondition): ShiftModifiers {
    const [red, green, blue, alpha] = toRgba('shift: tint', color);
    const tint = [red, green, blue].map((channel) => channel + 1 - alpha);
    return this.#then((look) => ({ ...look, tint: look.tint.map((own, index) => own * tint[index]!) }), when);
  }

  /** Away, it has this border. */
  border(border: Border | null, when?: ShiftCondition): ShiftModifiers {
    resolveBorder(border, THEMES.light);
    return this.#then((look, { environment }) => ({ ...look, border: resolveBorder(border, environment.theme) }), when);
  }

  /** Away, it has this shadow. */
  shadow(shadow: Shadow | null, when?: ShiftCondition): ShiftModifiers {
    resolveShadow(shadow, THEMES.light, 'shift: shadow');
    return this.#then((look, { environment }) => ({ ...look, shadow: resolveShadow(shadow, environment.theme) }), when);
  }

  /** Cuts its content to its shape while it moves. */
  clip(clip = true, when?: ShiftCondition): ShiftModifiers {
    checkBoolean('shift: clip', clip);
    return this.#then((look) => ({ ...look, clip }), when);
  }

  /** @internal What the chain does at this moment; `null` if nothing. */
  _at(moment: ShiftMoment): ((look: Look, setting: Omit<Setting, 'anchor'>) => Look) | null {
    const applies = (when: ShiftCondition | undefined): boolean | undefined =>
      typeof when === 'function'
        ? guarded(() => when(moment))
        : when === undefined || (when === 'appear') === moment.appearing;
    const steps = this.#steps.filter(({ when }) => applies(when));
    if (steps.length === 0) return null;
    return (look, given) => {
      const setting = { ...given, anchor: { x: 0.5, y: 0.5 } };
      return steps.reduce((away, { step }) => guarded(() => step(away, setting)) ?? away, look);
    };
  }

  #then(step: Step, when: ShiftCondition | undefined): ShiftModifiers {
    if (when !== undefined && typeof when !== 'function')
      checkOneOf('shift: the condition', when, ['appear', 'disappear']);
    return new ShiftModifiers([...this.#steps, { step, when }]);
  }
}

export type ModifierChain = (modifiers: ShiftModifiers) => ShiftModifiers;

export function buildChain(subject: string, chain: ModifierChain): ShiftModifiers {
  const built = typeof chain === 'function' ? chain(new ShiftModifiers()) : chain;
  return built instanceof ShiftModifiers
    ? built
    : reject(subject, built, 'a function that returns a chain, such as (m) => m.fade()');
}
