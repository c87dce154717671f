import { useMemo, type ReactNode } from 'react';
import { checkFunction } from '../../../foundation/core/checks.js';
import { VitrineError } from '../../../foundation/core/errors.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { checkPath, sameRoute } from '../../../screens/navigation/stack/routes.js';
import { HostingController } from './screen.js';

class RouteScreen extends HostingController {
  readonly route: unknown;
  /** What it last showed as part of the path. Its route may lead nowhere by the time that it is leaving. */
  element: ReactNode;

  constructor(route: unknown) {
    super();
    this.route = route;
  }
}

/** The routes of those `controllers` that have one. */
export function pathOf(controllers: readonly Controller[]): readonly unknown[] {
  return controllers.flatMap((controller) => (controller instanceof RouteScreen ? [controller.route] : []));
}

/** A screen for each route of a path. Those that leave it stay mounted until their container lets them go. */
export class RouteScreens {
  /** Those of the path, as of the last commit. */
  inPath: readonly RouteScreen[] = [];
  readonly #rerender: () => void;
  #leaving: readonly RouteScreen[] = [];

  constructor(rerender: () => void) {
    this.#rerender = rerender;
  }

  /** Keeps the screens of the routes that the two paths start with. It changes nothing, as a render may be discarded. */
  screensFor(path: readonly unknown[]): RouteScreen[] {
    const differs = path.findIndex((route, index) => !sameRoute(route, this.inPath[index]?.route));
    return path.map((route, index) => (differs < 0 || index < differs ? this.inPath[index]! : this.#create(route)));
  }

  render(screens: readonly RouteScreen[], elements: readonly ReactNode[]): ReactNode {
    const leaving = [...this.inPath, ...this.#leaving].filter((screen) => !screens.includes(screen) && screen.parent);
    return [
      ...screens.map((screen, index) => screen.render(elements[index], screen.uid)),
      ...leaving.map((screen) => screen.render(screen.element, screen.uid)),
    ];
  }

  commit(screens: readonly RouteScreen[], elements: readonly ReactNode[]): void {
    const others = [...this.inPath, ...this.#leaving].filter((screen) => !screens.includes(screen));
    screens.forEach((screen, index) => (screen.element = elements[index]));
    this.inPath = screens;
    this.#leaving = others.filter((screen) => screen.parent);
    for (const screen of others) if (!screen.parent) screen.destroy();
  }

  destroy(): void {
    for (const screen of [...this.inPath, ...this.#leaving]) screen.destroy();
  }

  #create(route: unknown): RouteScreen {
    const screen: RouteScreen = new RouteScreen(route);
    return screen.on('removed', () => this.#leaving.includes(screen) && this.#rerender());
  }
}

export interface RenderedPath {
  readonly path: readonly unknown[];
  readonly element: ReactNode;
  commit(): void;
}

/** Renders the screens of `given`. `name` is the component's, for errors. */
export function useRoutes(name: string, all: RouteScreens, given: unknown, routes: unknown): RenderedPath {
  const path = checkPath(`${name}: path`, (given ?? []) as unknown[]);
  const render = checkFunction(`${name}: routes`, (routes ?? null) as ((route: unknown) => ReactNode) | null);
  const screens = useMemo(() => all.screensFor(path), [JSON.stringify(path)]);
  const elements = path.map((route, index) => {
    const element = render?.(route);
    if (element) return element;
    const why = render ? 'for which routes() returned nothing' : 'but there is no routes prop';
    throw new VitrineError(`${name}: path[${index}] is ${JSON.stringify(route).slice(0, 200)}, ${why}.`);
  });
  return { path, element: all.render(screens, elements), commit: () => all.commit(screens, elements) };
}
