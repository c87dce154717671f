import { ServiceKey } from '../../foundation/core/services.js';
import { checkRunning } from '../../runtime/host/lookup.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { PinView } from '../../views/containers/pin-view.js';
import type { View } from '../../views/view.js';
import { addToOverlay } from './overlay-layer.js';

const OVERLAY = new ServiceKey<{ view: View }>();

/** A view above all presentations, with the Vitrine's size, scale, theme and safe area. It places what has a `pin`. */
export function overlayOf(ui: Vitrine): View {
  const { services } = checkRunning('overlayOf', ui);
  const known = services.get(OVERLAY)?.view;
  if (known?.parent?.parent === ui) return known;
  const view = addToOverlay(ui, known && !known.destroyed ? known : new PinView({ label: 'Overlay' }));
  services.set(OVERLAY, { view });
  return view;
}
