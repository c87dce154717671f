import { EnvironmentScope } from '../../../views/environment-scope.js';
import type { Appearance, Environment } from '../../../views/environment.js';
import type { ViewOptions } from '../../../views/view.js';
import { LifeCycle } from './life-cycle.js';

/** Limits the life cycle of every controller inside it. */
export class PresenceScope extends EnvironmentScope {
  readonly #lifeCycle: LifeCycle;

  constructor(options: ViewOptions, derive: (from: Environment) => Partial<Environment> = () => ({})) {
    const presence = new LifeCycle();
    super(options, (from) => ({ ...derive(from), presence }));
    this.#lifeCycle = presence;
  }

  setAppearance(appearance: Appearance): void {
    this.#lifeCycle.setOwn(appearance);
  }

  override _inherit(environment: Environment): void {
    super._inherit(environment);
    this.#lifeCycle.setParent(this._environment.presence);
  }
}
