import type { ColorSource, Container } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { Stack } from '../../views/containers/stack.js';
import { Button, type ButtonOptions } from '../../views/controls/button.js';
import { type Environment } from '../../views/environment.js';
import { ScrollView } from '../../views/scroll/scroll-view.js';
import { skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { destructive, type Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';
import type { Dialog } from './dialog-options.js';

type Action = Dialog['actions'][number];

export interface GroupLook {
  readonly rowHeight: number;
  readonly fontSize: number;
  /** An action sheet's title is small and grey. */
  readonly quiet: boolean;
}

export const DIALOG_RADIUS = 14;
const HAIRLINE = 0.5;
const ROW_PADDING = 10;

const INITIAL_FOCUS = { cancel: 'preferred', destructive: 'never', default: undefined } as const;
const accent = (theme: Theme): ColorSource => theme.accent;
const secondary = (theme: Theme): ColorSource => theme.secondaryLabel;

/** A separator, which is one device pixel thick, whatever it is given. */
class Rule extends View {
  readonly #line = this._addPart(
    skinned(new View({ background: (theme) => theme.separator, eventMode: 'none' }), 'separator'),
  );

  constructor() {
    super();
    skinned(this, 'dialog', 'text');
  }

  /** A skin's gap takes the place of the line. */
  protected override measure(): Size {
    const { gap = 0 } = this._look;
    return { width: gap, height: gap };
  }

  protected override arrange({ width, height }: Size): void {
    const thickness = Math.max(HAIRLINE, 1 / (this._environment.pixelRatio || 1));
    this.#line.visible = !this._look.gap;
    this.place(this.#line, { x: 0, y: 0, width: width || thickness, height: height || thickness });
  }
}

class ActionButton extends Button {
  readonly #text: Label;
  readonly #destroys: boolean;

  constructor(options: ButtonOptions, text: Label, destroys: boolean) {
    super(options);
    this.#text = text;
    this.#destroys = destroys;
  }

  /** A destructive action keeps its red only on the dialog's own surface, since red may not show on a skin's button. */
  override _environmentChanged(previous: Environment): void {
    super._environmentChanged(previous);
    const { skin } = this.theme;
    const part = this.#destroys && skin?.destructiveButton ? 'destructiveButton' : 'dialogButton';
    const staysRed = this.#destroys && part === 'dialogButton' && !skin?.dialogButton?.background;
    if (part !== this._part) this._showAs(part);
    skinned(this.#text, staysRed ? undefined : part, 'text');
  }
}

function actionButton({ title, id, role, enabled }: Action, look: GroupLook, choose: (id: string) => void): Button {
  const color = role === 'destructive' ? destructive : accent;
  const label = new Label({
    text: title,
    color,
    fontSize: look.fontSize,
    fontWeight: role === 'cancel' ? 600 : 400,
    align: 'center',
  });
  const content = new Stack({
    minHeight: look.rowHeight,
    justify: 'center',
    padding: { leading: ROW_PADDING, trailing: ROW_PADDING },
    children: [label],
  });
  const options = { label: title, variant: 'row', enabled, content, onPress: () => choose(id) } as const;
  return describe(new ActionButton(options, label, role === 'destructive'), { initialFocus: INITIAL_FOCUS[role] });
}

/** A dialog's text over its buttons. When it is short of room, each scrolls. */
export class DialogGroup extends View {
  readonly message: Label;
  readonly #text: ScrollView;
  readonly #actions: ScrollView;
  readonly #rule = this._addPart(new Rule());
  readonly #buttons: readonly Button[];

  constructor({ title, message, actions }: Dialog, look: GroupLook, choose: (id: string) => void) {
    super({ label: 'DialogGroup', clip: true, cornerRadius: DIALOG_RADIUS });
    const common = { maxLines: Infinity, align: 'center', ...(look.quiet && { color: secondary }) } as const;
    const labels = [
      new Label({
        ...common,
        label: 'DialogTitle',
        text: title,
        fontSize: look.quiet ? 13 : 17,
        fontWeight: 600,
        visible: title !== '',
      }),
      new Label({ ...common, label: 'DialogMessage', text: message, fontSize: 13, visible: message !== '' }),
    ];
    this.message = labels[1]!;
    skinned(this, 'dialog');
    labels.forEach((label, index) => skinned(label, index === 0 && !look.quiet ? 'title' : 'dialog', 'text'));
    const vertical = look.quiet ? 14 : 20;
    const content = new Stack({
      gap: 4,
      padding: { top: vertical, bottom: vertical, leading: 16, trailing: 16 },
      children: labels,
    });
    this.#text = this.addChildAt(
      new ScrollView({ label: 'DialogText', content, bounces: false, visible: title + message !== '' }),
      0,
    );
    this.#buttons = actions.map((action) => actionButton(action, look, choose));
    this.#actions = this.addChildAt(new ScrollView({ label: 'DialogActions', bounces: false }), 0);
    describe(this, { readsDownward: true });
    describe(this.#text, { initialFocus: 'never' });
    this.#rule.visible = this.#text.visible && actions.length > 0;
    this.arrangeActions('vertical', this.#buttons.keys());
  }

  /** Whether each title fits in an equal share of `width`. */
  fitSideBySide(width: number): boolean {
    return this.#buttons.every((button) => button.fittingSize().width <= width / this.#buttons.length);
  }

  /** `order` gives the indices of the actions. */
  arrangeActions(axis: 'horizontal' | 'vertical', order: Iterable<number>): void {
    const children = [...order].flatMap((index, place): Container[] => {
      const button = Object.assign(this.#buttons[index]!, { flex: axis === 'horizontal' ? 1 : 0 });
      return place > 0 ? [new Rule(), button] : [button];
    });
    const old = this.#actions.content;
    this.#actions.content = new Stack({ axis, children });
    old?.destroy({ children: true });
  }

  protected override measure({ width, height }: Size): Size {
    return {
      width: width === Infinity ? 0 : width,
      height: Math.min(height, this.#heightOf(this.#text, width) + this.#heightOf(this.#actions, width)),
    };
  }

  protected override arrange(): void {
    const { x, y, width, height } = this._contentFrame;
    const text = this.#heightOf(this.#text, width);
    const actions = Math.min(this.#heightOf(this.#actions, width), Math.max(height - text, height / 2));
    const top = height - actions;
    this.place(this.#text, { x, y, width, height: top }, NO_INSETS);
    this.place(this.#actions, { x, y: y + top, width, height: actions }, NO_INSETS);
    this.place(this.#rule, { x, y: y + top, width, height: 0 });
  }

  #heightOf(part: View, width: number): number {
    return part.visible ? part.fittingSize({ width, height: Infinity }).height : 0;
  }
}
