import { EventSystem, type PointData } from 'pixi.js';
import { screenToPage } from '../../foundation/core/canvas-box.js';

const users = new WeakMap<EventSystem, number>();

function mapThroughCss(this: EventSystem, point: PointData, x: number, y: number): void {
  const canvas = this.domElement;
  const toScreen = canvas?.isConnected ? screenToPage(canvas, this.renderer.screen).inverse() : undefined;
  if (!toScreen || Number.isNaN(toScreen.a)) return EventSystem.prototype.mapPositionToPoint.call(this, point, x, y);
  // Rounding takes out what the inversion added, so that a plain canvas maps exactly.
  point.x = Math.round((toScreen.a * x + toScreen.c * y + toScreen.e) * 1e6) / 1e6;
  point.y = Math.round((toScreen.b * x + toScreen.d * y + toScreen.f) * 1e6) / 1e6;
}

/**
 * Pixi maps a pointer by the canvas's bounding rectangle, which is wrong once CSS turns, pads or letterboxes it.
 * This mends that, unless the host has a mapping of its own. Returns a function that puts Pixi's back.
 */
export function mendPointMapping(events: EventSystem): () => void {
  const count = users.get(events) ?? 0;
  const isCanvas = events.domElement === (events.renderer.canvas as unknown);
  if (isCanvas && events.mapPositionToPoint === EventSystem.prototype.mapPositionToPoint)
    events.mapPositionToPoint = mapThroughCss;
  users.set(events, count + 1);
  return () => {
    users.set(events, users.get(events)! - 1);
    if (users.get(events) === 0 && events.mapPositionToPoint === mapThroughCss)
      Reflect.deleteProperty(events, 'mapPositionToPoint');
  };
}
