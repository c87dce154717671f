import { clamp } from '../../../foundation/core/math.js';
import type { DirectionalInsets, Rect, Size } from '../../../foundation/layout/geometry.js';
import type { SizeClass } from '../../../foundation/layout/size-class.js';

/** `'floating'` is a capsule of glass; `'classic'` spans the bottom edge on a blur. */
export type TabBarStyle = 'floating' | 'classic';

export interface TabBarShape {
  readonly style: TabBarStyle;
  readonly count: number;
  /** The screen's height class, not the container's, so that the bar keeps its shape in a sheet that is dragged. */
  readonly heightClass: SizeClass['height'];
}

const HEIGHTS = { floating: { regular: 62, compact: 44 }, classic: { regular: 49, compact: 32 } };
const SIDE_MARGIN = 21;
const MINIMIZED_SIDE = 48;
/** Under a floating bar where there is no safe area to rest on. */
const EDGE_GAP = 12;
/** On a wide screen the tabs keep together in the middle. */
export const WIDEST_TAB = 140;

/** The bar at rest, with x measured from the leading edge. A classic bar reaches through the safe area. */
export function tabBarFrame({ style, count, heightClass }: TabBarShape, size: Size, safeArea: DirectionalInsets): Rect {
  const height = HEIGHTS[style][heightClass];
  if (style === 'classic') {
    return { x: 0, y: size.height - safeArea.bottom - height, width: size.width, height: height + safeArea.bottom };
  }
  const room = size.width - safeArea.leading - safeArea.trailing;
  const width = clamp(room - 2 * SIDE_MARGIN, 0, count * WIDEST_TAB);
  const y = size.height - Math.max(safeArea.bottom, EDGE_GAP) - height;
  return { x: safeArea.leading + (room - width) / 2, y, width, height };
}

/** What is left of a floating bar that rests at `frame` when it is minimised: a disc at the leading edge. */
export function minimizedTabFrame(frame: Rect, safeArea: DirectionalInsets): Rect {
  const side = Math.min(MINIMIZED_SIDE, frame.height);
  return { x: safeArea.leading + SIDE_MARGIN, y: frame.y + frame.height - side, width: side, height: side };
}
