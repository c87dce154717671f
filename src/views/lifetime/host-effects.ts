import type { Host } from '../environment.js';

/** Starts something for a view that has come into a Vitrine, and returns the function that ends it. */
export type HostEffect = (host: Host) => () => void;

/** What a view keeps going for as long as it is in a Vitrine, as Flutter's ticker provider does for a widget. */
export class HostEffects {
  readonly #running = new Map<HostEffect, (() => void) | undefined>();

  add(effect: HostEffect, host: Host | null): void {
    this.#running.set(effect, host ? effect(host) : undefined);
  }

  /** Ends each effect, and starts it again for `host`. */
  moveTo(host: Host | null): void {
    for (const [effect, stop] of this.#running) {
      stop?.();
      this.add(effect, host);
    }
  }
}

interface Hosted {
  _whileHosted(effect: HostEffect): void;
}

/** Calls `onFrame` on each frame of the Vitrine that `view` is in, before anything moves. That does not count as motion. */
export function onEachFrame(view: Hosted, onFrame: (host: Host) => void): void {
  view._whileHosted((host) => host.clock.observe(() => onFrame(host)));
}

/** As `onEachFrame`, but only on frames in which something may have changed. */
export function onDirtyFrames(view: Hosted, onFrame: () => void): void {
  onEachFrame(view, ({ clock }) => {
    if (clock.dirty) onFrame();
  });
}

/** Makes a frame dirty when one of these plain fields of `target` changes, while `view` is in a Vitrine. */
export function watchFields(view: Hosted, target: object, keys: readonly string[]): void {
  view._whileHosted((host) => host.watch(target, keys));
}
