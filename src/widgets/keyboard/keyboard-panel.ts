import type { PointData } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import type { Strings } from '../../engine/semantics/strings.js';
import { clamp } from '../../foundation/core/math.js';
import type { Insets, Rect, Size } from '../../foundation/layout/geometry.js';
import type { InputTraits } from '../../views/fields/text-input.js';
import { skinned } from '../../views/skin/skinning.js';
import { View } from '../../views/view.js';
import { actionKey, isPad, keysOf, type KeyAction, type PageName } from './key-grid.js';
import { KEY_LOOKS, PANEL_COLOR, RAISED_SHADOW } from './key-looks.js';
import { KeyPage, type Wording } from './key-page.js';
import type { KeyHooks, KeyView } from './key-view.js';
import { type KeyboardLayout, type KeyboardStrings } from './layouts/keyboard-layout.js';
import { SHIFT, type Shift } from './shift-state.js';

/** All that decides which keys show. */
export interface PanelState extends Omit<InputTraits, 'secure'> {
  readonly strings: Strings;
  readonly page: PageName;
  readonly layout: KeyboardLayout;
  readonly switches: boolean;
}

/** A row's height is this share of the keys' width, within the limits, unless the screen is too low for that. */
const ROW = { share: 0.105, least: 54, most: 72 };
const ROWS = 4;
const BAR = { height: 46, key: 54 };
const MARGIN = 3;
/** The most that it takes of the screen's height. */
const SCREEN_SHARE = 0.56;
const WIDEST_PAD = 440;
/** How far a finger may be from a key of the bar, of the page and of the alternates. */
const REACH = { bar: 4, page: 40, alternates: 110 };

/** A layout's own words come before those of the Vitrine. */
export const stringsOf = (layout: KeyboardLayout, usual: Strings): KeyboardStrings => ({ ...usual, ...layout.strings });

/** The keyboard's surface: a bar, one page of keys, and the alternates of a key. */
export class KeyboardPanel extends View {
  readonly #hooks: KeyHooks;
  readonly #maxWidth: number;
  /** Those of the present layout and field, so that turning back to one builds nothing. */
  readonly #pages = new Map<PageName, KeyPage>();
  #bars: readonly KeyPage[] = [];
  #alternates: { page: KeyPage; of: KeyView; leftward: boolean } | undefined;
  #state: PanelState | undefined;

  constructor(maxWidth: number, hooks: KeyHooks) {
    super({ label: 'Keyboard', background: PANEL_COLOR, eventMode: 'static' });
    this.#maxWidth = maxWidth;
    this.#hooks = hooks;
    skinned(this, 'keyboard');
  }

  get keys(): readonly KeyView[] {
    return this.#page?.keys ?? [];
  }

  /** The key whose alternates are open. */
  get alternatesOf(): KeyView | undefined {
    return this.#alternates?.of;
  }

  /** It does not depend on the page, so that the content above stays still. */
  heightOn(screen: Size, safeArea: Insets): number {
    const row = clamp(Math.min(screen.width, this.#maxWidth) * ROW.share, ROW.least, ROW.most);
    const { top, bottom } = this._node.padding;
    return Math.round(
      Math.min(
        BAR.height + ROWS * row + MARGIN + top + Math.max(bottom, safeArea.bottom),
        screen.height * SCREEN_SHARE,
      ),
    );
  }

  keyFor(action: KeyAction): KeyView | undefined {
    return [...this.keys, ...this.#bars.flatMap(({ keys }) => keys)].find(({ key }) => key.action === action);
  }

  keyNear(at: PointData): KeyView | undefined {
    if (this.#alternates) return this.#alternates.page.keyNear(at, REACH.alternates);
    const inBar = this.#bars.map((bar) => bar.keyNear(at, REACH.bar)).find(Boolean);
    const page = this.#page;
    // A blank part of the bar is no key, but for its lowest edge.
    return inBar ?? (page && page.toLocal(at).y > -REACH.page / 3 ? page.keyNear(at, REACH.page) : undefined);
  }

  show(state: PanelState): void {
    const before = this.#state;
    this.#state = state;
    this.closeAlternates();
    if (
      (['layout', 'inputMode', 'returnKey', 'switches', 'strings'] as const).some((key) => state[key] !== before?.[key])
    ) {
      for (const page of this.#pages.values()) page.destroy();
      this.#pages.clear();
    }
    if (state.layout !== before?.layout || state.strings !== before.strings) {
      for (const bar of this.#bars) bar.destroy();
      this.#bars = [this.#createBar(['previousField', 'nextField']), this.#createBar(['hide'])];
    }
    const { page, inputMode, layout, switches } = state;
    if (!this.#pages.has(page))
      this.#pages.set(
        page,
        this._addPart(new KeyPage('Keys', keysOf(page, inputMode, layout, switches), this.#wording, this.#hooks)),
      );
    for (const [name, each] of this.#pages) each.visible = name === page;
  }

  showShift(shift: Shift): void {
    for (const key of this.keys) key.showShift(shift);
  }

  /** Returns the first of them, which lies nearest to the key. */
  openAlternates(of: KeyView, shift: Shift): KeyView {
    this.closeAlternates();
    const { alternates } = of.key;
    const leftward = of.x + of.width / 2 > this.#page!.width / 2;
    const keys = alternates.map((texts, index) => ({
      ...actionKey('character', texts[shift === SHIFT.off ? 0 : 1]),
      cell: {
        x: (leftward ? alternates.length - 1 - index : index) / alternates.length,
        y: 0,
        width: 1 / alternates.length,
        height: 1,
      },
    }));
    const page = new KeyPage('Alternates', keys, this.#wording, this.#hooks, true);
    Object.assign(page, { background: KEY_LOOKS.key.rest, shadow: RAISED_SHADOW, cornerRadius: 10 });
    this.#alternates = { of, leftward, page: this._addPart(describe(skinned(page, 'key'), { modal: true })) };
    return page.keys[0]!;
  }

  closeAlternates(): void {
    this.#alternates?.page.destroy();
    this.#alternates = undefined;
  }

  protected override arrange({ width, height }: Size): void {
    const { top, right, bottom, left } = this.safeArea;
    const room = width - left - right - 2 * MARGIN;
    const tall = Math.max(0, height - top - bottom - MARGIN);
    const widthWithin = (most: number): Pick<Rect, 'x' | 'width'> => {
      const used = clamp(room, 0, most);
      return { x: left + MARGIN + (room - used) / 2, width: used };
    };
    const lane = widthWithin(this.#maxWidth);
    const bar = Math.min(BAR.height, tall / (ROWS + 1));
    const keys = this.#state && isPad(this.#state.inputMode) ? widthWithin(Math.min(this.#maxWidth, WIDEST_PAD)) : lane;
    this.#bars.forEach((each, index) => {
      const long = each.keys.length * BAR.key;
      each.frame = { x: lane.x + index * (lane.width - long), y: top, width: long, height: bar };
    });
    if (this.#page) this.#page.frame = { ...keys, y: top + bar, height: tall - bar };
    if (!this.#alternates) return;
    const { page, of } = this.#alternates;
    const { x, y } = this.#page!;
    const cell = clamp(of.width + 2 * MARGIN, 40, 80);
    const long = Math.min(cell * page.keys.length, lane.width);
    const leftward = this.#alternates.leftward;
    const start = x + of.x + of.width / 2 + (leftward ? cell / 2 - long : -cell / 2);
    const high = Math.min(of.height, ROW.most) + 4 * MARGIN;
    page.frame = {
      x: clamp(start, lane.x, lane.x + lane.width - long),
      y: y + of.y - high - MARGIN,
      width: long,
      height: high,
    };
  }

  get #page(): KeyPage | undefined {
    return this.#state && this.#pages.get(this.#state.page);
  }

  get #wording(): Wording {
    const { layout, returnKey, switches, strings } = this.#state!;
    return { strings: stringsOf(layout, strings), returnKey, spaceText: switches ? layout.name : '' };
  }

  #createBar(actions: readonly KeyAction[]): KeyPage {
    const width = 1 / actions.length;
    const keys = actions.map((action, index) => ({
      ...actionKey(action),
      cell: { x: index * width, y: 0, width, height: 1 },
    }));
    return this._addPart(new KeyPage('KeyboardBar', keys, this.#wording, this.#hooks, true));
  }
}
