import { mix } from '../core/math.js';
import { boundsOf, type Insets, type Size } from '../layout/geometry.js';
import { Slot } from '../views/slot.js';
import { View } from '../views/view.js';
import { RECEDED_SCALE, type Recession } from './pose.js';

/** A black card could not be told from the black behind it. */
const DARK_LIFT = 0.2;

class RootCard extends View {
  readonly slot = new Slot(this, 'Vitrine: root');
  readonly lift = this._addPart(new View({ label: 'Lift', background: '#ffffff', eventMode: 'none', visible: false }));
  /** The card may be cut shorter than the root, which keeps its layout. */
  whole: { size: Size; safeArea: Insets } | undefined;

  protected override arrange(size: Size): void {
    const { node } = this.slot;
    if (node instanceof View && this.whole) this.place(node, boundsOf(this.whole.size), this.whole.safeArea);
    this.place(this.lift, boundsOf(size));
  }
}

/** Holds a Vitrine's root and shrinks it into a card, so that the root's own transform stays the user's. */
export class RootStage extends View {
  readonly #card = this._addPart(new RootCard({ label: 'RootCard' }));
  readonly slot = this.#card.slot;
  #shown = { amount: 0, top: 0, cornerRadius: 0, hiddenFrom: Infinity };

  constructor() {
    super({ label: 'RootStage' });
  }

  /** Nothing shows from `hiddenFrom` down. A root that lets the host's scene through does not shrink: that could not. */
  show(recession: Recession | undefined, hiddenFrom: number): void {
    const { node } = this.slot;
    const { amount = 0, top = null, cornerRadius = 0 } = recession ?? {};
    const shrinks = top !== null && node instanceof View && node._isOpaque();
    const shown = { amount: shrinks ? amount : 0, top: top ?? 0, cornerRadius, hiddenFrom };
    this.renderable = hiddenFrom > 0;
    if (shown.amount === 0 && this.#shown.amount === 0) return;
    this.#shown = shown;
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    const card = this.#card;
    const { amount, top, cornerRadius, hiddenFrom } = this.#shown;
    const scale = mix(1, RECEDED_SCALE, amount);
    const [y, radius] = [top * amount, (cornerRadius * Math.min(1, amount * 3)) / scale];
    // The clip then spares all that the panel hides.
    const height = amount > 0 ? Math.min(size.height, Math.max(0, hiddenFrom - y) / scale + 2 * radius) : size.height;
    this.background = amount > 0 ? '#000000' : null;
    card.whole = { size, safeArea: this.safeArea };
    card.clip = amount > 0;
    card.cornerRadius = { topLeading: radius, topTrailing: radius };
    card.lift.alpha = this.theme.scheme === 'dark' ? amount * DARK_LIFT : 0;
    card.lift.visible = card.lift.alpha > 0;
    card.scale.set(scale);
    card.pivot.set((size.width * (scale - 1)) / (2 * scale), -y / scale);
    card._node.invalidateArrangement();
    this.place(card, { x: 0, y: 0, width: size.width, height });
  }
}
