import { Rectangle, type Container, type Renderer, type Texture } from 'pixi.js';
import { boundsOf, outsetRect, unionOf, type Rect } from '../layout/geometry.js';
import { IMAGE_PAINTER } from '../render/image-painter.js';
import { paintOf, portalNodes, type ImagePaint } from '../render/paint/paint.js';
import { RenderPortal } from '../render/render-portal.js';

/** A picture of a node. Its owner destroys the texture. */
export interface Snapshot {
  readonly texture: Texture;
  /** What the texture covers, in the node's own coordinates. */
  readonly rect: Rect;
}

/** In pixels: every GPU takes this, and nothing larger is seen whole. */
const LONGEST_SIDE = 2048;
/** Pixi's flags for a node that is visible, renderable and not culled. */
const DISPLAYED = 7;

export function imageOf({ texture, rect }: Snapshot): ImagePaint {
  return { painter: IMAGE_PAINTER, texture, rect: boundsOf(rect), ink: null };
}

/** A view's frame, or any other node's bounds, in its own coordinates. */
export function ownBoundsOf(node: Container): Rect {
  const { x, y, width, height } = paintOf(node) ? boundsOf(paintOf(node)!) : node.getLocalBounds();
  return { x, y, width, height };
}

/**
 * Draws `node` as it looks now, even if it has just been hidden or removed. `resolution` is in pixels to its own unit,
 * and `margin` is the least room around its frame.
 */
export function takeSnapshot(renderer: Renderer, node: Container, resolution: number, margin = 0): Snapshot {
  const paint = paintOf(node);
  const { localDisplayStatus } = node;
  // Set directly, since a change of `visible` would reach listeners and layout.
  node.localDisplayStatus = DISPLAYED;
  const { shadow } = paint ?? {};
  const reach = shadow ? 3 * shadow.sigma + Math.hypot(shadow.offsetX, shadow.offsetY) : 0;
  const { x, y, width, height } = unionOf(
    outsetRect(ownBoundsOf(node), Math.max(reach, margin)),
    node.getLocalBounds(),
  );
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const rect = { x: left, y: top, width: Math.ceil(x + width) - left || 1, height: Math.ceil(y + height) - top || 1 };
  // Pixi makes a render group of what it draws, for good, and bakes a sprite's own transform in. A portal undoes both.
  const portal = portalNodes.has(node) ? null : new RenderPortal(node, () => {});
  if (paint && portal) paint.inPortal = false;
  try {
    const texture = renderer.generateTexture({
      target: node,
      frame: new Rectangle(rect.x, rect.y, rect.width, rect.height),
      resolution: Math.min(resolution || 1, LONGEST_SIDE / Math.max(rect.width, rect.height)),
    });
    return { texture, rect };
  } finally {
    node.localDisplayStatus = localDisplayStatus;
    portal?.end();
  }
}
