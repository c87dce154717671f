import { describe } from '../../../engine/semantics/semantics.js';
import { sorted } from '../../../foundation/core/arrays.js';
import { guarded } from '../../../foundation/core/errors.js';
import { boundsOf, type Size } from '../../../foundation/layout/geometry.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { View } from '../../../views/view.js';
import { AT_REST, combinePoses, slideTransition, type Posing, type ScreenPose } from '../navigation-transition.js';
import { layerWeights, playLayers, type ScreenLayer } from '../screen-layer.js';
import { NavigationChrome, type ChromeScreen } from './navigation-chrome.js';
import { ScreenHost } from './screen-host.js';

export interface StageState {
  readonly layers: readonly ScreenLayer[];
  readonly front: Controller | undefined;
  readonly barShown: number;
  readonly toolbarShown: number;
  /** Where the back button of the stack's root leads, if the stack is inside another. */
  readonly behindRoot: Controller | undefined;
  readonly hasOwnBars: (controller: Controller) => boolean;
}

const USUAL_TRANSITION = slideTransition();

/** Each layer's pose: its own as it comes in, and what the layer that covers most of it does to it. */
function posesOf(layers: readonly ScreenLayer[], size: Size): Required<ScreenPose>[] {
  const between = (lower: ScreenLayer, upper: ScreenLayer): ReturnType<Posing> => {
    const transition = !upper.transition.pose && upper.transition.keepsMotion ? USUAL_TRANSITION : upper.transition;
    return (
      transition.pose?.({ progress: upper.progress, size, upper: upper.controller, lower: lower.controller }) ?? {}
    );
  };
  return layers.map((layer, index) => {
    const below = layers[index - 1];
    const cover = sorted(layers.slice(index + 1), (a, b) => b.progress - a.progress)[0];
    const pose = guarded(() => {
      const arriving = combinePoses(AT_REST, below && between(below, layer).upper);
      return combinePoses(arriving, cover && between(layer, cover).lower);
    });
    return pose ?? AT_REST;
  });
}

/** Draws a navigation stack: its screens in their poses, under the bars. */
export class NavigationStage extends View {
  readonly chrome: NavigationChrome;
  readonly hosts = new Map<Controller, ScreenHost>();
  readonly #overlay = this._addPart(new View({ label: 'Overlay', zIndex: Number.MAX_SAFE_INTEGER - 1 }));
  readonly #state: () => StageState;

  constructor(state: () => StageState, onBack: () => void) {
    super({ label: 'NavigationStage' });
    this.#state = state;
    this.chrome = this._addPart(new NavigationChrome(onBack));
    this.chrome.zIndex = Number.MAX_SAFE_INTEGER;
    describe(this.chrome, { spreads: true });
  }

  createHost(controller: Controller): ScreenHost {
    const host = this._addPart(new ScreenHost(controller));
    this.hosts.set(controller, describe(host, { unfaded: true }));
    return host;
  }

  /** Derives which screens show and take input, at once rather than in the next layout. */
  showLayers(): void {
    const { layers, front } = this.#state();
    const controllers = layers.map((layer) => layer.controller);
    for (const [controller, host] of this.hosts) {
      host.visible = controllers.includes(controller);
      host.interactiveChildren = controller === front;
    }
    this.chrome.keep(controllers);
    playLayers(layers, this.#overlay, true);
    // Only while screens slide past its edges, since a clip also stops input from passing through.
    this.clip = layers.length > 1;
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    const { layers, front, barShown, toolbarShown, behindRoot, hasOwnBars } = this.#state();
    const poses = posesOf(layers, size);
    const weights = layerWeights(layers.map((layer) => layer.progress));
    const screens = layers.map(({ controller, lineage }, index): ChromeScreen => {
      const previous = lineage[lineage.length - 2] ?? behindRoot;
      const weight = weights[index]!;
      const shift = poses[index]!.x;
      return { controller, previous, weight, shift, takesInput: controller === front, bare: hasOwnBars(controller) };
    });
    for (const view of [this.#overlay, this.chrome]) this.place(view, boundsOf(size));
    const safeAreas = this.chrome.show({ screens, safeArea: this.safeArea, barShown, toolbarShown });

    layers.forEach(({ controller, transition }, index) => {
      const host = this.hosts.get(controller);
      const pose = poses[index]!;
      if (!host) return;
      this.place(host, { x: pose.x, y: pose.y, ...size }, safeAreas[index]);
      host.pose(pose);
      host.zIndex = index > 0 && transition.order === 'reversed' ? -index : index;
    });
  }
}
