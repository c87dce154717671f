import type { PointData } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { checkBoolean, checkFunction, checkRange } from '../../foundation/core/checks.js';
import { isEqual } from '../../foundation/core/equality.js';
import { reject, reportingOnce } from '../../foundation/core/errors.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { clamp, mix, ramp } from '../../foundation/core/math.js';
import { option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { checkEdges, type Edge } from '../../foundation/layout/docking.js';
import { boundsOf, EDGES, insetRect, type Rect } from '../../foundation/layout/geometry.js';
import { placePopover, type PopoverPlacement } from '../../foundation/layout/popover-placement.js';
import { frontControllers } from '../../runtime/controllers/containment.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import type { PresentationContext, PresentationStyle } from '../../runtime/controllers/presentation/presentation.js';
import { setPresentationDelegate } from '../../runtime/controllers/presentation/style.js';
import { anchorIn, checkAnchor, visibleAnchorIn, type Anchor } from '../../views/anchor.js';
import { type SkinPart } from '../../views/skin/parts.js';
import { View } from '../../views/view.js';
import { scrollsItself } from '../sheet/sheet-measurer.js';
import { checkSheetOptions, type SheetOptions, type SheetValues } from '../sheet/sheet-options.js';
import { showDetached, type DetachedState } from '../sheet/sheet-view.js';
import { Sheet } from '../sheet/sheet.js';
import { ARROW_LENGTH, PopoverArrow } from './popover-arrow.js';

/** A sheet's options give it its look in both forms, and its detents as a sheet: by default medium and large. */
export type PopoverOptions = Pick<PopoverSettings, 'anchor'> & Partial<PopoverSettings> & SheetOptions;
export type PopoverPresentation = Popover;

const MARGIN = 10;
const RADIUS = 14;
/** For content that does not say: the width that it is measured at, the least, and the size if it measures nothing. */
const WIDTHS = { most: 360, least: 160, unknown: 320 };
const UNKNOWN_HEIGHT = 400;
/** A popover dims far less than a sheet. */
const SCRIM = 0.4;
const NO_INSETS = { top: 0, leading: 0, bottom: 0, trailing: 0 };

function checkUnitPoint(subject: string, point: PointData): PointData {
  return { x: checkRange(`${subject}.x`, point?.x, 0, 1), y: checkRange(`${subject}.y`, point.y, 0, 1) };
}

export const POPOVER_OPTIONS = {
  /** What the popover points at, and follows. With `null` it lies in the middle. */
  anchor: option<Anchor | null>(null, orNull(checkAnchor)),
  /** Points at this spot of the anchor, from 0 to 1 along each side, with x from the leading edge. Default all of it. */
  anchorPoint: option<PointData | null>(null, orNull(checkUnitPoint)),
  /** Gets the rectangle that it would point at, with x from the leading edge, and returns the one to use. Default none. */
  adjustAnchorRect: option<((rect: Rect) => Rect) | null>(null, checkFunction),
  /** The popover's edges that the arrow may be on, best first: with `'top'` it lies below its anchor. Default all. */
  arrowEdges: option<readonly Edge[]>(EDGES, checkEdges),
  /** Whether the popover becomes a sheet in compact width. Default true. */
  adapts: option(true, checkBoolean),
  /** Whether an arrow points at the anchor. Default true. */
  showsArrow: option(true, checkBoolean),
};

export type PopoverSettings = OptionValues<typeof POPOVER_OPTIONS>;

export interface Popover extends PopoverSettings {}

/** One presentation for both forms, so that a resize changes nothing but its shape. */
export class Popover extends Sheet {
  static {
    defineOptions(this, 'popover', POPOVER_OPTIONS);
  }

  readonly #arrow = this.panel._addPart(new PopoverArrow());
  /** What it last pointed at, for when the anchor has gone. */
  #target: Rect | null = null;
  /** The anchor, once some of it has been seen. */
  #seen: Anchor | undefined;
  #placed: PopoverPlacement | undefined;
  readonly #adjustedAnchor = reportingOnce((): Rect => {
    const rect = this.#target!;
    const { adjustAnchorRect } = this;
    const adjusted =
      adjustAnchorRect && checkAnchor('popover: what adjustAnchorRect returned', adjustAnchorRect({ ...rect }));
    return { ...rect, ...adjusted };
  });

  /** @internal */
  constructor(context: PresentationContext, values: SheetValues & PopoverSettings) {
    super(context, values);
    this._useOptions(POPOVER_OPTIONS, values);
    // Nothing announces the moves of an anchor in the host's own scene.
    const isOurs = (anchor: Anchor): boolean => anchor instanceof View && isWithin(anchor, this._layer.parent!);
    setPresentationDelegate(this, { pollsAtRest: () => this.anchor !== null && !isOurs(this.anchor) });
  }

  /** False while it is a sheet. */
  get isPopover(): boolean {
    return !this.adapts || this.room.sizeClass.width === 'regular';
  }

  protected override get modal(): boolean {
    return this.isPopover || super.modal;
  }

  protected override poll(): void {
    super.poll();
    if (this.isPopover && !isEqual(this.#place(this.room), this.#placed)) this.invalidatePose();
  }

  protected override pose(room: Room): Pose {
    const asSheet = super.pose(room);
    const placement = this.isPopover ? this.#place(room) : null;
    const pointer = this.showsArrow && !placement?.isAnchorHidden ? placement?.arrow : null;
    this.#arrow.show(pointer ?? null, this._view.face, this._arrowBackground);
    if (!placement) return asSheet;
    const { frame, arrow, chrome, rigidHeight } = placement;
    this.#placed = placement;
    showDetached(this._view, { chrome, rigidHeight, radius: this.#radius });
    const tips = {
      top: { x: arrow?.offset ?? 0, y: -ARROW_LENGTH },
      bottom: { x: arrow?.offset ?? 0, y: frame.height + ARROW_LENGTH },
      leading: { x: -ARROW_LENGTH, y: arrow?.offset ?? 0 },
      trailing: { x: frame.width + ARROW_LENGTH, y: arrow?.offset ?? 0 },
    };
    return {
      frame,
      safeArea: NO_INSETS,
      scrim: SCRIM * this.progress,
      alpha: ramp(this.entry, 0, 0.6),
      scale: mix(arrow ? 0.4 : 0.85, 1, this.entry),
      ...(arrow && { origin: tips[arrow.edge] }),
    };
  }

  /** @internal */
  override get _isSheet(): boolean {
    return !this.isPopover;
  }

  /** @internal */
  override get _surfacePart(): SkinPart | undefined {
    return this.isPopover ? 'popover' : 'sheet';
  }

  /** @internal */
  get _arrowBackground(): View['background'] {
    return this._view.face.background;
  }

  get #radius(): number {
    return this.cornerRadius ?? RADIUS;
  }

  /** Points at what shows of the anchor. Returns false if that has gone out of sight, which leaves the bubble where it is. */
  #followAnchor(): boolean {
    const { anchor, anchorPoint: point } = this;
    if (!anchor) this.#target = null;
    const whole = anchor && anchorIn(this._layer, anchor);
    if (!whole) return true;
    const visible = visibleAnchorIn(this._layer, anchor);
    if (visible) this.#seen = anchor;
    else if (this.#seen === anchor) return false;
    const { x, y, width, height } = visible ?? whole;
    this.#target = point
      ? {
          x: clamp(whole.x + point.x * whole.width, x, x + width),
          y: clamp(whole.y + point.y * whole.height, y, y + height),
          width: 0,
          height: 0,
        }
      : { x, y, width, height };
    return true;
  }

  #place({
    size,
    safeArea,
    keyboard,
  }: Room): PopoverPlacement & Omit<DetachedState, 'radius'> & { isAnchorHidden: boolean } {
    const { controller, arrowEdges } = this;
    const safe = insetRect(boundsOf(size), { ...safeArea, bottom: Math.max(safeArea.bottom, keyboard) });
    const bounds = insetRect(safe, { top: MARGIN, leading: MARGIN, bottom: MARGIN, trailing: MARGIN });
    const stated = frontControllers(controller).find((each) => each.preferredSize?.width !== undefined)?.preferredSize
      ?.width;
    const measured = this.preferredSize({ width: WIDTHS.most, height: Infinity }).width;
    const { top, right, bottom, left } = this._view.face._node.padding;
    const width = Math.min(
      bounds.width,
      (stated ?? (measured > 0 ? Math.max(WIDTHS.least, measured) : WIDTHS.unknown)) + left + right,
    );
    const height = this.preferredSize({ width: Math.max(0, width - left - right), height: Infinity }).height;
    const chrome = { strip: 0, ...this._view.face.measureChrome(width, 0) };
    const isAnchorHidden = !this.#followAnchor();
    const placement = placePopover({
      anchor: this.#target && (this.#adjustedAnchor() ?? this.#target),
      size: { width, height: (height || UNKNOWN_HEIGHT) + chrome.header + chrome.footer + top + bottom },
      bounds,
      edges: arrowEdges,
      arrow: { length: ARROW_LENGTH, margin: this.#radius * 1.3 + ARROW_LENGTH },
    });
    return {
      ...placement,
      isAnchorHidden,
      chrome,
      rigidHeight: scrollsItself(lastOf(frontControllers(controller))!) ? 0 : height,
    };
  }
}

/** A bubble that points at its anchor, and in compact width a sheet. */
export function popover(options: PopoverOptions): PresentationStyle<PopoverPresentation> {
  if (options?.anchor === undefined) reject('popover: anchor', undefined, 'a Pixi Container, a rectangle or a point');
  const values = checkSheetOptions('popover', { detents: ['medium', 'large'], ...options }, POPOVER_OPTIONS);
  return {
    coversTabBar: values.coversTabBar,
    _values: values,
    createPresentation: (context) => new Popover(context, values),
  };
}
