import { Point, type Container, type PointData } from 'pixi.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { addMember, type Capturable, type Captor, type PressMember } from '../../engine/pointers/members.js';
import { pressedNode } from '../../engine/pointers/pixi-events.js';
import { checkFunction } from '../../foundation/core/checks.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import { listen } from '../../foundation/core/listen.js';
import { clamp } from '../../foundation/core/math.js';
import { checkOptions, inRange, oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Edge } from '../../foundation/layout/docking.js';
import { EDGES } from '../../foundation/layout/geometry.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import { pullDismisses } from '../../foundation/physics/pull-release.js';
import { screenTraitsOf } from '../controllers/containment.js';
import { Controller } from '../controllers/controller.js';
import { Presentation, presentationOf } from '../controllers/presentation/presentation.js';
import { checkVitrine } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import type { SwipeDirection } from './gesture-events.js';
import { adoptPointer, detachAll, inUnitsOf, listenTo } from './membership.js';
import { along, directionOf } from './swipe.js';

const EDGE_SWIPE_OPTIONS = {
  /** The edge that the swipe starts at. Default `'leading'`. */
  edge: option<Edge>('leading', oneOf(...EDGES)),
  /** How far from that edge it may start, beyond the safe area's inset, in layout units. Default 24. */
  reach: option(24, inRange(1)),
  /** Presents something that comes from that edge, and returns its presentation. `null` leaves the swipe alone. */
  present: option<() => Presentation | null>(() => null, checkFunction),
};

type EdgeSwipeSettings = OptionValues<typeof EDGE_SWIPE_OPTIONS>;

export interface EdgeSwipeOptions extends Partial<EdgeSwipeSettings> {
  /** Presents something that comes from that edge, and returns its presentation. `null` leaves the swipe alone. */
  present: () => Presentation | null;
}

/** In layout units a second. */
const FLICK = 400;
const SIDE_BEHIND = { right: 'left', left: 'right', down: 'top', up: 'bottom' } as const;

function inwardFrom(edge: Edge, { direction }: Vitrine): SwipeDirection {
  if (edge === 'top' || edge === 'bottom') return edge === 'top' ? 'down' : 'up';
  return (edge === 'leading') === (direction === 'ltr') ? 'right' : 'left';
}

/** Has the finger bring `presentation` in. */
function follow(ui: Vitrine, presentation: Presentation, inward: SwipeDirection): Captor {
  const { transition } = presentation._motion;
  let start = NaN;
  let distance = 0;
  let travel = 1;
  return {
    drags: true,
    move(at) {
      const point = localPoint(ui, at);
      if (!point) return;
      const position = along(inward, point);
      if (Number.isNaN(start)) {
        // One that was still closing has turned round, and is caught where it is.
        presentation._hold();
        presentation._layOut();
        travel = Math.max(1, presentation._layer.pose.frame[isUpright(inward) ? 'height' : 'width']);
        start = position - presentation.progress * travel;
      }
      distance = position - start;
      transition.scrub(clamp(distance / travel, 0, 1));
    },
    end(release) {
      if (!transition.held) return;
      const speed = release ? along(inward, inUnitsOf(ui, release)) : 0;
      const opens =
        release &&
        pullDismisses({ distance, velocity: speed }, { distance: travel / 2, speed: FLICK, flickDistance: 0 });
      const velocity = distance < travel ? speed / travel : 0;
      // Closing it would also close what the app has presented over it meanwhile.
      const isAbove = (node: Container): boolean =>
        node.zIndex > presentation._layer.zIndex && presentationOf(node)?._stays === true;
      if (opens || presentation._layer.parent?.children.some(isAbove)) presentation._letGo({ velocity });
      else void presentation._close({ reason: 'swipe', value: undefined }, { velocity });
    },
  };
}

/** Lets a swipe from an edge present a panel that follows the finger. Returns a function that ends this. */
export function attachEdgeSwipe(ui: Vitrine, options: EdgeSwipeOptions): () => void {
  checkVitrine('attachEdgeSwipe', ui);
  const { edge, reach, present } = checkOptions('attachEdgeSwipe', EDGE_SWIPE_OPTIONS, options);
  if (!options.present) reject('attachEdgeSwipe: present', options.present, 'a function');
  if (ui.destroyed) return () => {};
  const startsAt = (at: PointData): boolean => {
    const { x, y } = ui.toLocal(at);
    const distances = { left: x, top: y, right: ui.width - x, bottom: ui.height - y };
    const side = SIDE_BEHIND[inwardFrom(edge, ui)];
    const swipesBack = edge === 'leading' && ui.root instanceof Controller && screenTraitsOf(ui.root).canPop;
    const inside = Math.min(...Object.values(distances)) >= 0;
    return inside && distances[side] <= reach + ui.safeArea[side] && !ui.isModal && !swipesBack;
  };
  let contest: Capturable | undefined;
  const member: PressMember = {
    kind: 'press',
    passive: true,
    press: (pointer) => {
      contest = startsAt(pointer.at) ? pointer.contest : undefined;
    },
    intercept(travel) {
      const inward = inwardFrom(edge, ui);
      if (!contest || directionOf(inUnitsOf(ui, travel)) !== inward) return undefined;
      const presentation = guarded(() => {
        const made = present() ?? null;
        return made === null || made instanceof Presentation
          ? made
          : reject('attachEdgeSwipe: what present returned', made, 'a Presentation or null');
      });
      return presentation?.state === 'opening' ? follow(ui, presentation, inward) : undefined;
    },
    lift: () => {
      contest = undefined;
    },
  };
  // With no root, a press at the edge lands on the host's scene or on nothing.
  const onDown = (down: PointerEvent): void => {
    const { events } = ui._renderer;
    const at = new Point();
    events.mapPositionToPoint(at, down.clientX, down.clientY);
    if (!ui.parent || !startsAt(at)) return;
    const pressed = pressedNode(events, down.pointerId);
    adoptPointer(ui, down, [...(pressed?.destroyed ? [] : lineOf(pressed)), ui]);
  };
  const lifetime = new AbortController();
  listen(ui._renderer.events?.domElement, 'pointerdown', onDown, { signal: lifetime.signal });
  return detachAll(
    addMember(ui, member),
    listenTo(ui, 'destroyed', () => lifetime.abort()),
    () => lifetime.abort(),
  );
}
