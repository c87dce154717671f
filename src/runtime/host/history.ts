import { guarded } from '../../foundation/core/errors.js';
import { checkVitrine } from './lookup.js';
import type { Vitrine } from './vitrine.js';

/** Browsers keep about 50 entries, and the page's earlier ones must not be pushed out. */
const MOST_ENTRIES = 16;
/** In milliseconds. A browser says nothing when it has dropped a traversal. */
const PATIENCE = 1000;

interface State {
  readonly vitrineBack?: boolean;
  /** Absent on the first of our entries. */
  readonly vitrineDepth?: number;
}

/** Which of our entries the page is on; 0 for one of its own. */
function presentDepth(): number {
  const state = history.state as State | null;
  return state?.vitrineBack === true ? (state.vitrineDepth ?? 1) : 0;
}

function pushEntry(depth: number): void {
  const { vitrineDepth: _, ...state } = (history.state as State | null) ?? {};
  history.pushState({ ...state, vitrineBack: true, ...(depth > 1 && { vitrineDepth: depth }) }, '');
}

/**
 * Has the browser's back button call `ui.back()`. It keeps an entry in the history for each step that there is to go
 * back, so that after the last the button leaves the page as usual. Returns a function that ends this.
 */
export function syncHistory(ui: Vitrine): () => void {
  checkVitrine('syncHistory', ui);
  const clock = ui._clock;
  if (!clock || typeof history === 'undefined') return () => {};
  const wantedDepth = (): number => Math.min(ui._backDepth, MOST_ENTRIES);
  let depth = presentDepth();
  let { length } = history;
  /** When we asked for a traversal that the browser has not yet made. */
  let askedAt = -Infinity;

  const traverse = (by: number): void => {
    askedAt = clock.now;
    history.go(by);
  };
  const follow = (wanted = wantedDepth()): void => {
    if (clock.now - askedAt < PATIENCE || wanted === depth) return;
    // If the page's own router has gone on from our entries, going back would undo that.
    const from = presentDepth();
    if (wanted > depth) guarded(() => Array.from({ length: wanted - from }, (_, index) => pushEntry(from + index + 1)));
    else if (from > wanted) traverse(wanted - from);
    depth = wanted;
    length = history.length;
  };
  const onPop = (): void => {
    // A link to a fragment adds an entry, and fires this event too.
    const isNew = history.length !== length && presentDepth() === 0;
    const left = depth;
    const asked = clock.now - askedAt < PATIENCE;
    length = history.length;
    askedAt = -Infinity;
    if (isNew) return;
    depth = presentDepth();
    for (let step = depth; step < left && !asked; step++) ui.back();
    // The back button skips an entry that was pushed with no tap since, so after a veto it returns to the one it left.
    const returnsTo = asked ? 0 : Math.min(left, wantedDepth());
    if (returnsTo > depth) traverse(returnsTo - depth);
    depth = Math.max(depth, returnsTo);
    follow();
  };
  const stopObserving = clock.observe(() => clock.dirty && follow());
  const stop = (): void => {
    stopObserving();
    removeEventListener('popstate', onPop);
    ui.off('destroyed', stop);
    follow(0);
  };
  addEventListener('popstate', onPop);
  ui.once('destroyed', stop);
  return stop;
}
