import type { Container } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { isEqual } from '../../../foundation/core/equality.js';
import { guarded } from '../../../foundation/core/errors.js';
import { listen } from '../../../foundation/core/listen.js';
import { mix } from '../../../foundation/core/math.js';
import type { Edge } from '../../../foundation/layout/docking.js';
import { boundsOf, NO_INSETS, overlaps, type Rect } from '../../../foundation/layout/geometry.js';
import { placePopover } from '../../../foundation/layout/popover-placement.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { after } from '../../../foundation/physics/timer.js';
import { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { isReachable } from '../../../runtime/host/reach.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { documentOf, visibleAnchorIn } from '../../../views/anchor.js';
import { Stack } from '../../../views/containers/stack.js';
import { watchReuse } from '../../../views/lifetime/reuse.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import { Attachments } from '../attachments.js';
import { SURFACE_LOOK } from '../look.js';
import { OverlayItem } from '../overlay-layer.js';

const MARGIN = 8;
const GAP = 8;
const WIDEST = 280;
const SPRING = springFromSettlingTime(220);
/** A popover names its own edge that faces the anchor. */
const FACING = { top: 'bottom', bottom: 'top', leading: 'trailing', trailing: 'leading' } as const;

/** What a node's tooltip shows. */
export interface TooltipSource {
  readonly edges: readonly Edge[];
  readonly content: (() => Container) | null;
  text(): string;
}

export const tooltips = new Attachments<TooltipSource>();

/** One tooltip, from the wait before it shows until it has faded. */
export class TooltipView extends OverlayItem {
  readonly node: Container;
  /** Asked on every frame. */
  isWanted: () => boolean;
  leaving = false;

  readonly #bubble = this._addPart(
    new Stack({
      ...SURFACE_LOOK,
      label: 'Tooltip',
      cornerRadius: 10,
      visible: false,
      padding: { top: 8, bottom: 8, leading: 12, trailing: 12 },
    }),
  );
  readonly #transition = new Transition({
    clock: () => this._clock,
    navigates: false,
    onProgress: () => this.#showProgress(),
    onAppearance: () => this.leaving && this.#transition.appearance === 'disappeared' && this.destroy(),
  });
  readonly #lifetime = new AbortController();
  readonly #isReused: () => boolean;
  /** The node's latest, which stays for the way out once it is detached. */
  #source: TooltipSource;
  #label: Label | undefined;
  #stopWaiting: (() => void) | undefined;
  #placedAt: Rect | null = null;

  constructor(ui: Vitrine, node: Container, isWanted: () => boolean) {
    super(ui, 'TooltipLayer', 'tooltip');
    this.node = node;
    this.#source = tooltips.get(node)!;
    this.isWanted = isWanted;
    this.eventMode = 'none';
    // The node has the text as its description already.
    describe(this, { hidden: true });
    skinned(this.#bubble, 'tooltip');
    const page = documentOf(ui)?.defaultView;
    const options = { capture: true, signal: this.#lifetime.signal };
    listen(page, 'keydown', ({ key }: KeyboardEvent) => key === 'Escape' && this.leave(), options);
    listen(page, ['pointerdown', 'wheel'], () => this.leave(), { ...options, passive: true });
    this.#isReused = watchReuse(node);
  }

  get shows(): boolean {
    return !this.destroyed && this.#bubble.visible;
  }

  /** Call once it is in the overlay. */
  enter(delay: number): void {
    this.#stopWaiting?.();
    if (delay > 0) this.#stopWaiting = after(this._clock!, delay, () => this.#show());
    else if (!this.shows) this.#show();
  }

  leave(): void {
    if (this.leaving) return;
    this.leaving = true;
    this.#stopWaiting?.();
    void this.#transition.driveTo(0, { spring: SPRING });
    if (this.#transition.appearance === 'disappeared') this.destroy();
  }

  protected override poll(): void {
    if (this.leaving) return;
    const { node } = this;
    const source = tooltips.get(node);
    // First, since the user's function may destroy anything.
    const text = source && !node.destroyed && !this.#isReused() ? source.text() : '';
    const anchor = text !== '' && isReachable(this.ui, node) ? visibleAnchorIn(this.ui, node) : null;
    if (this.leaving || !anchor || !overlaps(anchor, boundsOf(this.ui)) || !this.isWanted()) return this.leave();
    this.#source = source!;
    if (this.#label) this.#label.text = text;
    if (!isEqual(anchor, this.#placedAt)) this._node.invalidateArrangement();
  }

  protected override willEnd(): void {
    this.leaving = true;
    this.#stopWaiting?.();
    this.#transition.destroy();
    this.#lifetime.abort();
    for (const child of this.#bubble.removeChildren()) child.destroy({ children: true });
  }

  protected override arrange(): void {
    const bubble = this.#bubble;
    const anchor = (this.#placedAt = visibleAnchorIn(this, this.node) ?? this.#placedAt);
    if (!bubble.visible) return;
    const bounds = this.roomWithin(MARGIN);
    const width = Math.min(bounds.width, this.#label ? WIDEST * this.textScale : Infinity, bubble.fittingSize().width);
    const fitted = bubble.fittingSize({ width, height: Infinity });
    const edges = this.#source.edges.map((edge) => FACING[edge]);
    const { frame } = placePopover({ anchor, size: fitted, bounds, edges, arrow: { length: GAP, margin: 0 } });
    this.place(bubble, frame, NO_INSETS);
    bubble.origin.set(frame.width / 2, frame.height / 2);
  }

  #show(): void {
    const { content } = this.#source;
    const made = content && guarded(() => this.#bubble._checkChild('attachTooltip: what content made', content()));
    const text = made ? '' : this.#source.text();
    if (this.destroyed) return made?.destroy({ children: true });
    this.#bubble.addChild(made ?? (this.#label = new Label({ text, fontSize: 13, maxLines: 8 })));
    if (this.#label) skinned(this.#label, 'tooltip', 'text');
    this.#bubble.visible = true;
    this.#showProgress();
    void this.#transition.driveTo(1, { spring: SPRING });
  }

  #showProgress(): void {
    const { progress } = this.#transition;
    this.#bubble.alpha = progress;
    this.#bubble.scale.set(this.ui.reducedMotion ? 1 : mix(0.92, 1, progress));
  }
}
