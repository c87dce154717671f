import type { Container, PointData } from 'pixi.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { ROVING_CHOICE } from '../../../engine/semantics/roving.js';
import { describe, type Move } from '../../../engine/semantics/semantics.js';
import { clamp, mix, ramp } from '../../../foundation/core/math.js';
import { NO_INSETS, type Size } from '../../../foundation/layout/geometry.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { Stack } from '../../../views/containers/stack.js';
import { TARGET } from '../../../views/controls/pressable.js';
import { ScrollView } from '../../../views/scroll/scroll-view.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import { View } from '../../../views/view.js';
import { SURFACE_LOOK } from '../look.js';
import type { CheckedItem, MenuEntry } from './menu-items.js';
import { MenuRow } from './menu-row.js';
import { MenuRows } from './menu-rows.js';
import { TypeAhead } from './type-ahead.js';

const WIDTHS = { least: 220, most: 320 };
const SPRINGS = { open: springFromSettlingTime(420, 0.8), close: springFromSettlingTime(260) };
const SMALLEST_SCALE = 0.3;

export interface PanelHooks {
  onPress(row: MenuRow): void;
  /** Closes this panel if it is a submenu. */
  closeSubmenu(): void;
  focused(): Container | null;
  onProgress(): void;
  onClosed(): void;
}

const holds = (view: View, at: PointData): boolean => {
  const { x, y } = view.toLocal(at);
  return x >= 0 && y >= 0 && x < view.width && y < view.height;
};

/** One level of a menu: its rows, which scroll when they are too many, and its way in and out. */
export class MenuPanel extends View {
  readonly scroll: ScrollView;
  readonly transition: Transition;
  /** The row that opened it, if it is a submenu. */
  readonly opener: MenuRow | undefined;
  /** It lies beside its parent, and not over it. */
  beside = true;

  readonly #hooks: PanelHooks;
  readonly #column = new Stack();
  readonly #rows: MenuRows;
  /** The items that can be chosen. */
  readonly #usable: readonly CheckedItem[];
  readonly #typeAhead = new TypeAhead();
  #closing = false;

  constructor(
    entries: readonly MenuEntry[],
    { title, opener }: { title: string; opener?: MenuRow },
    hooks: PanelHooks,
  ) {
    super({ ...SURFACE_LOOK, label: 'Menu', cornerRadius: 14, clip: true, eventMode: 'static', alpha: 0 });
    this.#hooks = hooks;
    this.opener = opener;
    skinned(this, 'menu');
    this.scroll = this._addPart(new ScrollView({ bounces: false, content: this.#column }));
    if (title !== '') this.#addTitle(title);
    const items = entries.filter((entry) => entry !== 'separator');
    const indented = items.some(({ checked }) => checked !== undefined);
    const takesKey = ({ key }: KeyboardEvent): boolean => this.#typeAhead.takes(key, this._clock?.now ?? 0);
    const createRow = (item: CheckedItem): MenuRow => {
      const row = new MenuRow(item, indented, hooks.onPress);
      // A screen reader cannot count the rows of a long menu, since only some exist.
      const place = { posinset: items.indexOf(item) + 1, setsize: items.length };
      return describe(row, ({ states }) => ({
        states: { ...states, ...place },
        adjust: (move) => this.#move(move, row),
        takesKey,
      }));
    };
    this.#usable = items.filter(({ enabled }) => enabled);
    this.#rows = this.#column._addPart(
      new MenuRows(entries, {
        createRow,
        window: () => ({ top: this.scroll.offset - this.#rows.y, height: this.scroll.height }),
      }),
    );
    this.scroll.on('scroll', () => this.#rows.followWindow());
    this.once('destroyed', () => {
      this.transition.destroy();
      this.#column.destroy();
    });
    this.transition = new Transition({
      clock: () => this._clock,
      onProgress: () => this.#showProgress(),
      onAppearance: () => this.#closing && this.transition.appearance === 'disappeared' && hooks.onClosed(),
    });
    describe(this, () => ({
      role: 'menu',
      label: title || opener?.item.title || this._environment.strings.menu,
      unfaded: true,
      roving: ROVING_CHOICE,
      hidden: this.#closing,
      modal: !this.#closing && opener !== undefined,
      // Opened by a pointer, the menu itself has the focus, so that Enter chooses nothing unseen.
      ...(!this.rows.some((row) => row === hooks.focused()) && { adjust: (move: Move) => this.#move(move) }),
    }));
    // The rows stay the menu's own children unless they scroll.
    describe(this.scroll, ({ viewport, reveal }) => ({ fallback: '', scroll: undefined, reveal: viewport && reveal }));
  }

  /** Those that exist now. A long menu has only the ones near its visible part. */
  get rows(): readonly MenuRow[] {
    return this.#rows.rows;
  }

  /** Where the top of one of its rows lies in its parent, once it has opened. */
  topOf(row: MenuRow): number {
    return this.y + this.scroll.y + this.#rows.y + row.y - this.scroll.offset;
  }

  open(animated: boolean): void {
    void this.transition.driveTo(1, { spring: SPRINGS.open, animated });
  }

  close(animated: boolean): void {
    this.#closing = true;
    this.eventMode = 'none';
    const gone = this.transition.appearance === 'disappeared';
    void this.transition.driveTo(0, { spring: SPRINGS.close, animated });
    if (gone) this.#hooks.onClosed();
  }

  /** It grows from this point of its parent. */
  growFrom({ x, y }: PointData): void {
    this.origin.set(clamp(x - this.x, 0, this.width), clamp(y - this.y, 0, this.height));
  }

  /** `undefined` if `at`, a point of the stage, is not on the panel, and `null` if it is on no row. */
  rowAt(at: PointData): MenuRow | null | undefined {
    if (!holds(this, at)) return undefined;
    return this.rows.find((row) => holds(this.scroll, at) && holds(row, at)) ?? null;
  }

  /** Where keys have opened it, `start` takes the focus: by default the first item that Enter could do no harm on. */
  takeFocus(start = this.#usable.find(({ role }) => role !== 'destructive') ?? this.#usable[0]): void {
    if (isWithin(this.#hooks.focused(), this)) return;
    if (start && this._environment.host?.focusVisible()) this.#focusOn(start);
    else this.focus();
  }

  centreOn(item: CheckedItem): void {
    void this.scroll.scrollToView(this.#rows.rowOf(item), { align: 'center', animated: false });
  }

  /** Moves the focus to the item whose title is being typed. Returns false if `key` is no letter. */
  type(key: string): boolean {
    const now = this._clock?.now ?? 0;
    if (!this.#typeAhead.takes(key, now)) return false;
    const titles = this.#usable.map(({ title }) => title);
    const focused = this.rows.find((row) => row === this.#hooks.focused());
    const current = focused ? this.#usable.indexOf(focused.item) : -1;
    const found = this.#usable[this.#typeAhead.type(key, now, titles, current)];
    if (found) this.#focusOn(found);
    return true;
  }

  protected override measure(available: Size): Size {
    const wanted = clamp(this.#column.fittingSize().width, WIDTHS.least * this.textScale, WIDTHS.most * this.textScale);
    const width = Math.min(available.width, wanted);
    return { width, height: this.#column.fittingSize({ width, height: Infinity }).height };
  }

  protected override arrange(): void {
    this.place(this.scroll, this._contentFrame, NO_INSETS);
    this.#rows.followWindow();
  }

  #addTitle(text: string): void {
    const header = this.#column._addPart(new Stack({ padding: { top: 10, bottom: 6, leading: 16, trailing: 16 } }));
    describe(header, { hidden: true })._addPart(
      new Label({ text, fontSize: 13, maxLines: 3, color: (theme) => theme.secondaryLabel }),
    );
  }

  #focusOn(item: CheckedItem): void {
    const isFar = !this.rows.some((row) => row.item === item);
    // Scrolling there would make every row on the way.
    if (isFar) this.centreOn(item);
    this.#rows.rowOf(item).focus();
  }

  #showProgress(): void {
    const { progress } = this.transition;
    this.alpha = ramp(progress, 0, 0.7);
    this.scale.set(this._environment.reducedMotion ? 1 : mix(SMALLEST_SCALE, 1, progress));
    this.#hooks.onProgress();
  }

  /** The arrows go round the rows that can be chosen, and in and out of submenus. No move leaves the menu. */
  #move(move: Move, from?: MenuRow): boolean {
    const usable = this.#usable;
    const index = from ? usable.indexOf(from.item) : -1;
    const last = usable.length - 1;
    if (move === 'left' || move === 'right') {
      if ((move === 'right') !== (this.direction === 'ltr')) this.#hooks.closeSubmenu();
      else if (from?.item.items) this.#hooks.onPress(from);
      return true;
    }
    const page = Math.max(1, Math.floor(this.height / (from?.height || TARGET)) - 1);
    const to = {
      down: index === last ? 0 : index + 1,
      up: index <= 0 ? last : index - 1,
      home: 0,
      end: last,
      pageDown: index + page,
      pageUp: index - page,
    }[move];
    if (last >= 0) this.#focusOn(usable[clamp(to, 0, last)]!);
    return true;
  }
}
