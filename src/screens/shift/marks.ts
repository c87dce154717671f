import { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import { checkKeys, checkOneOf, checkRange } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { checkEase } from '../../foundation/physics/ease.js';
import type { Ease } from '../../foundation/physics/timing.js';
import { buildChain, type ModifierChain, type ShiftModifiers } from './modifiers.js';

/** Of two matched views, the options of the one on the upper screen count first. */
export interface ShiftOptions {
  /** The view flies to and from the view with the same id on the other screen. Default none. */
  id?: string | number;
  /** How it comes and goes when it has no partner. Default none: it goes with its screen. */
  modifiers?: ModifierChain;
  /** `'fade'`, the default, cross-fades the two views' content; `'final'` shows that of the destination at once. */
  content?: 'fade' | 'final';
  /** The content scales evenly, by default; or stretches, unless it has text; or keeps its `'final'` size. */
  sizing?: 'scale' | 'stretch' | 'final';
  /** Whether the view moves and fades with its parent, or above both screens. Default `'container'` if matched, else `'parent'`. */
  space?: 'parent' | 'container';
  /** Among the views in the container. Default `'auto'`: in the order that they are drawn. */
  position?: 'auto' | 'front' | 'back';
  /** How long the flight waits, in milliseconds. Default 0. */
  delay?: number;
  /** In milliseconds, or a function of the distance that the view itself flies. Default the transition's. */
  duration?: number | ((distance: number) => number);
  /** Any gsap ease. Default the transition's. */
  ease?: string | Ease;
}

export interface ShiftMark extends Omit<ShiftOptions, 'modifiers' | 'ease'> {
  readonly modifiers?: ShiftModifiers;
  readonly ease?: Ease;
}

const CHOICES = {
  content: ['fade', 'final'],
  sizing: ['scale', 'stretch', 'final'],
  space: ['parent', 'container'],
  position: ['auto', 'front', 'back'],
} as const;

const marks = new Attached<Container, ShiftMark>();

export function markOf(node: Container): ShiftMark | undefined {
  return marks.get(node);
}

/** Marks any Pixi container for matched-view transitions, in place of any earlier mark, and returns it. `null` unmarks it. */
export function shift<Node extends Container>(node: Node, options: ShiftOptions | null): Node {
  if (!(node instanceof Container)) reject('shift: the node', node, 'a view or another Pixi Container');
  if (options === null) {
    marks.set(node, undefined);
    return node;
  }
  const {
    id,
    modifiers,
    delay = 0,
    duration = 0,
    ease,
  } = checkKeys('shift: options', options, ['id', 'modifiers', 'delay', 'duration', 'ease', ...Object.keys(CHOICES)]);
  if (id !== undefined && typeof id !== 'string' && !Number.isFinite(id))
    reject('shift: id', id, 'a string or a number');
  if (typeof duration !== 'function') checkRange('shift: duration', duration, 0, 60_000);
  for (const key of Object.keys(CHOICES) as (keyof typeof CHOICES)[])
    if (options[key] !== undefined) checkOneOf(`shift: ${key}`, options[key], CHOICES[key]);
  marks.set(node, {
    ...options,
    delay: checkRange('shift: delay', delay, 0, 60_000),
    modifiers: modifiers === undefined ? undefined : buildChain('shift: modifiers', modifiers),
    ease: ease === undefined ? undefined : checkEase('shift: ease', ease),
  });
  return node;
}
