// What a list's options come to, in a vertical list's terms.
import type { Container } from 'pixi.js';
import { clamp } from '../../foundation/core/math.js';
import type { DirectionalInsets } from '../../foundation/layout/geometry.js';
import type { ListShape } from '../../foundation/layout/list/list-geometry.js';
import { resolvePadding } from '../../views/style.js';
import { turnInsets } from './list-axis.js';
import { MOST_COLUMNS, type ListSettings } from './list-options.js';

type Settings = ListSettings<Container, Container>;

export function paddingOf({ padding, axis }: Settings): DirectionalInsets {
  return turnInsets(resolvePadding('ListView: padding', padding), axis === 'horizontal');
}

/** `breadth` is the room across the list. */
export function shapeOf(
  settings: Settings,
  sections: readonly number[],
  breadth: number,
  textScale: number,
): ListShape {
  const { gap, columns: wanted, axis } = settings;
  const { top, bottom, leading, trailing } = paddingOf(settings);
  const room = breadth - leading - trailing + gap;
  const columns =
    typeof wanted === 'number' ? wanted : clamp(Math.floor(room / (wanted.minWidth + gap)), 1, MOST_COLUMNS);
  const [length, estimate] =
    axis === 'horizontal'
      ? [settings.rowWidth, settings.estimatedRowWidth]
      : [settings.rowHeight, settings.estimatedRowHeight];
  // Rows of text grow with it. The cells of a grid or a shelf are mostly pictures, and keep their shape.
  const rowHeight = (length === 'auto' ? estimate : length) * (wanted === 1 && axis === 'vertical' ? textScale : 1);
  const headerHeight = settings.createHeader ? settings.headerHeight * textScale : 0;
  return { sections, columns, rowHeight, headerHeight, gap, top, bottom };
}

/** The height that a horizontal list asks for. */
export function shelfHeightOf(settings: Settings): number {
  const { rowHeight, estimatedRowHeight, columns, gap } = settings;
  const { leading, trailing } = paddingOf(settings);
  const lanes = typeof columns === 'number' ? columns : 1;
  return lanes * ((rowHeight === 'auto' ? estimatedRowHeight : rowHeight) + gap) - gap + leading + trailing;
}
