import { Choreography } from '../motion/choreography.js';
import { BAR_RADIUS } from './popup-geometry.js';

/** About the radius of a phone's screen. */
const FLIGHT_RADIUS = 38;

/** How the popup looks at each point of its two transitions. */
export class PopupPoses {
  /** The bar arriving, from 0, hidden, to 1. */
  readonly entry = new Choreography({ alpha: 0, scale: 0.92, drop: 20, contentsAlpha: 0 }, [
    { to: { alpha: 1 }, during: [0, 0.7] },
    { to: { scale: 1, drop: 0 }, during: [0, 1] },
    { to: { contentsAlpha: 1 }, during: [0.3, 0.9] },
  ]);

  /** The bar growing into the content, from 0, the bar, to 1, open. */
  readonly opening = new Choreography(
    { barContentsAlpha: 1, contentAlpha: 0, widening: 0, radius: BAR_RADIUS, notch: 0, dim: 0 },
    [
      { to: { barContentsAlpha: 0 }, during: [0, 0.1] },
      { to: { contentAlpha: 1 }, during: [0.04, 0.24], ease: 'sine.inOut' },
      { to: { widening: 1 }, during: [0, 0.6], ease: 'sine.inOut' },
      { to: { radius: FLIGHT_RADIUS }, during: [0, 0.4] },
      { to: { radius: 0 }, during: [0.94, 1], ease: 'power1.in' },
      { to: { notch: 1 }, during: [0.6, 1], ease: 'power1.in' },
      { to: { dim: 0.3 }, during: [0, 1] },
    ],
  );

  destroy(): void {
    this.entry.destroy();
    this.opening.destroy();
  }
}
