import { checkOneOf } from '../core/checks.js';
import { reject } from '../core/errors.js';
import { EDGES, type DirectionalInsets, type Rect, type Size } from './geometry.js';

export type Edge = (typeof EDGES)[number];

export interface Docking {
  /** Each bar reaches its edge, through the safe area. x is measured from the leading edge. */
  readonly frames: Readonly<Record<Edge, Rect>>;
  /** The safe area that is left for content under the bars. */
  readonly safeArea: DirectionalInsets;
}

/** Docks bars of the given thicknesses. Top and bottom bars span the width; side bars fit between them. */
export function dock(size: Size, safeArea: DirectionalInsets, bars: Partial<Record<Edge, number>>): Docking {
  const { width, height } = size;
  const [top, bottom, leading, trailing] = EDGES.map((edge) => safeArea[edge] + (bars[edge] ?? 0)) as [
    number,
    number,
    number,
    number,
  ];
  const sideY = bars.top === undefined ? 0 : top;
  const sideHeight = Math.max(0, height - sideY - (bars.bottom === undefined ? 0 : bottom));
  return {
    frames: {
      top: { x: 0, y: 0, width, height: top },
      bottom: { x: 0, y: height - bottom, width, height: bottom },
      leading: { x: 0, y: sideY, width: leading, height: sideHeight },
      trailing: { x: width - trailing, y: sideY, width: trailing, height: sideHeight },
    },
    safeArea: { top, bottom, leading, trailing },
  };
}

export function checkEdges(subject: string, edges: readonly Edge[]): readonly Edge[] {
  if (!Array.isArray(edges)) reject(subject, edges, 'an array of edges');
  return Object.freeze(edges.map((edge: Edge, index) => checkOneOf(`${subject}[${index}]`, edge, EDGES)));
}
