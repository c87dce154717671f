import { addMember } from '../../../engine/pointers/members.js';
import { yieldToDrags } from '../../../engine/pointers/scrim.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { reversed } from '../../../foundation/core/arrays.js';
import { isEqual } from '../../../foundation/core/equality.js';
import { boundsOf, insetsWithin, type Size } from '../../../foundation/layout/geometry.js';
import { describeDivider } from '../../../views/controls/divider-semantics.js';
import { Pressable, TARGET } from '../../../views/controls/pressable.js';
import { EnvironmentScope } from '../../../views/environment-scope.js';
import { skinned } from '../../../views/skin/skinning.js';
import { overrideTheme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { ROW_HEIGHTS } from '../bar-heights.js';
import { SidebarButton } from './sidebar-button.js';
import { splitSpans, type ColumnWidth, type SideColumn, type Span } from './split-geometry.js';

export const SIDE_COLUMNS = ['sidebar', 'supplementary'] as const;
export const COLUMNS = [...SIDE_COLUMNS, 'detail'] as const;

export type SideColumnName = (typeof SIDE_COLUMNS)[number];
export type ColumnName = (typeof COLUMNS)[number];

export interface SplitColumnsOptions {
  /** `null` for a column that does not exist. */
  readonly column: (name: SideColumnName) => SideColumn | null;
  readonly settings: () => {
    readonly detailWidth: ColumnWidth;
    readonly showsSidebarButton: boolean;
    readonly sidebarMaterial: View['material'];
  };
  readonly onToggle: () => void;
  readonly resizable: () => boolean;
  readonly onResize: (name: SideColumnName, width: number) => void;
  readonly onScrimPress: () => void;
  /** A pointer or a wheel has come to a column, or a screen has been pushed in it. */
  readonly onUse: (name: ColumnName) => void;
}

const USES = ['pointerdowncapture', 'wheelcapture', 'pushedInside'];
const GRIP = 16;
const BUTTON_MARGIN = 8;
const SCRIM_ALPHA = 0.2;
const OVERLAY_SHADOW = { color: 'rgba(0, 0, 0, 0.22)', blur: 32 };

/** Gives its child the whole of its frame. */
class ColumnHost extends EnvironmentScope {
  readonly #traits: { translucent: boolean; reservedLeading: number };

  constructor(label: string, traits = { translucent: false, reservedLeading: 0 }) {
    super({ label, eventMode: 'static' }, ({ theme }) => ({
      theme: overrideTheme(theme, traits.translucent ? { background: 'transparent' } : null),
      reservedLeading: traits.reservedLeading,
    }));
    this.#traits = traits;
  }

  /** `reservedLeading` is what the sidebar button takes from a top bar in the column. */
  show(material: View['material'], reservedLeading: number): void {
    const traits = { translucent: material !== null, reservedLeading };
    if (material !== this.material) this.material = material;
    if (isEqual(traits, this.#traits)) return;
    Object.assign(this.#traits, traits);
    this.refresh();
  }

  /** It only listens to what goes on inside it. */
  override _catchesInput(): boolean {
    return this._paint.material !== null;
  }

  protected override arrange(size: Size): void {
    for (const child of this.children) this.place(child, boundsOf(size));
  }
}

/** A hairline in the middle of a strip that can be dragged. */
class Divider extends View {
  readonly #line = this._addPart(
    skinned(new View({ background: (theme) => theme.separator, eventMode: 'none' }), 'separator'),
  );

  protected override arrange({ width, height }: Size): void {
    this.place(this.#line, { x: width / 2, y: 0, width: 1 / Math.max(1, this._environment.pixelRatio), height });
  }
}

/** The columns of a split side by side, with their dividers. */
export class SplitColumns extends View {
  readonly hosts = {} as Record<ColumnName, ColumnHost>;
  readonly #dividers = {} as Record<SideColumnName, View>;
  readonly #scrim = skinned(new View({ label: 'Scrim', background: '#000000' }), 'scrim');
  readonly #options: SplitColumnsOptions;
  #button: SidebarButton | undefined;

  constructor(options: SplitColumnsOptions) {
    super({ label: 'SplitColumns' });
    this.#options = options;
    // Each column lies over the one after it.
    for (const name of reversed(COLUMNS)) {
      if (name === 'sidebar') this._addPart(this.#scrim);
      this.hosts[name] = this._addPart(new ColumnHost(`Column ${name}`));
      describe(this.hosts[name], { order: COLUMNS.indexOf(name) });
      for (const type of USES) this.hosts[name].on(type, () => options.onUse(name));
      if (name !== 'detail') this.#dividers[name] = this._addPart(this.#createDivider(name));
    }
    void new Pressable(yieldToDrags(this.#scrim), { onPress: options.onScrimPress, onHighlight() {} });
    describe(this.#scrim, () => ({ label: this._environment.strings.close, modal: true, skipped: true, order: 1 }));
  }

  protected override arrange(size: Size): void {
    const { width, height } = size;
    const present = SIDE_COLUMNS.flatMap((name) => {
      const column = this.#options.column(name);
      this.hosts[name].visible = this.#dividers[name].visible = (column?.shown ?? 0) > 0;
      return column ? [{ name, ...column }] : [];
    });
    const { detailWidth, showsSidebarButton, sidebarMaterial } = this.#options.settings();
    const { sides, detail } = splitSpans(width, present, detailWidth);
    const sidebar = present.find(({ name }) => name === 'sidebar');
    const next = present.find(({ name }) => name !== 'sidebar')?.name ?? 'detail';
    const underButton = showsSidebarButton && sidebar && (present.find(({ shown }) => shown > 0.5)?.name ?? 'detail');
    const placeHost = (name: ColumnName, span: Span): void => {
      const frame = { ...span, y: 0, height };
      const mirrored = this.direction === 'rtl' ? { ...frame, x: width - frame.x - frame.width } : frame;
      const safeArea = insetsWithin(mirrored, size, this.safeArea);
      // The column beside a translucent sidebar reaches under it, and has it as its safe area.
      const under = sidebar && sidebarMaterial && name === next ? Math.max(0, span.x) : 0;
      const leading = this.direction === 'rtl' ? 'right' : 'left';
      this.hosts[name].show(
        name === 'sidebar' ? sidebarMaterial : null,
        name === underButton ? TARGET + BUTTON_MARGIN : 0,
      );
      this.place(
        this.hosts[name],
        { ...frame, x: frame.x - under, width: frame.width + under },
        { ...safeArea, [leading]: safeArea[leading] + under },
      );
    };
    placeHost('detail', detail);
    this.#placeButton(Boolean(underButton), underButton === 'sidebar', sidebar?.shown ?? 0);
    present.forEach(({ name, overlays }, index) => {
      const host = this.hosts[name];
      const frame = sides[index]!;
      placeHost(name, frame);
      host.shadow = overlays ? OVERLAY_SHADOW : null;
      this.place(this.#dividers[name], { x: frame.x + frame.width - GRIP / 2, y: 0, width: GRIP, height });
      this.#dividers[name].eventMode = this.#options.resizable() ? 'static' : 'none';
    });
    const overlay = present.find(({ overlays }) => overlays)?.shown ?? 0;
    this.#scrim.visible = overlay > 0;
    this.#scrim.alpha = overlay * (this.#scrim._look.background ? 1 : SCRIM_ALPHA);
    this.place(this.#scrim, boundsOf(size));
    this.clip = present.some(({ shown }) => shown > 0 && shown < 1);
  }

  #placeButton(shows: boolean, expanded: boolean, shown: number): void {
    if (shows) this.#button ??= this._addPart(new SidebarButton(this.#options.onToggle));
    if (!this.#button) return;
    const { x, y } = this.safeFrame;
    this.#button.show(shows, expanded, shown);
    this.place(this.#button, {
      x: x + BUTTON_MARGIN,
      y,
      width: TARGET,
      height: ROW_HEIGHTS[this.sizeClass.height].bar,
    });
  }

  #createDivider(name: SideColumnName): View {
    const divider = new Divider({ label: `Divider ${name}`, cursor: 'col-resize' });
    let before = 0;
    let wanted = 0;
    const resize = (width: number): void => this.#options.onResize(name, width);
    const column = (): (SideColumn & { width: number }) | null => {
      const side = this.#options.column(name);
      return side && this.#options.resizable() ? { ...side, width: this.hosts[name].width } : null;
    };
    describeDivider(describe(divider, { order: COLUMNS.indexOf(name) + 0.5 }), 1, column, resize);
    addMember(divider, {
      kind: 'drag',
      axis: 'horizontal',
      hold: () => {
        before = wanted = this.hosts[name].width;
        return false;
      },
      accepts: () => true,
      // The drag takes the whole stroke, so that the divider waits for a finger that has gone past its limit.
      recover: (delta) => {
        resize((wanted += this.direction === 'rtl' ? -delta : delta));
        return delta;
      },
      take: () => 0,
      release: () => resize(this.hosts[name].width),
      cancel: () => wanted !== before && resize(before),
    });
    return divider;
  }
}
