import type { Container, PointData } from 'pixi.js';
import type { Capturable, Captor, PressMember } from '../../../engine/pointers/members.js';
import { describeForNow } from '../../../engine/semantics/semantics.js';
import { Attached } from '../../../foundation/core/attached.js';
import { checkBoolean, checkFunction } from '../../../foundation/core/checks.js';
import { guarded, reject } from '../../../foundation/core/errors.js';
import { checkOptions, custom, option } from '../../../foundation/core/options.js';
import { checkNode } from '../../../foundation/core/tree.js';
import { addLongPress, hasLongPressAction } from '../../../runtime/gestures/long-press.js';
import { detachAll, joinArena, pointerTypeIn, yieldsInward } from '../../../runtime/gestures/membership.js';
import { vitrineOf } from '../../../runtime/host/lookup.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { Attachments } from '../attachments.js';
import { asButton, keyboardDrags, keyMenus, partsOf } from '../key-actions.js';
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

const sources = new Attachments<DragSourceOptions>();
/** A node's drag, until its picture has landed. */
const sessions = new Attached<Container, DragSession>();

function start<Session extends DragSession>(
  node: Container,
  ui: Vitrine | undefined,
  create: (ui: Vitrine, request: DragRequest) => Session,
): Session | undefined {
  const options = sources.get(node);
  if (!options || sessions.get(node)?.ended === false) return undefined;
  const { data: given, preview, onStart, onEnd } = options;
  const data = guarded((): unknown => (typeof given === 'function' ? given() : given)) ?? null;
  if (data === null || node.destroyed || !ui?._clock) return undefined;
  // The last picture may still be on its way back.
  sessions.get(node)?.destroy();
  const request: DragRequest = {
    source: node,
    data,
    preview: preview ? () => preview(data) : null,
    isWanted: () => sources.get(node) !== undefined,
    onEnd: (target) => (sources.get(node)?.onEnd ?? onEnd)?.(data, target),
  };
  const session = addToOverlay(ui, create(ui, request));
  sessions.set(node, session);
  session.once('destroyed', () => sessions.get(node) === session && sessions.set(node, undefined));
  session.begin();
  guarded(() => onStart?.(data));
  return session;
}

/** Lets any Pixi node be dragged to a drop target, by pointer, keys or pad. Returns a function that detaches this. */
export function attachDragSource<Data>(node: Container, options: DragSourceOptions<Data>): () => void {
  checkNode('attachDragSource: the node', node);
  const { immediate } = checkOptions('attachDragSource', DRAG_SOURCE_OPTIONS, options);
  if (options.data === undefined)
    reject('attachDragSource: data', options.data, 'a value for the targets, or a function that returns one');

  const carry = (ui: Vitrine | undefined, at: PointData): Captor | undefined =>
    start(node, ui, (own, request) => new PointerDrag(own, request, at))?.captor;
  const pickUp = (): void => {
    start(node, vitrineOf(node), (ui, request) => new KeyboardDrag(ui, request));
  };
  // A menu nearby gains an item that picks the node up.
  const openMenu = (): void => {
    if (!partsOf(node).some((part) => keyMenus.get(part)?.(node))) pickUp();
  };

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
    lift: () => {
      press = undefined;
    },
  };
  return detachAll(
    sources.add(node, { ...options } as DragSourceOptions),
    keyboardDrags.add(node, { pickUp }),
    joinArena(node, member),
    describeForNow(node, (own) => ({
      ...asButton(node, own, { activate: pickUp }),
      openMenu: own.openMenu ?? openMenu,
    })),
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
