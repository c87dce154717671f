import type { Container } from 'pixi.js';
import { lastOf, reversed } from '../../foundation/core/arrays.js';
import { reject } from '../../foundation/core/errors.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { mainScrollable } from '../../views/scroll/scrollable.js';
import { delegateOf, type ChildValue } from './container-delegate.js';
import { Controller } from './controller.js';
import type { Dock } from './dock.js';
import type { BackAction, ScreenQueries } from './presentation/presentation-types.js';
import { isOnShow, type LifeCycle } from './transitions/life-cycle.js';

// What follows for a controller from the controllers inside it. Each function asks the container's delegate first.

/** The controllers directly inside `container` that are on show, with the one in front last. */
function visibleChildrenOf(container: Controller): readonly Controller[] {
  const declared = delegateOf(container).visibleChildren?.();
  if (declared) return declared;
  const isShown = (node: Container | null): boolean =>
    node === container || (node !== null && node.visible && isShown(node.parent));
  return Array.from(container._lifeCycle.followers as Set<LifeCycle>)
    .filter(({ owner, own }) => owner instanceof Controller && isOnShow(own) && isShown(owner))
    .map(({ owner }) => owner as Controller);
}

/** The child that the container's content or its delegate names as the one in front. */
function declaredChildOf(container: Controller): Controller | null {
  const declared = delegateOf(container).visibleChildren?.();
  return (declared ? lastOf(declared) : container.content instanceof Controller && container.content) || null;
}

/** The child that stands for `container`. With no content and no delegate, that is the only child on show. */
function frontChildOf(container: Controller): Controller | null {
  if (container.content || delegateOf(container).visibleChildren) return declaredChildOf(container);
  const [only, ...others] = visibleChildrenOf(container);
  return only && others.length === 0 ? only : null;
}

/** A child that nothing declares may lie anywhere in its container, so its size is asked. */
function fillingChildOf(container: Controller): Controller | null {
  const child = frontChildOf(container);
  const fills = child && child.width >= container.width && child.height >= container.height;
  return child === container.content || (fills && (container.width > 0 || declaredChildOf(container))) ? child : null;
}

/** `controller` and every controller on show inside it, with those in front last. */
export function visibleControllers(controller: Controller): Controller[] {
  return [controller, ...visibleChildrenOf(controller).flatMap(visibleControllers)];
}

/** `controller`, the child that stands for it, and so on inward. */
export function frontControllers(controller: Controller): Controller[] {
  const child = frontChildOf(controller);
  return child ? [controller, ...frontControllers(child)] : [controller];
}

/** The top screen of a navigation stack; any other controller is its own. */
export function topScreenOf(controller: Controller): Controller {
  const top = lastOf(delegateOf(controller).navigationStack?.() ?? []);
  return top ? topScreenOf(top) : controller;
}

export function blendOver(container: Controller, valueOf: ChildValue): number {
  const child = frontChildOf(container);
  return delegateOf(container).blend?.(valueOf) ?? (child ? valueOf(child, []) : 0);
}

/** The tab bar that reaches the bottom of `controller`. One inside a stack comes and goes with its screen, and does not count. */
export function dockOf(controller: Controller): Dock | null {
  const { _dock: dock, visibleChildren } = delegateOf(controller);
  const child = visibleChildren ? null : fillingChildOf(controller);
  return dock ?? (child && dockOf(child));
}

export function returnToStart(controller: Controller): void {
  const own = delegateOf(controller).returnToStart;
  const child = frontChildOf(controller);
  if (own) own();
  else if (child) returnToStart(child);
  else void mainScrollable(controller)?.scrollTo(0);
}

/** The controller's `preferredSize`, and for the rest what the screen on show measures, with the bars around that. */
export function preferredSizeOf(controller: Controller, available: Size): Size {
  const { width, height } = controller.preferredSize ?? {};
  const offer = { width: Math.min(available.width, width ?? Infinity), height: available.height };
  const own = declaredChildOf(controller) ? null : controller.fittingSize(offer);
  const child = own && own.width + own.height > 0 ? null : frontChildOf(controller);
  const measured = child ? preferredSizeOf(child, offer) : own!;
  return {
    width: width ?? measured.width,
    height: height ?? measured.height + (delegateOf(controller).barsHeight?.() ?? 0),
  };
}

export function backActionsOf(controller: Controller, pops: boolean): BackAction[] {
  const childActions = reversed(visibleChildrenOf(controller)).flatMap((child) => backActionsOf(child, pops));
  return delegateOf(controller).backActions?.(childActions, pops) ?? childActions;
}

/** The name that screen readers give to what shows `controller`. */
export function spokenTitleOf(controller: Controller): string {
  const child = frontChildOf(controller);
  const inner = child ? spokenTitleOf(child) : '';
  const standsForChild = declaredChildOf(controller) && !delegateOf(controller).sidebar;
  return controller.accessibility.label ?? (standsForChild ? inner || controller.title : controller.title || inner);
}

/** A presentation cannot import `Controller`, so its owner gives it these. */
export const SCREEN_QUERIES = {
  preferredSize: preferredSizeOf,
  backActions: backActionsOf,
  spokenTitle: spokenTitleOf,
  preventsDismissal: (controller: Controller) => visibleControllers(controller).some((each) => each.preventsDismissal),
} satisfies ScreenQueries;

/** What a style may need to know of the controller that it shows. */
export interface ScreenTraits {
  /** Nothing behind the controller shows through it. */
  readonly opaque: boolean;
  /** The controller is a stack with a navigation bar of its own. */
  readonly hasNavigationBar: boolean;
  /** A stack on show in the controller has a screen to pop. */
  readonly canPop: boolean;
}

/** For a style: describes a controller as it is now, with the controllers on show inside it. */
export function screenTraitsOf(controller: Controller): ScreenTraits {
  if (!(controller instanceof Controller)) reject('screenTraitsOf: the controller', controller, 'a Controller');
  // A stack is see-through by itself while it pushes, so its screen is asked too.
  const isOpaque = (screen: Controller | null): boolean =>
    screen !== null && (screen._isOpaque() || isOpaque(fillingChildOf(screen)));
  return {
    opaque: isOpaque(controller),
    hasNavigationBar: topScreenOf(controller) !== controller,
    canPop: visibleControllers(controller).some((each) => (delegateOf(each).navigationStack?.().length ?? 0) > 1),
  };
}
