import type { Controller } from '../controllers/controller.js';
import { boundsOf, centred, NO_INSETS, type Insets, type Size } from '../layout/geometry.js';
import { Button } from '../views/button.js';
import { Scope } from '../views/scope.js';
import { Slot } from '../views/slot.js';
import { View } from '../views/view.js';

const CLOSE_TARGET = { width: 88, height: 44 };
const GRABBER = { width: 42, height: 5 };
/** What the close button takes from the top of the content's safe area. */
const CLOSE_ROOM = 28;

class Grabber extends View {
  readonly #line = this._addPart(new View({ cornerRadius: Infinity, background: 'rgba(172, 172, 178, 0.8)' }));

  protected override arrange(size: Size): void {
    this.place(this.#line, centred(GRABBER, boundsOf(size)));
  }
}

/** The window through which the popup's content shows. The content is always laid out at its open size. */
export class PopupCard extends Scope {
  readonly slot = new Slot<Controller>(this, 'presentBar: the controller');
  readonly closeButton: Button;
  #open: { size: Size; safeArea: Insets } = { size: { width: 0, height: 0 }, safeArea: NO_INSETS };
  #topInset = 0;

  constructor(onClose: () => void) {
    // The content lies above the page, which in a dark theme shows as a lighter background.
    super({ label: 'PopupCard', clip: true }, ({ theme }) => ({
      theme: { ...theme, background: theme.raisedBackground },
    }));
    this.eventMode = 'static';
    this.closeButton = this._addPart(new Button({ label: 'CloseButton', onPress: onClose }));
    this.closeButton.content = this._addPart(new Grabber());
  }

  /** `size` and `safeArea` are those of the open popup. */
  pose(open: { size: Size; safeArea: Insets }, { notch, opacity }: { notch: number; opacity: number }): void {
    this.#open = open;
    this.#topInset = open.safeArea.top * notch;
    this._paint.layerOpacity = opacity;
    this.alpha = opacity > 0 ? 1 : 0;
    this._repaint();
    this._node.invalidateArrangement();
  }

  protected override arrange({ width }: Size): void {
    const { size, safeArea } = this.#open;
    const content = this.slot.node;
    if (content) {
      // Scaled to the card's width, and raised while there is no notch above it to keep clear of.
      const scale = size.width > 0 ? width / size.width : 1;
      const y = this.#topInset - safeArea.top * scale;
      content.frame = { x: 0, y, ...size };
      content._node.assignSafeArea({ ...safeArea, top: safeArea.top + (this.closeButton.visible ? CLOSE_ROOM : 0) });
      content.scale.set(scale);
    }
    const strip = { x: 0, y: this.#topInset, width, height: CLOSE_ROOM };
    const target = centred(CLOSE_TARGET, strip);
    this.place(this.closeButton, target, NO_INSETS);
  }
}
