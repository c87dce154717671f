import type { Size } from './geometry.js';

/** How much room there is, on each axis. */
export interface SizeClass {
  /** Regular from 768 layout units. */
  readonly width: 'compact' | 'regular';
  /** Regular from 500 layout units. */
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
