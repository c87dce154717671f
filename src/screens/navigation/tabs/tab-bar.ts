import type { ColorSource } from 'pixi.js';
import { ROVING_CHOICE } from '../../../engine/semantics/roving.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { clamp, mix } from '../../../foundation/core/math.js';
import { boundsOf, centred, insetRect, NO_INSETS, type Size } from '../../../foundation/layout/geometry.js';
import { sizeClassOf } from '../../../foundation/layout/size-class.js';
import type { Badge } from '../../../runtime/controllers/controller.js';
import { Stack } from '../../../views/containers/stack.js';
import { Pressable } from '../../../views/controls/pressable.js';
import type { ImageSource } from '../../../views/image/image-source.js';
import { ImageView } from '../../../views/image/image-view.js';
import { setState, skinned } from '../../../views/skin/skinning.js';
import { resolvePadding } from '../../../views/style.js';
import { evenText } from '../../../views/text/even-text.js';
import { Label } from '../../../views/text/label.js';
import { FLOATING_SHADOW, type Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { WIDEST_TAB, type TabBarStyle } from './tab-geometry.js';
import { TabIndicator } from './tab-indicator.js';

export interface TabDescription {
  readonly title: string;
  readonly icon: ImageSource | null;
  readonly badge: Badge;
}

/** Around the tabs of a floating bar. */
const PADDING = 4;
const PILL_ALPHA = 0.75;

const accent = (theme: Theme): ColorSource => theme.accent;
/** Glass shows more of the scene than a blur does, so its tabs need the stronger colour. */
const UNSELECTED = {
  floating: (theme: Theme): ColorSource => theme.label,
  classic: (theme: Theme): ColorSource => theme.secondaryLabel,
};

const BADGE = { height: 18, dot: 10, padding: 5, widest: 56, overhang: 10 };

class BadgeView extends View {
  readonly #text = this._addPart(
    new Label({ fontSize: 12, fontWeight: 600, color: '#ffffff', align: 'center', growsTaller: false }),
  );

  constructor() {
    super({ label: 'Badge', background: '#dc2419', cornerRadius: Infinity, eventMode: 'none' });
    skinned(this, 'badge');
    skinned(this.#text, 'badge', 'text');
  }

  show(badge: Badge): void {
    this.visible = Boolean(badge);
    const text =
      typeof badge === 'number' && badge > 99 ? '99+' : typeof badge === 'boolean' ? '' : String(badge ?? '');
    // A dot never measures its label, so it would not hear of a text.
    if (text !== this.#text.text) this.invalidateLayout();
    this.#text.text = text;
  }

  protected override measure(): Size {
    if (this.#text.text === '') return { width: BADGE.dot, height: BADGE.dot };
    return {
      width: clamp(
        this.#text.fittingSize({ width: Infinity, height: BADGE.height }).width + 2 * BADGE.padding,
        BADGE.height,
        BADGE.widest,
      ),
      height: BADGE.height,
    };
  }

  protected override arrange(size: Size): void {
    this.place(this.#text, boundsOf(size));
  }
}

class TabButton extends View {
  readonly #stack = this._addPart(
    new Stack({ align: 'center', justify: 'center', padding: { leading: 4, trailing: 4 } }),
  );
  readonly #icon = this._addPart(new ImageView(), this.#stack);
  readonly #title = this._addPart(new Label({ fontWeight: 600, align: 'center', growsTaller: false }), this.#stack);
  readonly #badge = this._addPart(new BadgeView());
  #shown: Badge = null;

  constructor(onPress: () => void, isSelected: () => boolean) {
    super({ label: 'Tab' });
    skinned(this, 'tab');
    for (const part of [this.#icon, this.#title]) skinned(part, 'tab', 'text');
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.#stack.alpha = 1 - amount / 2) });
    describe(this, () => {
      const current = isSelected();
      const badge = this.#shown;
      const value = badge === true ? this._environment.strings.badge : String(badge || '');
      return { role: 'tab', label: this.#title.text, value, current, states: { selected: current } };
    });
  }

  /** With `inline`, the title goes beside the icon instead of under it. */
  show(
    { title, icon, badge }: TabDescription,
    color: (theme: Theme) => ColorSource,
    inline: boolean,
    fontSize: number,
  ): void {
    this.#badge.show((this.#shown = badge));
    this.#stack.axis = inline ? 'horizontal' : 'vertical';
    this.#stack.gap = inline ? 6 : 2;
    this.#icon.image = icon;
    this.#icon.visible = icon !== null;
    this.#icon.setSize(inline ? 22 : 26);
    this.#title.text = title;
    this.#title.visible = title !== '';
    // Under an icon there is room for only a little more.
    this.#title.fontSize = (fontSize * Math.min(this.textScale, inline || !icon ? 1.6 : 1.4)) / this.textScale;
    this.#icon.color = this.#title.color = color;
  }

  /** Fades its title out and centres its icon, from 0 to 1. With no icon, the title stays. */
  set bareness(amount: number) {
    const bare = this.#icon.visible ? amount : 0;
    const { width, height } = this.#title.visible ? this.#title.fittingSize() : { width: 0, height: 0 };
    const along =
      this.#stack.axis === 'vertical'
        ? { x: 0, y: height + this.#stack.gap }
        : { x: (width + this.#stack.gap) * (this.direction === 'rtl' ? -1 : 1), y: 0 };
    this.#title.alpha = this.#badge.alpha = 1 - Math.min(1, bare * 2);
    this.#stack.pivot.set((-along.x * bare) / 2, (-along.y * bare) / 2);
  }

  protected override arrange(size: Size): void {
    this.place(this.#stack, boundsOf(size), NO_INSETS);
    // On the icon's upper trailing corner, or else after the title.
    const content = this.#stack.fittingSize(size);
    const badge = this.#badge.fittingSize();
    const onIcon = this.#icon.visible && this.#stack.axis === 'vertical';
    const x = Math.min(size.width - badge.width + BADGE.overhang, (size.width + (onIcon ? 10 : content.width - 6)) / 2);
    this.place(this.#badge, {
      x,
      y: Math.max(1, (size.height - content.height) / 2 - badge.height / (onIcon ? 4 : 2)),
      ...badge,
    });
  }
}

/** The row of tabs. */
export class TabBar extends View {
  readonly #hairline = this._addPart(
    skinned(new View({ label: 'Hairline', background: (theme) => theme.separator }), 'separator'),
  );
  readonly #pill: TabIndicator = this._addPart(new TabIndicator());
  readonly #buttons: TabButton[] = [];
  readonly #onSelect: (index: number) => void;
  #style: TabBarStyle = 'floating';
  #selected = 0;
  /** The bar's tabs keep the layout of `resting` as it shrinks. */
  #minimized: { amount: number; resting: Size } | undefined;

  constructor(onSelect: (index: number) => void) {
    super({ label: 'TabBar' });
    skinned(this, 'tabBar');
    this.#pill.followDrags(
      this,
      () => ({ count: this.#minimized ? 0 : this.#buttons.length, selected: this.#selected }),
      onSelect,
    );
    this.#onSelect = onSelect;
    this.style = 'floating';
    describe(this, () => ({ role: 'tablist', roving: ROVING_CHOICE, hidden: this.#buttons.length === 0 }));
  }

  get style(): TabBarStyle {
    return this.#style;
  }

  set style(style: TabBarStyle) {
    const floating = style === 'floating';
    this.#style = style;
    this.material = (theme) => (floating ? theme.floatingMaterial : theme.barMaterial);
    this.cornerRadius = floating ? Infinity : 0;
    this.shadow = floating ? FLOATING_SHADOW : null;
    this.#pill.visible = floating;
    this.#hairline.visible = !floating;
  }

  /** Slides the pill that marks the selected tab. */
  mark(index: number, animated: boolean): void {
    this.#pill.moveTo(index, animated);
  }

  show(tabs: readonly TabDescription[], selectedIndex: number, container: Size): void {
    const buttons = this.#buttons;
    this.#selected = selectedIndex;
    for (const button of buttons.splice(tabs.length)) button.destroy();
    const inline = sizeClassOf(container).width === 'regular' || this.sizeClass.height === 'compact';
    const fontSize = tabs.every(({ icon }) => !icon) ? 15 : inline ? 13 : 10;
    tabs.forEach((tab, index) => {
      buttons[index] ??= this._addPart(
        new TabButton(
          () => this.#onSelect(index),
          () => index === this.#selected,
        ),
      );
      setState(buttons[index], 'selected', index === selectedIndex);
      buttons[index].show(tab, index === selectedIndex ? accent : UNSELECTED[this.#style], inline, fontSize);
    });
  }

  minimize(amount: number, resting: Size): void {
    if (amount !== (this.#minimized?.amount ?? 0)) this._node.invalidateArrangement();
    this.#minimized = amount > 0 ? { amount, resting } : undefined;
  }

  /** @internal */
  override _didLayOut(): void {
    evenText(this, true);
  }

  protected override arrange(size: Size): void {
    const { length } = this.#buttons;
    const { amount, resting } = this.#minimized ?? { amount: 0, resting: size };
    const room =
      this.#style === 'floating'
        ? insetRect(boundsOf(resting), resolvePadding('', this._look.padding ?? PADDING))
        : this.safeFrame;
    const width = Math.max(0, Math.min(WIDEST_TAB, room.width / length));
    const row = centred({ width: width * length, height: Math.max(0, room.height) }, room);
    const others = 1 - Math.min(1, amount * 4);
    // Each tab keeps its share of the way along as the bar narrows, and they all end in its middle.
    const middleOf = (index: number): number =>
      mix((row.x + (index + 0.5) * width) * (size.width / (resting.width || 1)), size.width / 2, amount);
    this.#buttons.forEach((button, index) => {
      button.alpha = index === this.#selected ? 1 : others;
      button.eventMode = button.alpha > 0 ? 'static' : 'none';
      button.bareness = amount;
      this.place(
        button,
        { x: middleOf(index) - width / 2, y: row.y - (resting.height - size.height) / 2, width, height: row.height },
        NO_INSETS,
      );
    });
    this.#pill.alpha = (this.#pill._look.background ? 1 : PILL_ALPHA) * others;
    this.place(this.#pill, { ...row, x: middleOf(this.#pill.index) - width / 2, width });
    this.place(this.#hairline, {
      x: 0,
      y: 0,
      width: size.width,
      height: 1 / Math.max(1, this._environment.pixelRatio),
    });
  }
}
