import type { Container, PointData } from 'pixi.js';
import { snap, type Size } from '../../foundation/layout/geometry.js';
import type { Timing } from '../../foundation/physics/timing.js';
import type {
  ScreenTransition,
  TransitionContext,
  TransitionRun,
} from '../../runtime/controllers/transitions/screen-transition.js';
import { screensBehind } from '../../runtime/controllers/transitions/screens-behind.js';
import { displace } from '../../views/shown-state.js';

/** Where a screen is when it is `away` from its place, from −1 to 1. */
type Slide = (
  away: number,
  inFront: boolean,
  size: Size,
) => { readonly x?: number; readonly y?: number; readonly dim?: number };

/** Moves and dims a node on top of whatever it has, which may be the user's or a presentation's. */
class SlidingNode {
  readonly #node: Container;
  readonly #tint: number;

  constructor(node: Container) {
    this.#node = node;
    this.#tint = node.tint;
  }

  moveTo(offset: PointData | null, dim: number): void {
    const node = this.#node;
    displace(node, this, offset);
    if (!node.destroyed) node.tint = dim > 0 ? [1 - dim, 1 - dim, 1 - dim] : this.#tint;
  }
}

/** The `begin` with which a slide moves tabs, or a presentation and the screens that it hides. */
export function slideOutsideStacks(slide: Slide, reversed: boolean, timing: Timing): ScreenTransition['begin'] {
  return (context: TransitionContext): TransitionRun => {
    if (context._appliesPoses) return { update() {} };
    const { upper, lower, overlay, replaces } = context;
    const tabs = replaces ? ((upper.parent as { tabs?: readonly Container[] } | null)?.tabs ?? []) : [];
    // A tab that lies before the selected one comes from the other side.
    const sense = tabs.indexOf(upper) < tabs.indexOf(lower) ? -1 : 1;
    const front = new SlidingNode(upper);
    const behind = screensBehind(context).map((node) => new SlidingNode(node));
    const move = (nodes: typeof behind, away: number, inFront: boolean): void => {
      const { x = 0, y = 0, dim = 0 } = slide(away * sense, inFront, overlay.parent!);
      const { pixelRatio, direction, host } = overlay._environment;
      const offset = { x: snap(direction === 'rtl' ? -x : x, pixelRatio), y: snap(y, pixelRatio) };
      for (const node of nodes) node.moveTo(offset, dim);
      host?.invalidateBackdrops();
    };
    // A presentation cannot lie under what it covers.
    const isUnder = reversed && replaces;
    let shown = 0;
    const update = (progress: number): void => {
      if (overlay.destroyed) return;
      shown = progress;
      move([front], progress - 1, !isUnder);
      move(behind, context.hidesLower() || replaces ? progress : 0, isUnder);
    };
    // A presentation that has just been added has no size yet.
    let hasEnded = false;
    overlay._environment.host?.afterLayout(() => hasEnded || update(shown));
    return {
      timing,
      update,
      end() {
        hasEnded = true;
        for (const node of [front, ...behind]) node.moveTo(null, 0);
      },
    };
  };
}
