import type { ColorSource } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { clamp } from '../../../foundation/core/math.js';
import { boundsOf, NO_INSETS, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import { Pressable, TARGET } from '../../../views/controls/pressable.js';
import { CHECK_MARK, CHEVRON, Glyph } from '../../../views/glyph.js';
import { Icon } from '../../../views/image/icon.js';
import { setState, skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import { destructive, type Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import type { CheckedItem } from './menu-items.js';

const PADDING = { side: 16, vertical: 11 };
const SIGNS = { glyph: 16, icon: 20, gap: 8 };
const DISABLED_ALPHA = 0.35;
/** Breaking at words leaves lines about this full. */
const LINE_FILL = 0.85;
/** In characters: no row shows more of a title. */
const LONGEST_TITLE = 400;

const plain = (theme: Theme): ColorSource => theme.label;

/** One item of a menu: a check mark, its title, and its icon or a chevron. */
export class MenuRow extends View {
  readonly item: CheckedItem;
  /** Its submenu is open. */
  expanded = false;

  readonly #highlight = this._addPart(
    new View({ label: 'Highlight', background: (theme) => theme.fill, alpha: 0, eventMode: 'none' }),
  );
  readonly #title: Label;
  readonly #check: View | null;
  readonly #ends: readonly View[];
  readonly #indented: boolean;
  #pressed = 0;
  #lit = false;

  /** An `indented` row leaves room for a check mark, so that the titles of its menu line up. */
  constructor(item: CheckedItem, indented: boolean, onPress: (row: MenuRow) => void) {
    super({ label: item.title });
    const { title, icon, checked, role, enabled, items } = item;
    const color = role === 'destructive' ? destructive : plain;
    this.item = item;
    this.#indented = indented;
    this.#title = this._addPart(new Label({ text: title, color, maxLines: 2 }));
    this.#check = checked ? this._addPart(new Glyph('Check', CHECK_MARK, color)) : null;
    this.#ends = [items && new Glyph('Chevron', CHEVRON, color), icon && new Icon({ image: icon, color })].flatMap(
      (sign) => (sign ? this._addPart(sign) : []),
    );
    skinned(this, 'menuItem');
    for (const part of this.#signs) {
      describe(part, { hidden: true });
      // A destructive item keeps its red.
      if (role !== 'destructive') skinned(part, 'menuItem', 'text');
    }
    const onHighlight = (amount: number): void => {
      this.#pressed = amount;
      this.#showState();
    };
    new Pressable(this, { onPress: () => onPress(this), onHighlight }).enabled = enabled;
    // Its neighbours lie right beside it.
    this._leastTarget = 0;
    setState(this, 'selected', checked === true);
    describe(this, () => ({
      role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
      label: title,
      states: { checked, ...(items && { haspopup: 'menu', expanded: this.expanded }) },
    }));
  }

  /** A pointer is over it, or its submenu is open. */
  set lit(lit: boolean) {
    this.#lit = lit && this.item.enabled;
    setState(this, 'hover', this.#lit);
    this.#showState();
  }

  /** The width of the title of `item` on one line, in a row like this one. */
  titleWidthOf({ title }: CheckedItem): number {
    return Math.ceil(this.#title._font.widthOf(title.slice(0, LONGEST_TITLE)));
  }

  /** What a row like this one would measure for `item`, without making one. Its own title must be one line. */
  sizeFor(item: CheckedItem, titleWidth: number, width: number): Size {
    const { start, end } = this.#marginsFor(item);
    const room = width - start - end;
    // Enlarged text gets twice the lines.
    const most = this.textScale > 1 ? 4 : 2;
    const wraps = titleWidth > room || item.title.includes('\n');
    const lines = wraps ? clamp(Math.ceil(titleWidth / (room * LINE_FILL)), 2, most) : 1;
    const line = this.#title.fittingSize().height;
    return {
      width: Math.min(width, titleWidth + start + end),
      height: Math.max(this.fittingSize().height, lines * line + 2 * PADDING.vertical),
    };
  }

  protected override measure({ width }: Size): Size {
    const { start, end } = this.#marginsFor(this.item);
    const title = this.#title.fittingSize({ width: Math.max(0, width - start - end), height: Infinity });
    return {
      width: title.width + start + end,
      height: Math.max(this._look.height ?? TARGET, title.height + 2 * PADDING.vertical),
    };
  }

  protected override arrange(size: Size): void {
    const { start, end } = this.#marginsFor(this.item);
    const square = (x: number, side: number): Rect => ({ x, y: (size.height - side) / 2, width: side, height: side });
    this.#highlight.cornerRadius = this._look.cornerRadius ?? 0;
    this.place(this.#highlight, boundsOf(size));
    for (const part of this.#signs) part.alpha = this.item.enabled || this._look.disabled ? 1 : DISABLED_ALPHA;
    this.place(
      this.#title,
      { x: start, y: 0, width: Math.max(0, size.width - start - end), height: size.height },
      NO_INSETS,
    );
    if (this.#check) this.place(this.#check, square(PADDING.side - 4, SIGNS.glyph * this.textScale));
    this.#ends.forEach((sign, index) => {
      const side = SIGNS[sign instanceof Glyph ? 'glyph' : 'icon'] * this.textScale;
      this.place(sign, square(size.width - PADDING.side - side - index * this.#signPitch, side));
    });
  }

  get #signs(): View[] {
    return [this.#title, ...(this.#check ? [this.#check] : []), ...this.#ends];
  }

  get #signPitch(): number {
    return SIGNS.icon * this.textScale + SIGNS.gap;
  }

  /** Before and after the title. */
  #marginsFor({ icon, items }: CheckedItem): { start: number; end: number } {
    const indent = this.#indented ? SIGNS.glyph * this.textScale + 4 : 0;
    return { start: PADDING.side + indent, end: PADDING.side + [icon, items].filter(Boolean).length * this.#signPitch };
  }

  #showState(): void {
    this.#highlight.alpha = Math.max(this.#pressed, Number(this.#lit && !this._look.hover));
  }
}
