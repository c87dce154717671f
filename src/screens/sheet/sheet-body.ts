import type { Insets, Rect, Size } from '../../foundation/layout/geometry.js';
import { ScrollView } from '../../views/scroll/scroll-view.js';
import { View } from '../../views/view.js';

export interface BodyState {
  /** The content's frame, in the body. It may be larger. */
  readonly frame: Rect;
  readonly safeArea: Insets;
  /** Whether what does not fit can be scrolled to. */
  readonly scrolls: boolean;
}

class Carrier extends View {
  state: BodyState | undefined;

  /** It is given the body's width. The width on offer is infinite in a sheet that closed before its first layout. */
  protected override measure(): Size {
    return { width: 0, height: this.state?.scrolls ? this.state.frame.height : 0 };
  }

  protected override arrange(): void {
    const [content] = this.children;
    if (content && this.state) this.place(content, this.state.frame, this.state.safeArea);
  }
}

/** The part of a sheet between its header and footer. It scrolls content that is too tall and cannot scroll by itself. */
export class SheetBody extends ScrollView {
  readonly #carrier = new Carrier({ label: 'Carrier' });

  constructor(content: View) {
    super({ label: 'SheetBody' });
    this.content = this._addPart(this.#carrier);
    this.#carrier.addChild(content);
  }

  show(state: BodyState): void {
    this.#carrier.state = state;
    this.#carrier.invalidateLayout();
    this._mainTrack.scroller.enabled = state.scrolls;
  }
}
