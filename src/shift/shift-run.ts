import { Container, type InstructionSet, type PointData, type Renderer } from 'pixi.js';
import type { TransitionContext, TransitionRun } from '../controllers/transitions/screen-transition.js';
import { lastOf, reversed } from '../core/arrays.js';
import { guarded } from '../core/errors.js';
import type { Timing } from '../motion/timing.js';
import { DrawStep } from '../render/painters.js';
import type { Actor, Stagecraft } from './flight.js';
import { Flight, Solo } from './flight-kinds.js';
import { Chart } from './flight-geometry.js';
import { Grip } from './finger-anchor.js';
import { markOf, type Mark } from './marks.js';
import { isDrawnBefore, match, type Marked } from './matching.js';
import { ShiftModifiers, type ShiftMoment } from './modifiers.js';
import { durationFor, Schedule, type Entrance } from './schedule.js';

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
const AT_ONCE: Entrance = { delay: 0 };
const DEPTHS = { screen: -2, back: -1, auto: 0, front: 1 };

/** Where lifted actors are drawn. */
class Sky extends Container {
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
  readonly #craft: Stagecraft;
  readonly #moment: ShiftMoment;
  readonly #sky = new Sky((renderer) => {
    for (const { actor } of this.#cast) if (actor.lifted) guarded(() => actor.drawLifted(renderer, this.#sky));
  });
  readonly #grip = new Grip();
  readonly #cast: { actor: Actor; depth: number }[] = [];
  readonly #flights: Flight[] = [];
  readonly #entrances: Entrance[] = [AT_ONCE];
  /** The id that each marked node had, since a recycled row may come to stand for another item. */
  readonly #ids = new Map<Container, Mark['id']>();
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
    this.#craft = { chart: new Chart(overlay, [lower, upper]), environment: () => overlay._environment };
    this.#moment = { appearing, from: appearing ? lower : upper, to: appearing ? upper : lower };
    this.#sky.onRender = () => this.#surveyAfresh();
    overlay.addChild(this.#sky);
    overlay._environment.host?.afterLayout(() => this.#castActors());
  }

  get timing(): Timing {
    return this.#schedule?.timing ?? this.#plan.timing;
  }

  update(progress: number): void {
    this.#progress = progress;
    this.#schedule?.update(progress);
    const isLost = (node: Container): boolean => this.#ids.has(node) && markOf(node)?.id !== this.#ids.get(node);
    for (const { actor } of this.#cast) actor.release(isLost);
    this.#redraw();
  }

  follow(at: PointData | null): void {
    this.#finger = at;
    if (!this.#schedule) return void (this.#earlyGrab ??= at ? { at, progress: this.#progress } : undefined);
    this.#surveyAfresh();
    this.#grip.follow(at && this.#craft.chart.placeOf(null).matrix.apply(at), this.#flights, this.#progress);
    this.#redraw();
  }

  end(): void {
    for (const { actor } of reversed(this.#cast.splice(0))) actor.release();
    this.#schedule?.destroy();
    this.#redraw();
    this.#sky.destroy();
  }

  #redraw(): void {
    this.#context.overlay._environment.host?.invalidateBackdrops();
  }

  #surveyAfresh(): void {
    this.#craft.chart.reset();
    this.#offset = undefined;
  }

  #castActors(): void {
    const { lower, upper, surface, appearing, interactive, replaces } = this.#context;
    if (this.#sky.destroyed || lower.destroyed || upper.destroyed) return;
    const { order, stagger, zoom, timing } = this.#plan;
    const { chart } = this.#craft;
    const matches = match({ lower, upper }, chart);
    const hidesLower = this.#context.hidesLower();
    const reversed = order !== 'auto' && (order === 'arriving') !== appearing;
    let count = 0;
    const entranceOf = ({ delay = 0, ease }: Mark): Entrance => {
      this.#entrances.push({ delay: delay + stagger * count++, ease });
      return lastOf(this.#entrances)!;
    };

    const source = guarded(() => zoom?.());
    const zooms =
      source instanceof Container &&
      !source.destroyed &&
      source.parent !== null &&
      source.visible &&
      chart.shows(source);
    if (zooms)
      this.#addFlight({ lower: source, upper: surface }, { position: 'back' }, AT_ONCE, {
        reversed: false,
        hidesLower,
        zooms,
      });
    this.#castScreens({ reversed: reversed && replaces, hidesLower, zoomed: zooms && surface === upper });

    const given = this.#plan.pair?.();
    if (given) chart.spare(given);
    if (given)
      this.#addFlight({ lower: given[0], upper: given[1] }, {}, AT_ONCE, { reversed, hidesLower, zooms: false });

    const addUnmatched = ({ node, mark }: Marked, side: 'lower' | 'upper', modifiers = mark.modifiers): void => {
      const place = { side, lifted: mark.space === 'container', depth: DEPTHS[mark.position ?? 'auto'] };
      if (modifiers?._at(this.#moment)) this.#addSolo(node, modifiers, entranceOf(mark), place);
    };
    for (const pair of matches.upper) {
      const { node, mark } = pair.upper;
      if (!pair.lower || (zooms && pair.lower.node === source)) {
        addUnmatched(pair.upper, 'upper', mark.modifiers ?? (mark.id === undefined || pair.lower ? undefined : FADE));
        continue;
      }
      const options = { ...pair.lower.mark, ...definedOf(mark) };
      for (const each of [pair.lower, pair.upper]) this.#ids.set(each.node, mark.id);
      this.#addFlight({ lower: pair.lower.node, upper: node }, options, entranceOf(options), {
        reversed,
        hidesLower,
        zooms: false,
      });
    }
    // Under a presentation that leaves them in sight, they would have to jump back at its end.
    if (replaces || hidesLower) for (const marked of matches.lower) addUnmatched(marked, 'lower');

    const distance = this.#flights.reduce((most, flight) => Math.max(most, flight.distance), 0);
    const own = { ...timing, duration: timing.duration > 0 ? durationFor(timing.duration, distance) : 0 };
    this.#schedule = new Schedule(own, this.#entrances, { appearing, interactive });
    this.#cast.sort((a, b) => a.depth - b.depth);
    const [progress, finger] = [this.#progress, this.#finger];
    if (this.#earlyGrab) {
      this.update(this.#earlyGrab.progress);
      this.follow(this.#earlyGrab.at);
    }
    this.update(progress);
    this.follow(finger);
  }

  /** The screen on top takes the animation, and is lifted there if need be. If it hides nothing, the other fades. */
  #castScreens({ reversed, hidesLower, zoomed }: Record<'reversed' | 'hidesLower' | 'zoomed', boolean>): void {
    const { lower, upper, replaces } = this.#context;
    const { screen } = this.#plan;
    const [top, bottom] = reversed ? (['lower', 'upper'] as const) : (['upper', 'lower'] as const);
    const screens = { lower, upper };
    const lifted = replaces && isDrawnBefore(screens[top], screens[bottom]);
    const animates = screen._at(this.#moment) !== null;
    if ((animates || lifted) && !(zoomed && top === 'upper'))
      this.#addSolo(screens[top], animates ? screen : STILL, AT_ONCE, { side: top, lifted, depth: DEPTHS.screen });
    if (replaces && !hidesLower && animates) this.#addSolo(screens[bottom], FADE, AT_ONCE, { side: bottom });
  }

  #addFlight(
    nodes: { lower: Container; upper: Container },
    mark: Mark,
    entrance: Entrance,
    { reversed, hidesLower, zooms }: Record<'reversed' | 'hidesLower' | 'zooms', boolean>,
  ): void {
    const { appearing, replaces } = this.#context;
    const content = mark.content === 'final' ? (appearing ? 'to' : 'from') : zooms ? 'early' : 'fade';
    const flight = new Flight(this.#craft, {
      ...nodes,
      zooms,
      lifted: mark.space !== 'parent',
      blending: { content, sizing: mark.sizing ?? 'scale', reversed },
      refills: !replaces && !hidesLower,
      progress: () => this.#schedule?.progressOf(entrance) ?? this.#progress,
      offset: () => (this.#offset === undefined ? (this.#offset = this.#grip.offsetAt(this.#progress)) : this.#offset),
    });
    this.#flights.push(flight);
    this.#cast.push({ actor: flight, depth: zooms ? DEPTHS.screen : DEPTHS[mark.position ?? 'auto'] });
  }

  #addSolo(
    node: Container,
    modifiers: ShiftModifiers,
    entrance: Entrance,
    { side, lifted = false, depth = 0 }: { side: 'lower' | 'upper'; lifted?: boolean; depth?: number },
  ): void {
    const modify = modifiers._at(this.#moment);
    if (!modify) return;
    const progress = (): number => this.#schedule?.progressOf(entrance) ?? this.#progress;
    const away = side === 'upper' ? (): number => 1 - progress() : progress;
    this.#cast.push({ actor: new Solo(this.#craft, { node, lifted, modify, away }), depth });
  }
}

function definedOf(mark: Mark): Mark {
  return Object.fromEntries(
    Object.entries(mark).filter(([key, value]) => value !== undefined && (key !== 'delay' || value !== 0)),
  );
}
