import type { Container, PointData } from 'pixi.js';
import { paintOf, type Paint } from '../../engine/render/paint/paint.js';
import type { Corners } from '../../engine/render/primitives/shape.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import { turnedTowards } from './affine.js';
import { Flight, type FlightContext } from './flight.js';
import { mixLooks, movedBy, type Blending, type Look } from './look.js';
import { markOf } from './marks.js';
import type { ShiftModifiers } from './modifiers.js';

export interface MatchedPlan {
  readonly lower: Container;
  readonly upper: Container;
  readonly lifted: boolean;
  readonly blending: Blending;
  /** The upper node is a whole screen. */
  readonly zooms: boolean;
  /** The lower screen is still seen at the end, so its node must be back in place by then. */
  readonly refills: boolean;
  readonly progress: () => number;
  /** How far a finger holds it from its path. */
  readonly offset: () => PointData | null;
}

/** A screen keeps round corners for most of a zoom, even if both its ends are square. */
const ZOOM_ROUNDING = 28;
const OWN_CONTENT: Blending = { content: 'from', sizing: 'final', reversed: false };

/** Two matched nodes, drawn as one that turns from the lower into the upper. */
export class MatchedFlight extends Flight {
  readonly #plan: MatchedPlan;

  constructor(flightContext: FlightContext, plan: MatchedPlan) {
    super(flightContext, [plan.lower, plan.upper], plan.lifted);
    this.#plan = plan;
  }

  get distance(): number {
    const from = this.lookOf(this.#plan.lower).box;
    const to = this.lookOf(this.#plan.upper).box;
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  /** With no finger on it. */
  lookOnPath(): Look {
    const { lower, upper, blending, zooms, progress } = this.#plan;
    const from = this.lookOf(lower);
    const to = this.lookOf(upper);
    const look = mixLooks(from, { ...to, box: turnedTowards(to.box, from.box) }, progress(), blending);
    if (!zooms) return look;
    const amount = clamp(progress(), 0, 1);
    const least = ZOOM_ROUNDING * Math.min(amount * 2, 1) * ramp(1 - amount, 0, 0.05);
    return { ...look, clip: true, radii: look.radii.map((radius) => Math.max(radius, least)) as unknown as Corners };
  }

  look(): Look {
    const offset = this.#plan.offset();
    return offset ? movedBy(this.lookOnPath(), offset) : this.lookOnPath();
  }

  protected override lookInPlace(node: Container): Look | null {
    const { lower, refills, progress } = this.#plan;
    if (!this.lifted || node !== lower || !refills) return super.lookInPlace(node);
    const look = this.lookOf(lower);
    return { ...look, alpha: look.alpha * ramp(progress(), 0.6, 1) };
  }
}

export interface UnmatchedPlan {
  readonly node: Container;
  readonly lifted: boolean;
  readonly modify: NonNullable<ReturnType<ShiftModifiers['_at']>>;
  /** From 0 in place to 1 when its screen is away. */
  readonly away: () => number;
  /** For a whole screen: the node that has its shape and background. */
  readonly surface?: Container | undefined;
}

/** How far away a fading screen is when its content has gone. An eased arrival takes half its time from there. */
const CONTENT_GONE = 0.2;

/** The paint of the first view that covers all of `node` with an opaque colour, unless that flies itself. */
function backgroundOf(node: Container): Paint | undefined {
  const paint = markOf(node)?.id === undefined ? paintOf(node) : undefined;
  if (!paint || paint.fill?.[3] === 1) return paint;
  const fills = (child: Container): boolean =>
    child.visible &&
    child.alpha === 1 &&
    paintOf(child)?.width === paint.width &&
    paintOf(child)!.height === paint.height;
  return node.children.filter(fills).map(backgroundOf).find(Boolean);
}

/**
 * A screen that fades would print its text over the other's. So its content goes at the start of its way out, and
 * its background, which hides the other screen until then, afterwards.
 */
function fadeThrough(look: Look, alpha: number, away: number, surface: Container): Look {
  const background = backgroundOf(surface);
  const shown = 1 - ramp(away, 0, CONTENT_GONE);
  const fill = look.fill ?? background?.fill ?? null;
  return {
    ...look,
    alpha: alpha * (1 - ramp(away, CONTENT_GONE, 1)),
    fill,
    radii: look.fill ? look.radii : (paintOf(surface)?.radii ?? look.radii),
    contents: look.contents.map((content) => ({ ...content, alpha: content.alpha * shown })),
  };
}

/** A node with no partner, between its own look and what its modifiers make of that. */
export class UnmatchedFlight extends Flight {
  readonly #plan: UnmatchedPlan;

  constructor(flightContext: FlightContext, plan: UnmatchedPlan) {
    super(flightContext, [plan.node], plan.lifted);
    this.#plan = plan;
  }

  get distance(): number {
    const [{ box: from }, { box: to }] = this.#ends();
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  look(): Look {
    const { away, surface } = this.#plan;
    const [look, modified] = this.#ends();
    const mixed = mixLooks(look, { ...modified, contents: [] }, away(), OWN_CONTENT);
    const resized = modified.box.width !== look.box.width || modified.box.height !== look.box.height;
    const shown = { ...mixed, clip: modified.clip, ...(!resized && { pictures: look.pictures }) };
    return surface && modified.alpha === 0 ? fadeThrough(shown, look.alpha, away(), surface) : shown;
  }

  #ends(): [inPlace: Look, away: Look] {
    const { node, modify } = this.#plan;
    const { geometry, environment } = this.flightContext;
    const look = this.lookOf(node);
    return [look, modify(look, { environment: environment(), parent: geometry.placeOf(node.parent).matrix })];
  }
}
