import { clamp } from '../core/math.js';

/** Where something is brought to. `'nearest'` moves as little as shows all of it. */
export type ScrollAlignment = 'nearest' | 'start' | 'center' | 'end';

export const SCROLL_ALIGNMENTS: readonly ScrollAlignment[] = ['nearest', 'start', 'center', 'end'];

/** The offset that shows a span of the content in a viewport that is now at `offset`. */
export function offsetToShow(
  span: { start: number; length: number },
  { offset, viewport }: { offset: number; viewport: number },
  align: ScrollAlignment,
): number {
  const atEnd = span.start + span.length - viewport;
  if (align === 'nearest') return clamp(offset, Math.min(atEnd, span.start), span.start);
  return { start: span.start, center: (span.start + atEnd) / 2, end: atEnd }[align];
}
