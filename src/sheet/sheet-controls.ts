import type { ColorSource } from 'pixi.js';
import { describe } from '../access/semantics.js';
import { boundsOf, centred, type Size } from '../layout/geometry.js';
import { Pressable } from '../views/controls/pressable.js';
import type { Theme } from '../views/theme.js';
import { View } from '../views/view.js';
import type { GrabberStyle } from './sheet-options.js';

const CLOSE_DISC = { width: 30, height: 30 };
const CLOSE_ARM = { width: 15, height: 2 };

const insideColor = ({ scheme }: Theme): ColorSource =>
  scheme === 'dark' ? 'rgba(235, 235, 245, 0.3)' : 'rgba(60, 60, 67, 0.3)';
const OUTSIDE_COLOR = 'rgba(255, 255, 255, 0.8)';
/** Keeps it from vanishing on a white scene. */
const OUTSIDE_BORDER = { width: 0.5, color: 'rgba(0, 0, 0, 0.4)' };
/** Opaque, since the arms cross. */
const crossColor = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#b4b4ba' : '#6c6c72');

function fadeOnPress(view: View, face: View, onPress: () => void): void {
  void new Pressable(view, { onPress, onHighlight: (amount) => (face.alpha = 1 - amount * 0.5) });
}

/** A line in the middle of a larger target. */
export class Grabber extends View {
  readonly #line = this._addPart(new View({ label: 'GrabberLine', cornerRadius: Infinity }));
  #lineSize: Size = { width: 0, height: 0 };

  constructor(onPress: () => void) {
    super({ label: 'Grabber' });
    fadeOnPress(this, this.#line, onPress);
    describe(this, () => ({ label: this._environment.strings.close, hidden: this.eventMode === 'none' }));
  }

  /** Returns the line's thickness. */
  show({ placement, width = 36, height = 5, color }: GrabberStyle, upright: boolean): number {
    const background = color ?? (placement === 'outside' ? OUTSIDE_COLOR : insideColor);
    if (this.#line.background !== background)
      Object.assign(this.#line, { background, border: background === OUTSIDE_COLOR ? OUTSIDE_BORDER : null });
    this.#lineSize = upright ? { width: height, height: width } : { width, height };
    this._node.invalidateArrangement();
    return height;
  }

  protected override arrange(size: Size): void {
    this.place(this.#line, centred(this.#lineSize, boundsOf(size)));
  }
}

/** A cross on a disc. */
export class CloseButton extends View {
  readonly #disc = this._addPart(new View({ cornerRadius: Infinity, background: (theme) => theme.fill }));
  readonly #arms = [45, -45].map((angle) =>
    this._addPart(new View({ angle, background: crossColor, cornerRadius: Infinity }), this.#disc),
  );

  constructor(onPress: () => void) {
    super({ label: 'CloseButton' });
    fadeOnPress(this, this.#disc, onPress);
    describe(this, () => ({ label: this._environment.strings.close }));
    for (const arm of this.#arms) {
      arm.frame = { x: CLOSE_DISC.width / 2, y: CLOSE_DISC.height / 2, ...CLOSE_ARM };
      arm.pivot.set(CLOSE_ARM.width / 2, CLOSE_ARM.height / 2);
    }
  }

  protected override arrange(size: Size): void {
    this.place(this.#disc, centred(CLOSE_DISC, boundsOf(size)));
  }
}
