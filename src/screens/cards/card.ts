import { checkBoolean, checkSize } from '../../foundation/core/checks.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import { inRange, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import {
  boundsOf,
  centred,
  insetRect,
  mixRects,
  NO_INSETS,
  toDirectional,
  toPhysical,
  type DirectionalInsets,
  type Rect,
  type Size,
} from '../../foundation/layout/geometry.js';
import { screenTraitsOf } from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { aboveKeyboard, CLEARANCE, type Pose, type Room } from '../../runtime/controllers/presentation/pose.js';
import type { Swipe } from '../../runtime/controllers/presentation/presentation-gestures.js';
import type { PresentationOptions } from '../../runtime/controllers/presentation/presentation-options.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../../runtime/controllers/presentation/presentation.js';
import { createStyle } from '../../runtime/controllers/presentation/style.js';
import { anchorIn, checkAnchor } from '../../views/anchor.js';
import { Grabber } from '../../views/controls/grabber.js';
import { setSkinPart } from '../../views/skin/set-skin.js';
import type { CardLook } from '../../views/theme.js';
import { View } from '../../views/view.js';

export type CardOptions = Partial<CardSettings> & PresentationOptions;
export type CardPresentation = Card;

const LOOK: CardLook = {
  verticalSpacing: 16,
  horizontalInset: 16,
  grabberAreaHeight: 16,
  cornerRadius: 12,
  backFade: 0.8,
};
const LEAST_TOP = 20;
const GRABBER = { width: 50, height: 5 };
const GRABBER_TARGET = { width: 72, height: 44 };
/** A card goes the way that it is moving, however slowly. */
const SWIPE_SPEED = 100;

const CARD_OPTIONS = {
  /** How much of the presenter shows above the card, in layout units. Default the theme's, or 16. */
  verticalSpacing: option(null, orNull(checkSize)),
  /** How far the presenter recedes from each side, in layout units. Default the theme's, or 16. */
  horizontalInset: option(null, orNull(checkSize)),
  /** What the grabber takes from the top of the content's safe area, in layout units. Default the theme's, or 16. */
  grabberAreaHeight: option(null, orNull(checkSize)),
  /** The radius of the card and of the presenter, in layout units. Default the theme's, or 12. */
  cornerRadius: option(null, orNull(checkSize)),
  /** The brightness that each card leaves to what is behind it. Default the theme's, or 0.8. */
  backFade: option(null, orNull(inRange(0, 1))),
  /** Shows a grabber, which dismisses the card when tapped. Default true, but it is left out over a navigation controller. */
  grabber: option(true, checkBoolean),
  /** The card grows out of this, rather than sliding up. Default none. */
  from: option(null, orNull(checkAnchor)),
};

export type CardSettings = OptionValues<typeof CARD_OPTIONS>;

interface FaceState {
  /** The content is always laid out at this, its size at rest. */
  readonly size: Size;
  readonly safeArea: DirectionalInsets;
  readonly grabberArea: number;
}

class CardFace extends View {
  readonly grabber: Grabber;
  readonly #content: View;
  #state: FaceState | undefined;

  constructor(content: View, onGrabber: () => void) {
    super({ label: 'Card', clip: true, background: (theme) => theme.raisedBackground });
    this.#content = this.addChild(content);
    this.grabber = this.addChild(new Grabber({ grabberStyle: GRABBER, onPress: onGrabber }));
  }

  show(state: FaceState): void {
    this.#state = state;
    this.invalidateLayout();
  }

  protected override arrange({ width }: Size): void {
    if (!this.#state) return;
    const { size, safeArea, grabberArea } = this.#state;
    // The content is scaled about its left edge in either direction.
    const x = this.direction === 'rtl' ? width - size.width : 0;
    const padding = toDirectional(this.safeArea, this.direction);
    const inner = {
      top: grabberArea,
      leading: Math.max(0, safeArea.leading - padding.leading),
      trailing: Math.max(0, safeArea.trailing - padding.trailing),
      bottom: Math.max(0, safeArea.bottom - padding.bottom),
    };
    this.#content.clip = padding.top > 0;
    this.place(this.#content, insetRect({ ...boundsOf(size), x }, padding), toPhysical(inner, this.direction));
    this.#content.scale.set(width < size.width ? width / size.width : 1);
    this.place(this.grabber, centred(GRABBER_TARGET, { x: 0, y: 2 + padding.top, width, height: grabberArea }));
  }
}

/** Gives the face no safe area, so that all it has is a skin's padding. */
class FaceHolder extends View {
  protected override arrange(size: Size): void {
    this.place(this.children[0]!, boundsOf(size), NO_INSETS);
  }
}

interface Card extends CardSettings {}

class Card extends Presentation {
  /** What the presentation shows. */
  declare readonly controller: Controller;
  readonly #face = new CardFace(this.content, () => this.requestDismissal('closeButton'));
  /** A finger takes it straight down, wherever it came from. */
  #pulled = false;
  /** Where `from` last was, for when it goes in mid-flight. */
  #from: Rect | null = null;

  constructor(context: PresentationContext, options: PresentationOptions) {
    super(context, options);
    const holder = this.panel.addChild(new FaceHolder());
    holder.addChild(setSkinPart(this.#face, 'card'));
    this.panel.once('destroyed', () => holder.destroy({ children: true }));
    this.on('pullStart', () => (this.#pulled ||= this.state === 'open')).on(
      'pullEnd',
      (dismissed) => (this.#pulled = dismissed),
    );
  }

  protected override get surface(): View {
    return this.#face;
  }

  protected override swipe(): Swipe {
    return { edge: 'bottom', speed: SWIPE_SPEED };
  }

  protected override pose(room: Room): Pose {
    const { size } = room;
    const safeArea = aboveKeyboard(room);
    const { verticalSpacing, horizontalInset, grabberAreaHeight, cornerRadius, backFade } = this.#look();
    const { entry, progress, controller } = this;
    const top = Math.min(size.height, Math.max(safeArea.top, LEAST_TOP) + verticalSpacing);
    const resting = { x: 0, y: top, width: size.width, height: size.height - top };
    const start = this.#start();
    const y = top + (1 - entry) * (resting.height + CLEARANCE);
    // A bounce must not lift its bottom edge into view.
    const frame = start
      ? mixRects(start, resting, clamp(entry, 0, 1))
      : { ...resting, y, height: Math.max(resting.height, size.height - y) };
    const low = start ? cornerRadius * (1 - clamp(entry, 0, 1)) : 0;

    const face = this.#face;
    face.grabber.visible = this.grabber && !screenTraitsOf(controller).hasNavigationBar;
    face.cornerRadius = {
      topLeading: cornerRadius,
      topTrailing: cornerRadius,
      bottomLeading: low,
      bottomTrailing: low,
    };
    const contentSize = start ? resting : frame;
    face.show({ size: contentSize, safeArea, grabberArea: face.grabber.visible ? grabberAreaHeight : 0 });
    const scale = size.width > 0 ? Math.max(0.5, 1 - (2 * horizontalInset) / size.width) : 1;
    return {
      frame,
      alpha: start ? ramp(entry, 0, 0.15) : 1,
      scrim: (1 - backFade) * progress,
      recession: { amount: progress, top, peek: verticalSpacing, scale, cornerRadius, screens: true, stacks: true },
      hidesFrom: (start && entry < 1) || face.theme.skin?.card?.background ? Infinity : frame.y + 1.6 * cornerRadius,
    };
  }

  #look(): CardLook {
    const themed = this.panel.theme.card;
    const keys = Object.keys(LOOK) as (keyof CardLook)[];
    return Object.fromEntries(keys.map((key) => [key, this[key] ?? themed[key] ?? LOOK[key]])) as unknown as CardLook;
  }

  #start(): Rect | null {
    const { from } = this;
    this.#from = from && (anchorIn(this.panel.parent as View, from) ?? (this.entry < 1 ? this.#from : null));
    return this.#pulled ? null : this.#from;
  }
}

/** A card over a presenter that recedes. Cards stack to any depth. */
export function card(options: CardOptions = {}): PresentationStyle<CardPresentation> {
  const defaults = { scrimColor: '#000000', spring: { duration: 650, dampingRatio: 1 } };
  return createStyle({ name: 'card', presentation: Card, options: CARD_OPTIONS, defaults }, options);
}
