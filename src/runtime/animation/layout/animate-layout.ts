import { Matrix, RendererType, type Container, type PointData } from 'pixi.js';
import { transformRect } from '../../../engine/render/primitives/placement.js';
import { guarded, reject } from '../../../foundation/core/errors.js';
import { checkOptions } from '../../../foundation/core/options.js';
import { boundsOf, overlaps } from '../../../foundation/layout/geometry.js';
import { documentOf } from '../../../views/anchor.js';
import { hasRoomForSnapshot, ownBoundsOf, Snapshot } from '../../../views/snapshot.js';
import { checkVitrine } from '../../host/lookup.js';
import { alphaOnStage, scaleOnStage } from '../../host/scene-changes.js';
import type { Vitrine } from '../../host/vitrine.js';
import { curvesFor, TIMING_OPTIONS, type TimingSettings } from '../timing-options.js';
import { Ghost } from './ghost.js';
import { Glide, PARTS, type Look } from './glide.js';
import { layoutMotionOf, type Change, type LayoutMotion } from './layout-motion.js';
import { placeOf, survey, type Placed } from './survey.js';

export interface AnimateLayoutOptions extends Partial<TimingSettings> {}

/** While this many pictures of earlier calls are fading, what a call removes just goes. */
const MOST_GHOSTS = 32;

/** A picture of `node`, which has just left `parent`, where it was shown. None if nobody could see it. */
function ghostOf(ui: Vitrine, node: Container, { parent, look }: Placed, glide: Glide | undefined): Ghost | undefined {
  // A view leaves its parent before it is destroyed. Pixi's own nodes have lost what they show by then.
  if (node.destroyed || !hasRoomForSnapshot(ui._renderer)) return undefined;
  node.updateLocalTransform();
  const now = placeOf(node);
  const { x = 0, y = 0 } = glide?.offset ?? {};
  const transform = node.localTransform.clone().translate(look.x - now.x + x, look.y - now.y + y);
  const toUi = transform
    .clone()
    .prepend(parent.getGlobalTransform(new Matrix(), false))
    .prepend(ui.getGlobalTransform(new Matrix(), false).invert());
  const seen =
    alphaOnStage(parent) * node.alpha > 0 &&
    node.renderable &&
    overlaps(transformRect(toUi, ownBoundsOf(node)), boundsOf(ui));
  if (!seen || !parent._environment.host) return undefined;
  const resolution = ui._renderer.resolution * scaleOnStage(parent) * Math.abs(node.scale.x);
  return new Ghost(parent, new Snapshot(ui._renderer, node, resolution), transform, glide?.opacity ?? 1);
}

/** Runs `change`, and returns pictures of what it removed or hid. One that is destroyed is drawn as it leaves its parent. */
function runKeepingGhosts(
  ui: Vitrine,
  before: ReadonlyMap<Container, Placed>,
  motion: LayoutMotion,
  change: () => void,
): Map<Container, Ghost> {
  const ghosts = new Map<Container, Ghost>();
  const isCrowded = motion.ghostCount >= MOST_GHOSTS;
  const keep = (node: Container): void => {
    const placed = isCrowded ? undefined : before.get(node);
    const ghost = placed?.fades && !ghosts.has(node) && guarded(() => ghostOf(ui, node, placed, motion.glideOf(node)));
    if (ghost) ghosts.set(node, ghost);
  };
  const parents = new Set([...before.values()].map(({ parent }) => parent));
  for (const parent of parents) parent.on('childRemoved', keep);
  try {
    change();
  } catch (error) {
    for (const ghost of ghosts.values()) ghost.destroy();
    throw error;
  } finally {
    for (const parent of parents) parent.off('childRemoved', keep);
  }
  for (const node of before.keys()) if (!node.visible && node.parent) keep(node);
  return ghosts;
}

/** Where the origin of `node` lay in the Vitrine, as it was shown. */
function originOf(
  node: Container,
  placed: ReadonlyMap<Container, Placed>,
  offsetOf: (node: Container) => Look | undefined,
): PointData {
  const own = placed.get(node);
  if (!own) return { x: 0, y: 0 };
  const outer = originOf(own.parent, placed, offsetOf);
  const { x = 0, y = 0 } = offsetOf(node) ?? {};
  return { x: outer.x + own.look.x + x, y: outer.y + own.look.y + y };
}

/** How far each node must be shown from its new layout to look as it did. */
function compare(
  ui: Vitrine,
  before: ReadonlyMap<Container, Placed>,
  after: ReadonlyMap<Container, Placed>,
  motion: LayoutMotion,
): Map<Container, Look> {
  const offsets = new Map<Container, Look>();
  for (const [node, now] of after) {
    const then = before.get(node);
    const offset = { x: 0, y: 0, width: 0, height: 0, alpha: 0 };
    if (then)
      for (const part of ['x', 'y', 'width', 'height'] as const) offset[part] = then.look[part] - now.look[part];
    // What comes inside something new comes with that.
    else if (now.fades && (now.parent === ui || before.has(now.parent)))
      offset.alpha = Glide.offsetFor(motion.takeGhost(node));
    if (then && then.parent !== now.parent) {
      const shown = (each: Container): Look | undefined => motion.glideOf(each)?.offset;
      const from = originOf(then.parent, before, shown);
      const to = originOf(now.parent, before.has(now.parent) ? before : after, shown);
      offset.x += from.x - to.x;
      offset.y += from.y - to.y;
    }
    if (PARTS.some((part) => offset[part] !== 0)) offsets.set(node, offset);
  }
  return offsets;
}

/**
 * Runs `change` at once. The views that it moved, resized, showed or hid then animate from how they looked.
 * Resolves to true on arrival, and to false if a later call moves any of them again.
 */
export function animateLayout(ui: Vitrine, change: () => void, options: AnimateLayoutOptions = {}): Promise<boolean> {
  checkVitrine('animateLayout', ui);
  if (typeof change !== 'function') reject('animateLayout: the change', change, 'a function');
  const settings = checkOptions('animateLayout', TIMING_OPTIONS, options);
  const curve = curvesFor('animateLayout', settings)(false);
  const motion = layoutMotionOf(ui);
  const outer = motion.changing;
  if (outer || ui.destroyed || !settings.animated || ui.reducedMotion || documentOf(ui)?.hidden) {
    change();
    return outer ?? Promise.resolve(!ui.destroyed);
  }
  let resolve!: Change['resolve'];
  const arrival = new Promise<boolean>((settle) => (resolve = settle));
  motion.withoutOffsets(() => {
    ui._layOutNow();
    const before = survey(ui);
    let ghosts: Map<Container, Ghost>;
    motion.changing = arrival;
    try {
      ghosts = runKeepingGhosts(ui, before, motion, change);
    } finally {
      motion.changing = undefined;
    }
    ui._layOutNow();
    const after = ui.destroyed ? new Map<Container, Placed>() : survey(ui);
    for (const [node, ghost] of ghosts) {
      if (!after.has(node) && (after.has(ghost.parent) || (ghost.parent === ui && !ui.destroyed))) continue;
      ghost.destroy();
      ghosts.delete(node);
    }
    // A node that has left cannot be drawn again. On WebGPU, reading a picture back takes too long for so short a fade.
    if (ui._renderer.type === RendererType.WEBGL)
      for (const [node, { snapshot }] of ghosts) if (!node.parent) snapshot.keepPixels();
    const offsets = compare(ui, before, after, motion);
    if (offsets.size + ghosts.size > 0) motion.add({ curve, offsets, ghosts, resolve });
    else resolve(!ui.destroyed);
    for (const node of before.keys()) if (!after.has(node)) motion.forget(node);
  });
  return arrival;
}
