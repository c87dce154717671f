import { reject } from '../core/errors.js';
import { Vitrine } from './vitrine.js';

const MARK = 'vitrineBack';

/**
 * Has the browser's back button call `ui.back()`. It keeps one entry of its own in the history, and only while there
 * is something to go back from, so that the button then leaves the page as usual. Returns a function that ends this.
 */
export function syncHistory(ui: Vitrine): () => void {
  if (!(ui instanceof Vitrine)) reject('syncHistory: the first argument', ui, 'a Vitrine');
  const clock = ui._clock;
  if (!clock || typeof history === 'undefined') return () => {};
  const isOurs = (): boolean => (history.state as Record<string, unknown> | null)?.[MARK] === true;
  let onOurs = isOurs();
  /** It has asked to go back itself, and the browser has not yet done so. */
  let leaving = false;
  const follow = (wanted = ui.canGoBack): void => {
    if (leaving || wanted === onOurs) return;
    onOurs = wanted;
    if (wanted) return history.pushState({ ...(history.state as object | null), [MARK]: true }, '');
    // If the page's own router has gone on from our entry, going back would undo that.
    leaving = isOurs();
    if (leaving) history.back();
  };
  const onPop = (): void => {
    const pressed = onOurs && !leaving && !isOurs();
    [onOurs, leaving] = [isOurs(), false];
    if (pressed) ui.back();
    follow();
  };
  const stopObserving = clock.observe(() => clock.restless && follow());
  const stop = (): void => {
    stopObserving();
    removeEventListener('popstate', onPop);
    ui.off('destroyed', stop);
    follow(false);
  };
  addEventListener('popstate', onPop);
  ui.once('destroyed', stop);
  return stop;
}
