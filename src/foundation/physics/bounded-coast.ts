import { clamp } from '../core/math.js';
import { coast, NORMAL_DECELERATION } from './friction.js';
import type { Motion, Simulation } from './simulation.js';
import { springFromResponse, springTo, type Spring } from './spring.js';

export interface BoundedCoastOptions {
  readonly min: number;
  readonly max: number;
  readonly deceleration?: number;
  readonly edgeSpring?: Spring;
  /** The most speed that passes into the bounce, in units per second. */
  readonly bounceSpeed?: number;
}

export interface BoundedCoast extends Simulation {
  /** When and how fast it runs into an edge, if it does. */
  readonly impact: { readonly time: number; readonly velocity: number } | null;
}

const EDGE_SPRING = springFromResponse(500);
const BOUNCE_SPEED = 5000;
const TOLERANCE = 0.1;

/** A scroll view's release: it coasts, and a spring takes over at or beyond an edge. */
export function boundedCoast(start: Motion, options: BoundedCoastOptions): BoundedCoast {
  const { min, max, deceleration = NORMAL_DECELERATION, edgeSpring = EDGE_SPRING } = options;
  const { bounceSpeed = BOUNCE_SPEED } = options;
  const bounce = ({ position, velocity }: Motion, edge: number): Simulation =>
    springTo(edgeSpring, { position, velocity: clamp(velocity, -bounceSpeed, bounceSpeed) }, edge, TOLERANCE);

  const free = coast(start, deceleration);
  const nearest = clamp(start.position, min, max);
  const staysOutside = start.position < min ? free.end <= min : start.position > max && free.end >= max;
  if (staysOutside || (nearest !== start.position && min === max)) return { ...bounce(start, nearest), impact: null };

  const edge = clamp(free.end, min, max);
  if (edge === free.end) return { ...free, impact: null };

  const time = free.timeAt(edge);
  const { velocity } = free.at(time);
  const rebound = bounce({ position: edge, velocity }, edge);
  return {
    at: (ms) => (ms < time ? free.at(ms) : rebound.at(ms - time)),
    isDone: (ms) => ms >= time && rebound.isDone(ms - time),
    end: edge,
    impact: { time, velocity },
  };
}
