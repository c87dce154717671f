import type { Container, PointData } from 'pixi.js';
import { describeForNow } from '../../access/semantics.js';
import { checkBoolean, checkFunction } from '../../core/checks.js';
import { guarded, reject } from '../../core/errors.js';
import { checkOptions, custom, option } from '../../core/options.js';
import { addLongPress, hasLongPressAction } from '../../gestures/long-press.js';
import { detachAll, joinArena, pointerTypeIn, yieldsInward } from '../../gestures/membership.js';
import { checkNode, vitrineOf } from '../../host/lookup.js';
import type { Vitrine } from '../../host/vitrine.js';
import type { Capturable, Captor, PressMember } from '../../input/members.js';
import { asButton, keyboardDrags } from '../key-actions.js';
import { addToOverlay } from '../overlay-layer.js';
import type { DragRequest, DragSession } from './drag-session.js';
import { KeyboardDrag } from './keyboard-drag.js';
import { PointerDrag } from './pointer-drag.js';

export interface DragSourceOptions<Data = unknown> {
  /** What the targets are given. A function is asked as each drag starts, and may return `null` for no drag. */
  data: Data | (() => Data | null);
  /** Makes what is carried in place of a picture of the node, which is destroyed after. Default none. */
  preview?: ((data: Data) => Container) | null;
  /** Has a finger drag it at once, even where that would scroll. Default false: there it takes a long press. */
  immediate?: boolean;
  /** Called as it is picked up. Default none. */
  onStart?: ((data: Data) => void) | null;
  /** Called once after that, with the target that took it or `null`. Default none. */
  onEnd?: ((data: Data, target: Container | null) => void) | null;
}

const DRAG_SOURCE_OPTIONS = {
  data: custom<unknown>(),
  preview: option<unknown>(null, checkFunction),
  immediate: option(false, checkBoolean),
  onStart: option<unknown>(null, checkFunction),
  onEnd: option<unknown>(null, checkFunction),
};

/** In milliseconds. Where a long press opens a menu, a finger that has rested this long drags instead of scrolling. */
const SHORT_HOLD = 250;

/** Lets any Pixi node be dragged to a drop target, by pointer, keys or pad. Returns a function that detaches this. */
export function attachDragSource<Data>(node: Container, options: DragSourceOptions<Data>): () => void {
  checkNode('attachDragSource: the node', node);
  const { immediate } = checkOptions('attachDragSource', DRAG_SOURCE_OPTIONS, options);
  const { data: given, preview, onStart, onEnd } = options;
  if (given === undefined)
    reject('attachDragSource: data', given, 'a value for the targets, or a function that returns one');
  let session: DragSession | undefined;
  let carried = false;

  const start = <Session extends DragSession>(
    ui: Vitrine | undefined,
    create: (ui: Vitrine, request: DragRequest) => Session,
  ): Session | undefined => {
    const data = carried
      ? null
      : (guarded(() => (typeof given === 'function' ? (given as () => Data | null)() : given)) ?? null);
    if (data === null || node.destroyed || !ui?._clock) return undefined;
    // The last picture may still be on its way back.
    session?.destroy();
    const end = (target: Container | null): void => {
      carried = false;
      onEnd?.(data, target);
    };
    const made = addToOverlay(
      ui,
      create(ui, { source: node, data, preview: preview ? () => preview(data) : null, onEnd: end }),
    );
    [session, carried] = [made, true];
    made.once('destroyed', () => session === made && (session = undefined));
    made.begin();
    guarded(() => onStart?.(data));
    return made;
  };
  const carry = (ui: Vitrine | undefined, at: PointData): Captor | undefined =>
    start(ui, (own, request) => new PointerDrag(own, request, at))?.captor;
  const pickUp = (): void => void start(vitrineOf(node), (ui, request) => new KeyboardDrag(ui, request));

  let press: { ui: Vitrine; at: PointData; contest: Capturable; time: number; byMouse: boolean } | undefined;
  const member: PressMember = {
    kind: 'press',
    passive: true,
    press({ at, contest }) {
      const ui = vitrineOf(node);
      press = ui && { ui, at, contest, time: ui._clock?.now ?? 0, byMouse: pointerTypeIn(ui) === 'mouse' };
    },
    intercept(_, rivals) {
      if (!press || yieldsInward(press.contest, member, rivals)) return undefined;
      const { ui, at, contest, time, byMouse } = press;
      const rested = hasLongPressAction(contest) && (ui._clock?.now ?? 0) - time >= SHORT_HOLD;
      return immediate || byMouse || rested || rivals.length === 0 ? carry(ui, at) : undefined;
    },
    lift: () => void (press = undefined),
  };
  keyboardDrags.set(node, pickUp);
  return detachAll(
    () => session?.cancel(),
    () => keyboardDrags.get(node) === pickUp && keyboardDrags.set(node, undefined),
    joinArena(node, member),
    describeForNow(node, (own) => ({ ...asButton(node, own, { activate: pickUp }), openMenu: own.openMenu ?? pickUp })),
    addLongPress(node, {
      role: 'drag',
      // A mouse drags at once, and a slow click is still a click.
      applies: ({ pointerType }) => pointerType !== 'mouse',
      begin({ ui, at, contest }) {
        const captor = carry(ui, at);
        if (captor) contest.capture(captor);
      },
    }),
  );
}
