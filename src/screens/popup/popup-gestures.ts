import type { PointData } from 'pixi.js';
import { addMember } from '../../engine/pointers/members.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { Pull } from '../../runtime/controllers/transitions/dismiss-gestures.js';
import { mainScrollable } from '../../views/scroll/scrollable.js';
import { View } from '../../views/view.js';
import type { PopupLayers } from './layers/popup-layers.js';
import { SWIPE_TRAVEL } from './model/popup-geometry.js';
import type { PopupSettings, PopupState } from './model/popup-options.js';
import { PopupDrag, type PopupDragOptions } from './popup-drag.js';
import type { PopupMotion } from './popup-motion.js';

const SWIPE_RULE = { distance: SWIPE_TRAVEL / 2, speed: 500, flickDistance: 0 };

function liesUnder(view: View | null | undefined, at: PointData): boolean {
  if (!(view instanceof View) || view.destroyed) return false;
  const { x, y } = view.toLocal(at);
  return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
}

/** Lets drags open and close the popup, and a swipe take its bar away. */
export function addPopupGestures(
  layers: PopupLayers,
  motion: PopupMotion,
  settings: PopupSettings,
  extents: PopupDragOptions['extents'],
): void {
  const { bar, card } = layers;
  const { presence, openness } = motion;
  const mayBegin = (towards: PopupState): boolean => guarded(() => settings.shouldDrag?.(towards)) !== false;
  const pans = (): boolean => layers.customBar?.customBarOptions?.pan !== false;
  const startsInContent = (content: Controller, at: PointData): boolean =>
    settings.interaction === 'scroll'
      ? liesUnder(mainScrollable(content), at)
      : !content.popupGestureView || liesUnder(content.popupGestureView, at);
  const drag = new PopupDrag({
    motion,
    settings,
    extents,
    onDrag: (dragging) => {
      card.closeFace.flatten(dragging);
      if (dragging && settings.haptics) vibrate('drag');
    },
    startsAt: (at) => (motion.state === 'open' && card.slot.node ? startsInContent(card.slot.node, at) : pans()),
    mayBegin,
  });
  for (const view of [bar, card]) addMember(view, drag);

  const swipe = new Pull(
    {
      hold: () => presence.hold(),
      mayBegin: () => mayBegin('hidden'),
      isLocked: () => false,
      progress: () => clamp(presence.progress, 0, 1),
      scrub: (progress) => {
        motion.swiped = true;
        presence.scrub(progress);
        return presence.held;
      },
      finish: (leaves, velocity) => motion.finishSwipe(leaves, velocity),
      resume: () => motion.finishSwipe(false, 0),
    },
    () =>
      settings.dismissOnSwipe && motion.state === 'bar' && openness.progress === 0 && pans()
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
