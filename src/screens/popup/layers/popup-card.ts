import { describe } from '../../../engine/semantics/semantics.js';
import { guarded } from '../../../foundation/core/errors.js';
import { NO_INSETS, toDirectional, type Insets, type Size } from '../../../foundation/layout/geometry.js';
import { spokenTitleOf } from '../../../runtime/controllers/containment.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { Button } from '../../../views/controls/button.js';
import { EnvironmentScope } from '../../../views/environment-scope.js';
import { Slot } from '../../../views/slot.js';
import { overrideTheme } from '../../../views/theme.js';
import type { PopupSettings } from '../model/popup-options.js';
import { CLOSE_LOOKS, CloseFace, closeFrame } from './close-button.js';

type CloseSettings = Pick<PopupSettings, 'closeButtonStyle' | 'closeButtonPosition'>;

/** The window through which the popup's content shows. The content is always laid out at its open size. */
export class PopupCard extends EnvironmentScope {
  readonly slot = new Slot<Controller>(this, 'presentBar: the controller');
  readonly closeButton: Button;
  readonly closeFace = this._addPart(new CloseFace());
  #open: { size: Size; safeArea: Insets } = { size: { width: 0, height: 0 }, safeArea: NO_INSETS };
  #close: Partial<CloseSettings> = {};
  #topInset = 0;

  constructor(onClose: () => void) {
    // The content lies above the page, which in a dark theme shows as a lighter background.
    super({ label: 'PopupCard', clip: true }, ({ theme }) => ({
      theme: overrideTheme(theme, { background: theme.raisedBackground }),
    }));
    this.eventMode = 'static';
    this.closeButton = this._addPart(new Button({ label: 'CloseButton', onPress: onClose, content: this.closeFace }));
    describe(this.closeButton, () => ({ fallback: this._environment.strings.close, order: -1 }));
    describe(this, () => ({
      role: 'dialog',
      label: (this.slot.node && spokenTitleOf(this.slot.node)) || undefined,
      fallback: this._environment.strings.popupBar,
      states: { modal: true },
      modal: this.interactiveChildren,
      hidden: !this.interactiveChildren,
      unfaded: true,
    }));
  }

  /** What the close button takes from the top of the content's safe area. */
  get closeRoom(): number {
    const { closeButtonStyle: style = 'none' } = this.#close;
    return style !== 'none' && this.closeButton.visible ? CLOSE_LOOKS[style].room : 0;
  }

  showCloseButton({ closeButtonStyle: style, closeButtonPosition }: CloseSettings): void {
    if (style !== this.#close.closeButtonStyle) this.closeButton.visible = style !== 'none';
    if (style !== 'none') this.closeFace.show(style);
    this.#close = { closeButtonStyle: style, closeButtonPosition };
    this._node.invalidateArrangement();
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
    // Scaled to the card's width, and raised while there is no notch above it to keep clear of.
    const scale = size.width > 0 ? width / size.width : 1;
    const y = this.#topInset - safeArea.top * scale;
    const own = guarded(() => content?.popupCloseButtonFrame?.(size));
    if (content) {
      content.frame = { x: 0, y, ...size };
      content._node.assignSafeArea({ ...safeArea, top: safeArea.top + (own ? 0 : this.closeRoom) });
      content.scale.set(scale);
    }
    const { closeButtonStyle: style = 'none', closeButtonPosition = 'auto' } = this.#close;
    const { leading, trailing } = toDirectional(safeArea, this.direction);
    const strip = { x: leading, y: this.#topInset, width: width - leading - trailing };
    if (own) this.place(this.closeButton, { ...own, x: own.x * scale, y: y + own.y * scale }, NO_INSETS);
    else if (style !== 'none') this.place(this.closeButton, closeFrame(style, closeButtonPosition, strip), NO_INSETS);
  }
}
