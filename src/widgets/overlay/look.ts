import { blur } from '../../engine/render/materials/blur.js';
import type { Theme } from '../../views/theme.js';

/** The surface of menus, toasts and tooltips. The hairline sets it off from a black screen, where no shadow shows. */
export const SURFACE_LOOK = {
  material: blur({ preset: 'thick' }),
  shadow: { color: 'rgba(0, 0, 0, 0.2)', blur: 28, offsetY: 8 },
  border: {
    width: 0.5,
    color: ({ scheme }: Theme) => (scheme === 'dark' ? 'rgba(255, 255, 255, 0.16)' : 'rgba(0, 0, 0, 0.06)'),
  },
};
