import { guarded } from './errors.js';

/** What a service may hear from its Vitrine. */
export interface ServiceHooks {
  /** Runs before each layout pass. */
  willLayOut?(): void;
  /** Runs in `ui.reset()`, once the screens are back at their start and before the `reset` event. */
  reset?(): void;
  /** Runs when the service is replaced or removed, and when its Vitrine is destroyed. */
  destroy?(): void;
}

/** Names one kind of service, and gives it its type. */
export class ServiceKey<Service extends object> {
  /** Only for the type checker. */
  declare readonly service: Service;
}

/** The state that features keep for one Vitrine. Each brings its own key, so the Vitrine imports none of them. */
export class Services {
  readonly #services = new Map<ServiceKey<object>, ServiceHooks>();

  get<Service extends object>(key: ServiceKey<Service>): Service | undefined {
    return this.#services.get(key) as Service | undefined;
  }

  /** The service for `key`, which `create` makes on its first use. */
  ensure<Service extends object>(key: ServiceKey<Service>, create: () => Service): Service {
    return this.get(key) ?? this.set(key, create());
  }

  /** Destroys the service that `key` had before. */
  set<Service extends object>(key: ServiceKey<Service>, service: Service): Service {
    this.remove(key);
    this.#services.set(key, service);
    return service;
  }

  /** With `only`, a service that has taken its place stays. */
  remove<Service extends object>(key: ServiceKey<Service>, only?: Service): void {
    const service = this.#services.get(key);
    if (!service || (only && only !== service)) return;
    this.#services.delete(key);
    service.destroy?.();
  }

  willLayOut(): void {
    for (const service of this.#services.values()) service.willLayOut?.();
  }

  reset(): void {
    for (const service of Array.from(this.#services.values())) guarded(() => service.reset?.());
  }

  destroy(): void {
    for (const key of Array.from(this.#services.keys())) guarded(() => this.remove(key));
  }
}
