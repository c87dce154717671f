import type { Axis, Rect } from '../../foundation/layout/geometry.js';
import { indicatorSpan } from '../../foundation/layout/scroll-indicator.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { Capsule } from '../capsule.js';
import { skinned } from '../skin/skinning.js';
import type { Theme } from '../theme.js';
import { View } from '../view.js';
import { Scroller } from './scroller.js';

const THICKNESS = 3;
const MARGIN = 3;
const FADE = springFromSettlingTime(350);
const LINGER = 300;

const indicatorColor = ({ scheme }: Theme): string =>
  scheme === 'dark' ? 'rgba(255, 255, 255, 0.5)' : 'rgba(0, 0, 0, 0.35)';

/** The nearest controller, or else the outermost view. */
function screenAround(view: View): View {
  return view._isScreen || !(view.parent instanceof View) ? view : screenAround(view.parent);
}

/** One axis of a scrolling view: its scroller, its indicator, and what a change of layout does to its offset. */
export class ScrollTrack {
  readonly scroller: Scroller;
  readonly indicator = skinned(new Capsule('Indicator', indicatorColor), 'scrollIndicator');
  showsIndicator = true;
  readonly #view: View;
  readonly #alpha: AnimatedValue;
  #laidOut = { length: 0, extent: 0, screenExtent: 0 };
  /** An offset that a resize cut short. It comes back with the room for it, unless the user has scrolled since. */
  #cutShort: { wanted: number; at: number } | null = null;

  constructor(view: View, axis: Axis, onChange: (moved?: boolean) => void) {
    const clock = (): View['_clock'] => view._clock;
    this.#view = view;
    this.indicator.alpha = 0;
    this.#alpha = new AnimatedValue({ tolerance: 0.004, clock, onChange: (alpha) => (this.indicator.alpha = alpha) });
    this.scroller = new Scroller({
      clock,
      onScroll: () => {
        if (this.showsIndicator && this.max > 0 && this.scroller.driven) this.#alpha.jump(1);
        onChange(true);
      },
      onRest: () => {
        this.#alpha.spring(0, FADE, { delay: LINGER });
        onChange();
      },
      onRelease: onChange,
    });
    this.scroller.axis = axis;
  }

  /** 0 until the first layout. */
  get max(): number {
    return this.scroller.max === Infinity ? 0 : this.scroller.max;
  }

  /** `viewport` is the room inside the safe area, and `page` a page's length or 0. */
  layOut({
    length,
    viewport,
    page = 0,
    shift = 0,
  }: {
    length: number;
    viewport: number;
    page?: number;
    shift?: number;
  }): void {
    const { scroller } = this;
    const vertical = scroller.axis === 'vertical';
    const extent = vertical ? this.#view.height : this.#view.width;
    const max = Math.max(0, length - viewport);
    const resized = extent !== this.#laidOut.extent;
    const { offset, pageLength } = scroller;
    let wanted = (this.#cutShort?.at === offset ? this.#cutShort.wanted : offset) + shift;
    if (page > 0 && pageLength > 0 && page !== pageLength) wanted = (offset / pageLength) * page;
    // When a bar or the keyboard takes room from it, a list at its end moves along.
    // New content does not move it, and nor does a resize of its whole screen, such as a sheet's.
    const screen = screenAround(this.#view);
    const screenExtent = vertical ? screen.height : screen.width;
    const keyboardIsUp = screen._environment.host?.keyboardIsUp() === true;
    const madeRoom =
      this.#cutShort === null && screen !== this.#view && (screenExtent === this.#laidOut.screenExtent || keyboardIsUp);
    const keepsEnd = (!resized || madeRoom) && length === this.#laidOut.length && this.max > 0 && offset === this.max;
    if (keepsEnd && max > this.max && !scroller.driven) wanted = max;
    this.#cutShort = wanted > max && (resized || this.#cutShort?.at === offset) ? { wanted, at: max } : null;

    this.#laidOut = { length, extent, screenExtent };
    this.indicator.adopt(this.#view._environment);
    scroller.sense = !vertical && this.#view.direction === 'rtl' ? 1 : -1;
    if (page > 0 || extent > 0) scroller.pageLength = page;
    scroller.setRange({ max, viewport: extent, shift: wanted - offset });
  }

  /** `room` is the view's safe frame. */
  placeIndicator(room: Rect): void {
    const vertical = this.scroller.axis === 'vertical';
    const viewport = vertical ? room.height : room.width;
    const track = Math.max(0, viewport - 2 * MARGIN);
    const { start, length } = indicatorSpan({ offset: this.scroller.offset, max: this.max, viewport, track });
    const { width: thickness = THICKNESS } = this.indicator._look;
    const along = (vertical ? room.y : room.x) + MARGIN + start;
    const across = (vertical ? room.x + room.width : room.y + room.height) - MARGIN - thickness;
    const [x, y, width, height] = vertical ? [across, along, thickness, length] : [along, across, length, thickness];
    this.indicator.show({ x, y, width, height }, this.#view.width);
  }

  destroy(): void {
    this.scroller.destroy();
    this.#alpha.stop();
  }
}
