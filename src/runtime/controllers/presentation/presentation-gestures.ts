import type { PointData } from 'pixi.js';
import { addMember } from '../../../engine/pointers/members.js';
import type { Edge } from '../../../foundation/layout/docking.js';
import type { PullRule } from '../../../foundation/physics/pull-release.js';
import type { View } from '../../../views/view.js';
import { pinchAway, Pull, type DismissTarget, type PullPath } from '../transitions/dismiss-gestures.js';
import type { PresentationSettings } from './presentation-options.js';

/** How a style is swiped away. */
export interface Swipe {
  /** The edge that it leaves by. */
  readonly edge: Edge;
  /** How far a finger moves to take it from open to gone, in layout units. Default from its frame to that edge. */
  readonly travel?: number;
  /** Let go this far along, it goes, in layout units. Default half its travel. */
  readonly distance?: number;
  /** Let go this fast, it goes, in layout units a second. Default 500. */
  readonly speed?: number;
}

export interface GestureHooks extends Omit<DismissTarget, 'scrub'> {
  readonly settings: PresentationSettings;
  swipe(): Swipe | null;
  /** The style follows downward drags by itself. */
  pullsItself(): boolean;
  travelTo(edge: Edge): number;
  scrub(progress: number, at: PointData, downward: boolean): boolean;
}

const FLICK = 500;
const PULL = { share: 0.35, speed: 1280, flickDistance: 87 };
/** A transition keeps the screen under the finger, so a short pull is plainly meant. */
const TRANSITION_PULL: PullRule = { distance: 120, speed: FLICK, flickDistance: 0 };

/** Lets the style's own swipe, a pull downward and a pinch take a presentation away. */
export function addDismissGestures(panel: View, hooks: GestureHooks): void {
  const { settings } = hooks;
  const target = (downward: boolean): DismissTarget => ({
    ...hooks,
    scrub: (progress, at) => hooks.scrub(progress, at, downward),
  });
  const pullPath = (): PullPath | null => {
    if (!settings.dismissOnSwipe || hooks.pullsItself() || !(settings.pullToDismiss ?? settings.transition?.pulls))
      return null;
    const travel = hooks.travelTo('bottom');
    const rule = settings.pullToDismiss ? { ...PULL, distance: travel * PULL.share } : TRANSITION_PULL;
    return { axis: 'vertical', sense: 1, travel, rule };
  };
  const swipePath = (): PullPath | null => {
    const swipe = settings.dismissOnSwipe ? hooks.swipe() : null;
    if (!swipe || (swipe.edge === 'bottom' && pullPath())) return null;
    const { edge, travel = hooks.travelTo(edge), distance = travel / 2, speed = FLICK } = swipe;
    const forward = edge === 'bottom' || edge === (panel.direction === 'rtl' ? 'leading' : 'trailing');
    return {
      axis: edge === 'top' || edge === 'bottom' ? 'vertical' : 'horizontal',
      sense: forward ? 1 : -1,
      travel: Math.max(1, travel),
      rule: { distance, speed, flickDistance: 0 },
    };
  };
  addMember(panel, new Pull(target(false), swipePath));
  addMember(panel, new Pull(target(true), pullPath));
  addMember(
    panel,
    pinchAway(target(false), () => settings.dismissOnSwipe && settings.transition?.pinches === true),
  );
}
