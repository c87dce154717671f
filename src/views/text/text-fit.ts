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

/** The height that lines may fill. Each view around them rounds its frame, which must not cost them a line. */
export function heightWithSlack(height: number, pixelRatio: number): number {
  return height + Math.max(1, 2 / (pixelRatio || Infinity));
}

/**
 * The largest scale, up to `wanted`, at which text shows as much of itself in `height` as it does unscaled.
 * Larger text thus never costs the reader any of it.
 */
export function scaleThatFits(wanted: number, height: number, set: (scale: number) => Setting): number {
  if (wanted <= 1) return wanted;
  const marredAnyway = set(1).marred;
  for (let scale = wanted; scale > 1; scale -= STEP) {
    const { lines, lineHeight, marred, choked } = set(scale);
    if (lines * lineHeight <= height && !choked && (marredAnyway || !marred)) return scale;
  }
  return 1;
}
