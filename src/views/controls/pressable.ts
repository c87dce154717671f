import type { Container, FederatedPointerEvent } from 'pixi.js';
import { addMember } from '../../engine/pointers/members.js';
import { takesTaps } from '../../engine/pointers/pixi-events.js';
import { describe } from '../../engine/semantics/semantics.js';
import { isEqual } from '../../foundation/core/equality.js';
import { guarded } from '../../foundation/core/errors.js';
import { mix } from '../../foundation/core/math.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { setState } from '../skin/skinning.js';
import type { View } from '../view.js';
import { giveFeedback } from './feedback.js';

export interface PressableOptions {
  /** From 0 at rest to 1 while pressed. */
  readonly onHighlight: (amount: number) => void;
  readonly onPress: () => void;
  /** A press gives no feedback of its own, since the change that it makes does. */
  readonly silent?: boolean;
}

/** The least size of a touch target. */
export const TARGET = 44;

/** Long enough to tell a scroll from a press, so rows do not flash as a list starts to move. */
const HIGHLIGHT_DELAY = 100;
const HIGHLIGHT_IN = springFromSettlingTime(80);
const HIGHLIGHT_OUT = springFromSettlingTime(300);

/** Makes `view` a control, whose states the skinned parts inside it show. */
export function trackStates(view: View): void {
  if (view._states) return;
  view._states = {};
  view.on('pointerenter', ({ pointerType }) => setState(view, 'hover', pointerType !== 'touch'));
  view.on('pointerleave', () => setState(view, 'hover', false));
}

/** Makes a view respond to taps: a listener, a member of the arena, and a highlight. */
export class Pressable {
  readonly #view: View;
  readonly #highlight: AnimatedValue;
  #enabled = true;
  #pointers = 0;

  constructor(view: View, { onHighlight, onPress, silent }: PressableOptions) {
    let shown = { scale: 1, offsetY: 0 };
    const onChange = (amount: number): void => {
      if (view.destroyed) return;
      // A skin's look for a press takes the place of the fade.
      const { pressed } = view._look;
      const next = { scale: mix(1, pressed?.scale || 1, amount), offsetY: (pressed?.offsetY ?? 0) * amount };
      onHighlight(pressed ? 0 : amount);
      setState(view, 'pressed', amount > 0.4);
      // Its children move, so that the view itself is still hit where it was pressed.
      for (const child of isEqual(next, shown) ? [] : view.children) {
        child.origin.set(view.width / 2 - child.x, view.height / 2 - child.y);
        child.scale.set((child.scale.x * next.scale) / shown.scale, (child.scale.y * next.scale) / shown.scale);
        child.pivot.y -= next.offsetY - shown.offsetY;
      }
      shown = next;
    };
    trackStates(view);
    const highlight = (this.#highlight = new AnimatedValue({ clock: () => view._clock, onChange, tolerance: 0.004 }));
    this.#view = Object.assign(view, { eventMode: 'static', cursor: 'pointer' });

    const activate = (): void => {
      // A quick tap ends before the highlight has shown, so it flashes instead.
      highlight.jump(1);
      highlight.spring(0, HIGHLIGHT_OUT);
      if (!silent) giveFeedback(view, 'press');
      guarded(onPress);
    };
    view.on('pointertap', (event) => {
      if (this.#enabled && event.button === 0 && isInnermost(view, event)) activate();
    });
    view._leastTarget = TARGET;
    describe(view, () => ({
      role: 'button',
      activate,
      disabled: !this.#enabled,
    }));
    addMember(view, {
      kind: 'press',
      press: ({ contested }) => {
        this.#pointers++;
        if (this.#enabled) highlight.spring(1, HIGHLIGHT_IN, { delay: contested ? HIGHLIGHT_DELAY : 0 });
      },
      unhighlight: () => highlight.jump(0),
      lift: () => {
        if (--this.#pointers === 0) highlight.spring(0, HIGHLIGHT_OUT, { velocity: 0 });
      },
    });
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  /** A disabled view stays interactive, so that a tap on it does not fall through to what is behind. */
  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    setState(this.#view, 'disabled', !enabled);
    this.#view.cursor = enabled ? 'pointer' : 'default';
    if (!enabled) this.#highlight.jump(0);
  }
}

/** A tap on a button or a Pixi widget inside `view` is theirs. */
function isInnermost(view: View, event: FederatedPointerEvent): boolean {
  let node: Container | null = event.target;
  while (node && node !== view && !takesTaps(node)) node = node.parent;
  return node === view;
}
