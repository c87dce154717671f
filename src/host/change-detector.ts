import { pulse } from '../core/pulse.js';

/** The plain fields of a controller that containers and styles read. An assignment to one is announced by nothing. */
const FIELDS = ['navigationItem', 'popupItem', 'popupDock', 'sheetDetents', 'customBarOptions'] as const;
/** What one poll changes, another may have to see in the next frame. */
const FRAMES_AWAKE = 2;

/** Tells whether anything may have changed since the last frame, and allocates nothing to do so. */
export class ChangeDetector {
  readonly #screens: { readonly screen: Record<string, unknown>; readonly seen: unknown[] }[] = [];
  #pulse = -1;
  #frames = FRAMES_AWAKE;

  /** Returns a function that ends this. */
  add(screen: object): () => void {
    const entry = { screen: screen as Record<string, unknown>, seen: [] };
    this.#screens.push(entry);
    return () => void this.#screens.splice(this.#screens.indexOf(entry), 1);
  }

  wake(): void {
    this.#frames = FRAMES_AWAKE;
  }

  /** Call once a frame. */
  poll(): boolean {
    if (pulse.count !== this.#pulse) this.wake();
    this.#pulse = pulse.count;
    for (let index = 0; index < this.#screens.length; index++) {
      const { screen, seen } = this.#screens[index]!;
      for (let field = 0; field < FIELDS.length; field++) {
        if (screen[FIELDS[field]!] !== seen[field]) this.wake();
        seen[field] = screen[FIELDS[field]!];
      }
    }
    if (this.#frames === 0) return false;
    this.#frames--;
    return true;
  }
}
