import type { Container, DestroyOptions } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { clamp, ramp } from '../../../foundation/core/math.js';
import { NO_INSETS, type Size } from '../../../foundation/layout/geometry.js';
import { Stack } from '../../../views/containers/stack.js';
import type { Environment } from '../../../views/environment.js';
import { replaceNodes } from '../../../views/node-list.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import { View } from '../../../views/view.js';
import { inBar } from '../bar-button.js';
import type { NavigationItem } from '../navigation-item.js';
import { BackButton } from './back-button.js';

export const LARGE_TITLE_HEIGHT = 52;
const MARGIN = 16;
/** A button has some room around its glyph already. */
const ITEM_MARGIN = 8;
const TITLE_GAP = 6;

/** A row of the user's items, which it gives back before it is destroyed. */
export class ItemRow extends Stack {
  #items: readonly Container[] = [];
  #forItems: { from: Environment; derived: Environment } | undefined;

  constructor(label: string) {
    super({ label, axis: 'horizontal', align: 'center', ignoresSafeArea: true });
  }

  show(items: readonly Container[]): void {
    this.#items = replaceNodes(this, this.#items, items);
  }

  override destroy(options?: DestroyOptions): void {
    this.show([]);
    super.destroy(options);
  }

  override _environmentChanged(): void {
    this.gap = this.theme.skin?.barButton?.gap ?? 0;
  }

  override _environmentForChildren(): Environment {
    const from = this._environment;
    if (this.#forItems?.from !== from) this.#forItems = { from, derived: inBar(from) };
    return this.#forItems.derived;
  }
}

export interface HeadingState {
  readonly title: string;
  readonly item: NavigationItem;
  /** `null` for no back button. */
  readonly backTitle: string | null;
  readonly large: boolean;
  /** The offset of the screen's main scroll view. */
  readonly offset: number;
  /** How far the screen is from its place, towards the trailing edge. */
  readonly shift: number;
}

/** What the navigation bar shows for one screen. Its frame is the bar's top row; a large title hangs below that. */
export class Heading extends View {
  readonly #title = this._addPart(new Label({ label: 'Title', fontWeight: 600, align: 'center', growsTaller: false }));
  readonly #largeTitle = this._addPart(
    new Label({ label: 'LargeTitle', fontSize: 34, fontWeight: 700, growsTaller: false }),
  );
  readonly #leading = this._addPart(new ItemRow('LeadingItems'));
  readonly #trailing = this._addPart(new ItemRow('TrailingItems'));
  readonly #back: BackButton;
  #offset = 0;
  #shift = 0;

  constructor(onBack: () => void) {
    super({ label: 'Heading' });
    for (const title of [this.#title, this.#largeTitle]) skinned(title, 'navigationBar', 'text');
    this.#back = describe(this._addPart(new BackButton(onBack)), { order: -2 });
    describe(this.#leading, { order: -1 });
    describe(this.#title, () => ({ role: this.#title.text ? 'heading' : undefined, unfaded: true }));
    describe(this.#largeTitle, { hidden: true });
  }

  show({ title, item, backTitle, large, offset, shift }: HeadingState): void {
    this.#title.text = this.#largeTitle.text = title;
    this.#back.visible = backTitle !== null;
    this.#back.title.text = backTitle ?? '';
    this.#leading.show(item.leadingItems);
    this.#trailing.show(item.trailingItems);
    this.#largeTitle.visible = large;
    this.#largeTitle.alpha = 1 - ramp(offset, 12, 34);
    this.#title.alpha = large ? ramp(offset, 36, LARGE_TITLE_HEIGHT - 2) : 1;
    const shown = Math.min(offset, LARGE_TITLE_HEIGHT);
    if (shown !== this.#offset || shift !== this.#shift) this._node.invalidateArrangement();
    this.#offset = shown;
    this.#shift = shift;
  }

  protected override arrange({ width, height }: Size): void {
    const row = (x: number, length: number): Parameters<Heading['place']>[1] => ({
      x,
      y: 0,
      width: Math.max(0, length),
      height,
    });
    const [leading, trailing] = [this.#leading, this.#trailing].map(
      (items) => items.fittingSize({ width: width / 2, height }).width,
    ) as [number, number];
    const title = this.#title.fittingSize({ width: Infinity, height }).width;
    // A button with a shape of its own keeps the page's margin, and a gap to the next.
    const shaped = this.theme.skin?.barButton;
    const { reservedLeading = 0, reservedCorner } = this._environment;
    const gap = shaped?.gap ?? 0;
    const backStart = reservedLeading ? reservedLeading + gap : shaped ? MARGIN : 0;
    const backRoom = Math.max(0, (width - title) / 2 - backStart - leading - TITLE_GAP);
    const backWidth = this.#back.visible ? this.#back.fittingSize({ width: backRoom, height }).width : 0;
    const back = Math.max(ITEM_MARGIN, backStart + (backWidth && backWidth + gap));
    this.place(this.#back, row(backStart, backWidth), NO_INSETS);
    this.place(this.#leading, row(back, leading), NO_INSETS);
    const itemsStart = width - Math.max(shaped ? MARGIN : ITEM_MARGIN, reservedCorner) - trailing;
    this.place(this.#trailing, row(itemsStart, trailing), NO_INSETS);

    // The title is centred if it can be, and else as near to that as the items allow.
    const start = back + leading + TITLE_GAP;
    const end = itemsStart - TITLE_GAP;
    const shown = Math.min(title, Math.max(0, end - start));
    const x = clamp((width - shown) / 2, start, Math.max(start, end - shown));
    this.place(this.#title, row(x + this.#shift / 2, shown));
    const large = { x: MARGIN + this.#shift, y: height - this.#offset, height: LARGE_TITLE_HEIGHT - 4 };
    this.place(this.#largeTitle, { ...large, width: Math.max(0, width - 2 * MARGIN) });
  }
}
