import type { Container } from 'pixi.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { describeForNow } from '../../engine/semantics/semantics.js';
import { checkFunction, checkOneOf } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkOptions, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { checkNode } from '../../foundation/core/tree.js';
import { middleOf } from '../../foundation/layout/geometry.js';
import { WAYS } from '../../foundation/layout/spatial.js';
import { addDoubleTap } from './double-tap-gesture.js';
import type { Gesture, PinchGesture, RotateGesture, SwipeDirection, SwipeGesture } from './gesture-events.js';
import { addLongPress } from './long-press.js';
import { detachAll, joinArena } from './membership.js';
import { addSwipe } from './swipe.js';
import { trackTwoFingers } from './two-fingers.js';
import { addWheelPinch } from './wheel-pinch.js';

function checkDirections(subject: string, directions: readonly SwipeDirection[]): readonly SwipeDirection[] {
  if (!Array.isArray(directions) || directions.length === 0) reject(subject, directions, 'an array of directions');
  return directions.map((direction: SwipeDirection, index) => checkOneOf(`${subject}[${index}]`, direction, WAYS));
}

const RECOGNIZE_OPTIONS = {
  /** Called once a pointer has rested for 500 milliseconds, which is then no tap. The menu key calls it too. Default none. */
  onLongPress: option<((gesture: Gesture) => void) | null>(null, checkFunction),
  /** Called for a second tap within 300 milliseconds. Both are still taps as well. Default none. */
  onDoubleTap: option<((gesture: Gesture) => void) | null>(null, checkFunction),
  /** Called as a flick lets go. Default none. */
  onSwipe: option<((gesture: SwipeGesture) => void) | null>(null, checkFunction),
  /** The swipes that the node takes even from a scroll view around it. Default any that nothing else would follow. */
  swipeDirections: option<readonly SwipeDirection[] | null>(null, orNull(checkDirections)),
  /** Called as two fingers close or spread, on a screen or a trackpad. Default none. */
  onPinch: option<((gesture: PinchGesture) => void) | null>(null, checkFunction),
  /** Called as two fingers turn. Default none. */
  onRotate: option<((gesture: RotateGesture) => void) | null>(null, checkFunction),
};

export interface RecognizeOptions extends Partial<OptionValues<typeof RECOGNIZE_OPTIONS>> {}

/** Gives gestures to any Pixi node, in a Vitrine or on its stage. Returns a function that ends this. */
export function recognize(node: Container, options: RecognizeOptions): () => void {
  checkNode('recognize: the node', node);
  const { swipeDirections, ...given } = checkOptions('recognize', RECOGNIZE_OPTIONS, options);
  if (!Object.values(given).some(Boolean))
    throw new VitrineError('recognize: the options have no handler. Give one, such as onLongPress.');
  let attached = true;
  // A gesture that is under way outlives the node's part in the arena.
  const whileAttached = <Heard>(handler: ((gesture: Heard) => void) | null): ((gesture: Heard) => void) | null =>
    handler &&
    ((gesture) => {
      if (attached && !node.destroyed) handler(gesture);
    });
  const onLongPress = whileAttached(given.onLongPress);
  const onDoubleTap = whileAttached(given.onDoubleTap);
  const onSwipe = whileAttached(given.onSwipe);
  const onPinch = whileAttached(given.onPinch);
  const onRotate = whileAttached(given.onRotate);
  return detachAll(
    () => (attached = false),
    onLongPress &&
      describeForNow(node, ({ openMenu }) => ({
        openMenu: openMenu ?? (() => onLongPress({ global: middleOf(boundsIn(node)) })),
      })),
    onLongPress &&
      addLongPress(node, { role: 'action', begin: ({ at: { x, y } }) => onLongPress({ global: { x, y } }) }),
    onDoubleTap && addDoubleTap(node, onDoubleTap),
    onSwipe && addSwipe(node, swipeDirections, onSwipe),
    onPinch && addWheelPinch(node, onPinch),
    (onPinch ?? onRotate) &&
      joinArena(node, { kind: 'pinch', track: (points) => trackTwoFingers(points, { onPinch, onRotate }) }),
  );
}
