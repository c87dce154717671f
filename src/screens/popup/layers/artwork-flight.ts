import { Container } from 'pixi.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { Playback } from '../../../runtime/controllers/transitions/screen-transition.js';
import type { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { ImageView } from '../../../views/image/image-view.js';
import type { View } from '../../../views/view.js';
import { ShiftModifiers } from '../../shift/modifiers.js';
import { ShiftRun, type ShiftPlan } from '../../shift/shift-run.js';
import type { PopupBar } from '../bar/popup-bar.js';
import type { PopupCard } from './popup-card.js';

function viewShowing(image: ImageView['image'], node: Container): ImageView | undefined {
  if (!node.visible) return undefined;
  if (node instanceof ImageView && node.image === image) return node;
  for (const child of node.children) {
    const found = viewShowing(image, child);
    if (found) return found;
  }
  return undefined;
}

/** Flies the bar's artwork to its place in the content and back, as a matched view. */
export class ArtworkFlight {
  readonly #playback = new Playback();
  readonly #bar: PopupBar;
  readonly #card: PopupCard;
  readonly #overlay: View;

  constructor(bar: PopupBar, card: PopupCard, overlay: View) {
    this.#bar = bar;
    this.#card = card;
    this.#overlay = overlay;
  }

  /** Call whenever the popup has moved, started or stopped. */
  follow(openness: Transition | null): void {
    const playback = this.#playback;
    const bar = this.#bar;
    if (!openness?.appearance.endsWith('ing')) {
      bar.flying = false;
      return playback.end();
    }
    if (playback.transition) return playback.update(Math.max(0, Math.min(1, openness.progress)));
    const plan: ShiftPlan = {
      screen: new ShiftModifiers(),
      order: 'auto',
      timing: { duration: 1 },
      stagger: 0,
      zoom: null,
      pair: () => this.#pair(),
    };
    const screens = { lower: bar, upper: this.#card, surface: this.#card, overlay: this.#overlay };
    const context = {
      ...screens,
      appearing: openness.progress < 0.5,
      interactive: true,
      replaces: false,
      hidesLower: () => true,
    };
    playback.start({ begin: () => new ShiftRun(context, plan) }, context, openness.progress);
  }

  #pair(): [Container, Container] | null {
    const { artwork } = this.#bar;
    const content = this.#card.slot.node;
    if (!content || !artwork.visible) return null;
    const named = content.popupArtwork;
    const target = named === undefined ? viewShowing(artwork.image, content) : named;
    if (!(target instanceof Container) || !isWithin(target, content)) return null;
    this.#bar.flying = true;
    artwork.alpha = 1;
    return [artwork, target];
  }
}
