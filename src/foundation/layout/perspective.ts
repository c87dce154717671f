import type { Rect } from './geometry.js';

/** The eye is this many times the card's longer side away. */
const EYE_DISTANCE = 1.6;

/**
 * The corners of `rect`, clockwise from its top left, when the `card` that it lies on has turned by `angle` about its
 * vertical middle. The card moves back as it turns, so that its nearer edge never grows past its own height.
 */
export function turnedCorners(rect: Rect, card: Rect, angle: number): number[] {
  const middleX = card.x + card.width / 2;
  const middleY = card.y + card.height / 2;
  const sine = Math.sin(angle);
  const eye = EYE_DISTANCE * Math.max(card.width, card.height, 1);
  const project = (x: number, y: number): number[] => {
    const scale = eye / (eye + (x - middleX) * sine + (Math.abs(sine) * card.width) / 2);
    return [middleX + (x - middleX) * Math.cos(angle) * scale, middleY + (y - middleY) * scale];
  };
  const right = rect.x + rect.width;
  const bottom = rect.y + rect.height;
  return [project(rect.x, rect.y), project(right, rect.y), project(right, bottom), project(rect.x, bottom)].flat();
}
