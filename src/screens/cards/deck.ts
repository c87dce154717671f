import type { Container } from 'pixi.js';
import { findLast, lastOf } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import { NO_INSETS } from '../../foundation/layout/geometry.js';
import { lesserOf, updateAppearances } from '../../runtime/controllers/transitions/life-cycle.js';
import type { Appearance } from '../../views/environment.js';
import { release, take } from '../../views/lifetime/ownership.js';
import { View } from '../../views/view.js';
import type { CardPage } from './card-page.js';
import type { StackCard, StickyShare } from './stack-card.js';
import type { CardPose, Lane } from './stack-geometry.js';
import type { CardStackSettings, StickySource } from './stack-options.js';

const stays = (card: StackCard): boolean => card.transition.target === 1;

/** The cards of a stack, with all that follows from their order: life cycles, input and sticky elements. */
export class Deck extends View {
  /** From the bottom up, with those that are leaving. */
  cards: readonly StackCard[] = [];
  readonly #stickies = new Set<StickyShare>();
  #shown: { lane: Lane; poses: Map<StackCard, CardPose> } | undefined;

  constructor() {
    super({ label: 'Deck' });
  }

  get staying(): StackCard[] {
    return this.cards.filter(stays);
  }

  get top(): StackCard | undefined {
    return findLast(this.cards, stays);
  }

  add(card: StackCard): void {
    this.cards = [...this.cards, card];
    this._addPart(card);
  }

  share(subject: string, source: StickySource | null): StickyShare | null {
    const held = source && take(this, source, (node) => this._checkChild(subject, node));
    return held && ([...this.#stickies].find(({ node }) => node === held.node) ?? { ...held, owner: null });
  }

  dropPage(card: StackCard, page: CardPage): void {
    if (!card.pages.includes(page)) return;
    card.pages = card.pages.filter((other) => other !== page);
    // A card cannot be left with only pages that are leaving.
    if (!page.leaving) this.dropCard(card);
    page.stop();
    page.release();
    page.destroy();
  }

  dropCard(card: StackCard): void {
    if (!this.cards.includes(card)) return;
    this.cards = this.cards.filter((other) => other !== card);
    card.stop();
    for (const page of card.pages) this.dropPage(card, page);
    if (card.sticky?.node.parent === card) card.sticky.node.removeFromParent();
    card.destroy();
  }

  /** Brings the cards in line with the stack. This is safe to run at any moment, and from its own listeners. */
  sync(): void {
    for (const card of this.cards) card.interactiveChildren = card === this.top;
    const pages = (): (readonly [StackCard, CardPage])[] =>
      this.cards.flatMap((card) => card.pages.map((page) => [card, page] as const));
    for (const [, page] of pages()) page.interactiveChildren = !page.leaving;
    updateAppearances(
      pages,
      ([card, page]) => (this.cards.includes(card) ? this.#appearanceOf(card, page) : 'disappeared'),
      ([, page], appearance) => page.setAppearance(appearance),
    );
    for (const card of this.cards) {
      for (const page of card.pages) if (page.leaving && page.gone) this.dropPage(card, page);
      if (!stays(card) && card.transition.appearance === 'disappeared') this.dropCard(card);
    }
    this.#placeStickies();
  }

  show(lane: Lane, poses: readonly CardPose[], settings: CardStackSettings & { readonly dismissible: boolean }): void {
    this.#shown = { lane, poses: new Map(this.cards.map((card, index) => [card, poses[index]!])) };
    for (const [card, pose] of this.#shown.poses) {
      card.visible = pose.alpha > 0;
      if (card.visible) card.show(pose, settings);
      else for (const page of card.pages) page.holder.frozen = false;
    }
    this._node.invalidateArrangement();
  }

  protected override arrange(): void {
    if (!this.#shown) return;
    const { lane, poses } = this.#shown;
    for (const [card, { y, height }] of poses)
      if (card.parent === this && card.visible)
        this.place(card, { x: lane.x, y, width: lane.width, height }, NO_INSETS);
  }

  #appearanceOf(card: StackCard, page: CardPage): Appearance {
    const above = this.cards.slice(this.cards.indexOf(card) + 1).map(({ transition }) => transition.appearance);
    const has = (appearance: Appearance): boolean => above.includes(appearance);
    const uncovered = has('appeared')
      ? 'disappeared'
      : has('appearing')
        ? 'disappearing'
        : has('disappearing')
          ? 'appearing'
          : 'appeared';
    const morph = page.leaving ? (page.gone ? 'disappeared' : 'disappearing') : page.inPlace ? 'appeared' : 'appearing';
    return lesserOf(lesserOf(uncovered, morph), card.transition.appearance);
  }

  /** Each lies on the topmost card that has it, or on one that is leaving if no other does. */
  #placeStickies(): void {
    for (const { sticky } of this.cards) if (sticky) this.#stickies.add(sticky);
    for (const share of this.#stickies) {
      const { node, owner: previous } = share;
      const holders = this.cards.filter((card) => card.sticky === share);
      const card = findLast(holders, stays) ?? lastOf(holders);
      if (!card || node.destroyed) {
        this.#stickies.delete(share);
        release(share);
        continue;
      }
      if (node.parent !== card) card.addChild(node as Container);
      else if (lastOf(card.children) !== node) card.setChildIndex(node, card.children.length - 1);
      share.owner = card.page.controller;
      if (share.owner !== previous) guarded(() => node.ownerChanged?.(card.page.controller, previous));
    }
  }
}
