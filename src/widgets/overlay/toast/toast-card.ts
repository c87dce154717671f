import type { Container } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { NO_INSETS, type Size } from '../../../foundation/layout/geometry.js';
import { Stack } from '../../../views/containers/stack.js';
import { Button } from '../../../views/controls/button.js';
import { Icon } from '../../../views/image/icon.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import { View } from '../../../views/view.js';
import { SURFACE_LOOK } from '../look.js';
import type { ToastSettings } from './toast-options.js';

const HEIGHT = 48;
const GAP = 8;
/** Before an icon, and around text. The action's own padding makes up half of that. */
const MARGINS = { icon: 16, text: 20, action: 10 };
/** An action that takes more than this share of the width goes below a message that it would squeeze. */
const ACTION_SHARE = 0.4;
/** An action below reaches this far into the message's padding, since it has a finger's height around its title. */
const OVERLAP = 16;

interface Plan {
  readonly body: Size;
  readonly action: Size;
  readonly isStacked: boolean;
}

/** A toast's surface. Destroying it destroys all that is in it but the caller's `content`. */
export class ToastCard extends View {
  readonly #body: Stack;
  readonly #action: Button | undefined;

  constructor({ text, icon, action }: ToastSettings, content: Container | undefined, onAction: () => void) {
    super({ ...SURFACE_LOOK, label: 'Toast', cornerRadius: HEIGHT / 2, eventMode: 'static' });
    skinned(this, 'toast');
    const padding = { leading: icon ? MARGINS.icon : MARGINS.text, trailing: action ? GAP : MARGINS.text };
    this.#body = this._addPart(new Stack({ axis: 'horizontal', align: 'center', gap: GAP, padding }));
    if (icon) this.#body._addPart(skinned(new Icon({ image: icon, size: 20 }), 'toast', 'text'));
    const message = this.#body._addPart(new Stack({ label: 'Message', flex: 1, padding: { top: 12, bottom: 12 } }));
    if (content) message.addChild(content);
    else message._addPart(skinned(new Label({ text, fontSize: 15, fontWeight: 500, maxLines: 4 }), 'toast', 'text'));
    // Unlike a status, an alert is read out as it enters the page, with no empty region there before it.
    describe(message, { role: 'alert', label: (content && text) || undefined });
    if (!action) return;
    const title = new Label({
      text: action.title,
      fontSize: 15,
      fontWeight: 600,
      maxLines: 2,
      align: 'trailing',
      color: (theme) => theme.accent,
    });
    const face = new Stack({
      minHeight: 44,
      justify: 'center',
      padding: { top: 12, bottom: 12, leading: MARGINS.action, trailing: MARGINS.action },
    });
    this.#action = this._addPart(new Button({ label: action.title, content: face, onPress: onAction }));
    this.#action._addPart(face)._addPart(skinned(title, 'plainButton', 'text'));
  }

  protected override measure({ width }: Size): Size {
    const { body, action, isStacked } = this.#plan(width);
    if (isStacked) return { width, height: body.height - OVERLAP + action.height };
    return { width: body.width + action.width + this.#margin, height: Math.max(HEIGHT, body.height, action.height) };
  }

  protected override arrange(): void {
    const { x, y, width, height } = this._contentFrame;
    const { body, action, isStacked } = this.#plan(width);
    const bodyHeight = isStacked ? Math.max(0, height - action.height + OVERLAP) : height;
    this.place(
      this.#body,
      { x, y, width: isStacked ? body.width : width - action.width - this.#margin, height: bodyHeight },
      NO_INSETS,
    );
    if (!this.#action) return;
    const top = y + (height - action.height) / (isStacked ? 1 : 2);
    this.place(this.#action, { ...action, x: x + width - this.#margin - action.width, y: top }, NO_INSETS);
  }

  /** After the action. */
  get #margin(): number {
    return this.#action ? MARGINS.action : 0;
  }

  #plan(width: number): Plan {
    const room = Math.max(0, width - this.#margin);
    const sizeWithin = (view: View | undefined, most: number): Size =>
      view?.fittingSize({ width: Math.max(0, most), height: Infinity }) ?? { width: 0, height: 0 };
    const action = sizeWithin(this.#action, room - MARGINS.action);
    // One unit of slack, since the card's own width has been rounded.
    const squeezes = this.#body.fittingSize().width + action.width > room + 1;
    const isStacked = squeezes && action.width > width * ACTION_SHARE;
    return { action, isStacked, body: sizeWithin(this.#body, isStacked ? room : room - action.width) };
  }
}
