import { claimDrags, View, type Size, type Themed, type ViewOptions } from 'pixi-vitrine';
import type { ColorSource, FederatedPointerEvent } from 'pixi.js';

export interface ScrubberOptions extends ViewOptions {
  color: Themed<ColorSource>;
  trackColor: Themed<ColorSource>;
  /** Called as the finger moves. */
  onScrub?: (value: number) => void;
  /** Called when it lifts. */
  onCommit?: (value: number) => void;
}

const THICKNESS = 7;
const HELD_THICKNESS = 12;

/** A slider with no knob. It shows how a view of your own keeps a drag from the popup or list around it. */
export class Scrubber extends View {
  readonly #track: View;
  readonly #filled: View;
  #value = 0;
  #pointerId: number | null = null;

  constructor({ color, trackColor, onScrub, onCommit, ...options }: ScrubberOptions) {
    super(options);
    this.#track = this.addChild(new View({ background: trackColor, cornerRadius: Infinity }));
    this.#filled = this.addChild(new View({ background: color, cornerRadius: Infinity }));
    this.eventMode = 'static';
    this.cursor = 'pointer';
    claimDrags(this);

    const follow = (event: FederatedPointerEvent): void => {
      if (event.pointerId !== this.#pointerId) return;
      const share = this.toLocal(event.global).x / this.width;
      this.#value = Math.max(0, Math.min(1, this.direction === 'rtl' ? 1 - share : share));
      this.invalidateLayout();
      onScrub?.(this.#value);
    };
    const end = (event: FederatedPointerEvent): void => {
      if (event.pointerId !== this.#pointerId) return;
      this.#pointerId = null;
      this.invalidateLayout();
      if (event.type !== 'pointercancel') onCommit?.(this.#value);
    };
    this.on('pointerdown', (event) => {
      this.#pointerId ??= event.pointerId;
      follow(event);
    });
    this.on('globalpointermove', follow).on('pointerup', end).on('pointerupoutside', end).on('pointercancel', end);
  }

  /** From 0 to 1. While a finger holds the scrubber, setting it does nothing. */
  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    if (this.#pointerId !== null || value === this.#value) return;
    this.#value = value;
    this.invalidateLayout();
  }

  protected override measure(): Size {
    return { width: 120, height: 32 };
  }

  protected override arrange({ width, height }: Size): void {
    const thickness = this.#pointerId === null ? THICKNESS : HELD_THICKNESS;
    const track = { x: 0, y: (height - thickness) / 2, width, height: thickness };
    this.place(this.#track, track);
    this.place(this.#filled, { ...track, width: this.#value > 0 ? Math.max(thickness, width * this.#value) : 0 });
  }
}
