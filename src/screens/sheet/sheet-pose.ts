import { lastOf } from '../../foundation/core/arrays.js';
import { ramp } from '../../foundation/core/math.js';
import { nextStop } from '../../foundation/layout/detent-release.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import { frameAt } from './sheet-geometry.js';
import type { SheetMetrics } from './sheet-measurer.js';
import type { SheetSettings } from './sheet-options.js';
import type { SheetViewState } from './sheet-view.js';

/** All that decides how a sheet looks at one moment. */
export interface PoseInput {
  readonly settings: SheetSettings;
  readonly metrics: SheetMetrics;
  readonly room: Room;
  readonly stops: readonly number[];
  /** The extent that the content is laid out to, and how much of that is in the room. */
  readonly extent: number;
  readonly visible: number;
  readonly shoulder: number;
  readonly progress: number;
  readonly opaque: boolean;
}

const RECEDED_SCALE = 0.92;
const RECEDED_PEEK = 10;
const RADII = { attached: 24, floating: 36, drawer: 16 };

/** The extent from which a sheet counts as growing to full height: its last stop before that, or else halfway. */
export function shoulderOf(stops: readonly number[], longest: number): number {
  return Math.max(longest / 2, nextStop(stops, longest, -1) ?? 0);
}

export function poseSheet(input: PoseInput): { pose: Pose; view: SheetViewState } {
  const { settings, metrics, room, stops, extent, visible, progress } = input;
  const { track, chrome, grabber, rigidHeight, undimmed } = metrics;
  const { edge, longest } = track;
  const shoulder = Math.min(input.shoulder, longest - 1);
  const { frame, safeArea, rounding, drawerRatio, flush } = frameAt(track, { extent, visible, shoulder });
  const radius = settings.cornerRadius ?? RADII[track.form];

  const dimmed = undimmed === null ? undefined : nextStop(stops, undimmed, 1);
  const scrim = undimmed === null ? progress : dimmed === undefined ? 0 : ramp(visible, undimmed, dimmed);

  const upright = edge === 'bottom' && track.form !== 'drawer' && room.sizeClass.height === 'regular';
  const shrinks = settings.shrinksPresenter && upright && (undimmed ?? 0) < longest;
  const recession = {
    amount: shrinks ? ramp(extent, shoulder, longest) * progress : 0,
    top: track.length - longest,
    peek: RECEDED_PEEK,
    scale: RECEDED_SCALE,
    screens: track.spans,
    cornerRadius: radius * 0.75,
  };
  // A continuous corner reaches further than its radius.
  const hidesFrom = input.opaque && flush && edge === 'bottom' ? frame.y + 1.6 * radius * rounding.far : Infinity;
  const surplus = settings.resizesContent ? 0 : Math.max(0, lastOf(stops)! - extent) * (track.centre === null ? 1 : 2);
  return {
    pose: { frame, safeArea, scrim, recession, hidesFrom },
    view: { edge, chrome, grabber, rigidHeight, radius, rounding, drawerRatio, surplus },
  };
}
