import type { Size } from '../../layout/geometry.js';

/** Text as it would be set at one scale. */
export interface Setting {
  readonly lines: number;
  readonly lineHeight: number;
  /** The text has lost its end, or a word of it is broken. */
  readonly marred: boolean;
  /** A line has no room for even one character, or for the ellipsis. */
  readonly choked: boolean;
}

const STEP = 0.125;

/**
 * The largest scale, up to `wanted`, at which text shows as much of itself in `room` as it does unscaled.
 * Larger text thus never costs the reader any of it.
 */
export function scaleThatFits(wanted: number, room: Size, set: (scale: number) => Setting): number {
  if (wanted <= 1) return wanted;
  const marredAnyway = set(1).marred;
  for (let scale = wanted; scale > 1; scale -= STEP) {
    const { lines, lineHeight, marred, choked } = set(scale);
    if (lines * lineHeight <= room.height + 1 && !choked && (marredAnyway || !marred)) return scale;
  }
  return 1;
}
