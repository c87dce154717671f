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
    return [this.data[index], this.data[index + 1], this.data[index + 2]];
  }

  /** Every pixel of a rectangle, row by row. */
  within({ x = 0, y = 0, width = this.width - x, height = this.height - y } = {}) {
    return Array.from({ length: width * height }, (_, index) => this.at(x + (index % width), y + index / width));
  }

  /** The rectangle around all pixels of about this colour; `null` if there are none. */
  boundsOf(color) {
    let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (distance(this.at(x, y), color) > 6) continue;
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
      }
    }
    return right < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }

  /** How many pixels differ by more than rounding does. */
  differenceFrom(other) {
    let count = 0;
    for (let index = 0; index < this.data.length; index += 4)
      count += Number(
        [0, 1, 2].some((channel) => Math.abs(this.data[index + channel] - other.data[index + channel]) > 6),
      );
    return count;
  }

  /** The largest difference in any channel. */
  distanceTo(other, { x = 0, y = 0, width = this.width - x, height = this.height - y } = {}) {
    let most = 0;
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++)
        most = Math.max(most, distance(this.at(column, row), other.at(column, row)));
    return most;
  }
}

export function distance(a, b) {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}
