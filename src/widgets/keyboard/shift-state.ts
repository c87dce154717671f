export const SHIFT = { off: 0, on: 1, locked: 2 } as const;
export type Shift = (typeof SHIFT)[keyof typeof SHIFT];

/** In milliseconds. */
const DOUBLE_TAP = 400;

/** The shift key: on for one character, for as long as it is held, or locked by a double tap. */
export class ShiftState {
  value: Shift = SHIFT.off;
  #pressedAt = -Infinity;
  #held: { used: boolean } | undefined;

  press(now: number): void {
    const locks = this.value === SHIFT.on && now - this.#pressedAt <= DOUBLE_TAP;
    this.value = locks ? SHIFT.locked : this.value === SHIFT.off ? SHIFT.on : SHIFT.off;
    this.#pressedAt = now;
    this.#held = { used: false };
  }

  release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held?.used) this.typed();
  }

  /** For a pad or a screen reader, which cannot be asked for a quick double tap. */
  cycle(): void {
    this.value = ((this.value + 1) % 3) as Shift;
  }

  typed(): void {
    if (this.#held) this.#held.used = true;
    else if (this.value === SHIFT.on) this.value = SHIFT.off;
  }
}
