import type { DestroyOptions } from 'pixi.js';
import { clamp, mix } from '../core/math.js';
import { boundsOf, type Insets, type Rect, type Size } from '../layout/geometry.js';
import { View } from '../views/view.js';
import { PopupBar } from './popup-bar.js';
import { PopupCard } from './popup-card.js';
import { cardFrame, FLIGHT_RADIUS } from './popup-geometry.js';
import { PopupPoses } from './popup-poses.js';

/** All that decides where the popup's layers are. */
export interface PopupMoment {
  readonly size: Size;
  readonly safeArea: Insets;
  /** The bar at rest. */
  readonly bar: Rect;
  readonly presence: number;
  readonly openness: number;
}

/** The scrim, the bar and the card above a popup container's content: a pure function of the moment. */
export class PopupLayers extends View {
  readonly bar: PopupBar;
  readonly card: PopupCard;
  readonly #scrim = this._addPart(new View({ label: 'Scrim', background: '#000000' }));
  readonly #poses = new PopupPoses();
  #frame: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #fullyOpen = false;
  #leaving = false;

  constructor({ onBarPress, onClose }: { onBarPress: () => void; onClose: () => void }) {
    super({ label: 'PopupLayers' });
    this.bar = this._addPart(new PopupBar(onBarPress));
    this.card = this._addPart(new PopupCard(onClose));
    this.derive({ bar: false, card: false, engaged: false, leaving: true });
  }

  /** `engaged` means that the popup is open or opening. One that is closing lets input through to what is behind. */
  derive({ bar, card, engaged, leaving }: Record<'bar' | 'card' | 'engaged' | 'leaving', boolean>): void {
    this.#leaving = leaving;
    this.bar.visible = bar;
    this.bar.eventMode = leaving ? 'none' : 'static';
    this.card.visible = this.#scrim.visible = card;
    this.card.interactiveChildren = engaged;
    this.#scrim.eventMode = engaged ? 'passive' : 'none';
  }

  /** Returns how far a dock should have slid away. */
  pose({ size, safeArea, bar: resting, presence, openness }: PopupMoment): { retraction: number } {
    const { bar, card } = this;
    const progress = clamp(openness, 0, 1);
    const entry = this.#poses.entry.at(presence);
    const pose = this.#poses.opening.at(progress);
    const frame = cardFrame(resting, size, openness, pose.widening);
    this.#frame = { ...frame, y: frame.y + entry.drop * (1 - progress) };
    this.#fullyOpen = progress === 1;

    const radius = mix(resting.height / 2, FLIGHT_RADIUS, pose.rounding);
    const [top, bottom] = [radius * pose.topCorners, radius * pose.bottomCorners];
    bar.cornerRadius = card.cornerRadius = {
      topLeading: top,
      topTrailing: top,
      bottomLeading: bottom,
      bottomTrailing: bottom,
    };
    for (const view of [bar, card]) {
      view.origin.set(frame.width / 2, frame.height / 2);
      view.scale.set(mix(entry.scale, 1, progress));
    }
    bar.alpha = entry.alpha;
    bar.pose(resting, entry.contentsAlpha * pose.barContentsAlpha);
    card.pose({ size, safeArea }, { notch: pose.notch, opacity: entry.alpha * pose.contentAlpha });
    this.#scrim.alpha = pose.dim;
    this._node.invalidateArrangement();
    return { retraction: pose.widening };
  }

  /** Returns whether the card hides the whole container. */
  hideWhatIsCovered(): boolean {
    const { bar, card } = this;
    const opacity = card.visible ? card._paint.layerOpacity : 0;
    const solid = opacity === 1 && (card.slot.node?._isOpaque() ?? false);
    const covers = solid && this.#fullyOpen;
    card.eventMode = this.#leaving || opacity === 0 ? 'none' : 'static';
    bar._setCovered(solid);
    bar.renderable = this.#scrim.renderable = !covers;
    return covers;
  }

  override destroy(options?: DestroyOptions): void {
    this.#poses.destroy();
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    this.place(this.#scrim, boundsOf(size));
    this.place(this.bar, this.#frame);
    this.place(this.card, this.#frame);
  }
}
