import { addMember } from '../../engine/pointers/members.js';
import type { Scrollable } from '../../views/scroll/scrollable.js';

/**
 * Where `keeps` says so for a movement, a vertical drag that `view` has no room for stretches it, and does not go on to
 * a sheet or a card around it. Returns a function that ends this.
 */
export function keepOverscroll(view: Scrollable, keeps: (delta: number) => boolean): () => void {
  const { scroller } = view._tracks.vertical;
  return addMember(view, {
    kind: 'drag',
    axis: 'vertical',
    get unlocked() {
      return scroller.unlocked && scroller.enabled;
    },
    hold: () => false,
    accepts: () => scroller.enabled,
    recover: () => 0,
    take(delta) {
      const hasRoom = delta > 0 ? scroller.offset > 0 : scroller.offset < scroller.max;
      if (hasRoom || !scroller.held || !keeps(delta)) return 0;
      scroller.stretch(delta);
      return delta;
    },
    release() {},
    cancel() {},
  });
}
