import type { ColorSource, Container } from 'pixi.js';
import type { Controller } from '../controllers/controller.js';
import {
  checkSpring,
  type PresentationOptions,
  type SpringOptions,
} from '../controllers/presentation/presentation-options.js';
import { checkBoolean, checkInteger, checkRange, checkSize } from '../core/checks.js';
import { oneOf, orNull, type OptionTable } from '../core/options.js';
import { checkGrabberStyle, checkPart, SHEET_OPTIONS, type GrabberStyle } from '../sheet/sheet-options.js';
import type { Material } from '../render/paint/material.js';
import { checkThemedColor, resolveRadii, type CornerRadius, type Shadow } from '../views/style.js';
import type { Themed } from '../views/theme.js';

/** It lies over a card's content and stays through morphs. Input passes through it, but for its controls. */
export type Sticky = Container & { ownerChanged?(owner: Controller, previous: Controller | null): void };

/** An instance stays the caller's. What a factory makes is destroyed when no card has it any more. */
export type StickySource = Sticky | (() => Sticky);

export interface CardStackSettings {
  /** In layout units. Default 10. */
  horizontalInset: number;
  /** The least gap under the cards; the safe area counts towards it, in layout units. Default 10. */
  bottomSpacing: number;
  /** How far each card behind peeks out, in layout units. Default 20. */
  stackSpacing: number;
  /** In layout units. Default 10. */
  keyboardSpacing: number;
  /** How many cards show behind the front one. Default 2. */
  visibleBehind: number;
  /** The black over a card for each step back. Default 0.06. */
  dim: number;
  /** One radius, or one for each corner. Default 32. */
  cornerRadius: CornerRadius;
  /** Default the theme's raised background. */
  background: Themed<ColorSource | null>;
  /** Under each card's background. Default none. */
  material: Themed<Material | null>;
  /** Of each card. Default a soft one, with a blur of 18 layout units. */
  shadow: Shadow | null;
  /** It takes 20 from the top of the content's safe area. Default true. */
  grabber: boolean;
  /** Default 52 by 4. */
  grabberStyle: Omit<GrabberStyle, 'placement'>;
  /** For a change of a card's height or content. Default 400 and 0.95. */
  morphSpring: SpringOptions;
  /** In regular width, in layout units. Default 70% of the screen's. */
  width: number | null;
  /** Whether the cards lie in the middle of the screen in regular width. Default true. */
  centered: boolean;
  /** Draws the content of the cards behind from a texture. Default false. */
  snapshotsBehind: boolean;
  /** Draws the content that a morph takes away from a texture. Default false. */
  snapshotsMorphs: boolean;
}

export type CardStackOptions = Partial<CardStackSettings> &
  PresentationOptions & {
    /** The first card's. Default none. */
    sticky?: StickySource | null;
  };

export interface PushOptions {
  /** Default true. */
  animated?: boolean;
  /** `'inherit'` takes that of the card below along. Default none. */
  sticky?: StickySource | 'inherit' | null;
}

export interface ReplaceOptions {
  /** Default true. */
  animated?: boolean;
  /** Default `'forward'`. */
  direction?: 'forward' | 'backward';
  /** Default `'scale'`. */
  animation?: 'scale' | 'slide';
  /** How far content slides, in layout units. Default 100. */
  distance?: number;
}

export const STACK_OPTIONS: OptionTable<CardStackSettings> = {
  horizontalInset: [10, checkSize],
  bottomSpacing: [10, checkSize],
  stackSpacing: [20, checkSize],
  keyboardSpacing: [10, checkSize],
  visibleBehind: [2, (subject, count) => checkInteger(subject, count, 0, 16)],
  dim: [0.06, (subject, alpha) => checkRange(subject, alpha, 0, 1)],
  cornerRadius: [32, (subject, radius) => (resolveRadii(radius, 'ltr', subject), radius)],
  background: [null, checkThemedColor],
  material: SHEET_OPTIONS.material,
  shadow: [{ color: 'rgba(0, 0, 0, 0.12)', blur: 18, offsetY: 2 }, SHEET_OPTIONS.shadow[1]],
  grabber: [true, checkBoolean],
  grabberStyle: [{}, checkGrabberStyle],
  morphSpring: [{ duration: 400, dampingRatio: 0.95 }, checkSpring],
  width: [null, orNull((subject, width) => checkRange(subject, width, 1, Infinity))],
  centered: [true, checkBoolean],
  snapshotsBehind: [false, checkBoolean],
  snapshotsMorphs: [false, checkBoolean],
};

export const PUSH_OPTIONS: OptionTable<Required<PushOptions>> = {
  animated: [true, checkBoolean],
  sticky: [null, (subject, sticky) => (sticky === 'inherit' ? sticky : checkPart(subject, sticky))],
};

export const REPLACE_OPTIONS: OptionTable<Required<ReplaceOptions>> = {
  animated: [true, checkBoolean],
  direction: ['forward', oneOf('forward', 'backward')],
  animation: ['scale', oneOf('scale', 'slide')],
  distance: [100, checkSize],
};
