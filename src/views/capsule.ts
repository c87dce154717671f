import type { ColorSource } from 'pixi.js';
import type { Rect } from '../foundation/layout/geometry.js';
import type { Environment } from './environment.js';
import { PaintedContainer } from './painted-container.js';
import type { Themed } from './theme.js';

/** A capsule outside the layout pass, for what moves on every frame: a scroll indicator, a progress line. */
export class Capsule extends PaintedContainer {
  constructor(label: string, color: Themed<ColorSource>) {
    super({ label, eventMode: 'none' });
    this.background = color;
    this.cornerRadius = Infinity;
  }

  /** The owner passes its environment on as it arranges. */
  adopt(environment: Environment): void {
    if (environment === this._environment) return;
    this._environment = environment;
    this._restyle();
  }

  /** x is measured from the leading edge of a parent that is `parentWidth` wide. */
  show({ x, y, width, height }: Rect, parentWidth: number): void {
    this.position.set(this._environment.direction === 'rtl' ? parentWidth - x - width : x, y);
    if (width === this._paint.width && height === this._paint.height) return;
    Object.assign(this._paint, { width, height });
    this._resized();
  }

  _capturesPointer(): boolean {
    return false;
  }
}
