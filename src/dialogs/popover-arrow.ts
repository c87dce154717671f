import type { PopoverPlacement } from '../layout/popover-placement.js';
import type { Size } from '../layout/geometry.js';
import type { Theme } from '../views/theme.js';
import { View } from '../views/view.js';

export const ARROW_LENGTH = 11;
const SIDE = 26;
/** It reaches this far over the popover's edge, so that no seam shows. */
const OVERLAP = 1;
/** From the diamond's centre to its rounded tip. */
const REACH = SIDE / Math.SQRT2 - 1.5;

const raised = (theme: Theme): Theme['background'] => theme.raisedBackground;

/** The corner of a diamond that shows beyond a popover's edge. The view itself has the popover's frame. */
export class PopoverArrow extends View {
  readonly #window = this._addPart(new View({ label: 'Arrow', clip: true }));
  readonly #diamond = this._addPart(
    new View({ width: SIDE, height: SIDE, angle: 45, cornerRadius: 4, cornerCurve: 'circular' }),
    this.#window,
  );
  #arrow: PopoverPlacement['arrow'] = null;

  constructor() {
    super({ label: 'PopoverArrow', eventMode: 'none' });
    this.#diamond.pivot.set(SIDE / 2);
  }

  /** It takes the look of `face`. */
  show(arrow: PopoverPlacement['arrow'], face: View): void {
    const diamond = this.#diamond;
    const background = face._paint.fill || face.material ? face.background : raised;
    this.#arrow = arrow;
    this.visible = arrow !== null;
    if (diamond.background !== background) diamond.background = background;
    if (diamond.material !== face.material) diamond.material = face.material;
    this._node.invalidateArrangement();
  }

  protected override arrange({ width, height }: Size): void {
    if (!this.#arrow) return;
    const { edge, offset } = this.#arrow;
    const vertical = edge === 'top' || edge === 'bottom';
    const before = edge === 'top' || edge === 'leading';
    const depth = ARROW_LENGTH + OVERLAP;
    const start = before ? -ARROW_LENGTH : (vertical ? height : width) - OVERLAP;
    this.place(
      this.#window,
      vertical
        ? { x: offset - SIDE, y: start, width: 2 * SIDE, height: depth }
        : { x: start, y: offset - SIDE, width: depth, height: 2 * SIDE },
    );
    const centre = before !== (!vertical && this.direction === 'rtl') ? REACH : depth - REACH;
    this.#diamond.position.set(vertical ? SIDE : centre, vertical ? centre : SIDE);
  }
}
