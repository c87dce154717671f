import { addMember } from '../../engine/pointers/members.js';
import { lastOf, reversed } from '../../foundation/core/arrays.js';
import { emitSafely } from '../../foundation/core/events.js';
import { checkLimit, LIMITS } from '../../foundation/core/limits.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { checkOptions, withDefaults } from '../../foundation/core/options.js';
import { boundsOf } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { checkUnused, type Controller } from '../../runtime/controllers/controller.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import type { Swipe } from '../../runtime/controllers/presentation/presentation-gestures.js';
import {
  PRESENTATION_OPTIONS,
  toSpring,
  type PresentationSettings,
} from '../../runtime/controllers/presentation/presentation-options.js';
import type { Dismissal, ListenTo } from '../../runtime/controllers/presentation/presentation-types.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../../runtime/controllers/presentation/presentation.js';
import { setPresentationDelegate } from '../../runtime/controllers/presentation/style.js';
import { Pull } from '../../runtime/controllers/transitions/dismiss-gestures.js';
import type { Transition } from '../../runtime/controllers/transitions/transition.js';
import { release, take, type Source } from '../../views/lifetime/ownership.js';
import type { Theme } from '../../views/theme.js';
import type { View } from '../../views/view.js';
import { checkPart } from '../sheet/sheet-options.js';
import { CardPage, type PageHooks } from './card-page.js';
import { Deck } from './deck.js';
import { StackCard } from './stack-card.js';
import { laneOf, stackPoses, topOf, type Lane } from './stack-geometry.js';
import {
  PUSH_OPTIONS,
  REPLACE_OPTIONS,
  STACK_OPTIONS,
  type CardStackOptions,
  type CardStackSettings,
  type PushOptions,
  type ReplaceOptions,
  type StickySource,
} from './stack-options.js';

export interface CardStackEvents {
  /** Another controller is in front, or is on its way there. */
  frontChange: [front: Controller];
}

export type CardStackPresentation = CardStack;

type Screen = Source<Controller>;

const RULE = { distance: 140, speed: 600, flickDistance: 0 };

interface CardStack extends CardStackSettings {}

class CardStack extends Presentation {
  static {
    defineOptions(this, 'cardStack', STACK_OPTIONS);
  }

  declare on: Presentation['on'] & ListenTo<this, CardStackEvents>;
  declare once: Presentation['once'] & ListenTo<this, CardStackEvents>;
  /** Removes a listener. */
  declare off: Presentation['off'] & ListenTo<this, CardStackEvents>;
  /** The controller that it was presented with. */
  declare readonly controller: Controller;

  readonly #deck = this.panel._addPart(new Deck());
  readonly #hooks: PageHooks = {
    clock: () => this._clock,
    onMove: () => this.invalidatePose(),
    onRest: () => this.#sync(),
  };
  readonly #keyboard = new AnimatedValue({
    tolerance: 0.1,
    clock: () => this._clock,
    onChange: () => this.invalidatePose(),
  });
  #front: Controller;
  #lane: Lane | undefined;
  #hidGrabber = false;

  constructor(
    context: PresentationContext,
    values: CardStackSettings & PresentationSettings,
    sticky: StickySource | null,
  ) {
    super(context, values);
    this._useOptions(STACK_OPTIONS, values, () => {
      for (const card of this.#deck.cards) for (const { holder } of card.pages) holder.refresh();
    });
    this.#front = this.controller;
    // The panel fills the room, and taps between the cards are the scrim's.
    this.panel.eventMode = 'passive';
    const card = this.#addCard(1);
    card.sticky = this.#deck.share('cardStack: sticky', sticky);
    this.#addFirstPage(card);
    const pop = (): void => {
      if (this._locked) emitSafely(this, 'dismissAttempt', 'back');
      else void this.pop();
    };
    setPresentationDelegate(this, {
      pollsAtRest: () => false,
      frontController: () => this.#front,
      backActions: () => this.#deck.staying.slice(1).map(() => pop),
      _canSwap: () => this.#deck.staying.some(({ pages }) => pages.length === 1 && pages[0]!.holder === this.content),
      _holds: (controller) =>
        this.#deck.cards.some(({ pages }) => pages.some(({ holder }) => holder === controller?.parent)),
      _didSwap: () => this.#keepOnlyFirstCard(),
    });
  }

  /** From the bottom up, without those that are leaving. */
  get cards(): readonly Controller[] {
    return this.#deck.staying.map((card) => card.page.controller);
  }

  /** An instance stays the caller's. What a factory makes is destroyed once it has left. */
  push(screen: Screen, options: PushOptions = {}): Promise<boolean> {
    const { animated, sticky } = checkOptions('push', PUSH_OPTIONS, options);
    if (!this._stays) return Promise.resolve(false);
    const deck = this.#deck;
    const last = lastOf(deck.cards);
    let card = last?.transition.target === 0 && last.page.controller === screen ? last : undefined;
    if (!card) {
      checkLimit('push: the number of cards', deck.staying.length + 1, LIMITS.cards, 'Pop some, or use replace.');
      const share = sticky === 'inherit' ? (deck.top?.sticky ?? null) : deck.share('push: sticky', sticky);
      const page = this.#createPage('push', screen);
      if (!page) return Promise.resolve(false);
      card = Object.assign(this.#addCard(0), { sticky: share, pages: [page] });
      card.addChild(page);
    }
    return this.#drive(card, 1, { animated });
  }

  /** With one card left, it is `dismiss`. */
  pop(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('pop', options);
    const { staying } = this.#deck;
    return staying.length > 1 && this._stays
      ? this.#drive(lastOf(staying)!, 0, { animated })
      : this.dismiss(undefined, { animated });
  }

  /** Morphs the front card: its height springs while its content gives way to `screen`. */
  replace(screen: Screen, options: ReplaceOptions = {}): Promise<boolean> {
    const morph = checkOptions('replace', REPLACE_OPTIONS, options);
    const card = this.#deck.top;
    if (!card || !this._stays) return Promise.resolve(false);
    const known = card.pages.find(({ controller }) => controller === screen);
    const page = known ?? this.#createPage('replace', screen);
    if (!page) return Promise.resolve(false);
    if (!known) card.pages = [...card.pages, card.addChild(page)];
    for (const other of card.pages) if (other !== page && !other.leaving) void other.aim(true, morph);
    const arrival = page.aim(false, morph, !known);
    this.#fit(morph.animated);
    for (const each of card.pages) each.morph(morph, toSpring(this.morphSpring), this.morphInitialVelocity);
    this.#sync();
    return arrival;
  }

  protected override get modal(): boolean {
    return this.scrimColor !== null;
  }

  protected override get surface(): View {
    return this.#deck.top ?? this.panel;
  }

  protected override contentBackground(): Theme['background'] {
    return 'transparent';
  }

  protected override willOpen(): void {
    this.#keyboard.jump(this.room.keyboard);
    this.#sync();
  }

  protected override didClose(): void {
    this.#keyboard.stop();
    for (const card of reversed(this.#deck.cards)) this.#deck.dropCard(card);
    this.#deck.sync();
  }

  protected override poll(): void {
    this.#fit(true);
    // Nothing announces a change of `preventsDismissal`.
    const hidesGrabber = this.#deck.top?.hidesGrabber(this) ?? false;
    if (hidesGrabber !== this.#hidGrabber) this.invalidatePose();
    this.#hidGrabber = hidesGrabber;
  }

  protected override swipe(): Swipe | null {
    const { staying } = this.#deck;
    return staying.length === 1
      ? { edge: 'bottom', travel: this.#travelOf(staying[0]!), distance: RULE.distance, speed: RULE.speed }
      : null;
  }

  protected override pose({ size }: Room): Pose {
    const lane = this.#fit(true);
    const deck = this.#deck;
    const states = deck.cards.map((card) => ({ height: card.frontHeight, progress: card.transition.progress }));
    const poses = stackPoses(states, lane, this);
    deck.show(lane, poses, this);
    const highest = Math.min(lane.bottom, ...poses.map(({ y, alpha }) => (alpha > 0 ? y : Infinity)));
    return { frame: { ...boundsOf(size), y: (1 - this.entry) * (lane.exit - highest) }, scrim: this.progress };
  }

  /** @internal */
  override _open(drive: Parameters<Presentation['_open']>[0]): Promise<boolean> {
    return super._open(drive.from ? drive : this.#thrown(this._motion.transition, 1, drive));
  }

  /** @internal */
  override _close(dismissal: Dismissal, drive: Parameters<Presentation['_close']>[1]): Promise<boolean> {
    return super._close(dismissal, this.#thrown(this._motion.transition, 0, drive));
  }

  /** Gives a move that starts from rest the `initialVelocity`. */
  #thrown<Drive extends { animated?: boolean; velocity?: number }>(
    transition: Transition,
    target: 0 | 1,
    drive: Drive,
  ): Drive {
    const starts = !transition.running && drive.animated !== false && this.initialVelocity > 0;
    return starts ? { velocity: this.initialVelocity * (target - transition.progress), ...drive } : drive;
  }

  /** A binding has put another controller in the first card. */
  #keepOnlyFirstCard(): void {
    const isFirst = ({ holder }: CardPage): boolean => holder === this.content;
    const card = this.#deck.cards.find(({ pages }) => pages.some(isFirst));
    for (const other of this.#deck.cards) if (other !== card) this.#deck.dropCard(other);
    if (card) Object.assign(card.pages.find(isFirst)!, { controller: this.controller });
    this.#sync();
  }

  /** Measures the cards that show. They spring to a new height, but follow a resize or the keyboard at once. */
  #fit(animated: boolean): Lane {
    const { room } = this;
    if (room.keyboard !== this.#keyboard.target) this.#keyboard.spring(room.keyboard, toSpring(this.morphSpring));
    const lane = laneOf({ ...room, keyboard: this.#keyboard.position }, this);
    const steady = lane.width === this.#lane?.width && lane.tallest === this.#lane.tallest;
    const spring = animated && steady && this.progress > 0 ? toSpring(this.morphSpring) : null;
    this.#lane = lane;
    const { cards, staying } = this.#deck;
    const count = this.visibleBehind + 2 + cards.length - staying.length;
    for (const card of cards.slice(-count)) card.fit(lane, this, spring);
    return lane;
  }

  #travelOf(card: StackCard): number {
    return this.#lane ? Math.max(1, this.#lane.exit - topOf(this.#lane, card.frontHeight)) : 1;
  }

  #addFirstPage(card: StackCard): void {
    const release = (): void => {
      if (this.state === 'closed') this.panel.addChild(this.content);
      else this._withoutController();
    };
    card.pages = [
      card.addChild(new CardPage({ controller: this.controller, holder: this._layer.content, release }, this.#hooks)),
    ];
  }

  /** `null` if the screen's factory has destroyed the stack. */
  #createPage(command: string, screen: Screen): CardPage | null {
    const held = take(this.panel, screen, (controller, what) => {
      // A controller that is on its way out is simply taken from there.
      for (const card of this.#deck.cards) {
        const page = card.pages.find((each) => each.controller === controller);
        if (page && (page.leaving || card.transition.target === 0)) this.#deck.dropPage(card, page);
      }
      checkUnused(`${command}: ${what}`, controller, this.panel);
    });
    if (!held) return null;
    const controller = held.node;
    const holder = this._layer.createHolder();
    const giveBack = (): void => {
      held.owned &&= controller.parent === holder;
      holder.destroy();
      release(held);
    };
    holder.addChild(controller);
    const page = new CardPage({ controller, holder, release: giveBack }, this.#hooks);
    holder.once('childRemoved', () => {
      const card = this.#deck.cards.find(({ pages }) => pages.includes(page));
      if (!card) return;
      // The stack ends before any listener runs, so that its dismissal spares what one of them presents.
      if (!page.leaving && this.#deck.staying.every((each) => each === card)) return this._end('destroyed');
      this.#deck.dropPage(card, page);
      this.#sync();
    });
    return page;
  }

  #addCard(start: 0 | 1): StackCard {
    const card = new StackCard(start, this.#hooks);
    const { transition } = card;
    const isFront = (): boolean => card === lastOf(this.#deck.cards) && card !== this.#deck.staying[0] && this._stays;
    let pulled = false;
    const letGo = (target: 0 | 1, velocity = 0): void => {
      const wasPulled = pulled;
      pulled = false;
      if (wasPulled) emitSafely(this, 'pullRelease', target === 0);
      const arrival = transition.held ? this.#drive(card, target, { velocity }) : Promise.resolve(false);
      if (wasPulled) void arrival.then(() => emitSafely(this, 'pullEnd', transition.target === 0));
    };
    const scrub = (progress: number): boolean => {
      if (!pulled && transition.held) emitSafely(this, 'pullStart');
      pulled ||= transition.held;
      transition.scrub(progress);
      return transition.held;
    };
    const pull = new Pull(
      {
        hold: () => transition.target === 1 && transition.hold(),
        mayBegin: () => this._mayBeginPull(),
        isLocked: () => this._locked,
        progress: () => clamp(transition.progress, 0, 1),
        scrub,
        finish: (leaves, velocity) => {
          const refused = leaves && this._locked;
          letGo(leaves && !refused ? 0 : 1, velocity);
          if (refused) emitSafely(this, 'dismissAttempt', 'swipe');
        },
        resume: () => letGo(1),
      },
      () =>
        this.dismissOnSwipe && isFront()
          ? { axis: 'vertical', sense: 1, travel: this.#travelOf(card), rule: RULE }
          : null,
    );
    addMember(card, pull);
    this.#deck.add(card);
    return card;
  }

  #drive(card: StackCard, target: 0 | 1, drive: { animated?: boolean; velocity?: number }): Promise<boolean> {
    const arrival = card.transition.driveTo(target, {
      spring: toSpring(this.spring),
      ...this.#thrown(card.transition, target, drive),
    });
    this.#sync();
    return arrival;
  }

  #sync(): void {
    if (this.state === 'closed') return;
    this.#deck.sync();
    this.invalidatePose();
    const front = this.#deck.top?.page.controller;
    if (!front) return this._end('destroyed');
    if (front !== this.#front) emitSafely(this, 'frontChange', (this.#front = front));
  }
}

/** Floating cards that are as tall as their content. The presentation pushes, pops and morphs them. */
export function cardStack(options: CardStackOptions = {}): PresentationStyle<CardStackPresentation> {
  const { sticky = null, ...live } = options ?? {};
  checkPart('cardStack: sticky', sticky);
  const common = withDefaults(PRESENTATION_OPTIONS, { spring: { duration: 400, dampingRatio: 0.86 } });
  const values = checkOptions('cardStack', { ...common, ...STACK_OPTIONS }, live);
  return { createPresentation: (context) => new CardStack(context, values, sticky), _values: values };
}
