import type { Container } from 'pixi.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { semanticsOf } from '../../engine/semantics/semantics.js';

const MARGIN = 12;

/** The overlay holds the keyboard too, so only the field's own part of that is raised. */
function holdsScreens(ui: Container, node: Container | null): boolean {
  return node === ui || (node?.parent === ui && semanticsOf(node)?.spreads === true);
}

/** The last resort for a field that neither layout nor scrolling has brought above the keyboard: its screen is raised. */
export class KeyboardLift {
  readonly #ui: Container;
  #lifted: { screen: Container; by: number } | undefined;

  constructor(ui: Container) {
    this.#ui = ui;
  }

  /** With no `field`, or no keyboard, the screen goes back. */
  follow(field: Container | null, keyboard: number): void {
    const ui = this.#ui;
    const before = this.#lifted;
    if (!before && !(field && keyboard > 0)) return;
    let screen = keyboard > 0 ? field : null;
    while (screen && !holdsScreens(ui, screen.parent)) screen = screen.parent;
    const already = screen === before?.screen ? before.by : 0;
    const { y, height } = screen ? boundsIn(semanticsOf(field!)?.focusArea ?? field!, ui) : { y: 0, height: 0 };
    const hidden = screen ? Math.round(y + height + already - ui.height + keyboard) : 0;
    const by = hidden > 0 ? hidden + MARGIN : 0;
    if (screen === before?.screen && by === already) return;
    if (before && !before.screen.destroyed) before.screen.pivot.y -= before.by;
    this.#lifted = screen && by > 0 ? { screen, by } : undefined;
    if (screen) screen.pivot.y += by;
  }
}
