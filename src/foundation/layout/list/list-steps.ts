import { clamp } from '../../core/math.js';
import type { ListGeometry } from './list-geometry.js';

/** A key in a horizontal list, as the one that does the same in a vertical list. */
function transposed({ move, forward }: { move: string; forward: number }): { move?: string; forward?: number } {
  if (move === 'left' || move === 'right') return { move: forward > 0 ? 'down' : 'up' };
  return move === 'up' || move === 'down' ? { move: 'right', forward: move === 'down' ? 1 : -1 } : {};
}

/** The row that a key leads to; `from` itself if none. `forward` is 1 for a sideways key towards the trailing edge. */
export function rowAfterMove(
  geometry: ListGeometry,
  from: number,
  key: { move: string; forward: number; viewport: number; horizontal?: boolean },
): number {
  const { move, forward, viewport } = key.horizontal ? { ...key, ...transposed(key) } : key;
  if (move === 'home' || move === 'end') return move === 'home' ? 0 : geometry.rowCount - 1;
  const line = geometry.lineOf(from);
  const own = geometry.rowsOf(line);
  if (move === 'left' || move === 'right') return clamp(from + forward, own.first, own.end - 1);
  const onward = move === 'down' || move === 'pageDown' ? 1 : -1;
  const wanted = move.startsWith('page') ? geometry.lineAt(geometry.topOf(line) + onward * viewport) : line + onward;
  const { first, end } = geometry.rowsOf(clamp(wanted, 0, geometry.lineCount - 1));
  return Math.min(end - 1, first + from - own.first);
}
