// The parts of @pixi/layout and Yoga that are used here. The package is not imported, so it is no dependency.
import type { Container } from 'pixi.js';
import type { Size } from '../../foundation/layout/geometry.js';

export interface YogaNode {
  calculateLayout(width: number | undefined, height: number | undefined, direction: number): void;
  getComputedLayout(): Size;
  getChildCount(): number;
  insertChild(child: YogaNode, index: number): void;
  /** A mode of 0 says that the side is unbounded. */
  setMeasureFunc(
    measure: ((width: number, widthMode: number, height: number, heightMode: number) => Size) | null,
  ): void;
  markDirty(): void;
}

export interface FlexLayout {
  readonly yoga: YogaNode;
  readonly computedLayout: Size;
  readonly destroyed: boolean;
  /** Set on a root when anything in its tree has changed. */
  _isDirty: boolean;
  invalidateRoot(): void;
  forceUpdate(): void;
}

export interface FlexSystem {
  /** Measures sprites and texts. The system itself does so only ten times a second. */
  _updateSize(container: Container): void;
  /** Hands the results of Yoga to the containers. */
  updateLayout(container: Container): void;
}

export function flexLayoutOf(node: Container): FlexLayout | null {
  return (node as { layout?: FlexLayout | null }).layout ?? null;
}
