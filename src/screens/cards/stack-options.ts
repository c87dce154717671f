import type { ColorSource, Container } from 'pixi.js';
import type { Material } from '../../engine/render/paint/material.js';
import { checkBoolean, checkSize } from '../../foundation/core/checks.js';
import { inRange, oneOf, option, orNull, wholeIn, type OptionValues } from '../../foundation/core/options.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import {
  checkSpring,
  type PresentationOptions,
  type SpringOptions,
} from '../../runtime/controllers/presentation/presentation-options.js';
import { checkGrabberStyle, type GrabberStyle } from '../../views/controls/grabber.js';
import {
  checkRadius,
  checkShadow,
  checkThemedColor,
  checkThemedMaterial,
  type CornerRadius,
  type Shadow,
} from '../../views/style.js';
import type { Themed } from '../../views/theme.js';
import { checkPart } from '../sheet/sheet-options.js';

/** A view that lies over a card's content and stays through morphs. Input passes through it, but for its controls. */
export type Sticky = Container & { ownerChanged?(owner: Controller, previous: Controller | null): void };

/** An instance stays the caller's. What a factory makes is destroyed when no card has it any more. */
export type StickySource = Sticky | (() => Sticky);

export type CardStackOptions = Partial<CardStackSettings> &
  PresentationOptions & {
    /** The first card's sticky element. Default none. */
    sticky?: StickySource | null;
  };

export const STACK_OPTIONS = {
  /** The gap at each side of the cards, in layout units. Default 10. */
  horizontalInset: option(10, checkSize),
  /** The least gap under the cards; the safe area counts towards it, in layout units. Default 10. */
  bottomSpacing: option(10, checkSize),
  /** How far each card behind peeks out, in layout units. Default 20. */
  stackSpacing: option(20, checkSize),
  /** The gap above the keyboard, in layout units. Default 10. */
  keyboardSpacing: option(10, checkSize),
  /** How many cards show behind the front one. Default 2. */
  visibleBehind: option(2, wholeIn(0, 16)),
  /** How much of `dimColor` lies over a card for each step back. Default 0.06. */
  dim: option(0.06, inRange(0, 1)),
  /** Default black, or in the dark white, since a darker card would vanish there. */
  dimColor: option<Themed<ColorSource | null>>(
    ({ scheme }) => (scheme === 'dark' ? '#ffffff' : '#000000'),
    checkThemedColor,
  ),
  /** One radius, or one for each corner. Default 32. */
  cornerRadius: option<CornerRadius>(32, checkRadius),
  /** Each card's colour. Default the theme's raised background. */
  background: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** Under each card's background. Default none. */
  material: option<Themed<Material | null>>(null, checkThemedMaterial),
  /** Each card's shadow. Default a soft one, with a blur of 18 layout units. */
  shadow: option<Shadow | null>({ color: 'rgba(0, 0, 0, 0.12)', blur: 18, offsetY: 2 }, checkShadow),
  /** Shows a grabber, which takes 20 from the top of the content's safe area. Default true. */
  grabber: option(true, checkBoolean),
  /** Whether a card that the user may not dismiss hides its grabber. The room for it stays. Default false. */
  hidesGrabberWhenLocked: option(false, checkBoolean),
  /** The grabber's size and colour. Default 52 by 4. */
  grabberStyle: option<Omit<GrabberStyle, 'placement'>>({}, checkGrabberStyle),
  /** The spring for a change of a card's height or content. Default 400 and 0.95. */
  morphSpring: option<SpringOptions>({ duration: 400, dampingRatio: 0.95 }, checkSpring),
  /** How fast `spring` starts when no finger has thrown the card, in whole distances a second. Default 0. */
  initialVelocity: option(0, inRange(0, 100)),
  /** How fast `morphSpring` starts, in whole distances a second. Default 0. */
  morphInitialVelocity: option(0, inRange(0, 100)),
  /** The cards' width in regular width, in layout units. Default none: `widthFraction` decides. */
  width: option<number | null>(null, orNull(inRange(1))),
  /** The cards' width in regular width, as a share of the screen's. Default 0.7. */
  widthFraction: option(0.7, inRange(0.05, 1)),
  /** Whether the cards lie in the middle of the screen in regular width. Default true. */
  centered: option(true, checkBoolean),
  /** Draws the content of the cards behind from a texture. Default false. */
  snapshotsBehind: option(false, checkBoolean),
  /** Draws the content that a morph takes away from a texture. Default false. */
  snapshotsMorphs: option(false, checkBoolean),
};

export type CardStackSettings = OptionValues<typeof STACK_OPTIONS>;

export const PUSH_OPTIONS = {
  /** False jumps to the end, with the same events. Default true. */
  animated: option(true, checkBoolean),
  /** `'inherit'` takes that of the card below along. Default none. */
  sticky: option<StickySource | 'inherit' | null>(null, (subject, sticky) =>
    sticky === 'inherit' ? sticky : checkPart(subject, sticky),
  ),
};

export type PushOptions = Partial<OptionValues<typeof PUSH_OPTIONS>>;

export const REPLACE_OPTIONS = {
  /** False jumps to the end, with the same events. Default true. */
  animated: option(true, checkBoolean),
  /** Which way the content moves. Default `'forward'`. */
  direction: option<'forward' | 'backward'>('forward', oneOf('forward', 'backward')),
  /** How the content gives way. Default `'scale'`. */
  animation: option<'scale' | 'slide'>('scale', oneOf('scale', 'slide')),
  /** How far content slides, in layout units. Default 100. */
  distance: option(100, checkSize),
};

export type ReplaceOptions = Partial<OptionValues<typeof REPLACE_OPTIONS>>;
