import { VitrineError } from '../../../foundation/core/errors.js';
import { checkUnused, type Controller } from '../../../runtime/controllers/controller.js';
import { release, take, type Source } from '../../../views/lifetime/ownership.js';
import { checkPath, sameRoute } from './routes.js';

/** Makes the screen for a route, or returns nothing for a route that it does not know. */
export type Routes<Route> = (route: Route) => Controller | null | undefined;

/** Makes a stack's screens from routes and factories, and remembers which it made. */
export class ScreenFactory<Route> {
  readonly #routes: () => Routes<Route> | null;
  readonly #container: Controller;
  readonly #made = new WeakMap<Controller, { route: Route } | null>();

  constructor(container: Controller, routes: () => Routes<Route> | null) {
    this.#container = container;
    this.#routes = routes;
  }

  /** `null` if the container has been destroyed. */
  take(screen: Source<Controller>, check: (controller: Controller, what: string) => unknown): Controller | null {
    const held = take(this.#container, screen, check);
    if (held?.owned) this.#made.set(held.node, null);
    return held && held.node;
  }

  /** Call once a screen has left the stack. */
  release(controller: Controller): void {
    release({ node: controller, owned: this.#made.has(controller) });
  }

  pathOf(stack: readonly Controller[]): readonly Route[] {
    return Object.freeze(stack.flatMap((controller) => this.#made.get(controller) ?? []).map(({ route }) => route));
  }

  /** The stack for `path`. If a route fails, what was made for the others is destroyed again. */
  stackFor(subject: string, given: readonly Route[], current: readonly Controller[]): Controller[] {
    const path = checkPath(subject, given);
    const routed = current.filter((controller) => this.#made.get(controller));
    const differs = routed.findIndex((controller, index) => !sameRoute(this.#made.get(controller)!.route, path[index]));
    const kept = differs < 0 ? routed.length : differs;
    // Screens that were pushed by hand stay only below a route that stays.
    const rootLength = current[0] && !this.#made.get(current[0]) ? 1 : 0;
    const base = current.slice(0, kept > 0 ? current.indexOf(routed[kept - 1]!) + 1 : rootLength);

    const fresh: Controller[] = [];
    try {
      for (let index = kept; index < path.length; index++)
        fresh.push(this.#fromRoute(`${subject}[${index}]`, path[index] as Route, fresh));
    } catch (error) {
      for (const controller of fresh) controller.destroy({ children: true });
      throw error;
    }
    return [...base, ...fresh];
  }

  #fromRoute(subject: string, route: Route, others: readonly Controller[]): Controller {
    const named = `${subject} is ${JSON.stringify(route).slice(0, 200)}`;
    const routes = this.#routes();
    if (!routes)
      throw new VitrineError(`${named}, but there is no routes function. Give one to the NavigationController.`);
    let controller: ReturnType<Routes<Route>>;
    try {
      controller = routes(route);
    } catch (cause) {
      throw new VitrineError(`${named}, for which routes() threw: ${String(cause)}. The stack is as it was.`, {
        cause,
      });
    }
    if (!controller)
      throw new VitrineError(`${named}, an unknown route: routes() returned nothing. The stack is as it was.`);
    if (others.includes(controller)) throw new VitrineError(`${named}, for which routes() must make a new controller.`);
    checkUnused(`${named}, and its controller`, controller, this.#container);
    this.#made.set(controller, { route });
    return controller;
  }
}
