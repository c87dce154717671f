import type { Container, EventSystem } from 'pixi.js';
import { listen } from '../../foundation/core/listen.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Clock, RunningTransition } from '../../foundation/physics/clock.js';
import { membersOf, type Member } from './members.js';
import { hitAt, isWithin, pressedNode, suspendPress } from './pixi-events.js';
import { isBeyondSlop, type ClientPoint } from './slop.js';

/** In milliseconds of the clock, from the first tap. */
export const WINDOW = 300;
/** In CSS pixels: about how far apart the two halves of a double tap may land. */
export const NEARBY = 44;

interface Press {
  readonly down: ClientPoint & { readonly pointerId: number };
  target: Container | undefined;
  /** It is on a control among our views. */
  isOurs?: boolean;
  /** What the tap has started. */
  readonly transitions: RunningTransition[];
  /** Its target has come to stand for something else since, as a list's row does. */
  isReused?: boolean;
}

function targetOf(hit: Container | null): Container | null {
  const isOneTarget = (member: Member): boolean => member.kind === 'press' && member.isOneTarget === true;
  return lineOf(hit).find((node) => membersOf(node).some(isOneTarget)) ?? hit;
}

const echoes = new WeakSet<object>();

/** Whether a `pointerdown` is the second half of a double tap, which may become a drag but no tap. */
export function isSecondTap(down: object): boolean {
  return echoes.has(down);
}

/**
 * People double-tap kiosks. This keeps the second tap from whatever the first one has brought under the
 * finger, and from repeating a navigation. It listens to the page, since either tap may be on the host's own scene.
 */
export class DoubleTapFilter {
  readonly #events: EventSystem;
  readonly #clock: Clock;
  readonly #signal: AbortSignal;
  #press: Press | undefined;
  /** The tap has not seen a frame yet, so what starts now is its doing. */
  #tapIsNew = false;
  #tap: (Press & { readonly at: number }) | undefined;

  constructor(events: EventSystem, clock: Clock, signal: AbortSignal) {
    this.#events = events;
    this.#clock = clock;
    this.#signal = signal;
    const view = events.domElement?.ownerDocument?.defaultView;
    // Ahead of Pixi's listener, since a host may navigate as the pointer goes down.
    const onDown = ({ clientX, clientY, pointerId }: PointerEvent): void => {
      this.#press = { down: { clientX, clientY, pointerId }, target: undefined, transitions: [] };
    };
    listen(view, 'pointerdown', onDown, { capture: true, signal });
    listen(view, ['pointerup', 'pointercancel'], (event: PointerEvent) => this.#lifted(event), {
      capture: true,
      signal,
    });
    listen(events.domElement, 'pointerdown', (event: PointerEvent) => this.#pressedOnHost(event), { signal });
    clock.onTransition = (transition) =>
      (this.#press ?? (this.#tapIsNew ? this.#tap : undefined))?.transitions.push(transition);
  }

  endFrame(): void {
    this.#tapIsNew = false;
    if (this.#tap && this.#clock.now - this.#tap.at >= WINDOW) this.#tap = undefined;
  }

  /** What is in `node` no longer stands for what was tapped. */
  noteReuse(node: Container): void {
    for (const press of [this.#press, this.#tap]) {
      if (press?.target && isWithin(press.target, node)) press.isReused = true;
    }
  }

  /** Call as a pointer goes down on `hit`, which `isOurs` if it is a control among our views. Returns whether it is a second tap. */
  classify(down: PointerEvent, hit: Container, isOurs: boolean): boolean {
    const target = targetOf(hit);
    const first = this.#tap;
    if (this.#press) Object.assign(this.#press, { target, isOurs });
    if (!first || Math.hypot(down.clientX - first.down.clientX, down.clientY - first.down.clientY) > NEARBY)
      return false;
    const running = first.transitions.filter((transition) => transition.running);
    // A game's own pieces come and go by the game's rules, unless one of our transitions moves them.
    const mayHaveMoved = running.length > 0 || (isOurs && first.isOurs === true);
    const repeats =
      target === first.target
        ? first.isReused === true || running.some(({ navigates }) => navigates)
        : mayHaveMoved && (first.isReused === true || targetOf(hitAt(this.#events, first.down)) !== first.target);
    if (repeats) echoes.add(down);
    // A third tap is still measured against the first.
    if (repeats) this.#press = undefined;
    return repeats;
  }

  #lifted(event: PointerEvent): void {
    const press = this.#press;
    if (press?.down.pointerId !== event.pointerId) return;
    const tapped = event.type === 'pointerup' && !isBeyondSlop(press.down, event);
    this.#tapIsNew = true;
    this.#press = undefined;
    this.#tap = tapped ? { ...press, at: this.#clock.now } : undefined;
  }

  /** The host hears the press, and has it back as soon as it turns into a drag. */
  #pressedOnHost(down: PointerEvent): void {
    const target = this.#press && !this.#press.target ? pressedNode(this.#events, down.pointerId) : undefined;
    if (!target || !this.classify(down, target, false) || this.#signal.aborted) return;
    const resume = suspendPress(this.#events, down.pointerId);
    const stroke = new AbortController();
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId || (event.type === 'pointermove' && !isBeyondSlop(down, event))) return;
      if (event.type === 'pointermove') resume();
      stroke.abort();
    };
    const view = this.#events.domElement.ownerDocument.defaultView;
    listen(view, ['pointermove', 'pointerup', 'pointercancel'], follow, { capture: true, signal: stroke.signal });
  }
}
