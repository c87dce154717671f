import type { Container } from 'pixi.js';
import { addMember } from '../engine/pointers/members.js';
import { isPassive } from '../engine/pointers/pixi-events.js';
import type { Touch } from '../engine/render/paint/material.js';
import { AnimatedValue } from '../foundation/physics/animated-value.js';
import type { Clock } from '../foundation/physics/clock.js';
import { springFromResponse } from '../foundation/physics/spring.js';

const SWELL_IN = springFromResponse(200, 0.7);
const SWELL_OUT = springFromResponse(380, 0.8);
/** A quick tap gives this push, in whole presses per second, so that it is seen. */
const TAP_VELOCITY = 14;

/** Follows presses on `node` and on anything inside it, for a material that responds. Returns a function that ends this. */
export function respondToTouch(
  node: Container,
  clock: () => Clock | null,
  show: (touch: Touch | null) => void,
): () => void {
  let point = { x: 0, y: 0 };
  let pointers = 0;
  const onChange = (amount: number): void => show(amount === 0 ? null : { ...point, amount });
  const pressure = new AnimatedValue({ clock, onChange, tolerance: 0.01 });
  const removeMember = addMember(node, {
    kind: 'press',
    passive: true,
    press: ({ at }) => {
      const { x, y } = node.toLocal(at);
      point = { x, y };
      pointers++;
      pressure.spring(1, SWELL_IN);
    },
    lift: () => {
      if (--pointers > 0) return;
      pressure.spring(0, SWELL_OUT, { velocity: TAP_VELOCITY * Math.max(0, 1 - pressure.position) });
    },
  });
  if (isPassive(node)) node.eventMode = 'static';
  return () => {
    removeMember();
    pointers = Infinity;
    pressure.jump(0);
  };
}
