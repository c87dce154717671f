import type { Container } from 'pixi.js';
import { addMember } from './members.js';

/** Has taps on `scrim` ignored while another pointer drags anything: they come from a palm or a resting thumb. */
export function yieldToDrags<Scrim extends Container>(scrim: Scrim): Scrim {
  addMember(scrim, { kind: 'press', passive: true, yieldsToDrags: true, press() {}, lift() {} });
  return scrim;
}
