import type { View } from '../../../views/view.js';

/** Lays white of this opacity over a dark view that clips. Once it has receded, it could not be told from black. */
export function lighten(view: View, opacity: number): void {
  const paint = view._paint;
  // A skin's frame may not fill the view's shape.
  const white = paint.dark && (!paint.art || paint.fill?.[3] === 1) ? opacity : 0;
  if (white === (paint.foreground?.[3] ?? 0)) return;
  paint.foreground = white ? [white, white, white, white] : null;
  view._repaint();
}
