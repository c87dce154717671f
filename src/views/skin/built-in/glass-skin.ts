// It uses nothing that a skin of your own could not.
import { Color } from 'pixi.js';
import { blur } from '../../../engine/render/materials/blur.js';
import { glass } from '../../../engine/render/materials/glass.js';
import type { Material } from '../../../engine/render/paint/material.js';
import { textStyle } from '../../text/styled/text-style.js';
import type { Theme } from '../../theme.js';
import type { PartLook, Skin } from '../skin.js';

const label = (theme: Theme): Theme['label'] => theme.label;
const fill = (theme: Theme): Theme['fill'] => theme.fill;
/** Stronger than the usual red, which would not keep 4.5:1 on a capsule. */
const destructive = ({ scheme }: Theme): string => (scheme === 'dark' ? '#ff9c93' : '#a80f08');

/** Content sinks into the screen's own colour under a bar, which has no edge. */
function scrollEdge(edge: 'top' | 'bottom'): PartLook {
  const made = new WeakMap<Theme, Material>();
  const material = (theme: Theme): Material => {
    const tint = new Color(theme.background);
    if (!made.has(theme))
      made.set(theme, blur({ sigma: 6, tint: tint.setAlpha(tint.alpha * 0.86), fade: { edge, length: 12 } }));
    return made.get(theme)!;
  };
  return { material, border: null };
}

const panel: PartLook = {
  material: glass({ sigma: 20, veil: 0.86, bezel: 14 }),
  background: null,
  shadow: { color: 'rgba(0, 0, 0, 0.16)', blur: 36, offsetY: 8 },
};
const capsule: PartLook = { background: fill, cornerRadius: Infinity };
const LENS = glass({ variant: 'clear', sigma: 0, veil: 0.08, bezel: 9, refraction: 1.3, dispersion: 0.4, rim: 1 });

/** What a thumb turns into while it is held. */
function lens(scale: number): PartLook {
  return { material: LENS, background: null, shadow: { color: 'rgba(0, 0, 0, 0.2)', blur: 10, offsetY: 2 }, scale };
}

/** The look of iOS 26: glass dialogs, menus and bar buttons, soft scroll edges, and thumbs that turn to glass while held. */
export const glassSkin: Skin = {
  // An action sheet's panel would cut a shadow off, and a dialog lies on a scrim anyway.
  dialog: { ...panel, shadow: null, cornerRadius: 34, width: 300, gap: 8, padding: 14 },
  dialogButton: { ...capsule, text: textStyle({ color: label, fontSize: 17, fontWeight: 500 }) },
  destructiveButton: { ...capsule, text: textStyle({ color: destructive, fontSize: 17, fontWeight: 500 }) },
  menu: { ...panel, cornerRadius: 30, padding: 8 },
  menuItem: { cornerRadius: Infinity },
  toast: { ...panel, cornerRadius: 26 },
  navigationBar: scrollEdge('bottom'),
  toolbar: scrollEdge('top'),
  barButton: {
    material: glass({ sigma: 8 }),
    cornerRadius: Infinity,
    shadow: { color: 'rgba(0, 0, 0, 0.16)', blur: 12, offsetY: 2 },
    text: textStyle({ color: label, fontWeight: 500 }),
    padding: { leading: 10, trailing: 10 },
    width: 44,
    gap: 8,
    pressed: { scale: 1.1 },
  },
  tabIndicator: { pressed: lens(1.22) },
  switchTrack: { width: 62, height: 28 },
  switchThumb: { width: 37, height: 24, pressed: lens(1.5) },
  sliderTrack: { height: 6 },
  sliderThumb: { width: 37, height: 24, pressed: lens(1.5) },
};
