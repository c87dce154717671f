import { Reflection } from '../../engine/render/reflection.js';
import type { Size } from '../../foundation/layout/geometry.js';
import type { PopoverPlacement } from '../../foundation/layout/popover-placement.js';
import { skinned } from '../../views/skin/skinning.js';
import { View } from '../../views/view.js';
import type { SheetFace } from '../sheet/sheet-face.js';

export const ARROW_LENGTH = 11;
const SIDE = 26;
/** An opaque arrow reaches this far over the popover's edge, so that no seam shows. */
const OVERLAP = 1;
/** From the diamond's centre to its rounded tip. */
const REACH = SIDE / Math.SQRT2 - 1.5;

/** The corner of a diamond that shows beyond a popover's edge. The view itself has the popover's frame. */
export class PopoverArrow extends View {
  readonly #window = this._addPart(new View({ label: 'Arrow', clip: true }));
  readonly #diamond = this._addPart(
    new View({ width: SIDE, height: SIDE, angle: 45, cornerRadius: 4, cornerCurve: 'circular' }),
    this.#window,
  );
  /** Continues a `backgroundView` into the arrow, mirrored at the popover's edge. */
  readonly #reflection = this._addPart(new Reflection(), this.#diamond);
  /** A skin's own arrow, which points up before it is turned. It takes the place of the diamond. */
  readonly #skinned = this._addPart(skinned(new View({ label: 'SkinnedArrow' }), 'popoverArrow'));
  #arrow: PopoverPlacement['arrow'] = null;

  constructor() {
    super({ label: 'PopoverArrow', eventMode: 'none' });
    this.#diamond.pivot.set(SIDE / 2);
  }

  /** The arrow takes the look of `face`, with `background` for its colour. */
  show(arrow: PopoverPlacement['arrow'], face: SheetFace, background: View['background']): void {
    const diamond = this.#diamond;
    this.#reflection.source = arrow && face.backgroundHolder;
    diamond.clip = this.#reflection.source !== null;
    this.#arrow = arrow;
    this.visible = arrow !== null;
    const look = { background, material: face.material, ...face._look };
    if (diamond.background !== look.background) diamond.background = look.background;
    if (diamond.material !== look.material) diamond.material = look.material;
    // The corner of a frame or a picture would make no arrow.
    this.#window.visible = !this.#skinned._look.background && !face._fill?._surface;
    this._node.invalidateArrangement();
  }

  protected override arrange({ width, height }: Size): void {
    if (!this.#arrow) return;
    const { edge, offset } = this.#arrow;
    const vertical = edge === 'top' || edge === 'bottom';
    const before = edge === 'top' || edge === 'leading';
    this.#placeSkinned(this.#arrow);
    const { fill, material } = this.#diamond._paint;
    const overlap = !this.#reflection.source && (material || fill?.[3] === 1) ? OVERLAP : 0;
    const depth = ARROW_LENGTH + overlap;
    const start = before ? -ARROW_LENGTH : (vertical ? height : width) - overlap;
    this.place(
      this.#window,
      vertical
        ? { x: offset - SIDE, y: start, width: 2 * SIDE, height: depth }
        : { x: start, y: offset - SIDE, width: depth, height: 2 * SIDE },
    );
    const far = before === (!vertical && this.direction === 'rtl');
    this.#reflection.matrix.set(vertical ? 1 : -1, 0, 0, vertical ? -1 : 1, 0, 0);
    if (far) this.#reflection.matrix.translate(vertical ? 0 : 2 * width, vertical ? 2 * height : 0);
    const centre = far ? depth - REACH : REACH;
    this.#diamond.position.set(vertical ? SIDE : centre, vertical ? centre : SIDE);
  }

  /** Its tip lies where the diamond's would, and what is longer than that reaches over the popover's edge. */
  #placeSkinned({ edge, offset }: NonNullable<PopoverPlacement['arrow']>): void {
    const arrow = this.#skinned;
    const { width = 2 * ARROW_LENGTH, height = ARROW_LENGTH } = arrow._look;
    const far = this.width + ARROW_LENGTH;
    const low = this.height + ARROW_LENGTH;
    const [x, y, angle] = {
      top: [offset, -ARROW_LENGTH, 0],
      bottom: [offset, low, 180],
      leading: [-ARROW_LENGTH, offset, -90],
      trailing: [far, offset, 90],
    }[edge] as [number, number, number];
    const rtl = this.direction === 'rtl';
    arrow.frame = { x: rtl ? this.width - x : x, y, width, height };
    arrow.pivot.set(width / 2, 0);
    arrow.angle = rtl ? -angle : angle;
  }
}
