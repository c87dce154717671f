/** How to reach a Gaussian cheaply: shrink the picture, blur it small, and let bilinear sampling stretch it back. */
export interface BlurPlan {
  /** Target texels to one texel of the result; a power of two. */
  readonly reduction: number;
  /** The part of that which a cheap box filter does. Smoother halving steps, which keep it from aliasing, do the rest. */
  readonly boxReduction: number;
  /** How far outside a panel the picture still matters, in target texels. */
  readonly margin: number;
  readonly centreWeight: number;
  /** Offset and weight of each bilinear tap on one side of the centre, in texels of the result. */
  readonly taps: readonly number[];
}

/** With a narrower blur than this in the result's texels, its grid shows and a moving backdrop shimmers. */
const LEAST_SIGMA = 2;
/** Two from the capture, times the four texels that four bilinear taps cover. */
const WIDEST_BOX = 8;
/** Beyond this, 0.6% of the weight is left, and mirroring stands in for it. */
const MARGIN_SIGMAS = 2.5;
const KERNEL_SIGMAS = 3.2;
const TAP_COUNT = 6;
const NARROW_TAP_COUNT = 4;
/** The variance of the halving filter (1, 3, 3, 1), in its source's texels. */
const HALVING_VARIANCE = 0.75;

/** `sigma` is in target texels. */
export function planBlur(sigma: number): BlurPlan {
  const reduction = 2 ** Math.max(0, Math.floor(Math.log2(sigma / LEAST_SIGMA)));
  const boxReduction = reduction <= 2 ? reduction : Math.min(reduction / 2, WIDEST_BOX);

  // Shrinking and stretching blur too. The kernel adds only what is missing, so sigma has no steps between levels.
  let variance = (boxReduction ** 2 - 1) / 12 + (reduction > 1 ? reduction ** 2 / 6 : 0);
  for (let level = boxReduction; level < reduction; level *= 2) variance += HALVING_VARIANCE * level ** 2;
  const remaining = Math.sqrt(Math.max(0, sigma ** 2 - variance)) / reduction;

  const wide = remaining * KERNEL_SIGMAS > NARROW_TAP_COUNT * 2;
  const margin = Math.ceil(sigma * MARGIN_SIGMAS) + 1;
  return { reduction, boxReduction, margin, ...kernel(remaining, wide ? TAP_COUNT : NARROW_TAP_COUNT) };
}

function kernel(sigma: number, tapCount: number): Pick<BlurPlan, 'centreWeight' | 'taps'> {
  const weightAt = (offset: number): number =>
    offset <= tapCount * 2 && sigma > 0 ? Math.exp(-(offset ** 2) / (2 * sigma ** 2)) : 0;
  const pairs = Array.from({ length: TAP_COUNT }, (_, index) => {
    const near = index * 2 + 1;
    const weight = weightAt(near) + weightAt(near + 1);
    return { offset: near + (weight > 0 ? weightAt(near + 1) / weight : 0), weight };
  });
  const total = pairs.reduce((sum, { weight }) => sum + 2 * weight, 1);
  return { centreWeight: 1 / total, taps: pairs.flatMap(({ offset, weight }) => [offset, weight / total]) };
}
