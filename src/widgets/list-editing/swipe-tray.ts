import type { ColorSource } from 'pixi.js';
import { fillFor, inkOn, toRgba } from '../../engine/render/primitives/color.js';
import { describe } from '../../engine/semantics/semantics.js';
import { mix } from '../../foundation/core/math.js';
import { NO_INSETS, snap, type Size } from '../../foundation/layout/geometry.js';
import { Stack } from '../../views/containers/stack.js';
import { Pressable } from '../../views/controls/pressable.js';
import type { ImageSource } from '../../views/image/image-source.js';
import { ImageView } from '../../views/image/image-view.js';
import { Label } from '../../views/text/label.js';
import { pick, type Theme, type Themed } from '../../views/theme.js';
import { View } from '../../views/view.js';

/** One button that a swipe uncovers. */
export interface SwipeAction {
  /** What it says. */
  readonly title: string;
  /** Above the title, or alone in a low row. Default none. */
  readonly icon?: ImageSource | null;
  /** A destructive one is red, and slides the row away. Default `'default'`. */
  readonly role?: 'default' | 'destructive';
  /** Default grey, or red. */
  readonly color?: Themed<ColorSource>;
  /** Is given the row's index. The row stays open until a promise that it returns has settled. */
  readonly onPress: (index: number) => unknown;
}

export type Side = 'leading' | 'trailing';

const LEAST_WIDTH = 74;
const PADDING = 12;
const ICON = 22;
/** A row lower than this has room for the icon or the title, but not both. */
const ROOM_FOR_BOTH = 56;

class SwipeButton extends View {
  readonly #content: Stack;
  readonly #side: Side;
  restingWidth = LEAST_WIDTH;

  constructor({ title, icon, role, color }: SwipeAction, side: Side, height: number, onPress: () => void) {
    const given = (theme: Theme): ColorSource =>
      color === undefined ? (role === 'destructive' ? '#d92d20' : '#6e6e73') : pick(color, theme);
    const background = (theme: Theme): ColorSource => fillFor(toRgba('attachSwipeActions: color', given(theme)));
    const ink = (theme: Theme): ColorSource => inkOn(toRgba('attachSwipeActions: color', background(theme)));
    super({ label: title, background, clip: true });
    const children = [
      ...(icon ? [new ImageView({ image: icon, color: ink, width: ICON, height: ICON })] : []),
      ...(icon && height < ROOM_FOR_BOTH
        ? []
        : [new Label({ text: title, color: ink, fontSize: icon ? 13 : 15, fontWeight: 500, growsTaller: false })]),
    ];
    this.#side = side;
    this.#content = this._addPart(new Stack({ gap: 3, align: 'center', justify: 'center' }));
    for (const child of children) this._addPart(child, this.#content);
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.#content.alpha = 1 - amount / 2) });
  }

  protected override measure(): Size {
    return { width: Math.max(LEAST_WIDTH, this.#content.fittingSize().width + 2 * PADDING), height: 0 };
  }

  /** Its content keeps its size, at the edge that is nearest to the row. */
  protected override arrange({ width, height }: Size): void {
    const { restingWidth } = this;
    this.place(
      this.#content,
      { x: this.#side === 'trailing' ? 0 : width - restingWidth, y: 0, width: restingWidth, height },
      NO_INSETS,
    );
  }
}

/** The buttons on one side of a row, in the room that the row has left. The first lies outermost. */
export class SwipeTray extends View {
  readonly side: Side;
  readonly actions: readonly SwipeAction[];
  readonly #buttons: readonly SwipeButton[];
  #expansion = 0;

  constructor(side: Side, actions: readonly SwipeAction[], height: number, onPress: (action: SwipeAction) => void) {
    super({ label: 'SwipeActions' });
    this.side = side;
    this.actions = actions;
    this.#buttons = actions.map((action) =>
      this._addPart(new SwipeButton(action, side, height, () => onPress(action))),
    );
    // The row's menu has the same actions.
    describe(this, { hidden: true });
  }

  /** The width that shows all of its buttons. */
  get restingWidth(): number {
    return this.#buttons.reduce((sum, button) => sum + button.fittingSize().width, 0);
  }

  /** At 1, the first button has taken all of the room, as in a full swipe. */
  set expansion(expansion: number) {
    this.#expansion = expansion;
    this._node.invalidateArrangement();
  }

  protected override arrange({ width, height }: Size): void {
    const scale = width / this.restingWidth;
    let reach = 0;
    let outer = 0;
    for (const button of this.#buttons) {
      button.restingWidth = button.fittingSize().width;
      reach += button.restingWidth * scale;
      // From the row's edge. The buttons do not overlap, or they would show through each other as a removed row fades.
      const inner = Math.max(
        outer,
        snap(button === this.#buttons[0] ? mix(reach, width, this.#expansion) : reach, this._environment.pixelRatio),
      );
      this.place(
        button,
        { x: this.side === 'trailing' ? width - inner : outer, y: 0, width: inner - outer, height },
        NO_INSETS,
      );
      outer = inner;
    }
  }
}
