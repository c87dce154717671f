import type { Container, FederatedPointerEvent } from 'pixi.js';
import { describe } from '../../access/semantics.js';
import { guarded } from '../../core/errors.js';
import { addMember } from '../../input/members.js';
import { TAP_EVENTS } from '../../input/pixi-events.js';
import { AnimatedValue } from '../../motion/animated-value.js';
import { springFromSettlingTime } from '../../motion/spring.js';
import type { View } from '../view.js';
import { TARGET } from './control.js';

export interface PressableOptions {
  /** From 0 at rest to 1 while pressed. */
  readonly onHighlight: (amount: number) => void;
  readonly onPress: () => void;
}

/** Long enough to tell a scroll from a press, so rows do not flash as a list starts to move. */
const HIGHLIGHT_DELAY = 100;
const HIGHLIGHT_IN = springFromSettlingTime(80);
const HIGHLIGHT_OUT = springFromSettlingTime(300);

/** Makes a view respond to taps: a listener, a member of the arena, and a highlight. */
export class Pressable {
  readonly #view: View;
  readonly #highlight: AnimatedValue;
  #enabled = true;
  #pointers = 0;

  constructor(view: View, { onHighlight, onPress }: PressableOptions) {
    const onChange = (amount: number): void => void (view.destroyed || onHighlight(amount));
    const highlight = (this.#highlight = new AnimatedValue({ clock: () => view._clock, onChange, tolerance: 0.004 }));
    this.#view = Object.assign(view, { eventMode: 'static', cursor: 'pointer' });

    const activate = (): void => {
      // A quick tap ends before the highlight has shown, so it flashes instead.
      highlight.jump(1);
      highlight.spring(0, HIGHLIGHT_OUT);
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
    this.#view.cursor = enabled ? 'pointer' : 'default';
    if (!enabled) this.#highlight.jump(0);
  }
}

/** A tap on a button or a Pixi widget inside `view` is theirs. */
function isInnermost(view: View, event: FederatedPointerEvent): boolean {
  const takesTaps = (node: Container): boolean => TAP_EVENTS.some((type) => node.listenerCount(type) > 0);
  let node: Container | null = event.target;
  while (node && node !== view && !takesTaps(node)) node = node.parent;
  return node === view;
}
