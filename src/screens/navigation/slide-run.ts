import { Container } from 'pixi.js';
import { snap, type Size } from '../../foundation/layout/geometry.js';
import type {
  ScreenTransition,
  TransitionContext,
  TransitionRun,
} from '../../runtime/controllers/transitions/screen-transition.js';
import { screensBehind } from '../../runtime/controllers/transitions/screens-behind.js';

/** Where a screen is when it is `away` from its place, from −1 to 1. */
type Slide = (
  away: number,
  inFront: boolean,
  size: Size,
) => { readonly x?: number; readonly y?: number; readonly dim?: number };

const slides = new WeakSet<object>();

/** A navigation stack poses its screens itself, so it must not play this `begin` as well. */
export function isSlide(begin: object | undefined): boolean {
  return slides.has(begin!);
}

/** Moves a node on top of whatever transform it has, which may be the user's or a presentation's. */
function displace(node: Container): { to(x: number, y: number, dim: number): void; end(): void } {
  const offset = { x: 0, y: 0 };
  const { tint, updateLocalTransform: before } = node;
  node.updateLocalTransform = () => {
    // Pixi would keep the matrix that has the offset in it already.
    Reflect.set(node, '_didLocalTransformChangeId', -1);
    before.call(node);
    node.localTransform.translate(offset.x, offset.y);
  };
  return {
    to(x, y, dim) {
      Object.assign(offset, { x, y });
      if (node.destroyed) return;
      node.tint = dim > 0 ? [1 - dim, 1 - dim, 1 - dim] : tint;
      node._onUpdate();
    },
    end() {
      this.to(0, 0, 0);
      if (before === Container.prototype.updateLocalTransform) Reflect.deleteProperty(node, 'updateLocalTransform');
      else node.updateLocalTransform = before;
    },
  };
}

/** The `begin` with which a slide moves tabs, or a presentation and the screens that it hides. */
export function slideOutsideStacks(slide: Slide, reversed: boolean, duration = 500): ScreenTransition['begin'] {
  const begin = (context: TransitionContext): TransitionRun => {
    const { upper, lower, overlay, replaces } = context;
    const tabs = replaces ? ((upper.parent as { tabs?: readonly Container[] } | null)?.tabs ?? []) : [];
    // A tab that lies before the selected one comes from the other side.
    const sense = tabs.indexOf(upper) < tabs.indexOf(lower) ? -1 : 1;
    const front = displace(upper);
    const behind = screensBehind(context).map(displace);
    const move = (nodes: typeof behind, away: number, inFront: boolean): void => {
      const { x = 0, y = 0, dim = 0 } = slide(away * sense, inFront, overlay.parent!);
      const { pixelRatio, direction, host } = overlay._environment;
      for (const node of nodes) node.to(snap(direction === 'rtl' ? -x : x, pixelRatio), snap(y, pixelRatio), dim);
      host?.invalidateBackdrops();
    };
    // A presentation cannot lie under what it covers.
    const isUnder = reversed && replaces;
    let shown = 0;
    const update = (progress: number): void => {
      if (overlay.destroyed) return;
      move([front], (shown = progress) - 1, !isUnder);
      move(behind, context.hidesLower() || replaces ? progress : 0, isUnder);
    };
    // A presentation that has just been added has no size yet.
    let hasEnded = false;
    overlay._environment.host?.afterLayout(() => hasEnded || update(shown));
    return {
      timing: { duration },
      update,
      end() {
        hasEnded = true;
        for (const node of [front, ...behind]) node.end();
      },
    };
  };
  slides.add(begin);
  return begin;
}
