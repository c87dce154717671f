import { findLast } from '../../foundation/core/arrays.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import type { Spring } from '../../foundation/physics/spring.js';
import { preferredSizeOf, SCREEN_QUERIES } from '../../runtime/controllers/containment.js';
import { Transition } from '../../runtime/controllers/transitions/transition.js';
import { Grabber } from '../../views/controls/grabber.js';
import type { Held } from '../../views/lifetime/ownership.js';
import { skinned } from '../../views/skin/skinning.js';
import type { Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';
import type { CardPage, PageHooks } from './card-page.js';
import type { CardPose, Lane } from './stack-geometry.js';
import type { CardStackSettings, Sticky } from './stack-options.js';

/** A sticky element, which several cards may share. */
export interface StickyShare extends Held<Sticky> {
  owner: CardPage['controller'] | null;
}

const GRABBER = { width: 52, height: 4 };
/** What the grabber takes from the top of the content's safe area. */
const GRABBER_ROOM = 20;

/** In the dark a shadow does not show, so a line tells one card from the next and from the scene. */
const DARK_EDGE = { width: 1, color: 'rgba(255, 255, 255, 0.14)' };

const raised = (theme: Theme): Theme['background'] => theme.raisedBackground;

/** One card of a stack: its surface, its pages and its springing height. */
export class StackCard extends View {
  readonly transition: Transition;
  pages: CardPage[] = [];
  sticky: StickyShare | null = null;
  readonly #height: AnimatedValue;
  readonly #grabber = this._addPart(new Grabber());
  readonly #dim = this._addPart(new View({ label: 'Dim', eventMode: 'none', zIndex: 3 }));
  #grabberRoom = 0;

  constructor(start: 0 | 1, hooks: PageHooks) {
    super({ label: 'StackCard', clip: true, eventMode: 'static' });
    skinned(this, 'card').isRenderGroup = true;
    Object.assign(this.#grabber, { eventMode: 'none', zIndex: 2 });
    this.transition = new Transition({
      start,
      clock: hooks.clock,
      onProgress: hooks.onMove,
      onAppearance: hooks.onRest,
    });
    this.#height = new AnimatedValue({ tolerance: 0.1, clock: hooks.clock, onChange: hooks.onMove });
  }

  /** The page that is in place or arriving. */
  get page(): CardPage {
    return findLast(this.pages, (page) => !page.leaving)!;
  }

  /** The card's height when it is in front. */
  get frontHeight(): number {
    return Math.max(0, this.#height.position);
  }

  /** Measures its content. With no `spring`, or the first time, it takes that height at once. */
  fit({ width, tallest }: Lane, { grabber, morphInitialVelocity }: CardStackSettings, spring: Spring | null): void {
    const { page } = this;
    const { top, right, bottom, left } = this._node.padding;
    this.#grabberRoom = (grabber ? GRABBER_ROOM : 0) + top;
    const height = Math.min(
      tallest,
      Math.ceil(
        preferredSizeOf(page.controller, { width: Math.max(0, width - left - right), height: Infinity }).height,
      ) +
        this.#grabberRoom +
        bottom,
    );
    const unmeasured = this.#height.target === 0;
    page.contentHeight = height;
    if (height === this.#height.target) return;
    const velocity = this.#height.moving ? undefined : morphInitialVelocity * (height - this.#height.position);
    if (spring && !unmeasured) this.#height.spring(height, spring, { velocity });
    else this.#height.jump(height);
  }

  show({ scale, depth, alpha }: CardPose, settings: CardStackSettings & { readonly dismissible: boolean }): void {
    const { cornerRadius, background, material, shadow, grabber, dim, snapshotsBehind, snapshotsMorphs } = settings;
    const look = {
      cornerRadius,
      background: background ?? (material ? null : raised),
      material,
      shadow,
      border: this.theme.scheme === 'dark' && !material ? DARK_EDGE : null,
    };
    for (const [key, value] of Object.entries(look))
      if (Reflect.get(this, key) !== value) Reflect.set(this, key, value);
    this.scale.set(scale);
    this.alpha = alpha;
    this.#dim.alpha = Math.min(1, dim * depth);
    if (this.#dim.background !== settings.dimColor) this.#dim.background = settings.dimColor;
    this.#grabber.visible = grabber && !this.hidesGrabber(settings);
    this.#grabber.alpha = Math.max(0, 1 - depth);
    if (grabber) this.#grabber.grabberStyle = { ...GRABBER, ...settings.grabberStyle };
    for (const page of this.pages) {
      page.holder.frozen = (snapshotsBehind && depth >= 1) || (snapshotsMorphs && page.leaving);
      // Only a strip of a card behind shows, and the tops of letters there would be litter.
      page.holder.alpha = snapshotsBehind ? 1 : Math.max(0, 1 - depth);
      page.holder.renderable = page.holder.alpha > 0;
    }
    this._node.invalidateArrangement();
  }

  hidesGrabber({
    hidesGrabberWhenLocked,
    dismissible,
  }: CardStackSettings & { readonly dismissible: boolean }): boolean {
    return hidesGrabberWhenLocked && (!dismissible || SCREEN_QUERIES.preventsDismissal(this.page.controller));
  }

  stop(): void {
    this.transition.destroy();
    this.#height.stop();
  }

  protected override arrange(size: Size): void {
    const { width } = size;
    const safeArea = { ...this._node.padding, top: this.#grabberRoom };
    this.origin.set(width / 2, 0);
    for (const page of this.pages) {
      page.frame = { width, height: page.contentHeight };
      this.place(page, { x: page.pose(), y: 0, width, height: page.contentHeight }, safeArea);
    }
    const sticky = this.sticky?.node;
    if (sticky instanceof View && sticky.parent === this) this.place(sticky, boundsOf(size), safeArea);
    this.place(this.#grabber, { x: 0, y: this._node.padding.top, width, height: GRABBER_ROOM });
    this.place(this.#dim, boundsOf(size));
  }
}
