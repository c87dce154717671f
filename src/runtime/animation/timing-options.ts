import { checkBoolean, checkSize } from '../../foundation/core/checks.js';
import { VitrineError } from '../../foundation/core/errors.js';
import { option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { checkEase } from '../../foundation/physics/ease.js';
import { springEase, type Ease } from '../../foundation/physics/timing.js';
import { checkSpring, toSpring, type SpringOptions } from '../controllers/presentation/presentation-options.js';
import { easeCurve, springCurve, type Curve } from './curves.js';

export const TIMING_OPTIONS = {
  /** The spring to move by. Default one that settles in 500 milliseconds with no bounce. */
  spring: option<SpringOptions | null>(null, orNull<SpringOptions>(checkSpring)),
  /** In place of a spring: how long it takes, in milliseconds. Default 500 with an `ease`. */
  duration: option<number | null>(null, orNull(checkSize)),
  /** In place of a spring: a gsap ease, such as `'power2.out'`, or a function. Default the shape of the default spring. */
  ease: option<string | Ease | null>(null, orNull<string | Ease>(checkEase)),
  /** False jumps to the end. Default true. */
  animated: option(true, checkBoolean),
};

export type TimingSettings = OptionValues<typeof TIMING_OPTIONS>;

const DURATION = 500;

/** Calls that follow each other usually ask for the same spring, and then share its samples. */
let latest: { key: string; curve: Curve } | undefined;

/** Returns the curve for a value at rest, or for one that `takesOver` from a motion. */
export function curvesFor(
  name: string,
  { spring, duration, ease, repeat = 0, yoyo = false }: TimingSettings & { repeat?: number; yoyo?: boolean },
): (takesOver: boolean) => Curve {
  if (spring && (duration !== null || ease))
    throw new VitrineError(`${name}: options has a spring, and a duration or an ease. Give one or the other.`);
  if (duration === null && !ease && repeat === 0 && spring?.duration !== 0) {
    const key = JSON.stringify(spring);
    const { curve } = (latest = latest?.key === key ? latest : { key, curve: springCurve(toSpring(spring ?? {})) });
    return () => curve;
  }
  // A spring has no exact end, so one that repeats is played as an ease of its shape.
  const settings = {
    ease: (ease as Ease | null) ?? springEase(spring?.dampingRatio ?? 1),
    duration: duration ?? spring?.duration ?? DURATION,
    repeat,
    yoyo,
  };
  const curves: Curve[] = [];
  return (takesOver) => (curves[Number(takesOver)] ??= easeCurve(settings, takesOver));
}
