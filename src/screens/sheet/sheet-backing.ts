import { toCss, type Rgba } from '../../engine/render/primitives/color.js';
import { findLast, lastOf } from '../../foundation/core/arrays.js';
import { frontControllers } from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { mainScrollable } from '../../views/scroll/scrollable.js';
import { resolveFill } from '../../views/style.js';
import type { Theme } from '../../views/theme.js';
import type { SheetFace } from './sheet-face.js';
import type { SheetSettings } from './sheet-options.js';

const raised = (theme: Theme): Theme['background'] => theme.raisedBackground;

function hasOwnBackground({ background, material, backgroundView }: SheetSettings): boolean {
  return background !== null || material !== null || backgroundView !== null;
}

/** What controllers in a sheet paint by default. They must not hide a background that is more than one colour. */
export function contentBackgroundOf(settings: SheetSettings, theme: Theme): Theme['background'] {
  if (!hasOwnBackground(settings)) return theme.raisedBackground;
  const fill = settings.backgroundView ? null : resolveFill(settings.background, theme);
  return fill?.[3] === 1 ? toCss(fill) : 'transparent';
}

/** Keeps a sheet's face in step with what its content does unannounced: its colour and its scrolling. */
export class SheetBacking {
  readonly #face: SheetFace;
  #shown: unknown;

  constructor(face: SheetFace) {
    this.#face = face;
  }

  /** Returns whether the background has changed. */
  follow(settings: SheetSettings, controller: Controller): boolean {
    const face = this.#face;
    const screens = frontControllers(controller);
    const ruled = settings.header ?? settings.footer ?? (settings.title || null);
    const { offset, maxOffset } = (ruled && mainScrollable(lastOf(screens)!)) || face.body;
    face.showRules({ above: offset, below: maxOffset - offset });

    const own = hasOwnBackground(settings);
    const fill: Rgba | null | undefined = findLast(screens, (screen) => screen._paint.fill?.[3] === 1)?._paint.fill;
    const source = own ? settings.background : (fill ?? raised);
    if (source === this.#shown) return false;
    this.#shown = source;
    face.background = own ? settings.background : fill ? toCss(fill) : raised;
    return true;
  }
}
