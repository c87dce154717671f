import { findLast, findLastIndex, lastOf } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import { overlaps, outsetRect } from '../../foundation/layout/geometry.js';
import { isUpright, nearestTowards, WAYS, type Way } from '../../foundation/layout/spatial.js';
import { isDialog, type Focus } from './focus.js';
import { flatten, isFocusable, ancestryOf, type SemanticsNode } from './semantics-tree.js';
import type { Move } from './semantics.js';

/** How the arrows move within a group that is one stop for the Tab key. */
export interface Roving {
  /** `row` is the child of `group` that holds `current`. With `undefined`, the move is left to what lies around. */
  move(
    request: { move: Move; travels: boolean; current: SemanticsNode; row: SemanticsNode; group: SemanticsNode },
    traversal: FocusTraversal,
  ): boolean | undefined;
}

export interface TraversalHooks {
  /** Makes the semantics tree again. */
  refresh(): void;
  moveTo(entry: SemanticsNode): void;
}

export const endOf = (entries: readonly SemanticsNode[], first: boolean): SemanticsNode | undefined =>
  first ? entries[0] : lastOf(entries);

export const isWay = (move: Move): move is Way => WAYS.includes(move as Way);

/** Whether the middle of `entry` has scrolled out of `outer`, or under one of its bars. */
function isOutOfView({ rect }: SemanticsNode, { semantics: { insets }, rect: view, node }: SemanticsNode): boolean {
  if (!insets) return false;
  const scale = view.height / (node.height || 1);
  const x = (rect.x + rect.width / 2 - view.x) / scale;
  const y = (rect.y + rect.height / 2 - view.y) / scale;
  return x < insets.left || y < insets.top || x > node.width - insets.right || y > node.height - insets.bottom;
}

/** What keys and pads do to the focus. Each method returns whether it had any use for the input. */
export class FocusTraversal {
  readonly focus: Focus;
  readonly hooks: TraversalHooks;

  constructor(focus: Focus, hooks: TraversalHooks) {
    this.focus = focus;
    this.hooks = hooks;
  }

  /** As the Tab key. For a `pad` it leaves all that scrolls in one step, and goes round from the last to the first. */
  next(by: 1 | -1, pad: boolean): boolean {
    const { entries, current, trapped } = this.focus;
    const scroller = pad ? findLast(ancestryOf(current), ({ semantics }) => semantics.scroll) : undefined;
    const stops = this.focus.stops.filter((stop) => !ancestryOf(stop).includes(scroller!));
    const wraps = pad || trapped;
    const here = current ? entries.indexOf(current) : by > 0 ? -1 : Infinity;
    const ahead = stops.filter((stop) => (entries.indexOf(stop) - here) * by > 0);
    return (
      this.go(endOf(ahead, by > 0) ?? (wraps ? endOf(stops, by > 0) : undefined)) || (wraps && current !== undefined)
    );
  }

  confirm(): boolean {
    const { current } = this.focus;
    if (!current || !isFocusable(current)) return false;
    guarded(() => current.semantics.activate?.());
    return current.semantics.activate !== undefined;
  }

  /** An arrow or a page key. With `spatial` it takes the focus to whatever lies that way. */
  move(move: Move, spatial: boolean): boolean {
    const { current } = this.focus;
    const travels = spatial && isWay(move);
    if (travels && (!current || !isFocusable(current)))
      return this.#enter(current ?? findLast(this.focus.entries, isDialog));
    if (!current) return false;
    if (guarded(() => current.semantics.adjust?.(move, travels))) return true;
    const line = ancestryOf(current);
    for (const [index, outer] of line.entries()) {
      const { scroll, roving } = outer.semantics;
      const row = line[index - 1];
      if (travels && outer.role === 'listitem' && this.#travel(current, outer.children, move)) return true;
      const used = row && (roving as Roving | undefined)?.move({ move, travels, current, row, group: outer }, this);
      if (used !== undefined) return used;
      if (!scroll) continue;
      // Only a little beyond what shows, so that long text between two controls is scrolled through and not skipped.
      const near = flatten(outer.children).filter(({ rect }) =>
        overlaps(rect, outsetRect(outer.rect, outer.rect.height / 3)),
      );
      if ((travels && this.#travel(current, near, move)) || scroll(move)) return true;
    }
    if (!travels) return this.#scrollNearby(line, move);
    return (
      this.#travel(current, this.focus.entries, move) ||
      this.#leaveScroller(line, move) ||
      this.#scrollNearby(line, move)
    );
  }

  go(entry: SemanticsNode | undefined): boolean {
    if (entry) this.hooks.moveTo(entry);
    return entry !== undefined;
  }

  #enter(dialog: SemanticsNode | undefined): boolean {
    const { focus } = this;
    const inDialog = focus.startIn(dialog) ?? focus.stops.find((stop) => dialog && ancestryOf(stop).includes(dialog));
    return this.go(inDialog ?? focus.stops[0]);
  }

  #travel(from: SemanticsNode, among: readonly SemanticsNode[], way: Way): boolean {
    const own = ancestryOf(from);
    // What has scrolled out of another view, or lies under a panel, is not where it seems.
    const dialogs = this.focus.entries.filter(({ role }) => role === 'dialog');
    const shows = (entry: SemanticsNode): boolean => {
      const line = ancestryOf(entry);
      const over = dialogs.slice(findLastIndex(dialogs, (dialog) => line.includes(dialog)) + 1);
      const cut = line.some((outer) => outer !== entry && !own.includes(outer) && isOutOfView(entry, outer));
      return !cut && !over.some(({ rect }) => overlaps(outsetRect(rect, -8), entry.rect));
    };
    const candidates = among.filter((entry) => entry !== from && isFocusable(entry) && shows(entry));
    // Bars lie over the ends of what scrolls, so they come before it.
    const isBar = (entry: SemanticsNode): boolean => !ancestryOf(entry).some(({ semantics }) => semantics.scroll);
    const bars = isBar(from)
      ? candidates.filter((entry) => isBar(entry) && overlaps(outsetRect(from.rect, 24), entry.rect))
      : [];
    const found = nearestTowards(from.rect, bars, way) ?? nearestTowards(from.rect, candidates, way);
    const group = found?.parent;
    const entersGroup = group?.semantics.roving && !own.includes(group) && isUpright(way);
    return this.go((entersGroup && group.children.find(({ semantics }) => semantics.current)) || found);
  }

  /** A long list has nothing beside it, so sideways leads to the bars before and after it. */
  #leaveScroller(line: readonly SemanticsNode[], way: Way): boolean {
    const scroller = findLast(line, ({ semantics }) => semantics.scroll);
    if (!scroller || isUpright(way)) return false;
    const { stops, entries } = this.focus;
    const outside = stops.filter((stop) => !ancestryOf(stop).includes(scroller));
    const after = outside.filter((stop) => entries.indexOf(stop) > entries.indexOf(scroller));
    const before = outside.filter((stop) => !after.includes(stop));
    return this.go(way === 'right' ? (after[0] ?? before[0]) : (lastOf(before) ?? lastOf(after)));
  }

  /** From a bar or a dialog's own frame, the keys scroll what that belongs to. */
  #scrollNearby(line: readonly SemanticsNode[], move: Move): boolean {
    if (line.some(({ semantics }) => semantics.scroll)) return false;
    const dialog = line.find(({ role }) => role?.endsWith('dialog'));
    return flatten(dialog ? [dialog] : []).some(({ semantics }) => semantics.scroll?.(move));
  }
}
