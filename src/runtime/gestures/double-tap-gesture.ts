import type { Container, PointData } from 'pixi.js';
import { NEARBY, WINDOW } from '../../engine/pointers/double-tap.js';
import type { Capturable, Member, PressMember } from '../../engine/pointers/members.js';
import { isBeyondSlop, type ClientPoint } from '../../engine/pointers/slop.js';
import { guarded } from '../../foundation/core/errors.js';
import { vitrineOf } from '../host/lookup.js';
import type { Gesture } from './gesture-events.js';
import { detachAll, joinArena, listenTo, type Detach } from './membership.js';

const recognisers = new WeakSet<Member>();

/** A tap on a node that `ignores` picks is no half of a double tap. */
export function addDoubleTap(
  node: Container,
  onDoubleTap: (gesture: Gesture) => void,
  ignores?: (target: Container) => boolean,
): Detach {
  let press: { at: PointData; contest: Capturable; time: number } | undefined;
  let first: (ClientPoint & { time: number }) | undefined;
  const now = (): number => vitrineOf(node)?._clock?.now ?? NaN;
  const member: PressMember = {
    kind: 'press',
    passive: true,
    press: ({ at, contest }) => {
      press = { at, contest, time: now() };
    },
    lift() {
      // A press that did not end as a tap breaks the pair.
      if (press) first = undefined;
      press = undefined;
    },
  };
  recognisers.add(member);
  // While capturing, since a button around the node leaves its tap to whatever listens for one inside it.
  const stopListening = listenTo(node, 'pointertapcapture', ({ clientX, clientY, target }) => {
    if (ignores?.(target)) return;
    if (!press?.contest.allowsTap || press.contest.members.find((each) => recognisers.has(each)) !== member) return;
    const tap = { clientX, clientY, time: now() };
    const { at, time } = press;
    const pairs = first && time - first.time <= WINDOW && !isBeyondSlop(first, tap, NEARBY);
    press = undefined;
    first = pairs ? undefined : tap;
    if (pairs) guarded(() => onDoubleTap({ global: { x: at.x, y: at.y } }));
  });
  return detachAll(stopListening, joinArena(node, member));
}
