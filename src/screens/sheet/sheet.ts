import type { Container } from 'pixi.js';
import { addMember } from '../../engine/pointers/members.js';
import { describe } from '../../engine/semantics/semantics.js';
import { emitSafely } from '../../foundation/core/events.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { nextStop } from '../../foundation/layout/detent-release.js';
import { checkDetentKey, type Detent, type DetentKey } from '../../foundation/layout/detents.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { rubberBand } from '../../foundation/physics/rubber-band.js';
import type { Timing } from '../../foundation/physics/timing.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import { toSpring } from '../../runtime/controllers/presentation/presentation-options.js';
import type { ListenTo } from '../../runtime/controllers/presentation/presentation-types.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../../runtime/controllers/presentation/presentation.js';
import { setPresentationDelegate } from '../../runtime/controllers/presentation/style.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import { type SkinPart } from '../../views/skin/parts.js';
import { skinned } from '../../views/skin/skinning.js';
import type { Theme } from '../../views/theme.js';
import { DetentModel } from './detents/detent-model.js';
import { grabberSemantics } from './grabber-semantics.js';
import { contentBackgroundOf, SheetBacking } from './sheet-backing.js';
import { SheetDrag, travelOf } from './sheet-drag.js';
import type { SheetEvents } from './sheet-events.js';
import { CLOSE_ROOM } from './sheet-face.js';
import { drawerRatioAt, isVertical } from './sheet-geometry.js';
import { SheetMeasurer, tryDetents, type SheetMetrics } from './sheet-measurer.js';
import {
  checkSheetOptions,
  pickSheetOptions,
  SHEET_OPTIONS,
  type SheetOptions,
  type SheetSettings,
} from './sheet-options.js';
import { poseSheet, shoulderOf } from './sheet-pose.js';
import { SheetView } from './sheet-view.js';

export type SheetPresentation = Sheet;

/** The options that change what its content inherits. */
const INHERITED = new Set<keyof SheetSettings>([
  'background',
  'material',
  'backgroundView',
  'closeButton',
  'title',
  'header',
]);

export interface Sheet extends SheetSettings {}

/** A sheet's presentation. Each of its options is a live property. */
export class Sheet extends Presentation {
  static {
    defineOptions(this, 'sheet', SHEET_OPTIONS);
  }

  declare on: Presentation['on'] & ListenTo<this, SheetEvents>;
  declare once: Presentation['once'] & ListenTo<this, SheetEvents>;
  /** Removes a listener. */
  declare off: Presentation['off'] & ListenTo<this, SheetEvents>;
  /** What the presentation shows. */
  declare readonly controller: Controller;

  /** @internal The sheet's face and grabber, which a subclass may show in another form. */
  readonly _view = new SheetView(this.content, {
    onGrabber: () => this.#stepOn(),
    onClose: () => this.requestDismissal('closeButton'),
  });
  readonly #backing = new SheetBacking(this._view.face);
  /** @internal */
  readonly _detents = new DetentModel({
    clock: () => this._clock,
    timing: () => this.detentTiming ?? (this.spring as Timing),
    onMove: () => this.invalidatePose(),
    onRest: () => this.invalidatePose(),
    willChange: (...keys) => {
      emitSafely(this, 'willChangeDetent', ...keys);
      giveFeedback(this.panel, 'detent', this.controller);
    },
    didChange: (...keys) => emitSafely(this, 'didChangeDetent', ...keys),
  });
  readonly #position = this._detents.position;
  readonly #drag: SheetDrag = new SheetDrag(this, this._detents, this._view.face);
  readonly #keyboard = new AnimatedValue({
    tolerance: 0.1,
    clock: () => this._clock,
    onChange: () => this.#remeasure(),
  });
  readonly #measurer: SheetMeasurer;
  /** Where the sheet that this one reverses was. */
  readonly #startExtent: number | undefined;
  #metrics: SheetMetrics | undefined;
  #shoulder = 0;
  #toldHeight = 0;
  #toldState: Sheet['drawerState'] | undefined;

  constructor(context: PresentationContext, options: SheetOptions = {}) {
    const values = pickSheetOptions('sheet', options);
    super(context, values);
    const { previous } = context;
    tryDetents('sheet: detents', values.detents, values, this.room);
    this._useOptions(SHEET_OPTIONS, values, (key) => this.#optionChanged(key));
    this.#startExtent = previous instanceof Sheet ? previous.#position.extent : undefined;
    this._detents.key = values.detent ?? 0;
    setPresentationDelegate(this, {
      pollsAtRest: () => false,
      handlesPull: () => this._isSheet && isVertical(this.edge),
      title: () => this.title,
      _changed: () => this.#changed(),
      _reservedCorner: () => (this.closeButton && !this.title && !this.header ? CLOSE_ROOM : 0),
    });
    const { face } = this._view;
    this.#measurer = new SheetMeasurer({
      settings: this,
      controller: () => this.controller,
      face,
      heedsScreens: !context._owner.keeps,
    });
    addMember(this.panel, this.#drag);
    this.panel._addPart(this._view);
    const { grabber } = this._view;
    describe(grabber, () => {
      const reach = { edge: this.edge, stops: this.#position.stops, home: this._detents.home, key: this.detent };
      return grabberSemantics(grabber, reach, (stop) => this.#drag.settleAt(stop));
    });
  }

  /** The target: it changes when a command is called or a finger lets go. Setting it is `moveTo`. */
  get detent(): DetentKey {
    return this._detents.key;
  }

  set detent(detent: DetentKey) {
    void this.moveTo(detent);
  }

  /** How far the sheet reaches in from its edge now, safe area included, in layout units. */
  get height(): number {
    return this.state === 'closed' ? 0 : Math.max(0, this.#visible);
  }

  /** `height` as a share of the large detent's. */
  get fraction(): number {
    return this.height / (this.#metrics?.track.longest || 1);
  }

  /** From 0 to 1 as a drawer's header becomes a top bar. */
  get drawerRatio(): number {
    return this.#metrics ? drawerRatioAt(this.#metrics.track, this.height) : 0;
  }

  /** `'collapsed'` at the lowest of several detents, `'fullScreen'` where a drawer fills the screen, else `'expanded'`. */
  get drawerState(): 'collapsed' | 'expanded' | 'fullScreen' {
    const { stops } = this.#position;
    if (this.#metrics && drawerRatioAt(this.#metrics.track, this._detents.home) === 1) return 'fullScreen';
    return stops.length > 1 && this._detents.home === stops[0] ? 'collapsed' : 'expanded';
  }

  /** Resolves to true on arrival, and to false if another detent is chosen or the sheet is dismissed first. */
  moveTo(detent: DetentKey, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('moveTo', options);
    this.#remeasure();
    const index = checkDetentKey('moveTo: the detent', detent, this.#metrics!.detents);
    if (!this._stays) return Promise.resolve(false);
    this.#drag.supersede();
    this._letGo();
    if (!this._detents.select(index) || !this._stays) return Promise.resolve(false);
    const arrival = this._detents.arrival.wait();
    this.#goHome({ animated });
    return arrival;
  }

  protected override get modal(): boolean {
    return !this.#metrics || this._detents.home > (this.#metrics.undimmed ?? -1);
  }

  protected override get surface(): Container {
    return this._view.face;
  }

  protected override willOpen(): void {
    this.#skinFace();
    this._view.face.adopt(this);
    this.#keyboard.jump(this.avoidsKeyboard ? this.room.keyboard : 0);
    this.#remeasure();
    if (this.#startExtent === undefined) return;
    this.#position.jumpTo(this.#startExtent);
    this._detents.moveHome({});
  }

  protected override didClose(): void {
    this.#position.stop();
    this.#keyboard.stop();
    this._view.face.adopt(null);
    this.#changed();
  }

  protected override poll(): void {
    this.#remeasure();
    if (this.#backing.follow(this, this.controller)) this.invalidatePose();
  }

  protected override contentBackground(theme: Theme): Theme['background'] {
    return contentBackgroundOf(this, theme);
  }

  protected override pose(room: Room): Pose {
    this.#skinFace();
    this.#remeasure();
    this.#backing.follow(this, this.controller);
    const position = this.#position;
    const metrics = this.#metrics!;
    const visible = this.#visible;
    const { stops } = position;
    // When the detents change, the old shoulder holds until the sheet has moved clear of it.
    this.#shoulder = Math.max(shoulderOf(stops, metrics.track.longest), position.moving ? this.#shoulder : 0);
    const { pose, view } = poseSheet({
      settings: this,
      metrics,
      room,
      stops,
      visible,
      shoulder: this.#shoulder,
      progress: this.progress,
      extent: Math.max(position.floor, position.extent, visible),
      opaque: this._view.face._paint.fill?.[3] === 1,
    });
    this._view.show(view);
    this._view.face.offsetScrim(this._isSheet && this.scrimColor ? pose.scrim! : 0);
    return pose;
  }

  /** @internal */
  get _surfacePart(): SkinPart | undefined {
    return 'sheet';
  }

  /** @internal */
  _checkDetents(subject: string, detents: readonly Detent[]): void {
    tryDetents(subject, detents, this, this.room);
  }

  /** @internal */
  _checkDetentKey(subject: string, key: DetentKey): void {
    checkDetentKey(subject, key, this.#metrics?.detents ?? this.detents);
  }

  /** @internal False while a subclass shows it in another form, which has no detents. */
  get _isSheet(): boolean {
    return true;
  }

  get #visible(): number {
    const beyond = (this.entry - 1) * travelOf(this._detents);
    return this.#position.extent + (beyond > 0 ? rubberBand(beyond, this.#position.give.highest) : beyond);
  }

  #optionChanged(key: keyof SheetSettings): void {
    // A subclass's class fields are applied before the sheet is on the stage.
    if (!this.#metrics) return;
    this._view.face.adopt(this);
    if (INHERITED.has(key)) this._layer.content.refresh();
    this.#measurer.invalidate();
    this.#remeasure();
  }

  #skinFace(): void {
    const { face } = this._view;
    if (face._part === this._surfacePart) return;
    skinned(face, this._surfacePart);
    this._layer.content.refresh();
  }

  /** Takes up any change in the room, the content or the options. */
  #remeasure(): void {
    if (this.state === 'closed') return;
    const { room } = this;
    const keyboard = this.avoidsKeyboard ? room.keyboard : 0;
    if (keyboard !== this.#keyboard.target) this.#keyboard.spring(keyboard, toSpring(this.spring));
    const metrics = this.#measurer.take({ ...room, keyboard: Math.max(0, this.#keyboard.position) });
    if (!metrics) return;
    const position = this.#position;
    const previous = this.#metrics;
    const oldHome = this._detents.home;
    const { raw, velocity } = position;
    const lowest = Math.min(...metrics.extents);
    const highest = Math.max(...metrics.extents);
    const { bounce } = this;
    this.#metrics = metrics;
    position.give = {
      lowest: bounce === 'both' || bounce === 'lowest' ? Math.min(120, lowest * 0.4) : 0,
      highest: bounce === 'both' || bounce === 'highest' ? Math.min(60, (metrics.track.length - highest) / 2) : 0,
    };
    if (!this._detents.setList(metrics)) return;
    if (position.extent > metrics.track.length) position.jumpTo(metrics.track.longest);
    this.invalidatePose();
    // At rest it keeps to its detent through a resize; all else makes it spring.
    const keepsPlace = metrics.resized && raw === oldHome && velocity === 0 && metrics.detents === previous?.detents;
    if (!this.#drag.active) this.#goHome({ animated: previous !== undefined && !keepsPlace, velocity });
  }

  #goHome({ animated = true, velocity }: { animated?: boolean; velocity?: number }): void {
    if (this.state !== 'closed') this._detents.moveHome({ animated: animated && this.progress > 0, velocity });
  }

  #changed(): void {
    if (!this._stays) this._detents.arrival.settle(false);
    const { height, fraction, drawerState } = this;
    const before = this.#toldState;
    this.#toldState = this.#metrics && drawerState;
    if (before && before !== drawerState) emitSafely(this, 'drawerStateChange', drawerState);
    if (height === this.#toldHeight) return;
    this.#toldHeight = height;
    emitSafely(this, 'heightChange', { height, fraction });
  }

  /** A tap on the grabber goes up a detent, and from the highest to the lowest. */
  #stepOn(): void {
    const { stops } = this.#position;
    this.#drag.settleAt(nextStop(stops, this._detents.home, 1) ?? stops[0]!);
  }
}

/** A panel from an edge that rests at detents. It opens at the first one listed. */
export function sheet(options: SheetOptions = {}): PresentationStyle<SheetPresentation> {
  const values = checkSheetOptions('sheet', options);
  return {
    coversTabBar: values.coversTabBar,
    _values: values,
    createPresentation: (context) => new Sheet(context, values),
  };
}
