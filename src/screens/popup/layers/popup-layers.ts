import type { DestroyOptions } from 'pixi.js';
import { yieldToDrags } from '../../../engine/pointers/scrim.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { clamp, mix, ramp } from '../../../foundation/core/math.js';
import { boundsOf, type Insets, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { skinned } from '../../../views/skin/skinning.js';
import { View } from '../../../views/view.js';
import { PopupBar, type BarHooks } from '../bar/popup-bar.js';
import type { TitlePager } from '../bar/title-pager.js';
import { cardFrame, FLIGHT_RADIUS, type BarPlace } from '../model/popup-geometry.js';
import { ArtworkFlight } from './artwork-flight.js';
import { PopupCard } from './popup-card.js';
import { FULL_DIM, PopupPoses } from './popup-poses.js';

/** All that decides where the popup's layers are. */
export interface PopupMoment {
  readonly size: Size;
  readonly safeArea: Insets;
  readonly bar: BarPlace;
  /** The bar's corner radius, at rest. */
  readonly radius: number;
  readonly presence: number;
  /** How far a swipe takes the bar down on its way out. */
  readonly swipeTravel: number;
  readonly openness: number;
  /** The open popup fades in over the bar, and nothing grows. */
  readonly fades: boolean;
  /** The open popup's height. */
  readonly reach: number;
}

/** Over the safe area and this much more, a popup that opens in parts comes to fill the container. */
const FILLING_SPAN = 40;

/** The scrim, the bar and the card above a popup container's content: a pure function of the moment. */
export class PopupLayers extends View {
  readonly bar: PopupBar;
  readonly card: PopupCard;
  readonly flight: ArtworkFlight;
  readonly #scrim = this._addPart(skinned(new View({ label: 'Scrim', background: '#000000' }), 'scrim'));
  readonly #overlay: View;
  readonly #poses = new PopupPoses();
  #frame: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #fullyOpen = false;
  /** The popup is open as far as its detent, so a tap on the scrim is meant. */
  #resting = false;
  #leaving = false;

  constructor({ onClose, ...hooks }: BarHooks & { onClose(): void }) {
    super({ label: 'PopupLayers' });
    this.bar = this._addPart(new PopupBar(hooks));
    this.card = this._addPart(new PopupCard(onClose));
    this.#overlay = this._addPart(new View({ label: 'Overlay' }));
    this.flight = new ArtworkFlight(this.bar, this.card, this.#overlay);
    yieldToDrags(this.#scrim).on('pointertap', ({ button }) => button === 0 && this.#resting && onClose());
    describe(this, () => ({ modal: this.card.interactiveChildren }));
    this.derive({ bar: false, card: false, engaged: false, leaving: true });
  }

  /** `engaged` means that the popup is open or opening. One that is closing lets input through to what is behind. */
  derive({ bar, card, engaged, leaving }: Record<'bar' | 'card' | 'engaged' | 'leaving', boolean>): void {
    this.#leaving = leaving;
    this.bar.visible = bar;
    this.bar.eventMode = leaving ? 'none' : 'static';
    this.card.visible = this.#scrim.visible = card;
    this.card.interactiveChildren = engaged;
    this.#scrim.eventMode = engaged ? 'static' : 'none';
  }

  /** Returns how far a dock should have slid away. */
  pose(moment: PopupMoment): { retraction: number } {
    const { size, safeArea, bar: place, presence, swipeTravel, reach, fades } = moment;
    const { bar, card } = this;
    const [openness, fade] = fades && moment.openness > 0 ? [1, clamp(moment.openness, 0, 1)] : [moment.openness, 1];
    const resting = place.frame;
    const progress = clamp(openness, 0, 1);
    const entry = { ...this.#poses.entry.at(presence), ...(fades && { scale: 1, drop: 0 }) };
    const pose = this.#poses.opening.at(progress);
    const filling = ramp(reach, size.height - safeArea.top - FILLING_SPAN, size.height);
    const frame = cardFrame(resting, size, openness, pose.widening, size.height - reach);
    this.#frame = {
      ...frame,
      y: frame.y + (swipeTravel > 0 ? swipeTravel * (1 - presence) : entry.drop) * (1 - progress),
    };
    this.#fullyOpen = progress === 1 && filling === 1 && fade === 1;
    this.#resting = progress === 1;

    const radius = mix(moment.radius, FLIGHT_RADIUS, pose.rounding);
    const top = radius * Math.max(pose.topCorners, 1 - filling);
    const bottom = place.floats ? radius * pose.bottomCorners : 0;
    bar.cornerRadius = card.cornerRadius = {
      topLeading: top,
      topTrailing: top,
      bottomLeading: bottom,
      bottomTrailing: bottom,
    };
    for (const view of [bar, card]) {
      view.origin.set(frame.width / 2, frame.height / 2);
      view.scale.set(place.floats ? mix(entry.scale, 1, progress) : 1);
    }
    bar.alpha = entry.alpha * fade;
    bar.pose({
      resting: { width: resting.width, height: place.height },
      insets: place.insets,
      contentsAlpha: entry.contentsAlpha * pose.barContentsAlpha,
    });
    const open = { size: { width: size.width, height: reach }, safeArea: { ...safeArea, top: safeArea.top * filling } };
    card.pose(open, { notch: pose.notch, opacity: entry.alpha * pose.contentAlpha * fade });
    this.#scrim.alpha = (pose.dim * fade) / (this.#scrim._look.background ? FULL_DIM : 1);
    this._node.invalidateArrangement();
    return { retraction: fade < 1 ? 0 : pose.widening };
  }

  /** Returns whether the card hides the whole container. */
  hideWhatIsCovered(): boolean {
    const { bar, card } = this;
    const opacity = card.visible ? card._paint.layerOpacity : 0;
    const solid = opacity === 1 && (card.slot.node?._isOpaque() ?? false);
    const covers = solid && this.#fullyOpen;
    card.eventMode = this.#leaving || opacity === 0 ? 'none' : 'static';
    // While something opaque lies over all of the bar, its material need not be drawn.
    if (solid !== bar._paint.covered) {
      bar._paint.covered = solid;
      bar._repaint();
    }
    bar.renderable = this.#scrim.renderable = !covers;
    return covers;
  }

  get titles(): TitlePager {
    return this.bar.contents.titles;
  }

  get customBar(): Controller | null {
    return this.bar.custom.node;
  }

  get fullyOpen(): boolean {
    return this.#fullyOpen;
  }

  override destroy(options?: DestroyOptions): void {
    this.flight.follow(null);
    this.#poses.destroy();
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    for (const view of [this.#scrim, this.#overlay]) this.place(view, boundsOf(size));
    this.place(this.bar, this.#frame);
    this.place(this.card, this.#frame);
  }
}
