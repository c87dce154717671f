import type { Rect, Size } from './geometry.js';

/** For each place, how much of the spare room lies before the child: across, and then down. */
const SHARES = {
  topLeading: [0, 0],
  top: [0.5, 0],
  topTrailing: [1, 0],
  leading: [0, 0.5],
  center: [0.5, 0.5],
  trailing: [1, 0.5],
  bottomLeading: [0, 1],
  bottom: [0.5, 1],
  bottomTrailing: [1, 1],
} as const;

/** A corner, the middle of an edge, or the centre. */
export type PinPosition = keyof typeof SHARES;

export const PIN_POSITIONS = Object.keys(SHARES) as PinPosition[];

/** With `stretch`, the child takes all of `area` along each axis that it is centred on. */
export function pinFrame(size: Size, area: Rect, position: PinPosition, stretch: boolean): Rect {
  const [across, down] = SHARES[position];
  const width = stretch && across === 0.5 ? area.width : size.width;
  const height = stretch && down === 0.5 ? area.height : size.height;
  return { x: area.x + (area.width - width) * across, y: area.y + (area.height - height) * down, width, height };
}
