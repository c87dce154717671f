import type { Container } from 'pixi.js';
import type { TransitionContext } from './screen-transition.js';

/** What a transition may move of its lower side. Under a presentation that is the Vitrine's own views, and not the host's scene. */
export function screensBehind({ lower, overlay, replaces }: TransitionContext): Container[] {
  const layer = overlay.parent!;
  return replaces
    ? [lower]
    : (layer.parent?.children ?? []).filter((node) => node.zIndex < layer.zIndex && node.visible);
}
