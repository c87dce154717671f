import { checkSize } from '../core/checks.js';
import { guarded } from '../core/errors.js';
import {
  insetsWithin,
  NO_INSETS,
  sameInsets,
  SIDES,
  snapDown,
  snapUp,
  UNBOUNDED,
  type Insets,
  type Rect,
  type Size,
} from './geometry.js';

/** What the layout pass needs of a view. */
export interface LayoutOwner {
  frame(): Rect;
  isHidden(): boolean;
  pixelRatio(): number;
  measure(available: Size): Size;
  arrange(): void;
  /** The node's subtree has been laid out. What it changes now is laid out in the same pass. */
  didLayOut(): void;
  /** No parent places this view, so it takes the size that it asks for. */
  takeSize(size: Size): void;
  /** This node is a root, and something in its tree needs a pass. */
  onDirty(): void;
}

const NO_SIZE: Size = { width: 0, height: 0 };
/** A parent usually asks once while it is measured and once while it arranges. */
const REMEMBERED_MEASUREMENTS = 3;

/** One view's part in the layout pass: what is dirty, what was measured, and its safe area. */
export class LayoutNode {
  /** A size set by the user, which beats `measure`. */
  fixed: Partial<Size> = {};
  /** The parent's `arrange` sets this view's frame. */
  placed = false;
  /** What its background keeps clear. The safe area is never less, and what it measures grows by this. */
  padding = NO_INSETS;

  readonly #owner: LayoutOwner;
  readonly #children = new Set<LayoutNode>();
  readonly #dirtyChildren = new Set<LayoutNode>();
  #parent: LayoutNode | null = null;
  #needsArrange = true;
  #arranging = false;
  #running = 0;
  #wasAsked = false;
  #measurements: { available: Size; size: Size }[] = [];
  #safeArea = NO_INSETS;
  #safeAreaIsAssigned = false;

  constructor(owner: LayoutOwner) {
    this.#owner = owner;
  }

  get dirty(): boolean {
    return this.#needsArrange || this.#dirtyChildren.size > 0;
  }

  get safeArea(): Insets {
    const { padding } = this;
    const own = this.#safeArea;
    if (padding === NO_INSETS) return own;
    return Object.fromEntries(SIDES.map((side) => [side, Math.max(own[side], padding[side])])) as unknown as Insets;
  }

  /** A frame set now comes from the parent's layout, not from the user. */
  get parentIsArranging(): boolean {
    return this.#parent !== null && this.#parent.#arranging;
  }

  setParent(parent: LayoutNode | null): void {
    const previous = this.#parent;
    if (previous === parent) return;
    if (previous) {
      previous.#children.delete(this);
      previous.#dirtyChildren.delete(this);
    }
    this.#parent = parent;
    this.placed = false;
    this.#safeAreaIsAssigned = false;
    this.#safeArea = NO_INSETS;
    if (parent) parent.#children.add(this);
    this.invalidateArrangement();
  }

  /** Sets the user's size: `undefined` leaves a side as it is, and `null` gives it back to layout. Returns whether it has changed. */
  fix(size: { width?: number | null; height?: number | null }): boolean {
    const side = (key: keyof Size): Partial<Size> => {
      const length = size[key] === undefined ? this.fixed[key] : size[key];
      return length === undefined || length === null ? {} : { [key]: length };
    };
    const fixed = { ...side('width'), ...side('height') };
    if (fixed.width === this.fixed.width && fixed.height === this.fixed.height) return false;
    this.fixed = fixed;
    this.invalidateSize();
    return true;
  }

  /** Gives this node a safe area of the parent's choosing. With `null` it follows from the frame. */
  assignSafeArea(insets: Insets | null): void {
    this.#safeAreaIsAssigned = insets !== null;
    if (insets) this.#setSafeArea(insets);
  }

  /** What this view would measure may have changed. */
  invalidateSize(): void {
    const wasAsked = this.#wasAsked;
    this.#wasAsked = false;
    this.#measurements = [];
    this.invalidateArrangement();
    // A parent that never asked cannot depend on the answer, so the change stops here.
    if (wasAsked) this.#parent?.invalidateSize();
  }

  /** Only the inside of this view needs arranging. */
  invalidateArrangement(): void {
    this.#needsArrange = true;
    this.requestVisit();
  }

  /** Has the next pass look at this node, for a move that may change its safe area. */
  requestVisit(): void {
    const parent = this.#parent;
    if (!parent) return this.#owner.onDirty();
    if (parent.#dirtyChildren.has(this)) return;
    parent.#dirtyChildren.add(this);
    parent.requestVisit();
  }

  fittingSize(available: Size): Size {
    const size = this.#sizeWithin(available);
    this.#wasAsked = true;
    return size;
  }

  #sizeWithin(available: Size): Size {
    const { width, height } = this.fixed;
    const offer = { width: width ?? available.width, height: height ?? available.height };
    const known = this.#measurements.find(
      (entry) => entry.available.width === offer.width && entry.available.height === offer.height,
    );
    if (known) return known.size;
    const measured = width === undefined || height === undefined ? this.#measure(offer) : NO_SIZE;
    const size = { width: width ?? measured.width, height: height ?? measured.height };
    this.#measurements = [{ available: offer, size }, ...this.#measurements.slice(0, REMEMBERED_MEASUREMENTS - 1)];
    return size;
  }

  /** Lays out what is dirty in this subtree, each view at most once. Hidden views wait until they are shown. */
  run(): void {
    if (this.#arranging || this.#owner.isHidden()) return;
    this.#running++;
    try {
      this.#layOut();
    } finally {
      this.#running--;
    }
  }

  /** A pass is on its way through this node or its subtree. */
  get isRunning(): boolean {
    return this.#running > 0;
  }

  #layOut(): void {
    if (this.#needsArrange && !this.placed) this.#owner.takeSize(this.#sizeWithin(UNBOUNDED));
    const parent = this.#parent;
    if (parent && !this.#safeAreaIsAssigned) {
      this.#setSafeArea(insetsWithin(this.#owner.frame(), parent.#owner.frame(), parent.safeArea));
    }
    const arranges = this.#needsArrange;
    if (arranges) {
      this.#arranging = true;
      guarded(() => this.#owner.arrange());
      this.#arranging = false;
      this.#needsArrange = false;
    }
    this.#runChildren(arranges ? this.#children : this.#dirtyChildren);
    const waiting = this.#dirtyChildren.size;
    this.#owner.didLayOut();
    if (this.#dirtyChildren.size > waiting) this.#runChildren(this.#dirtyChildren);
  }

  #runChildren(children: ReadonlySet<LayoutNode>): void {
    for (const child of Array.from(children)) {
      if (child.#parent !== this) continue;
      child.run();
      if (!child.dirty || child.#owner.isHidden()) this.#dirtyChildren.delete(child);
      else child.requestVisit();
    }
  }

  /** Widths go in and come out on whole pixels, so that rounding a frame never takes room that was counted on. */
  #measure(available: Size): Size {
    const pixelRatio = this.#owner.pixelRatio();
    const room = snapDown(available.width, pixelRatio);
    const { top, right, bottom, left } = this.padding;
    const measured = guarded(() => {
      const size = this.#owner.measure({
        width: Math.max(0, room - left - right),
        height: Math.max(0, available.height - top - bottom),
      });
      return {
        width: checkSize('View: the width that measure() returned', size?.width) + left + right,
        height: checkSize('View: the height that measure() returned', size?.height) + top + bottom,
      };
    });
    if (!measured) return NO_SIZE;
    // A view that takes all that it is offered gets the fraction too.
    const fills = Math.abs(measured.width - room) < 1e-6;
    return { width: fills ? available.width : snapUp(measured.width, pixelRatio), height: measured.height };
  }

  #setSafeArea(insets: Insets): void {
    if (sameInsets(insets, this.#safeArea)) return;
    this.#safeArea = insets;
    this.invalidateArrangement();
  }
}
