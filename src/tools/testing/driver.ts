import { Container, type PointData } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { createContext } from '../../engine/render/primitives/canvas.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { screenToPage } from '../../foundation/core/canvas-box.js';
import { checkFinite, checkFunction, checkKeys, checkRange, checkString } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { middleOf, type Rect } from '../../foundation/layout/geometry.js';
import { presentationOf } from '../../runtime/controllers/presentation/presentation.js';
import { Vitrine } from '../../runtime/host/vitrine.js';
import { findAll, notFound } from './finding.js';
import { checkMove, touchDown, type Finger } from './finger.js';

export interface DriverOptions {
  /** Your own work for a frame of `ms` milliseconds. It runs before the Vitrine's. Default none. */
  onFrame?: ((ms: number) => void) | null;
}

export interface DragOptions {
  /** In units a second. Default 600. */
  speed?: number;
  /** Whether the finger lets go while it is moving. Default true. */
  fling?: boolean;
}

/** A name, a node, or a point of the stage. */
export type Target = string | Container | PointData;

const FRAME = 16;
/** In milliseconds of the clock. */
const LONGEST_MOTION = 60_000;

/** Runs a Vitrine in a test: its clock, its input and its picture. It takes the Vitrine off its ticker for good. */
export class Driver {
  readonly #ui: Vitrine;
  readonly #onFrame: DriverOptions['onFrame'];
  readonly #down = new Set<number>();

  constructor(ui: Vitrine, options: DriverOptions = {}) {
    if (!(ui instanceof Vitrine)) reject('Driver: the first argument', ui, 'a Vitrine');
    const { onFrame = null } = checkKeys('Driver: options', options, ['onFrame']);
    this.#ui = ui;
    this.#onFrame = checkFunction('Driver: onFrame', onFrame);
    ui._leaveTicker();
  }

  /** Advances the clock by `ms` milliseconds, by default 0, and draws unless told not to. */
  step(ms = 0, { render = true }: { render?: boolean } = {}): void {
    checkRange('step: the time', ms, 0, Number.MAX_VALUE);
    this.#onFrame?.(ms);
    this.#ui.update(ms);
    if (render) this.#ui._renderer.render(this.#stage);
  }

  /** Advances the clock until nothing moves, and draws. It throws if that takes a minute, or a finger is dragging. */
  settle({ render = true }: { render?: boolean } = {}): void {
    this.step(0, { render: false });
    for (let waited = 0; !this.#ui.settled; waited += FRAME) {
      if (waited > LONGEST_MOTION)
        throw new VitrineError('settle: it is still moving after a minute. Is a finger down?');
      this.step(FRAME, { render: false });
    }
    this.step(0, { render });
  }

  /**
   * Advances the clock just until a running transition reaches `progress`, to within 0.001, and draws.
   * `subject` is a presentation, a popup container, a navigation's `activeOperation`, or anything else with a `progress`.
   */
  freeze(subject: { readonly progress: number } | null, progress: number): void {
    if (!subject) reject('freeze: the subject', subject, 'a transition that is running');
    checkRange('freeze: the progress', progress, 0, 1);
    checkRange("freeze: the subject's progress", subject.progress, -Infinity, Infinity);
    this.step(0, { render: false });
    const side = Math.sign(progress - subject.progress);
    for (let left = side; left * side > 0; left = progress - subject.progress) {
      if (this.#ui.settled)
        throw new VitrineError(`freeze: it came to rest at ${subject.progress} without passing ${progress}.`);
      this.step(Math.abs(left) > 0.03 ? 1 : 0.05, { render: false });
    }
    this.step();
  }

  /** The topmost visible node whose `label`, accessibility label or text is `name`. It throws if there is none. */
  find<Found extends Container = Container>(name: string): Found {
    const found = lastOf(this.findAll<Found>(name));
    if (found) return found;
    throw notFound(this.#stage, name);
  }

  /** All that `find` chooses from, from the back to the front. */
  findAll<Found extends Container = Container>(name: string): Found[] {
    checkString('find: the name', name);
    this.#ui.update(0);
    return findAll(this.#stage, name) as Found[];
  }

  /** The rectangle around a node, on the stage. */
  rectOf(target: string | Container): Rect {
    return boundsIn(this.#nodeOf(target));
  }

  /** Puts a finger down on the middle of `target`. It throws if that is off the canvas, or behind a presentation. */
  press(target: Target): Finger {
    const { canvas, screen } = this.#ui._renderer;
    return touchDown(this.#pointOf(target), {
      canvas: canvas as HTMLElement,
      toPage: (point) => screenToPage(canvas as HTMLElement, screen).transformPoint(point),
      advance: (ms) => {
        this.step(ms, { render: false });
        return this.#ui._clock?.now ?? 0;
      },
      draw: () => this.step(),
      down: this.#down,
    });
  }

  /** Presses and lets go. What that starts waits for `step` or `settle`. */
  tap(target: Target): void {
    this.press(target).release();
  }

  /** Presses, moves `by` so many units, and lets go. */
  drag(target: Target, by: Partial<PointData>, options: DragOptions = {}): void {
    const { fling, ...pace } = checkKeys('drag: options', options, ['speed', 'fling']);
    const { speed } = checkMove('drag', by, pace);
    this.press(target).move(by, { speed }).release({ fling });
  }

  /** Draws, and returns the canvas's pixels; with a `target`, only those around that. */
  capture(target?: string | Container): ImageData {
    const { canvas, screen, resolution } = this.#ui._renderer;
    const { x, y, width, height } = target ? this.rectOf(target) : screen;
    const [left, top, ...size] = [x, y, width, height].map((length) => Math.round(length * resolution)) as [
      number,
      number,
      number,
      number,
    ];
    if (Math.min(...size) < 1) throw new VitrineError('capture: the target has no size.');
    const context = createContext(...size);
    this.step();
    context.drawImage(canvas as HTMLCanvasElement, -left, -top);
    return context.getImageData(0, 0, ...size);
  }

  #nodeOf(target: string | Container): Container {
    if (typeof target === 'string') return this.find(target);
    if (!(target instanceof Container)) reject('The target', target, 'a name or a node');
    if (target.destroyed || !isWithin(target, this.#stage)) throw new VitrineError('The target is not on the stage.');
    return target;
  }

  #pointOf(target: Target): PointData {
    const { screen, events } = this.#ui._renderer;
    const isPoint = typeof target === 'object' && target !== null && !(target instanceof Container);
    const node = isPoint ? null : this.#nodeOf(target);
    // Pixi hits what it last drew.
    this.step();
    const { x, y } = node ? middleOf(boundsIn(node)) : (target as PointData);
    const name = typeof target === 'string' ? JSON.stringify(target) : 'The target';
    if (!screen.contains(checkFinite('The target: x', x), checkFinite('The target: y', y)))
      throw new VitrineError(`${name} is at ${x}, ${y}, which is off the canvas.`);
    events.rootBoundary.rootTarget = this.#stage;
    const over = node && presentationOf(events.rootBoundary.hitTest(x, y));
    if (over && !isWithin(node, over._layer) && !isWithin(over._layer, node))
      throw new VitrineError(`${name} is behind a presentation. To touch that, give a point.`);
    return { x, y };
  }

  get #stage(): Container {
    let stage: Container = this.#ui;
    while (stage.parent) stage = stage.parent;
    return stage;
  }
}
