import { boundsOf, type Insets, type Size } from '../../../foundation/layout/geometry.js';
import { Slot } from '../../../views/slot.js';
import { View } from '../../../views/view.js';
import { lighten } from '../presentation/lighten.js';
import { IN_FRONT, depthTransform, type StackDepth } from '../presentation/stack-depth.js';
import { PresenceScope } from '../transitions/presence-scope.js';

export interface RootState {
  readonly stackDepth: StackDepth;
  /** Nothing of it shows from here down. */
  readonly hiddenFrom: number;
  /** Taken from its trailing side. */
  readonly inset: number;
}

class RootCard extends PresenceScope {
  readonly slot = new Slot(this, 'Vitrine: root');
  /** The card may be cut shorter than the root, which keeps its layout. */
  whole: { size: Size; safeArea: Insets } | undefined;

  protected override arrange(): void {
    const { node } = this.slot;
    if (node instanceof View && this.whole) this.place(node, boundsOf(this.whole.size), this.whole.safeArea);
  }
}

/** Holds a Vitrine's root and shrinks it into a card, so that the root's own transform stays the user's. */
export class RootStage extends View {
  readonly card = this._addPart(new RootCard({ label: 'RootCard' }));
  readonly slot = this.card.slot;
  #state: RootState = { stackDepth: IN_FRONT, hiddenFrom: Infinity, inset: 0 };
  #plain = true;

  constructor() {
    super({ label: 'RootStage' });
  }

  /** The root is a card over black. */
  get blackens(): boolean {
    return this.background !== null;
  }

  show(state: RootState): void {
    const plain = state.stackDepth.depth + state.inset === 0;
    this.renderable = state.hiddenFrom > 0;
    if (!plain || !this.#plain) this._node.invalidateArrangement();
    this.#state = state;
    this.#plain = plain;
  }

  protected override arrange(size: Size): void {
    const { card } = this;
    const { stackDepth, hiddenFrom, inset } = this.#state;
    const { node } = this.slot;
    // A root that lets the host's scene through does not shrink, since that could not.
    const opaque = node instanceof View && node._isOpaque();
    const { scale, drop, lightening, alpha, cornerRadius, blackens } = depthTransform(
      opaque ? stackDepth : IN_FRONT,
      0,
      true,
    );
    const width = Math.max(0, size.width - inset);
    const trailing = this.direction === 'rtl' ? 'left' : 'right';
    // The clip then spares all that the panel hides.
    const shown = Math.max(0, hiddenFrom - drop) / scale + 2 * cornerRadius;
    this.background = blackens ? '#000000' : null;
    card.whole = {
      size: { width, height: size.height },
      safeArea: { ...this.safeArea, [trailing]: Math.max(0, this.safeArea[trailing] - inset) },
    };
    card.clip = lightening > 0;
    card.cornerRadius = { topLeading: cornerRadius, topTrailing: cornerRadius };
    card.alpha = alpha;
    card.renderable = alpha > 0;
    lighten(card, lightening);
    card.scale.set(scale);
    card.origin.set(width / 2, 0);
    card.pivot.y = -drop / scale;
    card._node.invalidateArrangement();
    this.place(card, { x: 0, y: 0, width, height: card.clip ? Math.min(size.height, shown) : size.height });
  }
}
