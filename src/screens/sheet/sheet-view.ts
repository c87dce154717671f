import type { Edge } from '../../foundation/layout/docking.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { Grabber, type GrabberStyle } from '../../views/controls/grabber.js';
import type { CornerRadius } from '../../views/style.js';
import { View } from '../../views/view.js';
import { SheetFace, type FaceState } from './sheet-face.js';
import { isVertical, OPPOSITE, type SheetFrame } from './sheet-geometry.js';

export interface SheetViewState extends FaceState {
  readonly rounding: SheetFrame['rounding'];
  readonly grabber: GrabberStyle | null;
}

const GRABBER_MARGIN = 5;
const GRABBER_TARGET = { length: 72, thickness: 30 };
const CORNERS = {
  top: ['topLeading', 'topTrailing'],
  bottom: ['bottomLeading', 'bottomTrailing'],
  leading: ['topLeading', 'bottomLeading'],
  trailing: ['topTrailing', 'bottomTrailing'],
} as const;

function radiiOf(edge: Edge, far: number, near: number): CornerRadius {
  return Object.fromEntries([
    ...CORNERS[edge].map((corner) => [corner, near]),
    ...CORNERS[OPPOSITE[edge]].map((corner) => [corner, far]),
  ]) as CornerRadius;
}

/** The room that a grabber takes inside a sheet. */
export function stripFor(grabber: GrabberStyle | null): number {
  return grabber && grabber.placement !== 'outside' ? GRABBER_MARGIN + (grabber.height ?? 5) + 2 : 0;
}

/** A sheet's face, and the grabber, which may lie outside that. */
export class SheetView extends View {
  readonly face: SheetFace;
  readonly grabber: Grabber;
  #grabberStyle: GrabberStyle | undefined;
  #state: SheetViewState | undefined;

  constructor(content: View, { onGrabber, onClose }: { onGrabber: () => void; onClose: () => void }) {
    super({ label: 'SheetView' });
    this.face = this._addPart(new SheetFace(content, onClose));
    this.grabber = this._addPart(new Grabber({ onPress: onGrabber }));
  }

  show(state: SheetViewState): void {
    const { edge, radius, rounding } = state;
    this.#state = state;
    this.face.cornerRadius = radiiOf(edge, radius * rounding.far, radius * rounding.near);
    this.face.show(state);
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    this.place(this.face, boundsOf(size));
    if (!this.#state) return;
    const { edge, grabber: style, drawerRatio } = this.#state;
    const { grabber } = this;
    grabber.visible = style !== null && drawerRatio < 1;
    if (!style) return;
    const vertical = isVertical(edge);
    const thickness = style.height ?? 5;
    if (style !== this.#grabberStyle) grabber.grabberStyle = this.#grabberStyle = style;
    grabber.axis = vertical ? 'horizontal' : 'vertical';
    const depth =
      style.placement === 'outside'
        ? -(2 * GRABBER_MARGIN + thickness / 2)
        : GRABBER_MARGIN + thickness / 2 + this.face._node.padding.top;
    const [length, breadth] = vertical ? [size.height, size.width] : [size.width, size.height];
    const along = (edge === 'top' || edge === 'leading' ? length - depth : depth) - GRABBER_TARGET.thickness / 2;
    const across = (breadth - GRABBER_TARGET.length) / 2;
    grabber.alpha = 1 - drawerRatio;
    this.place(
      grabber,
      vertical
        ? { x: across, y: along, width: GRABBER_TARGET.length, height: GRABBER_TARGET.thickness }
        : { x: along, y: across, width: GRABBER_TARGET.thickness, height: GRABBER_TARGET.length },
    );
  }
}

export type DetachedState = Pick<FaceState, 'chrome' | 'rigidHeight' | 'radius'>;

/** Shows `view` as a plain panel, round at every corner and with no grabber. */
export function showDetached(view: SheetView, state: DetachedState): void {
  view.show({ ...state, edge: 'bottom', grabber: null, rounding: { far: 1, near: 1 }, drawerRatio: 0, surplus: 0 });
}
