import { checkKeys, checkRange } from '../../foundation/core/checks.js';
import { checkOptions, oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { snap, type Size } from '../../foundation/layout/geometry.js';
import { DESIGN_SIZE } from '../../views/environment.js';
import { checkVitrine } from './lookup.js';
import type { Vitrine } from './vitrine.js';

const DESIGN_SIZE_OPTIONS = {
  /** On a canvas of another shape: `'expand'`, the default, lengthens one side to fill it, and `'contain'` leaves margins. */
  fit: option<'expand' | 'contain'>('expand', oneOf('expand', 'contain')),
};

export interface DesignSizeOptions extends Partial<OptionValues<typeof DESIGN_SIZE_OPTIONS>> {}

/** A Vitrine takes up a new scale once it has seen it twice. */
function takeScale(ui: Vitrine): void {
  ui._refreshViewport();
  ui._refreshViewport();
}

/**
 * Has the Vitrine scale itself so that `size`, in layout units, just fits its canvas, now and after every resize.
 * `null` goes back to one layout unit for each of the canvas's.
 */
export function setDesignSize(ui: Vitrine, size: Size | null, options: DesignSizeOptions = {}): void {
  checkVitrine('setDesignSize', ui);
  const { fit } = checkOptions('setDesignSize', DESIGN_SIZE_OPTIONS, options);
  if (size !== null) checkKeys('setDesignSize: the size', size, ['width', 'height']);
  const side = (key: keyof Size): number => checkRange(`setDesignSize: ${key}`, size![key], 1, Number.MAX_SAFE_INTEGER);
  const design = size && { width: side('width'), height: side('height') };
  const { host } = ui._environment;
  if (!host) return;
  const { renderer } = host;
  host.services.remove(DESIGN_SIZE);
  if (!design) return takeScale(ui);

  const follow = (): void => {
    const { screen, resolution } = renderer;
    const scale = Math.min(screen.width / design.width, screen.height / design.height) || 1;
    const { width, height } =
      fit === 'contain' ? design : { width: screen.width / scale, height: screen.height / scale };
    service.scale = scale;
    ui.scale.set(scale);
    // On whole pixels, or all text would be blurred.
    ui.position.set(
      snap((screen.width - width * scale) / 2, resolution),
      snap((screen.height - height * scale) / 2, resolution),
    );
    ui._node.fix({ width, height });
    takeScale(ui);
  };
  const { clip } = ui;
  // What waits beyond an edge, such as a panel that is closing, would show in the margins.
  // A clip would also take all input, which must still reach the host.
  if (fit === 'contain') Object.assign(ui, { clip: true, hitArea: null });
  renderer.on('resize', follow);
  const service = {
    scale: 1,
    destroy(): void {
      renderer.off('resize', follow);
      Object.assign(ui, { clip, scale: 1, x: 0, y: 0 });
      ui._node.fix({ width: null, height: null });
    },
  };
  host.services.set(DESIGN_SIZE, service);
  follow();
}
