/** What one poll changes, another may have to see in the next frame. */
const DIRTY_FRAMES = 2;

interface Watched {
  readonly target: Record<string, { _revision?: number } | undefined>;
  readonly keys: readonly string[];
  /** For each key, its last value and that value's revision. */
  readonly seen: unknown[];
}

/** Tells whether anything may have changed since the last frame, and allocates nothing to do so. */
export class ChangeDetector {
  readonly #watched: Watched[] = [];
  #frames = DIRTY_FRAMES;

  /** Watches fields whose changes nothing announces. Returns a function that ends this. */
  watch(target: object, keys: readonly string[]): () => void {
    const watched = { target: target as Watched['target'], keys, seen: [] };
    this.#watched.push(watched);
    return () => {
      this.#watched.splice(this.#watched.indexOf(watched), 1);
    };
  }

  markDirty(): void {
    this.#frames = DIRTY_FRAMES;
  }

  /** Call once a frame. */
  poll(): boolean {
    for (let index = 0; index < this.#watched.length; index++) {
      const { target, keys, seen } = this.#watched[index]!;
      for (let key = 0; key < keys.length; key++) {
        const value = target[keys[key]!];
        if (value !== seen[2 * key] || value?._revision !== seen[2 * key + 1]) this.markDirty();
        seen[2 * key] = value;
        seen[2 * key + 1] = value?._revision;
      }
    }
    if (this.#frames === 0) return false;
    this.#frames--;
    return true;
  }
}
