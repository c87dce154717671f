import { describe } from '../../../engine/semantics/semantics.js';
import { NO_INSETS, type Size } from '../../../foundation/layout/geometry.js';
import { Stack } from '../../../views/containers/stack.js';
import { skinned } from '../../../views/skin/skinning.js';
import { View } from '../../../views/view.js';
import { checkItems, type CheckedItem, type MenuEntry } from './menu-items.js';
import { MenuRow } from './menu-row.js';

/** A menu with more entries makes its rows only as they come into view. */
const MOST_AT_ONCE = 64;
/** In layout units: rows this far out of view exist too, so that a screen reader has somewhere to move on to. */
const OVERSCAN = 150;

export interface RowsHooks {
  createRow(item: CheckedItem): MenuRow;
  /** The part that is in view, in the rows' own coordinates. */
  window(): { readonly top: number; readonly height: number };
}

function createSeparator(): View {
  const rule = new Stack({ label: 'Separator', padding: { top: 4, bottom: 4, leading: 16, trailing: 16 } });
  describe(rule, { role: 'separator' })._addPart(
    skinned(new View({ height: 1, background: (theme) => theme.separator, eventMode: 'none' }), 'separator'),
  );
  return rule;
}

/** The rows and separators of one level of a menu. */
export class MenuRows extends View {
  readonly #entries: readonly MenuEntry[];
  readonly #hooks: RowsHooks;
  /** By the index of their entries. */
  readonly #made = new Map<number, View>();
  /** In a long menu, these hidden views are measured in place of the real ones. */
  readonly #samples: { readonly row: MenuRow; readonly separator: View } | undefined;
  #titleWidths: number[] = [];
  /** The entry that was last asked for, which stays while it is scrolled into view. */
  #wanted = -1;

  constructor(entries: readonly MenuEntry[], hooks: RowsHooks) {
    super({ label: 'MenuRows' });
    this.#entries = entries;
    this.#hooks = hooks;
    describe(this, { readsDownward: true });
    if (entries.length <= MOST_AT_ONCE) {
      for (const index of entries.keys()) this.#viewAt(index);
      return;
    }
    const [sample] = checkItems('', [{ title: 'Sample' }]) as [CheckedItem];
    this.#samples = { row: hooks.createRow(sample), separator: createSeparator() };
    for (const view of [this.#samples.row, this.#samples.separator])
      Object.assign(this._addPart(view), { label: '', visible: false });
  }

  /** Those that exist now. */
  get rows(): MenuRow[] {
    return [...this.#made.values()].filter((view) => view instanceof MenuRow);
  }

  /** Makes the row if need be. It is placed by the next layout. */
  rowOf(item: CheckedItem): MenuRow {
    this.#wanted = this.#entries.indexOf(item);
    this.followWindow();
    return this.#viewAt(this.#wanted) as MenuRow;
  }

  /** Call when another part may be in view. */
  followWindow(): void {
    if (this.#samples) this._node.invalidateArrangement();
  }

  /** Rows come and go as it arranges, and change nothing that it measures. */
  override _childrenChanged(): void {}

  override _environmentChanged(): void {
    this.#titleWidths = [];
  }

  protected override measure({ width }: Size): Size {
    const sizes = this.#entries.map((_, index) => this.#sizeAt(index, width));
    return {
      width: Math.max(...sizes.map((size) => size.width)),
      height: sizes.reduce((sum, { height }) => sum + height, 0),
    };
  }

  protected override arrange({ width }: Size): void {
    const { top, height: room } = this.#hooks.window();
    let y = 0;
    for (const index of this.#entries.keys()) {
      const { height } = this.#sizeAt(index, width);
      const isNear = y + height > top - OVERSCAN && y < top + room + OVERSCAN;
      if (!this.#samples || isNear || this.#isNeeded(index))
        this.place(this.#viewAt(index), { x: 0, y, width, height }, NO_INSETS);
      else this.#drop(index);
      y += height;
    }
  }

  #sizeAt(index: number, width: number): Size {
    const entry = this.#entries[index]!;
    if (!this.#samples) return this.#viewAt(index).fittingSize({ width, height: Infinity });
    const { row, separator } = this.#samples;
    if (entry === 'separator') return separator.fittingSize();
    this.#titleWidths[index] ??= row.titleWidthOf(entry);
    return row.sizeFor(entry, this.#titleWidths[index], width);
  }

  #isNeeded(index: number): boolean {
    const view = this.#made.get(index);
    if (!(view instanceof MenuRow)) return false;
    return index === this.#wanted || view.expanded || this._environment.host?.isInUse(view) === true;
  }

  #viewAt(index: number): View {
    const known = this.#made.get(index);
    if (known) return known;
    const entry = this.#entries[index]!;
    const view = entry === 'separator' ? createSeparator() : this.#hooks.createRow(entry);
    this.#made.set(index, view);
    return this._addPart(view);
  }

  #drop(index: number): void {
    this.#made.get(index)?.destroy();
    this.#made.delete(index);
  }
}
