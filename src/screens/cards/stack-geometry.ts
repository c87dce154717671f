import { reversed } from '../../foundation/core/arrays.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import type { Room } from '../../runtime/controllers/presentation/pose.js';
import type { CardStackSettings } from './stack-options.js';

type Measures = Pick<
  CardStackSettings,
  | 'horizontalInset'
  | 'bottomSpacing'
  | 'stackSpacing'
  | 'keyboardSpacing'
  | 'visibleBehind'
  | 'width'
  | 'widthFraction'
  | 'centered'
>;

/** Where the cards may be. */
export interface Lane {
  readonly x: number;
  readonly width: number;
  readonly bottom: number;
  /** The most that a card's height may be. */
  readonly tallest: number;
  readonly centered: boolean;
  /** Where a card's top is when it has left. */
  readonly exit: number;
}

export interface CardPose {
  readonly y: number;
  readonly height: number;
  /** About the middle of its top edge. */
  readonly scale: number;
  /** How many cards are in front of it. */
  readonly depth: number;
  readonly alpha: number;
}

const SCALE_STEP = 0.05;
const EXIT_MARGIN = 50;
const TOP_MARGIN = 10;

export function laneOf({ size, safeArea, keyboard, sizeClass }: Room, measures: Measures): Lane {
  const { horizontalInset, bottomSpacing, stackSpacing, keyboardSpacing, visibleBehind } = measures;
  const regular = sizeClass.width === 'regular';
  const free = Math.max(0, size.width - safeArea.leading - safeArea.trailing - 2 * horizontalInset);
  const width = regular ? Math.min(free, measures.width ?? size.width * measures.widthFraction) : free;
  const bottom = size.height - Math.max(safeArea.bottom, bottomSpacing, keyboard > 0 ? keyboard + keyboardSpacing : 0);
  const peeks = sizeClass.height === 'regular' ? stackSpacing * visibleBehind : 0;
  return {
    x: safeArea.leading + horizontalInset + (free - width) / 2,
    width,
    bottom,
    tallest: Math.max(0, bottom - Math.max(safeArea.top, TOP_MARGIN) - peeks),
    centered: regular && measures.centered,
    exit: size.height + EXIT_MARGIN,
  };
}

/** The top of a card of this height when it is in front. */
export function topOf({ bottom, tallest, centered }: Lane, height: number): number {
  return bottom - height - (centered ? Math.max(0, tallest - height) / 2 : 0);
}

/** From the bottom of the stack up. A card behind takes the shape of what is in front, so that only its top shows. */
export function stackPoses(
  cards: readonly { readonly height: number; readonly progress: number }[],
  lane: Lane,
  { stackSpacing, visibleBehind }: Pick<Measures, 'stackSpacing' | 'visibleBehind'>,
): CardPose[] {
  let depth = 0;
  let share = 1;
  let frontHeight = 0;
  const poses = reversed(cards).map(({ height: own, progress }): CardPose => {
    const height = frontHeight + share * own;
    const top = topOf(lane, height);
    const rise = stackSpacing * Math.min(depth, visibleBehind);
    const pose = {
      y: top - rise + (1 - progress) * (lane.exit - topOf(lane, own)),
      height: height + rise,
      scale: Math.max(0.1, 1 - SCALE_STEP * depth),
      depth,
      alpha: 1 - ramp(depth, visibleBehind, visibleBehind + 1),
    };
    const present = clamp(progress, 0, 1);
    frontHeight += share * present * own;
    share *= 1 - present;
    depth += present;
    return pose;
  });
  return reversed(poses);
}
