import type { Environment } from './environment.js';
import { View, type ViewOptions } from './view.js';

/** A view whose children inherit something other than it does. */
export class EnvironmentScope extends View {
  readonly #derive: (from: Environment) => Partial<Environment>;
  #derived: { from: Environment; environment: Environment } | undefined;

  constructor(options: ViewOptions, derive: (from: Environment) => Partial<Environment>) {
    super(options);
    this.#derive = derive;
  }

  /** Call it when `derive` would answer differently. */
  refresh(): void {
    this.#derived = undefined;
    for (const child of Array.from(this.children)) {
      if (child instanceof View && child.parent === this) child._inherit(this._environmentForChildren());
    }
  }

  override _environmentForChildren(): Environment {
    const from = this._environment;
    if (this.#derived?.from !== from) this.#derived = { from, environment: { ...from, ...this.#derive(from) } };
    return this.#derived.environment;
  }
}
