import { clamp, mix, ramp } from '../../../foundation/core/math.js';
import type { Pose, Recession } from './pose.js';

/** What the presentations above something do to it. */
export interface StackDepth {
  /** How many steps back it is. */
  readonly depth: number;
  /** The recession that it follows most. */
  readonly lead: Recession | null;
}

/** How one thing is drawn for its stack depth. It is scaled about the middle of its top edge. */
export interface DepthTransform {
  readonly scale: number;
  readonly drop: number;
  /** How much white lies over it in the dark. It is 0 for what is in front. */
  readonly lightening: number;
  readonly alpha: number;
  /** Above 0 only for what reaches the top of the room. */
  readonly cornerRadius: number;
  readonly blackens: boolean;
  /** The share of its distance from the room's middle that it keeps. */
  readonly spread: number;
}

export const IN_FRONT: StackDepth = { depth: 0, lead: null };
/** What is further back than this has faded out. */
export const DEEPEST = 4;

/** The stack depth of what lies behind a presentation that has `stackDepth` itself. */
export function depthBehind(stackDepth: StackDepth, { recession }: Pose): StackDepth {
  const { depth, lead } = stackDepth;
  const amount = recession?.amount ?? 0;
  return {
    depth: recession?.stacks ? depth + amount : Math.max(depth, amount),
    lead: recession && amount > (lead?.amount ?? 0) ? recession : lead,
  };
}

/** For something whose top is at `top`. A `screen` is opaque and fills the room. */
export function depthTransform({ depth, lead }: StackDepth, top: number, screen: boolean): DepthTransform {
  const steps = lead && (lead.screens || !screen) ? Math.min(depth, DEEPEST) : 0;
  const receded = Math.min(1, steps);
  // Each step back shows half as much as the one before, so any number fit.
  const rise = (lead?.peek ?? 0) * 2 * (1 - 0.5 ** Math.max(1, steps));
  const scale = Math.max(0.05, mix(1, lead?.scale ?? 1, steps));
  const drop = lead ? clamp(lead.top - rise - top, -rise, lead.screens ? Infinity : 0) * receded : 0;
  return {
    scale,
    drop,
    // A sheet's scrim takes more of the white away than that of a card, which stacks.
    lightening: receded * (lead?.stacks ? 0.2 : 0.3),
    alpha: 1 - ramp(steps, DEEPEST - 1, DEEPEST),
    cornerRadius: lead?.screens && (screen || top === 0) ? (lead.cornerRadius * Math.min(1, steps * 3)) / scale : 0,
    blackens: screen && steps > 0,
    spread: lead?.screens ? scale : 1,
  };
}
