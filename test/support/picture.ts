import { PNG } from 'pngjs';

/** A screenshot, in device pixels. */
export class Picture {
  constructor(bytes) {
    const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
    Object.assign(this, { bytes, width, height, data });
  }

  /** Red, green and blue. */
  at(x, y) {
    const index = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(index, index + 3)];
  }

  /** Every pixel of a rectangle, row by row. */
  within({ x = 0, y = 0, width = this.width - x, height = this.height - y } = {}) {
    return Array.from({ length: width * height }, (_, index) => this.at(x + (index % width), y + index / width));
  }

  /** The largest difference in any channel. */
  distanceTo(other, rect) {
    const theirs = other.within(rect);
    return this.within(rect).reduce((most, pixel, index) => Math.max(most, distance(pixel, theirs[index])), 0);
  }
}

export function distance(a, b) {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}
