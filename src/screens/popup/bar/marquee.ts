/** Between the end of a line and its next start. */
export const MARQUEE_GAP = 50;

export interface MarqueeTiming {
  /** In units per second. */
  readonly speed: number;
  readonly delay: number;
}

/** How far each line has scrolled after `time`. They start together, and one that is done waits for the others. */
export function marqueeOffsets(widths: readonly number[], time: number, { speed, delay }: MarqueeTiming): number[] {
  const laps = widths.map((width) => (width > 0 ? width + MARQUEE_GAP : 0));
  const period = delay + (Math.max(...laps) * 1000) / speed;
  const travelled = period > 0 ? (Math.max(0, (time % period) - delay) * speed) / 1000 : 0;
  return laps.map((lap) => (travelled < lap ? travelled : 0));
}
