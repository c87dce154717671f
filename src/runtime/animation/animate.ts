import { Container, type ColorSource } from 'pixi.js';
import { checkBoolean, checkSignal, checkSize } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { checkOptions, option, or, orNull, wholeIn, type OptionValues } from '../../foundation/core/options.js';
import type { Themed } from '../../views/theme.js';
import { checkVitrine } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import { animatorOf, requestFrame } from './animator.js';
import { channelsOf, type Channel } from './channels.js';
import { curvesFor, TIMING_OPTIONS } from './timing-options.js';
import { Track, type Request } from './track.js';

const ANIMATE_OPTIONS = {
  ...TIMING_OPTIONS,
  /** Before it starts, in milliseconds. An earlier animation goes on meanwhile. Default 0. */
  delay: option(0, checkSize),
  /** For several targets: how much later each starts than the one before, in milliseconds. Default 0. */
  stagger: option(0, checkSize),
  /** How many more times it plays. `Infinity` goes on until something takes over. Default 0. */
  repeat: option(0, or(Infinity, wholeIn(0, Number.MAX_SAFE_INTEGER))),
  /** Plays every second time backwards. Default false. */
  yoyo: option(false, checkBoolean),
  /** Stops it where it is. Default none. */
  signal: option<AbortSignal | null>(null, orNull(checkSignal)),
};

export interface AnimateOptions extends Partial<OptionValues<typeof ANIMATE_OPTIONS>> {}

/** Where the numbers and colours of a `Target` are to go. A point takes one number for both axes, or an object. */
export type AnimatedValues<Target> = {
  readonly [Key in keyof Target]?: Themed<ColorSource> | null | { readonly [part: string]: number | string };
};

function checkTargets(target: object, values: object): readonly object[] {
  const targets: readonly object[] = Array.isArray(target) ? target : [target];
  for (const each of targets)
    if (typeof each !== 'object' || each === null)
      reject('animate: the target', each, 'an object, or an array of objects');
  if (typeof values !== 'object' || values === null || Array.isArray(values))
    reject('animate: the values', values, 'an object, such as { x: 300 }');
  return targets;
}

/**
 * Animates numbers and colours of any object, or of several. A later call on the same property takes over with its
 * velocity. Resolves to true on arrival, and to false once any part is taken over, stopped or destroyed.
 */
export function animate<Target extends object>(
  ui: Vitrine,
  target: Target | readonly Target[],
  values: NoInfer<AnimatedValues<Target>>,
  options: AnimateOptions = {},
): Promise<boolean> {
  checkVitrine('animate', ui);
  const settings = checkOptions('animate', ANIMATE_OPTIONS, options);
  const curveFor = curvesFor('animate', settings);
  const targets = checkTargets(target, values);
  const isGone = (each: object): boolean => Reflect.get(each, 'destroyed') === true;
  const channels = targets.map((each): Channel[] => (isGone(each) ? [] : channelsOf(each, values, () => ui.theme)));
  const { animated, signal } = settings;
  if (signal?.aborted) return Promise.resolve(false);

  return new Promise((resolve) => {
    const animator = animatorOf(ui);
    const nodes = new Set(channels.flat().flatMap(({ owner }) => (owner instanceof Container ? [owner] : [])));

    const onAbort = (): void => {
      for (const track of tracks.filter(({ over }) => !over)) {
        track.previous?.stop();
        track.stop();
      }
      animator.restIfIdle();
    };
    // Its tracks stop on the next frame, so that destroying many targets takes linear time.
    const onDestroyed = (): void => resolve(false);
    // One more than its tracks, until all of them have been added.
    let left = channels.flat().length + 1;
    const report = (arrived: boolean): void => {
      if (!arrived) resolve(false);
      if (--left > 0) return;
      signal?.removeEventListener('abort', onAbort);
      for (const node of nodes) node.off('destroyed', onDestroyed);
      resolve(true);
    };
    const request: Request = { curveFor, report };
    // Under reduced motion a delay still counts, since it may be what keeps something on show.
    const [delay, stagger] =
      animated && !ui.destroyed ? [settings.delay, ui.reducedMotion ? 0 : settings.stagger] : [0, 0];
    const jumps =
      delay === 0 && (!animated || ui.reducedMotion || ui.destroyed || (stagger === 0 && curveFor(false).at(0).done));
    const { now } = animator;
    const tracks = channels.flatMap((own, index) =>
      own.map((channel) => new Track(channel, request, now + delay + index * stagger)),
    );
    if (ui.destroyed || targets.some(isGone)) resolve(false);
    signal?.addEventListener('abort', onAbort);
    for (const node of nodes) node.on('destroyed', onDestroyed);
    for (const track of tracks) {
      animator.add(track);
      if (jumps) track.finish(true);
    }
    animator.restIfIdle();
    requestFrame(ui);
    report(true);
  });
}
