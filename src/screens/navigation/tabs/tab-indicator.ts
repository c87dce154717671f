import { localPoint } from '../../../engine/pointers/coordinates.js';
import { addMember } from '../../../engine/pointers/members.js';
import { clamp } from '../../../foundation/core/math.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import { springFromResponse } from '../../../foundation/physics/spring.js';
import { Thumb } from '../../../views/controls/thumb.js';
import { setState, skinned } from '../../../views/skin/skinning.js';
import type { View } from '../../../views/view.js';

const SPRING = springFromResponse(350, 0.82);
const FOLLOWING_SPRING = springFromResponse(120);
/** It comes down this far from its tab, as a share of a tab's width. */
const LANDING = 0.08;

/** The pill behind the selected tab. A skin that gives it a `pressed` look has it rise over the tabs as it moves, and follow a finger. */
export class TabIndicator extends Thumb {
  readonly #index: AnimatedValue = new AnimatedValue({
    tolerance: 0.002,
    clock: () => this._motionClock,
    onChange: () => {
      this.#followMotion();
      (this.parent as View | null)?._node.invalidateArrangement();
    },
  });
  #isDragged = false;

  constructor() {
    super({ label: 'Pill', cornerRadius: Infinity, background: (theme) => theme.fill, eventMode: 'none' });
    skinned(this, 'tabIndicator')._states = {};
  }

  /** The tab that it is at, with a fraction on the way to the next. */
  get index(): number {
    return this.#index.position;
  }

  moveTo(index: number, animated: boolean): void {
    if (!animated) this.#index.jump(index);
    else if (index !== this.#index.target) this.#index.spring(index, SPRING);
  }

  /** The tabs lie in a row in the middle of `bar`, each as wide as the indicator. */
  followDrags(bar: View, tabs: () => { count: number; selected: number }, onSelect: (index: number) => void): void {
    let finger = 0;
    const letGo = (index: number): void => {
      if (!this.#isDragged) return;
      this.#isDragged = false;
      this.#index.spring(tabs().selected, SPRING);
      if (index !== tabs().selected) onSelect(index);
      this.#followMotion();
    };
    addMember(bar, {
      kind: 'drag',
      axis: 'horizontal',
      hold: () => false,
      accepts: () => this.#lifts && this.visible && tabs().count > 1,
      track: (at) => {
        const point = localPoint(bar, at);
        if (!point) return;
        const fromMiddle = (point.x - bar.width / 2) * (bar.direction === 'rtl' ? -1 : 1);
        const last = tabs().count - 1;
        finger = clamp(fromMiddle / (this.width || 1) + last / 2, 0, last);
      },
      recover: () => 0,
      take: (delta) => {
        this.#isDragged = true;
        this.#index.spring(finger, FOLLOWING_SPRING);
        this.#followMotion();
        return delta;
      },
      release: () => letGo(Math.round(finger)),
      cancel: () => letGo(tabs().selected),
    });
  }

  get #lifts(): boolean {
    return this.theme.skin?.tabIndicator?.pressed !== undefined;
  }

  #followMotion(): void {
    const lifted = this.#lifts && (this.#isDragged || Math.abs(this.index - this.#index.target) > LANDING);
    if (lifted === Boolean(this._states!.pressed) || !this.parent) return;
    setState(this, 'pressed', lifted);
    this.parent.setChildIndex(this, lifted ? this.parent.children.length - 1 : 0);
  }
}
