import type { PointData } from 'pixi.js';
import type { Controller } from '../controllers/controller.js';
import { Pull } from '../controllers/transitions/dismiss-gestures.js';
import type { Transition } from '../controllers/transitions/transition.js';
import { guarded } from '../core/errors.js';
import { clamp } from '../core/math.js';
import { addMember } from '../input/members.js';
import { mainScrollable } from '../views/scroll/scrollable.js';
import { View } from '../views/view.js';
import { PopupDrag, type PopupDragOptions } from './popup-drag.js';
import type { PopupLayers } from './layers/popup-layers.js';
import type { PopupState } from './model/popup-options.js';

export interface GestureOptions extends Pick<PopupDragOptions, 'reach' | 'settings' | 'extents' | 'onDrag' | 'finish'> {
  readonly presence: Transition;
  readonly openness: Transition;
  readonly state: () => PopupState;
  readonly onSwipe: () => void;
  /** `velocity` is in whole transitions per second. */
  readonly finishSwipe: (leaves: boolean, velocity: number) => void;
}

/** How far a swipe takes the bar, by when it has faded. */
export const SWIPE_TRAVEL = 90;
const SWIPE_RULE = { distance: SWIPE_TRAVEL / 2, speed: 500, flickDistance: 0 };

function liesUnder(view: View | null | undefined, at: PointData): boolean {
  if (!(view instanceof View) || view.destroyed) return false;
  const { x, y } = view.toLocal(at);
  return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
}

/** Lets drags open and close the popup, and a swipe take its bar away. */
export function addPopupGestures({ bar, card }: PopupLayers, options: GestureOptions): void {
  const { presence, openness, settings, state, finishSwipe } = options;
  const mayBegin = (towards: PopupState): boolean => guarded(() => settings.shouldDrag?.(towards)) !== false;
  const pans = (): boolean => bar.custom.node?.customBarOptions?.pan !== false;
  const startsInContent = (content: Controller, at: PointData): boolean =>
    settings.interaction === 'scroll'
      ? liesUnder(mainScrollable(content), at)
      : !content.popupGestureView || liesUnder(content.popupGestureView, at);
  const drag = new PopupDrag({
    ...options,
    transition: openness,
    enabled: () => state() !== 'hidden',
    startsAt: (at) => (state() === 'open' && card.slot.node ? startsInContent(card.slot.node, at) : pans()),
    mayBegin,
  });
  for (const view of [bar, card]) addMember(view, drag);

  const swipe = new Pull(
    {
      hold: () => presence.hold(),
      mayBegin: () => mayBegin('hidden'),
      isLocked: () => false,
      progress: () => clamp(presence.progress, 0, 1),
      scrub: (progress) => (options.onSwipe(), presence.scrub(progress), presence.held),
      finish: (leaves, velocity) => presence.held && finishSwipe(leaves, velocity),
      resume: () => presence.held && finishSwipe(false, 0),
    },
    () =>
      settings.dismissOnSwipe && state() === 'bar' && openness.progress === 0 && pans()
        ? { axis: 'vertical', sense: 1, travel: SWIPE_TRAVEL, rule: SWIPE_RULE, onlyAway: true }
        : null,
  );
  addMember(bar, swipe);
}

const PULSES = { open: 10, close: 16, drag: 6, page: 12 };

/** A browser refuses to vibrate, and complains, before the user has touched the page. */
export function vibrate(occasion: keyof typeof PULSES): void {
  if (typeof navigator !== 'undefined' && navigator.userActivation?.hasBeenActive !== false)
    navigator.vibrate?.(PULSES[occasion]);
}
