import type { Container } from 'pixi.js';
import { findLast, lastOf, sorted } from '../../foundation/core/arrays.js';
import type { Rect } from '../../foundation/layout/geometry.js';
import { flatten, isFocusable, ancestryOf, type SemanticsNode } from './semantics-tree.js';

/** The focus has lost its place, or a dialog has come. `known` is the semantics tree before that. */
interface Displacement {
  readonly from: SemanticsNode | undefined;
  readonly known: ReadonlyMap<object, SemanticsNode>;
}

/** Where the focus was when a dialog came. */
interface Opener {
  readonly key: WeakRef<object>;
  readonly rect: Rect;
  /** The names of all that was on its screen. */
  readonly names: ReadonlySet<string>;
}

export interface RovingStop {
  /** The one child of `group` that Tab comes to, if there is one. */
  stopIn(group: SemanticsNode, focus: Focus): SemanticsNode[];
}

const REMEMBERED = 64;

export const isDialog = ({ role }: SemanticsNode): boolean => role === 'dialog' || role === 'alertdialog';

const namesOf = (tree: ReadonlyMap<object, SemanticsNode>): Set<string> =>
  new Set(Array.from(tree.values(), ({ name }) => name));

/** Controls with the names that were there before are the same screen, even if the app has made them anew. */
function allNamed(entries: readonly SemanticsNode[], names: ReadonlySet<string>): boolean {
  return entries.length > 1 && entries.every(({ name }) => names.has(name));
}

function nearestTo({ x, y }: Rect, entries: readonly SemanticsNode[]): SemanticsNode | undefined {
  const distanceOf = ({ rect }: SemanticsNode): number => Math.hypot(rect.x - x, rect.y - y);
  return sorted(entries, (a, b) => distanceOf(a) - distanceOf(b))[0];
}

function within(outer: SemanticsNode | undefined): (entry: SemanticsNode) => boolean {
  return (entry) => !outer || ancestryOf(entry).includes(outer);
}

/** Which entry has the focus. When the semantics tree changes, it works out where the focus should go. */
export class Focus {
  /** In reading order. */
  entries: readonly SemanticsNode[] = [];
  current: SemanticsNode | undefined;
  /** A key, a pad or a screen reader is in use, rather than a pointer. */
  visible = false;
  #displaced: Displacement | undefined;
  readonly #openers = new WeakMap<object, Opener>();
  #roots: readonly SemanticsNode[] = [];
  #byKey = new Map<object, SemanticsNode>();
  /** The latest last. Whatever closes, the focus goes back to one of these. */
  history: WeakRef<Container>[] = [];

  /** The focus may not leave for the page. */
  get trapped(): boolean {
    return this.#roots.some(({ semantics }) => semantics.states?.modal === true);
  }

  /** Where the Tab key stops. */
  get stops(): SemanticsNode[] {
    const stopsIn = (entries: readonly SemanticsNode[]): SemanticsNode[] =>
      entries.flatMap((entry) => {
        const inner = (entry.semantics.roving as RovingStop | undefined)?.stopIn(entry, this) ?? entry.children;
        return [...(isFocusable(entry) ? [entry] : []), ...stopsIn(inner)];
      });
    return stopsIn(this.#roots);
  }

  entryOf(node: object | undefined): SemanticsNode | undefined {
    return node && this.#byKey.get(node);
  }

  /** The first place for the focus in `node`. */
  firstIn(node: Container): SemanticsNode | undefined {
    const holds = (inner: Container | null): boolean => inner !== null && (inner === node || holds(inner.parent));
    return [...this.stops, ...this.entries].find((entry) => holds(entry.node) && isFocusable(entry));
  }

  /** Where the focus starts in `outer`, or else anywhere. A press on it at once must do no harm. */
  startIn(outer: SemanticsNode | undefined): SemanticsNode | undefined {
    const stops = this.stops.filter(within(outer)).filter(({ semantics }) => semantics.initialFocus !== 'never');
    return (
      stops.find(({ semantics }) => semantics.initialFocus === 'preferred') ??
      stops.find(({ semantics }) => !semantics.scroll || semantics.activate || semantics.adjust) ??
      stops[0]
    );
  }

  set(entry: SemanticsNode | undefined): void {
    if (entry && !isDialog(entry) && entry.node !== lastOf(this.history)?.deref()) {
      const others = this.history.filter((known) => known.deref() && known.deref() !== entry.node);
      this.history = [...others.slice(-REMEMBERED), new WeakRef(entry.node)];
    }
    this.current = entry;
    this.#displaced = undefined;
  }

  /** The focus is never to go back to what `matches`. */
  forget(matches: (node: Container) => boolean): void {
    this.history = this.history.filter((known) => known.deref() && !matches(known.deref()!));
  }

  /** Moves the focus to a nearby place in the next semantics tree. */
  displace(): void {
    const displaced = this.visible ? { from: this.current, known: this.#byKey } : undefined;
    this.current = undefined;
    this.#displaced = displaced;
  }

  /** All has come to rest, so a place that was found for the focus meanwhile is final. */
  settle(): void {
    if (this.#displaced && this.current) this.set(this.current);
  }

  /** Takes up a new semantics tree. */
  follow(roots: readonly SemanticsNode[]): void {
    const before = this.#byKey;
    const previous = this.current;
    this.#roots = roots;
    this.entries = flatten(roots);
    this.#byKey = new Map(this.entries.map((entry) => [entry.key, entry]));
    const kept = this.entryOf(previous?.key);
    this.current = kept && (isFocusable(kept) || isDialog(kept)) ? kept : undefined;
    const modal = findLast(this.entries, (entry) => isDialog(entry) && entry.semantics.states?.modal === true);
    if (!this.visible)
      return this.set(this.current ?? (modal && (previous || !before.has(modal.key)) ? modal : undefined));

    const opened = findLast(this.entries, (entry) => isDialog(entry) && !before.has(entry.key));
    if (opened && previous && !this.#openers.has(opened.key))
      this.#openers.set(opened.key, { key: new WeakRef(previous.key), rect: previous.rect, names: namesOf(before) });
    if (previous ? !this.current || opened : opened && opened === modal)
      this.#displaced = { from: previous, known: before };
    if (this.#displaced) this.current = this.#placeAfter(this.#displaced) ?? modal;
  }

  /** Where the focus was before what has just closed, or else the start of what has just come, or else nearby. */
  #placeAfter({ from, known }: Displacement): SemanticsNode | undefined {
    const isNew = (entry: SemanticsNode): boolean => !known.has(entry.key);
    const opened = findLast(this.entries, (entry) => isDialog(entry) && isNew(entry));
    const remembered = this.history.flatMap((each) => this.entryOf(each.deref()) ?? []).filter(isFocusable);
    const cameBack = findLast(remembered.filter(within(opened)), isNew);
    const { stops } = this;
    if (opened || !from) return cameBack ?? this.startIn(opened) ?? opened;
    const closed = ancestryOf(from).find((entry) => isDialog(entry) && !this.entryOf(entry.key));
    // A control that has disabled itself is still there, and so may be a group of such.
    const around = ancestryOf(from)
      .flatMap(({ key }) => this.entryOf(key) ?? [])
      .find((outer) => stops.some(within(outer)));
    const near = stops.filter(within(around)).filter(({ semantics }) => semantics.initialFocus !== 'never');
    const opener = closed && this.#openers.get(closed.key);
    const fresh = near.filter(isNew);
    const isRebuilt = allNamed(fresh, namesOf(known));
    // A dialog has done away with the control that opened it.
    if (opener && !remembered.some(({ key }) => key === opener.key.deref()) && allNamed(near, opener.names))
      return nearestTo(opener.rect, near);
    return (closed ? lastOf(remembered) : cameBack) ?? (isRebuilt ? undefined : fresh[0]) ?? nearestTo(from.rect, near);
  }
}
