import type { Container, PointData } from 'pixi.js';
import { ROVING_CHOICE } from '../../access/roving.js';
import { describe, type Move } from '../../access/semantics.js';
import { Transition } from '../../controllers/transitions/transition.js';
import { clamp, mix, ramp } from '../../core/math.js';
import { isWithin } from '../../input/pixi-events.js';
import { NO_INSETS, type Size } from '../../layout/geometry.js';
import { springFromSettlingTime } from '../../motion/spring.js';
import { Stack } from '../../views/containers/stack.js';
import { ScrollView } from '../../views/scroll/scroll-view.js';
import { skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { View } from '../../views/view.js';
import { SURFACE_LOOK } from '../look.js';
import type { MenuEntry } from './menu-items.js';
import { MenuRow } from './menu-row.js';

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
  readonly rows: readonly MenuRow[];
  readonly scroll: ScrollView;
  readonly transition: Transition;
  /** The row that opened it, if it is a submenu. */
  readonly opener: MenuRow | undefined;
  /** It lies beside its parent, and not over it. */
  beside = true;

  readonly #hooks: PanelHooks;
  readonly #column = new Stack();
  #closing = false;

  constructor(
    entries: readonly MenuEntry[],
    { title, opener }: { title: string; opener?: MenuRow },
    hooks: PanelHooks,
  ) {
    super({ ...SURFACE_LOOK, label: 'Menu', cornerRadius: 14, clip: true, eventMode: 'static', alpha: 0 });
    [this.#hooks, this.opener] = [hooks, opener];
    skinned(this, 'menu');
    this.scroll = this._addPart(new ScrollView({ bounces: false, content: this.#column }));
    if (title !== '') this.#addTitle(title);
    const indented = entries.some((entry) => entry !== 'separator' && entry.checked !== undefined);
    this.rows = entries.flatMap((entry) =>
      entry === 'separator' ? this.#addSeparator() : this.#column._addPart(new MenuRow(entry, indented, hooks.onPress)),
    );
    for (const row of this.rows) describe(row, { adjust: (move) => this.#move(move, row) });
    this.once('destroyed', () => (this.transition.destroy(), this.#column.destroy()));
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

  open(animated: boolean): void {
    void this.transition.driveTo(1, { spring: SPRINGS.open, animated });
  }

  close(animated: boolean): void {
    [this.#closing, this.eventMode] = [true, 'none'];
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
    return holds(this, at) ? (this.rows.find((row) => holds(row, at)) ?? null) : undefined;
  }

  /** Where keys have opened it, `start` takes the focus. */
  takeFocus(start = this.rows.find(({ item }) => item.enabled)): void {
    const first = this._environment.host?.focusVisible() ? start : undefined;
    if (!isWithin(this.#hooks.focused(), this)) (first ?? this).focus();
  }

  protected override measure(available: Size): Size {
    const wanted = clamp(this.#column.fittingSize().width, WIDTHS.least * this.textScale, WIDTHS.most * this.textScale);
    const width = Math.min(available.width, wanted);
    return { width, height: this.#column.fittingSize({ width, height: Infinity }).height };
  }

  protected override arrange(): void {
    this.place(this.scroll, this._contentFrame, NO_INSETS);
  }

  #addTitle(text: string): void {
    const header = this.#column._addPart(new Stack({ padding: { top: 10, bottom: 6, leading: 16, trailing: 16 } }));
    describe(header, { hidden: true })._addPart(
      new Label({ text, fontSize: 13, maxLines: 3, color: (theme) => theme.secondaryLabel }),
    );
  }

  #addSeparator(): [] {
    const rule = this.#column._addPart(
      new Stack({ label: 'Separator', padding: { top: 4, bottom: 4, leading: 16, trailing: 16 } }),
    );
    describe(rule, { role: 'separator' })._addPart(
      skinned(new View({ height: 1, background: (theme) => theme.separator, eventMode: 'none' }), 'separator'),
    );
    return [];
  }

  #showProgress(): void {
    const { progress } = this.transition;
    this.alpha = ramp(progress, 0, 0.7);
    this.scale.set(this._environment.reducedMotion ? 1 : mix(SMALLEST_SCALE, 1, progress));
    this.#hooks.onProgress();
  }

  /** The arrows go round the rows that can be chosen, and in and out of submenus. No move leaves the menu. */
  #move(move: Move, from?: MenuRow): boolean {
    const usable = this.rows.filter(({ item }) => item.enabled);
    const [index, last] = [usable.indexOf(from!), usable.length - 1];
    if (move === 'left' || move === 'right') {
      if ((move === 'right') !== (this.direction === 'ltr')) this.#hooks.closeSubmenu();
      else if (from?.item.items) this.#hooks.onPress(from);
      return true;
    }
    const page = Math.max(1, Math.floor(this.height / (usable[0]?.height || 1)) - 1);
    const to = {
      down: index === last ? 0 : index + 1,
      up: index <= 0 ? last : index - 1,
      home: 0,
      end: last,
      pageDown: index + page,
      pageUp: index - page,
    }[move];
    usable[clamp(to, 0, last)]?.focus();
    return true;
  }
}
