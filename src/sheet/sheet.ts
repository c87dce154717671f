import type { Container } from 'pixi.js';
import { describe } from '../access/semantics.js';
import type { Controller } from '../controllers/controller.js';
import { CLEARANCE, type Pose, type Room } from '../controllers/presentation/pose.js';
import { toSpring } from '../controllers/presentation/presentation-options.js';
import type { ListenTo } from '../controllers/presentation/presentation-types.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../controllers/presentation/presentation.js';
import { lastOf, sorted } from '../core/arrays.js';
import { guarded } from '../core/errors.js';
import { emitSafely } from '../core/events.js';
import { defineOptions } from '../core/live-options.js';
import { addMember, type PassOn } from '../input/members.js';
import { nextStop } from '../layout/detent-release.js';
import { checkDetentKey, findDetent, keyOf, nearestIndex, type Detent, type DetentKey } from '../layout/detents.js';
import { AnimatedValue } from '../motion/animated-value.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import { rubberBand } from '../motion/rubber-band.js';
import type { Theme } from '../views/theme.js';
import { DetentSelection } from './detents/detent-model.js';
import { grabberSemantics } from './grabber-semantics.js';
import { contentBackgroundOf, SheetBacking } from './sheet-backing.js';
import { SheetDrag } from './sheet-drag.js';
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
import { DetentPosition } from './detents/detent-position.js';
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
  /** What it shows. */
  declare readonly controller: Controller;

  readonly #view = new SheetView(this.content, {
    onGrabber: () => this.#stepOn(),
    onClose: () => this.requestDismissal('closeButton'),
  });
  readonly #backing = new SheetBacking(this.#view.face);
  readonly #position = new DetentPosition({
    clock: () => this._clock,
    onMove: () => this.invalidatePose(),
    onRest: () => {
      this.invalidatePose();
      this.#selection.arrive();
    },
  });
  readonly #keyboard = new AnimatedValue({
    tolerance: 0.1,
    clock: () => this._clock,
    onChange: () => this.#remeasure(),
  });
  readonly #selection: DetentSelection;
  readonly #measurer: SheetMeasurer;
  readonly #drag: SheetDrag;
  /** Where the sheet that it turns round was. */
  readonly #startExtent: number | undefined;
  #metrics: SheetMetrics | undefined;
  #shoulder = 0;
  #toldHeight = 0;

  constructor(context: PresentationContext, options: SheetOptions = {}) {
    const values = pickSheetOptions('sheet', options);
    super(context, values);
    const { previous } = context;
    tryDetents('sheet: detents', values.detents, values, this.room);
    this._useOptions(SHEET_OPTIONS, values, (key) => this.#optionChanged(key));
    this.#startExtent = previous instanceof Sheet ? previous.#position.extent : undefined;
    const index = Math.max(0, findDetent(values.detents, values.detent));
    this.#selection = new DetentSelection(keyOf(values.detents[index]!, index), {
      willChange: (...keys) => emitSafely(this, 'willChangeDetent', ...keys),
      didChange: (...keys) => emitSafely(this, 'didChangeDetent', ...keys),
    });
    const { face } = this.#view;
    this.#measurer = new SheetMeasurer({
      settings: this,
      controller: () => this.controller,
      face,
      heedsScreens: !context._owner.keeps,
    });
    this.#drag = this.#createDrag();
    addMember(this.panel, this.#drag);
    this.panel._addPart(this.#view);
    const { grabber } = this.#view;
    describe(grabber, () => {
      const reach = { edge: this.edge, stops: this.#position.stops, home: this.#home, key: this.detent };
      return grabberSemantics(grabber, reach, (stop) => this.#settleAt(stop, undefined));
    });
  }

  /** The target: it changes when a command is called or a finger lets go. Setting it is `moveTo`. */
  get detent(): DetentKey {
    return this.#selection.key;
  }

  set detent(detent: DetentKey) {
    void this.moveTo(detent);
  }

  /** How far it reaches in from its edge now, safe area included, in layout units. */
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
    if (this.#metrics && drawerRatioAt(this.#metrics.track, this.#home) === 1) return 'fullScreen';
    return stops.length > 1 && this.#home === stops[0] ? 'collapsed' : 'expanded';
  }

  /** Resolves to true on arrival, and to false if another detent is chosen or the sheet is dismissed first. */
  moveTo(detent: DetentKey, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('moveTo', options);
    this.#remeasure();
    const index = checkDetentKey('moveTo: the detent', detent, this.#metrics!.detents);
    if (!this._stays) return Promise.resolve(false);
    this.#drag.supersede();
    this._letGo();
    if (!this.#selection.select(this.#metrics!, index) || !this._stays) return Promise.resolve(false);
    const arrival = this.#selection.arrival();
    this.#goHome({ animated });
    return arrival;
  }

  protected override get modal(): boolean {
    return !this.#metrics || this.#home > (this.#metrics.undimmed ?? -1);
  }

  protected override get surface(): Container {
    return this.#view.face;
  }

  protected override willOpen(): void {
    this.#view.face.adopt(this);
    this.#keyboard.jump(this.avoidsKeyboard ? this.room.keyboard : 0);
    this.#remeasure();
    if (this.#startExtent === undefined) return;
    this.#position.jumpTo(this.#startExtent);
    this.#position.springTo(this.#home, toSpring(this.spring));
  }

  protected override didClose(): void {
    this.#position.stop();
    this.#keyboard.stop();
    this.#view.face.adopt(null);
    this._changed();
  }

  protected override poll(): void {
    this.#remeasure();
    if (this.#backing.follow(this, this.controller)) this.invalidatePose();
  }

  /** @internal */
  override _changed(): void {
    if (!this._stays) this.#selection.abandon();
    if (this.height === this.#toldHeight) return;
    this.#toldHeight = this.height;
    this.#tell('heightChange');
  }

  protected override contentBackground(theme: Theme): Theme['background'] {
    return contentBackgroundOf(this, theme);
  }

  protected override pose(room: Room): Pose {
    this.#remeasure();
    this.#backing.follow(this, this.controller);
    const [position, metrics, visible] = [this.#position, this.#metrics!, this.#visible];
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
      opaque: this.#view.face._paint.fill?.[3] === 1,
    });
    this.#view.show(view);
    return pose;
  }

  /** @internal */
  _checkDetents(subject: string, detents: readonly Detent[]): void {
    tryDetents(subject, detents, this, this.room);
  }

  /** @internal */
  _checkDetentKey(subject: string, key: DetentKey): void {
    checkDetentKey(subject, key, this.#metrics?.detents ?? this.detents);
  }

  /** @internal For a sheet that only hides when it is dismissed. */
  _reopenAt(detent: DetentKey, animated: boolean): Promise<boolean> {
    if (!this.#selection.select(this.#metrics!, findDetent(this.#metrics!.detents, detent)))
      return Promise.resolve(false);
    if (this.progress === 0) this.#goHome({});
    const arrivals = [this._open({ animated }), this.detent === detent && this.moveTo(detent, { animated })];
    return Promise.all(arrivals).then((arrived) => arrived.every(Boolean) && this.detent === detent);
  }

  /** @internal */
  override get _reservedCorner(): number {
    const { closeButton, title, header } = this;
    return closeButton && !title && !header ? CLOSE_ROOM : 0;
  }

  /** @internal */
  override get _spokenTitle(): string {
    return this.title || super._spokenTitle;
  }

  /** @internal */
  override get _looksOutside(): boolean {
    return false;
  }

  /** @internal False while a subclass shows it in another form, which has no detents. */
  get _isSheet(): boolean {
    return true;
  }

  /** @internal */
  override get _pullsItself(): boolean {
    return this._isSheet && isVertical(this.edge);
  }

  /** @internal Its face and grabber, for a subclass that shows them in another form. */
  get _view(): SheetView {
    return this.#view;
  }

  /** @internal The lowest detent's extent. */
  get _lowest(): number {
    return this.#position.floor;
  }

  get #held(): boolean {
    return this._motion.transition.held;
  }

  /** The selected detent's extent. */
  get #home(): number {
    return this.#metrics?.extents[this.#selection.index] ?? 0;
  }

  /** How far it slides to leave. */
  get #travel(): number {
    return this.#position.extent + CLEARANCE;
  }

  get #visible(): number {
    const beyond = (this.entry - 1) * this.#travel;
    return this.#position.extent + (beyond > 0 ? rubberBand(beyond, this.#position.give.highest) : beyond);
  }

  #optionChanged(key: keyof SheetSettings): void {
    this.#view.face.adopt(this);
    if (INHERITED.has(key)) this._layer.content.refresh();
    this.#measurer.invalidate();
    this.#remeasure();
  }

  #tell(event: keyof SheetEvents): void {
    emitSafely(this, event, { height: this.height, fraction: this.fraction });
  }

  /** Takes up any change in the room, the content or the options. */
  #remeasure(): void {
    if (this.state === 'closed') return;
    const { room } = this;
    const keyboard = this.avoidsKeyboard ? room.keyboard : 0;
    if (keyboard !== this.#keyboard.target) this.#keyboard.spring(keyboard, toSpring(this.spring));
    const metrics = this.#measurer.take({ ...room, keyboard: Math.max(0, this.#keyboard.position) });
    if (!metrics) return;
    const [position, previous, oldHome] = [this.#position, this.#metrics, this.#home];
    const { raw, velocity } = position;
    const index = this.#selection.carriedOver(previous, metrics);
    const stops = sorted(new Set(metrics.extents), (a, b) => a - b);
    const [lowest, highest, { bounce }] = [stops[0]!, lastOf(stops)!, this];
    this.#metrics = metrics;
    position.stops = stops;
    position.give = {
      lowest: bounce === 'both' || bounce === 'lowest' ? Math.min(120, lowest * 0.4) : 0,
      highest: bounce === 'both' || bounce === 'highest' ? Math.min(60, (metrics.track.length - highest) / 2) : 0,
    };
    if (!this.#selection.select(metrics, index, previous !== undefined)) return;
    if (position.extent > metrics.track.length) position.jumpTo(metrics.track.longest);
    this.invalidatePose();
    // At rest it keeps to its detent through a resize; all else makes it spring.
    const keepsPlace = metrics.resized && raw === oldHome && velocity === 0 && metrics.detents === previous?.detents;
    if (!this.#drag.active) this.#goHome({ animated: previous !== undefined && !keepsPlace, velocity });
  }

  #goHome({ animated = true, velocity, passIn }: { animated?: boolean; velocity?: number; passIn?: PassOn }): void {
    const [position, home] = [this.#position, this.#home];
    if (
      this.state === 'closed' ||
      (passIn && home === position.ceiling && position.coastTo(home, velocity ?? 0, passIn))
    )
      return;
    const jumps = !animated || this.progress === 0;
    if (jumps) position.jumpTo(home);
    position.springTo(this.#home, toSpring(this.spring), jumps ? 0 : velocity);
  }

  /** For the user's moves. Returns whether the detent has changed. */
  #settleAt(stop: number, velocity: number | undefined, passIn?: PassOn): boolean {
    const [metrics, selection] = [this.#metrics!, this.#selection];
    if (!this._stays && !this.#held) return false;
    const [current, wanted] = [selection.index, nearestIndex(metrics.extents, stop, selection.index)];
    const ask = (): boolean | undefined =>
      this.shouldChangeDetent?.(keyOf(metrics.detents[wanted]!, wanted), selection.key);
    const index = wanted !== current && guarded(ask) === false ? current : wanted;
    // A fling that it refuses stays the list's, and a hook may have given a command.
    if (selection.index !== current || metrics !== this.#metrics || (index === current && !this.#held))
      return (this.#resume(), false);
    const slides = this.progress < 1 && !((velocity ?? 0) > 0 && metrics.extents[index]! > this.#position.extent);
    this._letGo({ stays: true, velocity: slides ? (velocity ?? 0) / this.#travel : 0 });
    if (this._stays && selection.select(metrics, index)) this.#goHome({ velocity: slides ? 0 : velocity, passIn });
    return index !== current;
  }

  #resume(): void {
    this._letGo();
    if (this._stays && !this.#position.moving) this.#goHome({});
  }

  /** A tap on the grabber goes up a detent, and from the highest to the lowest. */
  #stepOn(): void {
    const { stops } = this.#position;
    this.#settleAt(nextStop(stops, this.#home, 1) ?? stops[0]!, undefined);
  }

  #createDrag(): SheetDrag {
    const { face } = this.#view;
    return new SheetDrag({
      settings: this,
      position: this.#position,
      sense: () => {
        const { edge } = this;
        return edge === 'top' || edge === (face.direction === 'rtl' ? 'trailing' : 'leading') ? 1 : -1;
      },
      home: () => this.#home,
      isInHeader: (at) => face.isInHeader(face.toLocal(at)),
      held: () => this.#held,
      hold: () => {
        this._hold();
        if (this.#held) this.#position.stop();
      },
      slid: () => (1 - this.progress) * this.#travel,
      slideTo: (distance, at) =>
        this._motion.scrub(Math.max(0, 1 - distance / this.#travel), at, this.edge === 'bottom'),
      enabled: () => this._isSheet,
      locked: () => this._stays && this._locked,
      mayLeave: () => this._mayBeginPull(),
      resume: () => this.#resume(),
      swipeAway: (velocity) => this.requestDismissal('swipe', velocity / this.#travel),
      settleAt: (...move) => this.#settleAt(...move),
      tell: (event) => this.#tell(event),
    });
  }
}

/** A panel from an edge that rests at detents. It opens at the first one listed. */
export function sheet(options: SheetOptions = {}): PresentationStyle<SheetPresentation> {
  const values = checkSheetOptions('sheet', options);
  return {
    coversTabBar: values.coversTabBar,
    createPresentation: (context) => new Sheet(context, values),
  };
}
