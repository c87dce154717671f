import type { Container } from 'pixi.js';
import { ramp } from '../../../foundation/core/math.js';
import { ServiceKey, type ServiceHooks } from '../../../foundation/core/services.js';
import type { Animation } from '../../../foundation/physics/clock.js';
import type { Vitrine } from '../../host/vitrine.js';
import type { Curve } from '../curves.js';
import type { Ghost } from './ghost.js';
import { Glide, PARTS, type Look } from './glide.js';

/** What one call has set in motion. */
export interface Change {
  readonly curve: Curve;
  /** How far each node was shown from its new layout. */
  readonly offsets: ReadonlyMap<Container, Look>;
  readonly ghosts: ReadonlyMap<Container, Ghost>;
  resolve(arrived: boolean): void;
}

interface RunningChange extends Change {
  readonly offsets: Map<Container, Look>;
  readonly ghosts: Map<Container, Ghost>;
  readonly start: number;
}

/** What goes has faded once this share of the way is left, before what takes its place comes. */
const FADE_OUT_UNTIL = 0.45;
/** Changes pile up while no frame comes to end them. Beyond this many, the oldest ends at once. */
const MOST_CHANGES = 256;

/** Runs one Vitrine's layout changes. Their offsets add up, so a new one interrupts with no jump in position or velocity. */
export class LayoutMotion implements Animation, ServiceHooks {
  /** While a call's change is running, what that call returns. A call from inside the change joins it. */
  changing: Promise<boolean> | undefined;

  readonly #ui: Vitrine;
  readonly #glides = new Map<Container, Glide>();
  #changes: RunningChange[] = [];
  #paused = false;

  constructor(ui: Vitrine) {
    this.#ui = ui;
  }

  willLayOut(): void {
    if (this.#glides.size === 0 || this.#paused) return;
    this.#restore();
    this.#ui._environment.host?.afterLayout(() => this.#apply());
  }

  reset(): void {
    this.abandon();
  }

  /** Runs `work` with every node where layout has put it. */
  withoutOffsets(work: () => void): void {
    const paused = this.#paused;
    this.#paused = true;
    this.#restore();
    try {
      work();
    } finally {
      this.#paused = paused;
      this.#apply();
    }
  }

  /** How many pictures are fading. */
  get ghostCount(): number {
    return this.#changes.reduce((count, { ghosts }) => count + ghosts.size, 0);
  }

  glideOf(node: Container): Glide | undefined {
    return this.#glides.get(node);
  }

  /** Ends the fading of a node that has come back, and returns how much of it still showed. */
  takeGhost(node: Container): number {
    const ghosts = this.#changes.find((change) => change.ghosts.has(node))?.ghosts;
    const ghost = ghosts?.get(node);
    ghost?.destroy();
    ghosts?.delete(node);
    return ghost?.alpha ?? 0;
  }

  /** Ends the gliding of a node that has gone. */
  forget(node: Container): void {
    for (const { offsets } of this.#changes) offsets.delete(node);
    this.#glides.delete(node);
  }

  /** Call inside `withoutOffsets`. */
  add(change: Change): void {
    const clock = this.#ui._clock!;
    const moved = (node: Container): boolean => change.offsets.has(node) || change.ghosts.has(node);
    for (const { offsets, ghosts, resolve } of this.#changes)
      if ([...offsets.keys(), ...ghosts.keys()].some(moved)) resolve(false);
    this.#changes.push({
      ...change,
      offsets: new Map(change.offsets),
      ghosts: new Map(change.ghosts),
      start: clock.now,
    });
    if (this.#changes.length > MOST_CHANGES) this.#end((each) => each === this.#changes[0], true);
    for (const node of change.offsets.keys()) if (!this.#glides.has(node)) this.#glides.set(node, new Glide(node));
    clock.add(this);
    this.tick(clock.now);
  }

  tick(now: number): void {
    this.#end(({ curve, start }) => this.#ui.reducedMotion || curve.at(now - start).done, true);
    for (const { offset } of this.#glides.values()) for (const part of PARTS) offset[part] = 0;
    for (const { curve, start, offsets, ghosts } of this.#changes) {
      const left = curve.at(now - start).ofOffset;
      for (const [node, from] of offsets)
        for (const part of PARTS) this.#glides.get(node)!.offset[part] += from[part] * left;
      for (const ghost of ghosts.values()) ghost.fade(ramp(left, FADE_OUT_UNTIL, 1));
    }
    this.#apply();
    this.#ui._environment.host?.requestRender();
  }

  abandon(): void {
    this.#end(() => true, false);
  }

  #end(matches: (change: RunningChange) => boolean, arrived: boolean): void {
    const ended = this.#changes.filter(matches);
    if (ended.length === 0) return;
    this.#changes = this.#changes.filter((change) => !ended.includes(change));
    for (const { ghosts, resolve } of ended) {
      for (const ghost of ghosts.values()) ghost.destroy();
      resolve(arrived);
    }
    for (const [node, glide] of this.#glides) {
      if (this.#changes.some(({ offsets }) => offsets.has(node))) continue;
      glide.restore();
      this.#glides.delete(node);
    }
    if (this.#changes.length === 0) this.#ui._clock?.remove(this);
  }

  #restore(): void {
    for (const glide of this.#glides.values()) glide.restore();
  }

  #apply(): void {
    if (this.#paused) return;
    this.#restore();
    // Parents first, since each looks at where layout has put its children.
    for (const glide of this.#glides.values()) glide.apply();
  }
}

const LAYOUT_MOTION = new ServiceKey<LayoutMotion>();

export function layoutMotionOf(ui: Vitrine): LayoutMotion {
  return ui._services.ensure(LAYOUT_MOTION, () => new LayoutMotion(ui));
}
