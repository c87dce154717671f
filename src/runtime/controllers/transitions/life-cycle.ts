import type { Appearance, Presence } from '../../../views/environment.js';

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

/** Sets each item's appearance, those that are leaving first. Listeners may change anything, so each step asks afresh. */
export function updateAppearances<Item>(
  items: () => Iterable<Item>,
  appearanceOf: (item: Item) => Appearance | null,
  set: (item: Item, appearance: Appearance) => void,
): void {
  for (const arriving of [false, true]) {
    for (const item of items()) {
      const appearance = appearanceOf(item);
      if (appearance && (arriving || !isOnShow(appearance))) set(item, appearance);
    }
  }
}

export function isOnShow(appearance: Appearance): boolean {
  return appearance === 'appearing' || appearance === 'appeared';
}

/** The next step from `current` towards `goal`. As in UIKit, an appearance that is called off goes on to disappear. */
function nextAppearance(current: Appearance, goal: Appearance): Appearance {
  if (current === goal) return current;
  const wanted = isOnShow(goal);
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
  /** The controller whose life cycle this is, if it is one's. */
  readonly owner: object | null;
  readonly #onEnter: (appearance: Appearance) => void;
  #appearance: Appearance = 'disappeared';
  #parent: Presence | null = null;
  #own: Appearance = 'appeared';
  #stepping = false;

  constructor(onEnter: (appearance: Appearance) => void = () => {}, owner: object | null = null) {
    this.#onEnter = onEnter;
    this.owner = owner;
  }

  get appearance(): Appearance {
    return this.#appearance;
  }

  /** What its container is doing with the owner, whatever that container's own appearance. */
  get own(): Appearance {
    return this.#own;
  }

  setParent(parent: Presence | null): void {
    this.#parent?.followers.delete(this);
    this.#parent = parent;
    parent?.followers.add(this);
    this.follow();
  }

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
