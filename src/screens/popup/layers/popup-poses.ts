import { Choreography } from '../../../foundation/physics/choreography.js';

/** The scrim's alpha behind an open popup. */
export const FULL_DIM = 0.3;

/** How the popup looks at each point of its two transitions. */
export class PopupPoses {
  /** The bar arriving, from 0, hidden, to 1. */
  readonly entry = new Choreography({ alpha: 0, scale: 0.92, drop: 6, contentsAlpha: 0 }, [
    { to: { alpha: 1 }, during: [0, 0.7] },
    { to: { scale: 1, drop: 0 }, during: [0, 1] },
    { to: { contentsAlpha: 1 }, during: [0.3, 0.9] },
  ]);

  /** The bar growing into the content, from 0, the bar, to 1, open. `rounding` goes from the bar's corners to a screen's. */
  readonly opening = new Choreography(
    {
      barContentsAlpha: 1,
      contentAlpha: 0,
      widening: 0,
      rounding: 0,
      topCorners: 1,
      bottomCorners: 1,
      notch: 0,
      dim: 0,
    },
    [
      { to: { barContentsAlpha: 0 }, during: [0, 0.08] },
      { to: { contentAlpha: 1 }, during: [0.03, 0.2], ease: 'sine.inOut' },
      { to: { widening: 1 }, during: [0, 0.6], ease: 'sine.inOut' },
      { to: { rounding: 1 }, during: [0, 0.3] },
      { to: { bottomCorners: 0 }, during: [0.42, 0.62], ease: 'sine.inOut' },
      { to: { topCorners: 0 }, during: [0.94, 1], ease: 'power1.in' },
      { to: { notch: 1 }, during: [0.6, 1], ease: 'power1.in' },
      { to: { dim: FULL_DIM }, during: [0, 1] },
    ],
  );

  destroy(): void {
    this.entry.destroy();
    this.opening.destroy();
  }
}
