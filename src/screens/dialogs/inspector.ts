import { addMember } from '../../engine/pointers/members.js';
import { checkSize } from '../../foundation/core/checks.js';
import { isEqual } from '../../foundation/core/equality.js';
import { VitrineError } from '../../foundation/core/errors.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import type { Size } from '../../foundation/layout/geometry.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import type { PresentationContext, PresentationStyle } from '../../runtime/controllers/presentation/presentation.js';
import { describeDivider, type Column } from '../../views/controls/divider-semantics.js';
import { skinned } from '../../views/skin/skinning.js';
import { View } from '../../views/view.js';
import type { Chrome } from '../sheet/sheet-face.js';
import { checkSheetOptions, type SheetOptions, type SheetValues } from '../sheet/sheet-options.js';
import { showDetached } from '../sheet/sheet-view.js';
import { Sheet } from '../sheet/sheet.js';

/** A sheet's options give it its look in both forms, and its detents as a sheet: by default medium and large. */
export type InspectorOptions = Partial<InspectorSettings> & SheetOptions;
export type InspectorPresentation = Inspector;

const INSPECTOR_OPTIONS = {
  /** The column's least width, in layout units. Default 240. */
  minWidth: option(240, checkSize),
  /** The column's width until the user drags its edge, in layout units. Default 320. */
  idealWidth: option(320, checkSize),
  /** The column's greatest width, in layout units. Default 480. */
  maxWidth: option(480, checkSize),
};

export type InspectorSettings = OptionValues<typeof INSPECTOR_OPTIONS>;
const GRIP_WIDTH = 16;
/** The root keeps at least this much. */
const LEAST_ROOT = 320;

/** A hairline along the leading edge, in the middle of something to take hold of. */
class ColumnEdge extends View {
  readonly grip = this._addPart(new View({ label: 'InspectorDivider', eventMode: 'static', cursor: 'col-resize' }));
  readonly #line = this._addPart(
    skinned(new View({ background: (theme) => theme.separator, eventMode: 'none' }), 'separator'),
  );

  protected override arrange({ height }: Size): void {
    this.place(this.grip, { x: -GRIP_WIDTH / 2, y: 0, width: GRIP_WIDTH, height });
    this.place(this.#line, { x: 0, y: 0, width: 1 / Math.max(1, this._environment.pixelRatio), height });
  }
}

interface Inspector extends InspectorSettings {}

class Inspector extends Sheet {
  static {
    defineOptions(this, 'inspector', INSPECTOR_OPTIONS);
  }

  readonly #edge = this.panel._addPart(new ColumnEdge());
  /** What the user has dragged it to. A drag may take this past the limits. */
  #chosen: number | undefined;
  #chrome: Omit<Chrome, 'strip'> | undefined;

  constructor(context: PresentationContext, values: SheetValues & InspectorSettings) {
    super(context, values);
    this._useOptions(INSPECTOR_OPTIONS, values, (key) => key === 'idealWidth' && (this.#chosen = undefined));
    const settle = (): void => {
      this.#chosen &&= this.columnWidth;
    };
    const column = (): Column => ({
      width: this.columnWidth,
      min: this.minWidth,
      max: this.maxWidth,
    });
    describeDivider(this.#edge.grip, -1, column, (width) => (this.columnWidth = width));
    addMember(this.#edge.grip, {
      kind: 'drag',
      axis: 'horizontal',
      hold: () => false,
      accepts: () => true,
      recover: () => 0,
      take: (delta) => {
        this.#chosen = (this.#chosen ?? this.columnWidth) + (this.panel.direction === 'rtl' ? delta : -delta);
        this.invalidatePose();
        return delta;
      },
      release: settle,
      cancel: settle,
    });
  }

  /** False while it is a sheet. */
  get isColumn(): boolean {
    return this.room.sizeClass.width === 'regular';
  }

  /** Not counting the safe area at its edge. Setting it is as if the user had dragged it there. */
  get columnWidth(): number {
    const { minWidth, idealWidth, maxWidth } = this;
    return clamp(this.#chosen ?? idealWidth, minWidth, Math.min(maxWidth, this.room.size.width - LEAST_ROOT));
  }

  set columnWidth(width: number) {
    this.#chosen = checkSize('inspector: columnWidth', width);
    this.invalidatePose();
  }

  protected override get modal(): boolean {
    return !this.isColumn && super.modal;
  }

  protected override poll(): void {
    super.poll();
    if (this.isColumn && !isEqual(this._view.face.measureChrome(this.columnWidth, 0), this.#chrome))
      this.invalidatePose();
  }

  protected override pose(room: Room): Pose {
    const asSheet = super.pose(room);
    this.#edge.visible = this.isColumn;
    if (!this.isColumn) return asSheet;
    const { size, safeArea, keyboard } = room;
    const width = this.columnWidth + safeArea.trailing;
    const shown = width * clamp(this.entry, 0, 1);
    const chrome = this._view.face.measureChrome(this.columnWidth, 0);
    this.#chrome = chrome;
    showDetached(this._view, { chrome: { strip: 0, ...chrome }, rigidHeight: 0, radius: 0 });
    return {
      frame: { x: size.width - shown, y: 0, width, height: size.height },
      safeArea: { ...safeArea, leading: 0, bottom: Math.max(safeArea.bottom, keyboard) },
      rootInset: width * this.progress,
    };
  }

  /** @internal */
  override get _isSheet(): boolean {
    return !this.isColumn;
  }
}

/** A column at the trailing edge that the root makes room for, and in compact width a sheet. */
export function inspector(options: InspectorOptions = {}): PresentationStyle<InspectorPresentation> {
  const values = checkSheetOptions(
    'inspector',
    { detents: ['medium', 'large'], shadow: null, ...options },
    INSPECTOR_OPTIONS,
  );
  if (values.minWidth > values.maxWidth)
    throw new VitrineError(
      `inspector: minWidth is ${values.minWidth}, but must not be more than maxWidth, which is ${values.maxWidth}.`,
    );
  return {
    coversTabBar: values.coversTabBar,
    _values: values,
    createPresentation: (context) => new Inspector(context, values),
  };
}
