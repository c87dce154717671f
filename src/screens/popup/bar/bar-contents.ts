import { Texture, type Container, type DestroyOptions } from 'pixi.js';
import { toSemantics } from '../../../engine/semantics/accessibility.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { reversed } from '../../../foundation/core/arrays.js';
import { snap, type Size } from '../../../foundation/layout/geometry.js';
import { Capsule } from '../../../views/capsule.js';
import { progressSemantics } from '../../../views/controls/progress-view.js';
import { EnvironmentScope } from '../../../views/environment-scope.js';
import { ImageView } from '../../../views/image/image-view.js';
import { replaceNodes } from '../../../views/node-list.js';
import { overrideTheme, pick } from '../../../views/theme.js';
import { sizeOf } from '../../../views/view.js';
import type { BarLook } from '../model/popup-appearance.js';
import type { BarMetrics } from '../model/popup-geometry.js';
import type { PopupItem } from '../model/popup-item.js';
import { PAGER_FADE, TitlePager, type PagerHooks } from './title-pager.js';

/** All that the bar shows, but for what changes on every frame. */
export interface BarFace {
  readonly item: PopupItem | null;
  readonly revision: number | undefined;
  /** For an item that has none. */
  readonly title: string;
  readonly look: BarLook;
  readonly metrics: BarMetrics;
}

const IMAGE_RADIUS = 6;
/** A button has some room around its glyph already. */
const BUTTON_END_PADDING = 8;
/** Narrower titles would show nothing but an ellipsis. */
const NARROWEST_TITLES = 44;
const PROGRESS_THICKNESS = 2;

/** What the bar shows of an item. It keeps its resting size while the bar grows, so nothing is measured or drawn again. */
export class BarContents extends EnvironmentScope {
  readonly titles: TitlePager;
  readonly #track = this._addPart(new Capsule('Track', (theme) => theme.fill));
  readonly #line = this._addPart(new Capsule('Progress', (theme) => theme.accent));
  #buttons: Record<'leading' | 'trailing', readonly Container[]> = { leading: [], trailing: [] };
  #plan: { rows: { x: number; row: { button: Container; size: Size }[] }[]; from: number; to: number } | undefined;
  #face: BarFace | undefined;
  #progress: number | null = null;
  readonly #artwork: ImageView;

  /** The artwork is not its child, since that stays in sight for its flight as the rest fades. */
  constructor(artwork: ImageView, hooks: PagerHooks) {
    // With no host, this may run before the fields exist.
    super({ label: 'Contents' }, ({ host, theme }) => {
      const accent = host && pick(this.#face?.look.buttonTint, theme);
      return accent === null || accent === undefined ? {} : { theme: overrideTheme(theme, { accent }) };
    });
    this.#artwork = Object.assign(artwork, { contentMode: 'fill', cornerRadius: IMAGE_RADIUS });
    this.titles = describe(this._addPart(new TitlePager(hooks)), { hidden: true });
    describe(artwork, () => ({ standsAlone: true, ...toSemantics(this.#face?.item?.imageAccessibility ?? {}) }));
    describe(this.#track, () => ({
      ...progressSemantics(this.#progress ?? 0, this),
      hidden: this.#track._paint.width === 0,
      order: 1,
      ...toSemantics(this.#face?.item?.progressAccessibility ?? {}),
    }));
  }

  show(face: BarFace): void {
    const { item, title, look, metrics } = face;
    if (item !== this.#face?.item) this.titles.abandonTurn();
    const retints = look.buttonTint !== (this.#face?.look.buttonTint ?? null);
    this.#face = face;
    if (retints) this.refresh();
    this.titles.show({ title: item?.title || title, subtitle: item?.subtitle ?? '' }, look, metrics);
    this.#artwork.image = item?.image instanceof Texture && item.image.destroyed ? null : (item?.image ?? null);
    this.#artwork.shadow = look.imageShadow;
    this.#line.background = look.tint;
    this.#setButtons(item?.leadingButtons ?? [], item?.buttons ?? []);
    this.invalidateLayout();
  }

  /** Redraws the progress line, with no layout. */
  showProgress(progress: number | null): void {
    if (progress === this.#progress) return;
    this.#progress = progress;
    this.#placeProgress();
  }

  override destroy(options?: DestroyOptions): void {
    this.#setButtons([], []);
    super.destroy(options);
  }

  /** Places its parts, and returns the artwork's frame; `null` if there is no room for that. */
  layOut({ width, height }: Size): { x: number; side: number } | null {
    if (!this.#face) return null;
    const { metrics } = this.#face;
    // Having asked, the bar hears when a button changes its size.
    this.fittingSize();
    const leading = this.#rowOf('leading', height);
    const trailing = this.#rowOf('trailing', height);
    const rowWidth = (row: typeof leading): number => row.reduce((sum, { size }) => sum + size.width, 0);
    const start = leading.length > 0 ? BUTTON_END_PADDING + rowWidth(leading) : metrics.padding;
    const end = width - (trailing.length > 0 ? BUTTON_END_PADDING + rowWidth(trailing) : metrics.padding);
    const side = this.#artwork.image !== null && start + metrics.image <= end ? metrics.image : 0;
    const after = start + (side > 0 ? side + metrics.imageToTitle : BUTTON_END_PADDING / 2);
    const margin = Math.max(after, width - end);
    const [from, to] = metrics.centred && width - 2 * margin >= width / 3 ? [margin, width - margin] : [after, end];
    this.#plan = {
      rows: [
        { x: BUTTON_END_PADDING, row: leading },
        { x: end, row: trailing },
      ],
      from,
      to,
    };
    this._node.invalidateArrangement();
    return side > 0 ? { x: start, side } : null;
  }

  protected override arrange({ height }: Size): void {
    if (!this.#plan) return;
    const { rows, from, to } = this.#plan;
    for (const { x: start, row } of rows) {
      let x = start;
      for (const { button, size } of row) {
        if (button.parent === this) this.place(button, { x, y: (height - size.height) / 2, ...size });
        x += size.width;
      }
    }
    this.titles.visible = to - from >= NARROWEST_TITLES;
    const width = Math.max(0, to - from + 2 * PAGER_FADE);
    this.place(this.titles, { x: from - PAGER_FADE, y: 0, width, height: Math.max(0, height - PROGRESS_THICKNESS) });
    this.#track.adopt(this._environment);
    this.#line.adopt(this._environment);
    this.#placeProgress();
  }

  /** Playback controls read left to right in every language. */
  #rowOf(end: 'leading' | 'trailing', height: number): { button: Container; size: Size }[] {
    const buttons = this.#buttons[end].filter((button) => button.parent === this && button.visible);
    return (this.direction === 'ltr' || this.#face?.look.mirrorsButtons ? buttons : reversed(buttons)).map(
      (button) => ({
        button,
        size: sizeOf(button, { width: Infinity, height }),
      }),
    );
  }

  #placeProgress(): void {
    if (!this.#face) return;
    const { look, metrics } = this.#face;
    // On a capsule it runs along the straight part, just inside the lit rim.
    const [inset, rim] = metrics.floats ? [Math.min(this.height / 2, look.cornerRadius ?? Infinity), 1] : [0, 0];
    const length = this.#progress === null || look.progress === 'none' ? 0 : Math.max(0, this.width - 2 * inset);
    const y = look.progress === 'top' ? rim : this.height - PROGRESS_THICKNESS - rim;
    const track = { x: inset, y, width: length, height: PROGRESS_THICKNESS };
    this.#track.show(track, this.width);
    this.#line.show(
      { ...track, width: snap(length * (this.#progress ?? 0), this._environment.pixelRatio) },
      this.width,
    );
  }

  #setButtons(leading: readonly Container[], trailing: readonly Container[]): void {
    const before = this.#buttons;
    replaceNodes(this, [...before.leading, ...before.trailing], [...leading, ...trailing]);
    this.#buttons = { leading, trailing };
  }
}
