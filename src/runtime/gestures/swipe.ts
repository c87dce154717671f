import type { Container, PointData } from 'pixi.js';
import type { Capturable, Captor, PressMember } from '../../engine/pointers/members.js';
import { guarded } from '../../foundation/core/errors.js';
import { pullDismisses } from '../../foundation/physics/pull-release.js';
import type { SwipeDirection, SwipeGesture } from './gesture-events.js';
import { joinArena, yieldsInward, type Detach } from './membership.js';

/** A swipe is a flick. A slow drag is none, however far it goes. */
const RULE = { distance: Infinity, speed: 300, flickDistance: 24 };

export function directionOf({ x, y }: PointData): SwipeDirection {
  return Math.abs(x) > Math.abs(y) ? (x > 0 ? 'right' : 'left') : y > 0 ? 'down' : 'up';
}

export function along(direction: SwipeDirection, { x, y }: PointData): number {
  return { right: x, left: -x, down: y, up: -y }[direction];
}

/** With no `directions`, it takes any stroke that nothing else would follow. */
export function addSwipe(
  node: Container,
  directions: readonly SwipeDirection[] | null,
  onSwipe: (gesture: SwipeGesture) => void,
): Detach {
  let press: { at: PointData; contest: Capturable } | undefined;
  const follow = (start: PointData, direction: SwipeDirection): Captor => {
    let global = start;
    return {
      move: ({ x, y }) => (global = { x, y }),
      end(release) {
        const distance = along(direction, global) - along(direction, start);
        const velocity = release ? along(direction, release) : 0;
        if (pullDismisses({ distance, velocity }, RULE)) guarded(() => onSwipe({ direction, velocity, global }));
      },
    };
  };
  const member: PressMember = {
    kind: 'press',
    passive: true,
    // A second finger makes it no swipe.
    press: (pointer) => {
      press = press ? undefined : pointer;
    },
    intercept(travel, rivals) {
      const direction = directionOf(travel);
      if (!press || yieldsInward(press.contest, member, rivals)) return undefined;
      return (directions?.includes(direction) ?? rivals.length === 0) ? follow(press.at, direction) : undefined;
    },
    lift: () => {
      press = undefined;
    },
  };
  return joinArena(node, member);
}
