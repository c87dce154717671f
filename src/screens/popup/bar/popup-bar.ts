import type { DestroyOptions } from 'pixi.js';
import { toSemantics } from '../../../engine/semantics/accessibility.js';
import { describe, stepsOf, type Semantics } from '../../../engine/semantics/semantics.js';
import { boundsOf, NO_INSETS, type DirectionalInsets, type Size } from '../../../foundation/layout/geometry.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { Pressable } from '../../../views/controls/pressable.js';
import { EnvironmentScope } from '../../../views/environment-scope.js';
import { DETACHED, type Environment } from '../../../views/environment.js';
import { ImageView } from '../../../views/image/image-view.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Slot } from '../../../views/slot.js';
import { overrideTheme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { BarContents, type BarFace } from './bar-contents.js';
import type { PagerHooks } from './title-pager.js';

export interface BarHooks extends PagerHooks {
  onPress(): void;
}

export interface BarPose {
  /** The size of the bar's contents, which keep this size as it grows. */
  readonly resting: Size;
  readonly insets: Pick<DirectionalInsets, 'leading' | 'trailing'>;
  readonly contentsAlpha: number;
}

const SHINE = { width: 1, color: 'rgba(255, 255, 255, 0.75)' };

/** A custom bar lies on the bar's material, so it has no background unless it names one. */
class CustomHolder extends EnvironmentScope {
  constructor() {
    super({ label: 'CustomBar' }, ({ theme }) => ({ theme: overrideTheme(theme, { background: 'transparent' }) }));
  }

  protected override arrange(size: Size): void {
    for (const child of this.children) this.place(child, boundsOf(size));
  }
}

/** The bar. As the popup opens, it is the panel that grows behind the content. */
export class PopupBar extends View {
  readonly #highlight = this._addPart(new View({ label: 'Highlight', alpha: 0 }));
  readonly #hairline = this._addPart(
    skinned(new View({ label: 'Hairline', background: (theme) => theme.separator }), 'separator'),
  );
  readonly artwork = this._addPart(new ImageView({ label: 'Artwork' }));
  readonly contents: BarContents;
  readonly #customHolder = this._addPart(new CustomHolder());
  readonly custom = new Slot<Controller>(this.#customHolder, 'PopupContainer: customBar');
  /** The bar's artwork is in flight, and must not fade with the rest. */
  flying = false;
  #pose: BarPose = { resting: { width: 0, height: 0 }, insets: { leading: 0, trailing: 0 }, contentsAlpha: 1 };
  #face: BarFace | undefined;
  #pressed = 0;
  /** What it would inherit with no direction of its own. */
  #outer = DETACHED;

  constructor(hooks: BarHooks) {
    super({ label: 'PopupBar' });
    skinned(this, 'popupBar');
    this.contents = this._addPart(new BarContents(this.artwork, hooks));
    const onHighlight = (amount: number): void => {
      this.#pressed = amount;
      this.#fadeHighlight();
    };
    void new Pressable(this, { onPress: hooks.onPress, onHighlight });
    describe(this, () => this.#describe(hooks));
  }

  show(face: BarFace): void {
    const { look, metrics } = face;
    // Only what has changed, so that a look which was set on this view itself stays.
    for (const key of ['material', 'background', 'shadow'] as const)
      if (look[key] !== this.#face?.look[key]) Reflect.set(this, key, look[key]);
    if (look.shine !== this.#face?.look.shine) this.border = look.shine ? SHINE : null;
    const turns = look.direction !== (this.#face?.look.direction ?? null);
    this.#face = face;
    if (turns) this._inherit(this.#outer);
    this.#highlight.background = look.highlightColor;
    this.#hairline.visible = !metrics.floats;
    this.contents.show(face);
    this._node.invalidateArrangement();
  }

  pose(pose: BarPose): void {
    this.#pose = pose;
    for (const part of [this.contents, this.#customHolder, this.#hairline]) part.alpha = pose.contentsAlpha;
    this.artwork.alpha = this.flying ? 1 : pose.contentsAlpha;
    this.interactiveChildren = pose.contentsAlpha > 0;
    this.#fadeHighlight();
    this._node.invalidateArrangement();
  }

  override destroy(options?: DestroyOptions): void {
    // The artwork is the item's and a custom bar the caller's, whatever the options say.
    if (!this.destroyed) this.artwork.image = null;
    this.custom.set(null);
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { resting, insets } = this.#pose;
    const width = Math.max(0, resting.width - insets.leading - insets.trailing);
    const start = this.direction === this.#outer.direction ? insets.leading : insets.trailing;
    const frame = { x: (size.width - resting.width) / 2 + start, y: 0, width, height: resting.height };
    this.contents.visible = this.custom.node === null;
    const artwork = this.contents.visible ? this.contents.layOut(frame) : null;
    this.artwork.visible = artwork !== null;
    this.#highlight.cornerRadius = this.cornerRadius;
    this.place(this.#highlight, boundsOf(size), NO_INSETS);
    this.place(this.#hairline, {
      x: 0,
      y: 0,
      width: size.width,
      height: 1 / Math.max(1, this._environment.pixelRatio),
    });
    for (const part of [this.contents, this.#customHolder]) this.place(part, frame, NO_INSETS);
    if (!artwork) return;
    const { x, side } = artwork;
    this.place(this.artwork, { x: frame.x + x, y: (frame.height - side) / 2, width: side, height: side });
  }

  override _inherit(from: Environment): void {
    const direction = this.#face?.look.direction;
    this.#outer = from;
    super._inherit(direction && direction !== from.direction ? { ...from, direction } : from);
  }

  #describe(hooks: BarHooks): Semantics {
    const { item, title } = this.#face ?? {};
    const custom = this.custom.node;
    const titles = [item?.title || title, item?.subtitle].filter(Boolean).join(', ');
    return {
      label: (!custom && titles) || undefined,
      fallback: this._environment.strings.popupBar,
      hidden: this.eventMode === 'none',
      states: { haspopup: 'dialog' },
      adjust: (move, spatial) => {
        const pages = !spatial && hooks.pages() && (move === 'left' || move === 'right');
        if (pages) void this.contents.titles.turn(stepsOf(move, this.direction) as 1 | -1, true);
        return pages;
      },
      ...(custom?.customBarOptions?.tap === false && {
        role: 'group',
        activate: undefined,
        adjust: undefined,
        states: {},
      }),
      ...toSemantics(item?.accessibility ?? {}),
    };
  }

  #fadeHighlight(): void {
    // Glass has a response of its own.
    const shows = !this._paint.material?._interactive && this.custom.node?.customBarOptions?.highlight !== false;
    this.#highlight.alpha = shows ? this.#pressed * this.#pose.contentsAlpha : 0;
  }
}
