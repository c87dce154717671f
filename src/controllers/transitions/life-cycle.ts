import type { Appearance, Presence } from '../../views/environment.js';

export const EVENT_ON_ENTERING = {
  appearing: 'willAppear',
  appeared: 'didAppear',
  disappearing: 'willDisappear',
  disappeared: 'didDisappear',
} as const satisfies Record<Appearance, string>;

const LEAST_PRESENT_FIRST: readonly Appearance[] = ['disappeared', 'disappearing', 'appearing', 'appeared'];

export function lesserOf(a: Appearance, b: Appearance): Appearance {
  return LEAST_PRESENT_FIRST.find((appearance) => appearance === a || appearance === b)!;
}

/** The next step from `current` towards `goal`. As in UIKit, an appearance that is called off goes on to disappear. */
function nextAppearance(current: Appearance, goal: Appearance): Appearance {
  if (current === goal) return current;
  const wanted = goal === 'appearing' || goal === 'appeared';
  switch (current) {
    case 'disappeared':
      return wanted ? 'appearing' : current;
    case 'appearing':
      return wanted ? 'appeared' : 'disappearing';
    case 'appeared':
      return wanted ? current : 'disappearing';
    case 'disappearing':
      return wanted ? 'appearing' : 'disappeared';
  }
}

/** Derives a controller's appearance from its parent's and its own, so that events stay in order whatever happens. */
export class LifeCycle implements Presence {
  readonly followers = new Set<{ follow(): void }>();
  readonly #onEnter: (appearance: Appearance) => void;
  #appearance: Appearance = 'disappeared';
  #parent: Presence | null = null;
  #own: Appearance = 'appeared';
  #stepping = false;

  constructor(onEnter: (appearance: Appearance) => void = () => {}) {
    this.#onEnter = onEnter;
  }

  get appearance(): Appearance {
    return this.#appearance;
  }

  setParent(parent: Presence | null): void {
    this.#parent?.followers.delete(this);
    this.#parent = parent;
    parent?.followers.add(this);
    this.follow();
  }

  /** What its container is doing with it. */
  setOwn(appearance: Appearance): void {
    this.#own = appearance;
    this.follow();
  }

  /** Runs `change`, and only then takes the steps that its outcome calls for. */
  defer(change: () => void): void {
    const stepping = this.#stepping;
    this.#stepping = true;
    try {
      change();
    } finally {
      this.#stepping = stepping;
    }
    this.follow();
  }

  follow(): void {
    // A listener's command only moves the goal; the loop that is running carries on towards it.
    if (this.#stepping) return;
    this.#stepping = true;
    for (let next = this.#next(); next !== this.#appearance; next = this.#next()) {
      this.#appearance = next;
      this.#onEnter(next);
      for (const follower of Array.from(this.followers)) follower.follow();
    }
    this.#stepping = false;
  }

  #next(): Appearance {
    return nextAppearance(this.#appearance, lesserOf(this.#parent?.appearance ?? 'disappeared', this.#own));
  }
}
