/** UIScrollView's constant. */
const STIFFNESS = 0.55;

/** How far a pull past an edge is shown. It approaches `dimension` and keeps the pull's sign. */
export function rubberBand(pull: number, dimension: number): number {
  return dimension > 0 ? (STIFFNESS * pull * dimension) / (dimension + STIFFNESS * Math.abs(pull)) : 0;
}

/** The pull that shows as `shown`, for catching a bounce in flight. */
export function rubberBandPull(shown: number, dimension: number): number {
  if (dimension <= 0) return 0;
  // A fast bounce in a small view can pass `dimension`, which no pull reaches.
  const slack = Math.max(dimension - Math.abs(shown), dimension / 100);
  return (shown * dimension) / (STIFFNESS * slack);
}
