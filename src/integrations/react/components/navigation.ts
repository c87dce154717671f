import { createElement, Fragment, useContext, useLayoutEffect, type ReactNode } from 'react';
import { defineOptions } from '../../../foundation/core/live-options.js';
import {
  NavigationItem as NavigationItemClass,
  type NavigationItemOptions,
} from '../../../screens/navigation/navigation-item.js';
import { NavigationController as NavigationControllerClass } from '../../../screens/navigation/stack/navigation-controller.js';
import type {
  NavigationControllerEvents,
  NavigationControllerOptions,
} from '../../../screens/navigation/stack/navigation-options.js';
import { checkInside, ScreenContext } from '../binding/contexts.js';
import { ItemBinding } from '../binding/item-binding.js';
import { useBinding } from '../binding/lifetime.js';
import { Outlet } from '../binding/outlet.js';
import type { Props } from '../binding/props.js';
import { pathOf, RouteScreens, useRoutes } from '../binding/route-screens.js';
import { HostingController } from '../binding/screen.js';
import { useView, type ViewDefinition } from '../binding/view-binding.js';
import type { ControllerProps, EventProps, PathProps, WithSlots } from './prop-types.js';

export type NavigationControllerProps<Route> = ControllerProps<
  NavigationControllerClass<Route>,
  Omit<NavigationControllerOptions<Route>, 'root' | 'path' | 'routes'>
> &
  EventProps<Omit<NavigationControllerEvents<Route>, 'pathChange'>> &
  PathProps<Route>;

/** A stack whose screens React makes and destroys. */
class RenderedNavigationController extends NavigationControllerClass {
  static {
    defineOptions(this, 'NavigationController', {}, { without: ['root', 'path', 'routes'] });
  }

  /** The root and then the screens of the path, as of the last commit. */
  screens: readonly HostingController[] = [];

  override get path(): readonly unknown[] {
    return pathOf(this.stack);
  }

  override set path(path: readonly unknown[]) {
    super.path = path;
  }
}

const DEFINITION: ViewDefinition<RenderedNavigationController> = {
  type: RenderedNavigationController,
  childrenTo: null,
  events: ['operationStart', 'operationEnd', 'pathChange'],
  controls: ['path', 'onPathChange'],
  write: (navigation) => navigation.setStack(navigation.screens),
};

/** A stack of screens: its children, and above them what `routes` renders for each route of `path`. */
export function NavigationController<Route = unknown>(props: NavigationControllerProps<Route>): ReactNode {
  const { children, routes, ...others } = props;
  const root = useBinding(() => new HostingController());
  const screens = useBinding((rerender) => new RouteScreens(rerender));
  const rendered = useRoutes('NavigationController', screens, props.path, routes);
  const own = { ...others, path: rendered.path };
  const binding = useView(DEFINITION, own, (navigation) => {
    rendered.commit();
    navigation.screens = [root, ...screens.inPath];
    if (!root.parent) void navigation.setStack([root], { animated: false });
  });
  return binding.render(own, createElement(Fragment, null, root.render(children), rendered.element));
}

const ITEM_SLOTS = { leadingItems: Outlet, trailingItems: Outlet, toolbarItems: Outlet };

/** Says what the bars show for the screen that it is in. It draws nothing itself. */
export function NavigationItem(
  props: Omit<WithSlots<NavigationItemOptions, 'leadingItems' | 'trailingItems' | 'toolbarItems'>, 'children'>,
): ReactNode {
  const screen = checkInside(useContext(ScreenContext), '<NavigationItem>', 'a screen');
  const binding = useBinding(() => new ItemBinding(NavigationItemClass, ITEM_SLOTS));
  useLayoutEffect(() => binding.update(props as Props));
  useLayoutEffect(() => {
    const controller = screen.node!;
    controller.navigationItem = binding.item;
    return () => {
      if (controller.navigationItem === binding.item) controller.navigationItem = null;
    };
  }, [screen, binding]);
  return binding.render(props as Props);
}
