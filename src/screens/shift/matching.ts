import type { Container } from 'pixi.js';
import { Controller } from '../../runtime/controllers/controller.js';
import { presentationOf } from '../../runtime/controllers/presentation/presentation.js';
import type { FlightGeometry } from './flight-geometry.js';
import { markOf, type ShiftMark } from './marks.js';

export interface Marked {
  readonly node: Container;
  readonly mark: ShiftMark;
  /** The node is drawn, and some of it lies in view. */
  readonly shows: boolean;
}

export interface Matches {
  /** In the upper screen's order. A view with no partner has `lower` undefined. */
  readonly upper: readonly { readonly upper: Marked; readonly lower: Marked | undefined }[];
  /** The lower screen's views that have no partner. */
  readonly lower: readonly Marked[];
}

/** A kiosk with a fault in its ids must not fill its memory with them. */
const MOST_WARNINGS = 100;
const warned = new Set<unknown>();

/** The marked nodes under `root`, in the order that they are drawn. Screens that are not on show are left out. */
function markedIn(root: Container, except: Container | null, geometry: FlightGeometry): Marked[] {
  const found: Marked[] = [];
  const visit = (node: Container, outerShows: boolean): void => {
    if (node === except || (node instanceof Controller && !node.visible)) return;
    const drawn = outerShows && node.visible && node.renderable;
    if (drawn) geometry.catchUp(node);
    const mark = markOf(node);
    if (mark) found.push({ node, mark, shows: drawn && geometry.shows(node) });
    if (node.sortableChildren) node.sortChildren();
    for (const child of node.children) visit(child, drawn);
  };
  visit(root, true);
  return found;
}

/** For each id, the last view that shows. A view in a later presentation hides the one that it flew from. */
function byId(marked: readonly Marked[]): Map<unknown, Marked> {
  const chosen = new Map<unknown, Marked>();
  for (const each of marked) {
    const { id } = each.mark;
    if (id === undefined) continue;
    const other = chosen.get(id);
    if (each.shows || !other?.shows) chosen.set(id, each);
    if (
      !other ||
      warned.has(id) ||
      warned.size >= MOST_WARNINGS ||
      presentationOf(other.node) !== presentationOf(each.node)
    )
      continue;
    warned.add(id);
    console.warn(
      `pixi-vitrine: two views on one screen have the shift id ${JSON.stringify(id)}. The visible one is used.`,
    );
  }
  return chosen;
}

/** `lower` may contain `upper`. */
export function match(screens: { lower: Container; upper: Container }, geometry: FlightGeometry): Matches {
  const uppers = markedIn(screens.upper, null, geometry);
  const lowers = markedIn(screens.lower, screens.upper, geometry);
  const upperIds = byId(uppers);
  const lowerIds = byId(lowers);
  const upper = uppers
    .filter((each) => each.shows)
    .map((each) => {
      const partner = upperIds.get(each.mark.id) === each ? lowerIds.get(each.mark.id) : undefined;
      return { upper: each, lower: partner?.shows ? partner : undefined };
    });
  const taken = new Set(upper.map((pair) => pair.lower));
  return { upper, lower: lowers.filter((each) => each.shows && !taken.has(each)) };
}
