import { ROVING_CHOICE } from '../../engine/semantics/roving.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkInteger } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { checkLimit, checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions } from '../../foundation/core/live-options.js';
import { custom, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, centred, insetRect, outsetRect, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromResponse } from '../../foundation/physics/spring.js';
import { Stack } from '../containers/stack.js';
import { setState, skinned } from '../skin/skinning.js';
import { resolvePadding } from '../style.js';
import { evenText } from '../text/even-text.js';
import { Label } from '../text/label.js';
import { View } from '../view.js';
import { Control, type ControlOptions } from './control.js';
import { Pressable, TARGET } from './pressable.js';

const HEIGHT = 32;
const MARGIN = 2;
const MOST_SEGMENTS = 100;
const TITLE_PADDING = 12;
const SPRING = springFromResponse(300, 0.9);

class Segment extends Stack {
  readonly title = this._addPart(new Label({ fontSize: 13, fontWeight: 500, align: 'center', growsTaller: false }));

  constructor(onPress: () => void) {
    super({ label: 'Segment', justify: 'center', ignoresSafeArea: true, padding: { leading: 3, trailing: 3 } });
    skinned(this, 'segment');
    skinned(this.title, 'segment', 'text');
    void new Pressable(this, { silent: true, onPress, onHighlight: (amount) => (this.alpha = 1 - amount / 2) });
  }
}

const SEGMENT_OPTIONS = {
  /** The titles. Default none. */
  segments: custom<readonly string[]>(),
  /** Default 0. */
  selectedIndex: custom<number>(),
};

export interface SegmentedControlOptions
  extends ControlOptions<number>, Partial<OptionValues<typeof SEGMENT_OPTIONS>> {}

/** One choice among a few, side by side and equally wide. */
export class SegmentedControl extends Control<number> {
  static {
    defineOptions(this, 'SegmentedControl', SEGMENT_OPTIONS);
  }

  readonly #track = this._addPart(
    new View({ cornerRadius: Infinity, background: (theme) => theme.fill, eventMode: 'none' }),
  );
  readonly #thumb = this._addPart(
    new View({
      label: 'Thumb',
      cornerRadius: Infinity,
      shadow: { color: 'rgba(0, 0, 0, 0.12)', blur: 5, offsetY: 1 },
      eventMode: 'none',
    }),
  );
  readonly #position = new AnimatedValue({
    tolerance: 0.002,
    clock: () => this._motionClock,
    onChange: () => this._node.invalidateArrangement(),
  });
  readonly #segments: Segment[] = [];
  #selectedIndex = 0;

  constructor(options: SegmentedControlOptions = {}) {
    super({ label: 'SegmentedControl', ...options }, ({ scheme }) => (scheme === 'dark' ? '#636366' : '#ffffff'));
    skinned(this, 'segmentTrack', 'text');
    skinned(this.#track, 'segmentTrack');
    skinned(this.#thumb, 'segmentThumb');
    assignOptions(this, SEGMENT_OPTIONS, options);
    describe(this, { role: 'radiogroup', roving: ROVING_CHOICE });
  }

  /** The titles. Default none. */
  get segments(): readonly string[] {
    return this.#segments.map(({ title }) => title.text);
  }

  set segments(titles: readonly string[]) {
    if (!Array.isArray(titles)) reject('SegmentedControl: segments', titles, 'an array of titles');
    checkLimit('SegmentedControl: the number of segments', titles.length, MOST_SEGMENTS, 'Use a Picker.');
    titles.forEach((title: string, index) => checkText(`SegmentedControl: segments[${index}]`, title));
    for (const segment of this.#segments.splice(titles.length)) segment.destroy();
    titles.forEach((title: string, index) => {
      (this.#segments[index] ??= this.#createSegment(index)).title.text = title;
    });
    if (this.#selectedIndex >= titles.length) this.#position.jump((this.#selectedIndex = 0));
    this.invalidateLayout();
  }

  /** −1 while there are no segments. */
  get selectedIndex(): number {
    return this.#segments.length > 0 ? this.#selectedIndex : -1;
  }

  set selectedIndex(index: number) {
    this.#selectedIndex = checkInteger('SegmentedControl: selectedIndex', index, 0, this.#segments.length - 1);
    this.#position.jump(index);
  }

  /** @internal */
  get _value(): number {
    return this.selectedIndex;
  }

  /** @internal */
  set _value(value: number) {
    if (this.#segments.length > 0) this.selectedIndex = value < this.#segments.length ? Math.max(0, value) : 0;
  }

  protected override measure(available: Size): Size {
    const widest = Math.max(0, ...this.#segments.map((segment) => segment.fittingSize().width + 2 * TITLE_PADDING));
    return {
      width: Math.min(available.width, widest * this.#segments.length + 2 * MARGIN),
      height: Math.max(TARGET, this._look.height ?? 0),
    };
  }

  protected override arrange(size: Size): void {
    const track = centred(
      { width: size.width, height: Math.min((this._look.height ?? HEIGHT) + (this.textScale - 1) * 12, size.height) },
      boundsOf(size),
    );
    const { padding } = this.#track._look;
    const inner =
      padding === undefined
        ? outsetRect(track, -Math.min(MARGIN, track.width / 2, track.height / 2))
        : insetRect(track, resolvePadding('', padding));
    const width = this.#segments.length > 0 ? inner.width / this.#segments.length : 0;
    this.#thumb.background = this.color;
    this.place(this.#track, track);
    this.place(this.#thumb, { ...inner, x: inner.x + this.#position.position * width, width });
    this.#segments.forEach((segment, index) => {
      setState(segment, 'selected', index === this.#selectedIndex);
      setState(segment, 'disabled', !this.enabled);
      this.place(segment, { x: inner.x + index * width, y: 0, width, height: size.height });
    });
  }

  /** @internal */
  override _didLayOut(): void {
    super._didLayOut();
    evenText(this, true);
  }

  #createSegment(index: number): Segment {
    return describe(this._addPart(new Segment(() => this.#choose(index))), () => {
      const current = index === this.#selectedIndex;
      return { role: 'radio', current, disabled: !this.enabled, states: { checked: current } };
    });
  }

  #choose(index: number): void {
    if (!this.enabled || index === this.#selectedIndex) return;
    this.#selectedIndex = index;
    this.#position.spring(index, SPRING);
    this._changedByUser(index);
  }
}
