import { Container, type InstructionSet, type PointData, type Renderer } from 'pixi.js';
import { DrawStep } from '../../engine/render/draw-list.js';
import { reversed } from '../../foundation/core/arrays.js';
import { checkRange } from '../../foundation/core/checks.js';
import { guarded } from '../../foundation/core/errors.js';
import { isDrawnBefore } from '../../foundation/core/tree.js';
import type { Timing } from '../../foundation/physics/timing.js';
import type { TransitionContext, TransitionRun } from '../../runtime/controllers/transitions/screen-transition.js';
import { FingerAnchor } from './finger-anchor.js';
import { FlightGeometry } from './flight-geometry.js';
import { MatchedFlight, UnmatchedFlight } from './flight-kinds.js';
import type { Flight, FlightContext } from './flight.js';
import { markOf, type ShiftMark } from './marks.js';
import { match, type Marked } from './matching.js';
import { ShiftModifiers, type ShiftMoment } from './modifiers.js';
import { durationFor, Schedule, type StaggerSlot } from './schedule.js';

export interface ShiftPlan {
  readonly screen: ShiftModifiers;
  readonly order: 'auto' | 'arriving' | 'leaving';
  readonly timing: Timing;
  readonly stagger: number;
  readonly zoom: (() => Container | null | undefined) | null;
  /** Two nodes to fly whatever their marks, and whatever clips or fades them at the start. */
  readonly pair?: () => readonly [lower: Container, upper: Container] | null;
}

const FADE = new ShiftModifiers().fade();
const STILL = new ShiftModifiers().alpha(1);
const AT_ONCE: StaggerSlot = { delay: 0 };
const DEPTHS = { screen: -2, back: -1, auto: 0, front: 1 };

/** Where lifted flights are drawn. */
class FlightOverlay extends Container {
  readonly #step: DrawStep;

  constructor(draw: (renderer: Renderer) => void) {
    super({ label: 'Flights', eventMode: 'none' });
    this.#step = new DrawStep(draw);
  }

  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer): void {
    this.#step.addTo(instructions, renderer);
  }
}

/** One matched-view transition. It matches once both screens have been laid out. */
export class ShiftRun implements TransitionRun {
  readonly #context: TransitionContext;
  readonly #plan: ShiftPlan;
  readonly #flightContext: FlightContext;
  readonly #moment: ShiftMoment;
  readonly #flightOverlay = new FlightOverlay((renderer) => {
    for (const { flight } of this.#flights)
      if (flight.lifted) guarded(() => flight.drawLifted(renderer, this.#flightOverlay));
  });
  readonly #fingerAnchor = new FingerAnchor();
  readonly #flights: { flight: Flight; depth: number }[] = [];
  readonly #matched: MatchedFlight[] = [];
  readonly #slots: StaggerSlot[] = [AT_ONCE];
  /** The id that each marked node had, since a recycled row may come to stand for another item. */
  readonly #ids = new Map<Container, ShiftMark['id']>();
  #schedule: Schedule | undefined;
  #progress = 0;
  #finger: PointData | null = null;
  /** Where a finger took hold before there was anything to hold. */
  #earlyGrab: { at: PointData; progress: number } | undefined;
  /** The grip's offset in this frame. */
  #offset: PointData | null | undefined;

  constructor(context: TransitionContext, plan: ShiftPlan) {
    const { lower, upper, overlay, appearing } = context;
    this.#context = context;
    this.#plan = plan;
    this.#flightContext = {
      geometry: new FlightGeometry(overlay, [lower, upper]),
      environment: () => overlay._environment,
    };
    this.#moment = { appearing, from: appearing ? lower : upper, to: appearing ? upper : lower };
    this.#flightOverlay.onRender = () => this.#resetGeometry();
    overlay.addChild(this.#flightOverlay);
    overlay._environment.host?.afterLayout(() => this.#createFlights());
  }

  get timing(): Timing {
    return this.#schedule?.timing ?? this.#plan.timing;
  }

  update(progress: number): void {
    this.#progress = progress;
    this.#schedule?.update(progress);
    const isLost = (node: Container): boolean => this.#ids.has(node) && markOf(node)?.id !== this.#ids.get(node);
    for (const { flight } of this.#flights) flight.release(isLost);
    this.#redraw();
  }

  follow(at: PointData | null): void {
    this.#finger = at;
    if (!this.#schedule) {
      this.#earlyGrab ??= at ? { at, progress: this.#progress } : undefined;
      return;
    }
    this.#resetGeometry();
    this.#fingerAnchor.follow(
      at && this.#flightContext.geometry.placeOf(null).matrix.apply(at),
      this.#matched,
      this.#progress,
    );
    this.#redraw();
  }

  end(): void {
    for (const { flight } of reversed(this.#flights.splice(0))) flight.release();
    this.#schedule?.destroy();
    this.#redraw();
    this.#flightOverlay.destroy();
  }

  #redraw(): void {
    this.#context.overlay._environment.host?.invalidateBackdrops();
  }

  #resetGeometry(): void {
    this.#flightContext.geometry.reset();
    this.#offset = undefined;
  }

  #createFlights(): void {
    const { lower, upper, surface, appearing, interactive, replaces } = this.#context;
    if (this.#flightOverlay.destroyed || lower.destroyed || upper.destroyed) return;
    const { order, stagger, zoom, timing } = this.#plan;
    const { geometry } = this.#flightContext;
    const matches = match({ lower, upper }, geometry);
    const hidesLower = this.#context.hidesLower();
    const reversed = order !== 'auto' && (order === 'arriving') !== appearing;
    let count = 0;
    const addTimed = (
      { delay = 0, ease, duration }: ShiftMark,
      add: (slot: StaggerSlot) => Flight | undefined,
    ): void => {
      const slot = { delay: delay + stagger * count++, ease, duration: undefined as number | undefined };
      const flight = add(slot);
      slot.duration =
        typeof duration === 'function'
          ? guarded(() => checkRange('shift: what duration() returned', duration(flight?.distance ?? 0), 0, 60_000))
          : duration;
      this.#slots.push(slot);
    };

    const source = guarded(() => zoom?.());
    const zooms =
      source instanceof Container &&
      !source.destroyed &&
      source.parent !== null &&
      source.visible &&
      geometry.shows(source);
    if (zooms)
      this.#addMatched({ lower: source, upper: surface }, { position: 'back' }, AT_ONCE, {
        reversed: false,
        hidesLower,
        zooms,
      });
    this.#addScreenFlights({ reversed: reversed && replaces, hidesLower, zooms });

    const given = this.#plan.pair?.();
    if (given) geometry.spare(given);
    if (given)
      this.#addMatched({ lower: given[0], upper: given[1] }, {}, AT_ONCE, { reversed, hidesLower, zooms: false });

    const addUnmatched = ({ node, mark }: Marked, side: 'lower' | 'upper', modifiers = mark.modifiers): void => {
      const place = { side, lifted: mark.space === 'container', depth: DEPTHS[mark.position ?? 'auto'] };
      if (modifiers?._at(this.#moment)) addTimed(mark, (slot) => this.#addUnmatched(node, modifiers, slot, place));
    };
    for (const pair of matches.upper) {
      const { node, mark } = pair.upper;
      if (!pair.lower || (zooms && pair.lower.node === source)) {
        addUnmatched(pair.upper, 'upper', mark.modifiers ?? (mark.id === undefined || pair.lower ? undefined : FADE));
        continue;
      }
      const options = { ...pair.lower.mark, ...definedOf(mark) };
      for (const each of [pair.lower, pair.upper]) this.#ids.set(each.node, mark.id);
      const nodes = { lower: pair.lower.node, upper: node };
      addTimed(options, (slot) => this.#addMatched(nodes, options, slot, { reversed, hidesLower, zooms: false }));
    }
    // Under a presentation that leaves them in sight, they would have to jump back at its end.
    if (replaces || hidesLower) for (const marked of matches.lower) addUnmatched(marked, 'lower');

    const distance = this.#matched.reduce((most, flight) => Math.max(most, flight.distance), 0);
    const own = { ...timing, duration: timing.duration > 0 ? durationFor(timing.duration, distance) : 0 };
    this.#schedule = new Schedule(own, this.#slots, { appearing, interactive });
    this.#flights.sort((a, b) => a.depth - b.depth);
    const progress = this.#progress;
    const finger = this.#finger;
    if (this.#earlyGrab) {
      this.update(this.#earlyGrab.progress);
      this.follow(this.#earlyGrab.at);
    }
    this.update(progress);
    this.follow(finger);
  }

  /** The screen on top takes the animation, and is lifted there if need be. If it hides nothing, the other fades. */
  #addScreenFlights({ reversed, hidesLower, zooms }: Record<'reversed' | 'hidesLower' | 'zooms', boolean>): void {
    const { lower, upper, surface, replaces } = this.#context;
    const { screen } = this.#plan;
    const [top, bottom] = reversed ? (['lower', 'upper'] as const) : (['upper', 'lower'] as const);
    const screens = { lower, upper };
    const lifted = replaces && isDrawnBefore(screens[top], screens[bottom]);
    const animates = screen._at(this.#moment) !== null;
    if ((animates || lifted) && !(zooms && surface === upper && top === 'upper'))
      this.#addUnmatched(screens[top], animates ? screen : STILL, AT_ONCE, {
        side: top,
        lifted,
        depth: DEPTHS.screen,
        surface: top === 'lower' ? lower : zooms ? undefined : surface,
      });
    if (replaces && !hidesLower && animates)
      this.#addUnmatched(screens[bottom], FADE, AT_ONCE, { side: bottom, surface: screens[bottom] });
  }

  #addMatched(
    nodes: { lower: Container; upper: Container },
    mark: ShiftMark,
    slot: StaggerSlot,
    { reversed, hidesLower, zooms }: Record<'reversed' | 'hidesLower' | 'zooms', boolean>,
  ): Flight {
    const { appearing, replaces } = this.#context;
    const content = mark.content === 'final' ? (appearing ? 'to' : 'from') : zooms ? 'early' : 'fade';
    const flight = new MatchedFlight(this.#flightContext, {
      ...nodes,
      zooms,
      lifted: mark.space !== 'parent',
      blending: { content, sizing: mark.sizing ?? 'scale', reversed },
      refills: !replaces && !hidesLower,
      progress: () => this.#schedule?.progressOf(slot) ?? this.#progress,
      offset: () =>
        this.#offset === undefined ? (this.#offset = this.#fingerAnchor.offsetAt(this.#progress)) : this.#offset,
    });
    this.#matched.push(flight);
    this.#flights.push({ flight: flight, depth: zooms ? DEPTHS.screen : DEPTHS[mark.position ?? 'auto'] });
    return flight;
  }

  #addUnmatched(
    node: Container,
    modifiers: ShiftModifiers,
    slot: StaggerSlot,
    {
      side,
      lifted = false,
      depth = 0,
      surface,
    }: { side: 'lower' | 'upper'; lifted?: boolean; depth?: number; surface?: Container | undefined },
  ): Flight | undefined {
    const modify = modifiers._at(this.#moment);
    if (!modify) return undefined;
    const progress = (): number => this.#schedule?.progressOf(slot) ?? this.#progress;
    const away = side === 'upper' ? (): number => 1 - progress() : progress;
    const flight = new UnmatchedFlight(this.#flightContext, { node, lifted, modify, away, surface });
    this.#flights.push({ flight, depth });
    return flight;
  }
}

function definedOf(mark: ShiftMark): ShiftMark {
  return Object.fromEntries(
    Object.entries(mark).filter(([key, value]) => value !== undefined && (key !== 'delay' || value !== 0)),
  );
}
