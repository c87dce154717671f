import { clamp } from '../core/math.js';
import { middleOf, type Rect, type Size } from './geometry.js';
import { placePopover } from './popover-placement.js';

const GAP = 8;
/** A submenu that lies over its parent leaves this much of that showing at the side. */
const INDENT = 12;

/** A hand aims no better than this. */
const AIM = 12;

const fit = ({ width, height }: Size, bounds: Rect): Size => ({
  width: Math.min(width, bounds.width),
  height: Math.min(height, bounds.height),
});

const slideInto = (rect: Rect, bounds: Rect): Rect => ({
  ...rect,
  x: clamp(rect.x, bounds.x, bounds.x + bounds.width - rect.width),
  y: clamp(rect.y, bounds.y, bounds.y + bounds.height - rect.height),
});

/** A menu lines up with the side of its anchor that is nearer to the screen's edge, or is centred on one in the middle. From a point, it runs onward if it can. */
function alignedX(anchor: Rect, width: number, bounds: Rect): number {
  const offCentre = middleOf(anchor).x - middleOf(bounds).x;
  if (anchor.width > 0 && anchor.width <= width && Math.abs(offCentre) < bounds.width / 12)
    return middleOf(anchor).x - width / 2;
  const leads = anchor.width === 0 ? anchor.x + width <= bounds.x + bounds.width : offCentre <= 1;
  return leads ? anchor.x : anchor.x + anchor.width - width;
}

/** Below its anchor, or else where a popover would go. */
export function placeMenu(anchor: Rect, size: Size, bounds: Rect): Rect {
  const { width } = fit(size, bounds);
  const aligned = { ...anchor, x: alignedX(anchor, width, bounds), width };
  const arrow = { length: anchor.height === 0 ? 2 : GAP, margin: 0 };
  return placePopover({ anchor: aligned, size, bounds, edges: ['top', 'bottom'], arrow }).frame;
}

/** Beside the menu whose `row` opened it, or over that where there is no room. */
export function placeSubmenu(row: Rect, size: Size, bounds: Rect): { frame: Rect; beside: boolean } {
  const fitted = fit(size, bounds);
  const after = row.x + row.width;
  const before = row.x - fitted.width;
  const beside = after + fitted.width <= bounds.x + bounds.width ? after : before >= bounds.x ? before : null;
  const over = { x: row.x + (middleOf(row).x <= middleOf(bounds).x + 1 ? INDENT : -INDENT), y: row.y + row.height };
  return {
    frame: slideInto({ ...fitted, ...(beside === null ? over : { x: beside, y: row.y }) }, bounds),
    beside: beside !== null,
  };
}

/** Whether a pointer that goes on as it has just moved comes to the near side of a submenu. */
export function headsFor(from: Pick<Rect, 'x' | 'y'>, to: Pick<Rect, 'x' | 'y'>, submenu: Rect): boolean {
  const side = to.x < submenu.x ? submenu.x : submenu.x + submenu.width;
  const steps = (side - from.x) / (to.x - from.x);
  const y = from.y + (to.y - from.y) * steps;
  return steps > 0 && y >= submenu.y - AIM && y <= submenu.y + submenu.height + AIM;
}

/** A lifted `item`, shown at the size `preview`, and its menu. They slide together to fit, and the preview shrinks if it must. */
export function placeLiftedMenu(item: Rect, preview: Size, menu: Size, bounds: Rect): { preview: Rect; menu: Rect } {
  const room = Math.max(0, bounds.height - GAP);
  const own = fit(menu, { ...bounds, height: Math.max(room * 0.6, room - preview.height) });
  const scale = Math.min(1, bounds.width / (preview.width || 1), (room - own.height) / (preview.height || 1));
  const width = preview.width * scale;
  const height = preview.height * scale;
  const middle = middleOf(item);
  const top = middle.y - height / 2;
  const total = height + GAP + own.height;
  const fitsBelow = top + total <= bounds.y + bounds.height;
  const above = !fitsBelow && top - GAP - own.height >= bounds.y;
  const column = slideInto(
    { x: middle.x - width / 2, y: above ? top + height - total : top, width, height: total },
    bounds,
  );
  const lifted = { x: column.x, y: above ? column.y + total - height : column.y, width, height };
  const y = above ? column.y : column.y + height + GAP;
  return { preview: lifted, menu: slideInto({ ...own, x: alignedX(lifted, own.width, bounds), y }, bounds) };
}
