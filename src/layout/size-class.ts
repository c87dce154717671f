import type { Size } from './geometry.js';

/** How much room there is, on each axis. */
export interface SizeClass {
  readonly width: 'compact' | 'regular';
  readonly height: 'compact' | 'regular';
}

/** The narrowest iPad in portrait. */
const REGULAR_WIDTH = 768;
/** Above any phone in landscape. */
const REGULAR_HEIGHT = 500;

export function sizeClassOf({ width, height }: Size): SizeClass {
  return {
    width: width >= REGULAR_WIDTH ? 'regular' : 'compact',
    height: height >= REGULAR_HEIGHT ? 'regular' : 'compact',
  };
}
