import { Matrix, PerspectiveMesh, RendererType, Sprite, type Container, type Renderer } from 'pixi.js';
import { transformRect } from '../../../engine/render/primitives/placement.js';
import { RenderPortal } from '../../../engine/render/render-portal.js';
import { checkKeys } from '../../../foundation/core/checks.js';
import { clamp } from '../../../foundation/core/math.js';
import { boundsOf, type Rect } from '../../../foundation/layout/geometry.js';
import { turnedCorners } from '../../../foundation/layout/perspective.js';
import { cubicBezier, TIMING_KEYS, timingFrom, type Timing } from '../../../foundation/physics/timing.js';
import { hasRoomForSnapshot, ownBoundsOf, Snapshot } from '../../../views/snapshot.js';
import type { Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import type { ScreenTransition, TransitionContext, TransitionRun } from './screen-transition.js';
import { screensBehind } from './screens-behind.js';

const EASE = cubicBezier(0.42, 0, 0.3, 1);
/** How much darker a face is when it is edge-on. */
const SHADE = 0.28;
/** A mesh's edges are jagged, so each picture ends in clear pixels, which filtering blends into. */
const CLEAR_MARGIN = 2;
const VERTICES = { verticesX: 16, verticesY: 8 };

/** A dark screen could not be told from black as it turns. */
const backdrop = ({ scheme }: Theme): string => (scheme === 'dark' ? '#2c2c2e' : '#000000');

/** A picture of one node, which is drawn in its place. */
class Face {
  readonly #picture: PerspectiveMesh | Sprite;
  readonly #snapshot: Snapshot;
  readonly #portal: RenderPortal;
  readonly #rect: Rect;
  readonly bounds: Rect;

  constructor(node: Container, overlay: View, renderer: Renderer) {
    this.#snapshot = new Snapshot(renderer, node, overlay._environment.pixelRatio, CLEAR_MARGIN);
    const { texture, rect } = this.#snapshot;
    const toOverlay = overlay
      .getGlobalTransform(new Matrix(), false)
      .invert()
      .append(node.getGlobalTransform(new Matrix(), false));
    this.#rect = transformRect(toOverlay, rect);
    this.bounds = transformRect(toOverlay, ownBoundsOf(node));
    // The canvas renderer would show the seams of a mesh.
    const flat = renderer.type === RendererType.CANVAS;
    this.#picture = overlay.addChild(flat ? new Sprite(texture) : new PerspectiveMesh({ texture, ...VERTICES }));
    this.#picture.eventMode = 'none';
    // Pixi's own mesh shader would hold on to the texture, and warn when that is destroyed.
    if (this.#picture instanceof PerspectiveMesh) this.#picture.geometry.batchMode = 'batch';
    this.#portal = new RenderPortal(node, () => {});
  }

  turn(card: Rect, angle: number): void {
    const picture = this.#picture;
    const light = 1 - SHADE * Math.abs(Math.sin(angle));
    if (picture.destroyed) return;
    picture.visible = Math.abs(angle) < Math.PI / 2;
    if (!picture.visible) return;
    const corners = turnedCorners(this.#rect, card, angle) as Parameters<PerspectiveMesh['setCorners']>;
    picture.tint = [light, light, light];
    if (picture instanceof PerspectiveMesh) return picture.setCorners(...corners);
    picture.position.set(corners[0], this.#rect.y);
    picture.setSize(corners[2] - corners[0], this.#rect.height);
  }

  destroy(): void {
    const picture = this.#picture;
    this.#portal.end();
    const { source } = this.#snapshot.texture;
    const geometry = picture instanceof PerspectiveMesh && !picture.destroyed ? picture.geometry : null;
    // Pixi's WebGPU batches keep their bind groups for good, and those would warn that the texture is still in use.
    for (const resource of [source, source?.style]) resource?.removeAllListeners('change');
    if (!picture.destroyed) picture.destroy();
    geometry?.destroy();
    this.#snapshot.destroy();
  }
}

class FlipRun implements TransitionRun {
  readonly timing: Timing;
  readonly #context: TransitionContext;
  #faces: { front: Face; back: Face[]; behind: View | null } | undefined;
  #progress = 0;
  #hasEnded = false;

  constructor(context: TransitionContext, timing: Timing) {
    this.#context = context;
    this.timing = timing;
    context.overlay._environment.host?.afterLayout(() => this.#takePictures());
  }

  update(progress: number): void {
    this.#progress = clamp(progress, 0, 1);
    if (!this.#faces) return;
    const { front, back } = this.#faces;
    const { direction, host } = this.#context.overlay._environment;
    // With nothing on its back, the card has only a quarter turn to make.
    const turn = (back.length > 0 ? Math.PI : Math.PI / 2) * (direction === 'rtl' ? -1 : 1);
    front.turn(front.bounds, turn * (1 - this.#progress));
    for (const face of back) face.turn(front.bounds, -turn * this.#progress);
    host?.invalidateBackdrops();
  }

  end(): void {
    const { front, back = [], behind } = this.#faces ?? {};
    this.#faces = undefined;
    this.#hasEnded = true;
    for (const part of [front, ...back, behind]) part?.destroy();
  }

  #takePictures(): void {
    const { upper, overlay, replaces, hidesLower } = this.#context;
    const { host } = overlay._environment;
    if (this.#hasEnded || !host || upper.destroyed || !hasRoomForSnapshot(host.renderer)) return;
    const { root } = host.ui;
    // The host's own scene cannot turn, so neither does a root that lets it through.
    const turnsLower = replaces || (hidesLower() && root instanceof View && root._isOpaque());
    const behind = turnsLower
      ? overlay.addChild(new View({ frame: boundsOf(overlay), background: backdrop, eventMode: 'none' }))
      : null;
    const faceOf = (node: Container): Face => new Face(node, overlay, host.renderer);
    const back = turnsLower ? screensBehind(this.#context).map(faceOf) : [];
    this.#faces = { front: faceOf(upper), back, behind };
    this.update(this.#progress);
  }
}

/** Turns a presentation, a screen or a tab over like a card, in perspective. By default it is eased, over 650 milliseconds. */
export function flipTransition(options: Partial<Timing> = {}): ScreenTransition {
  checkKeys('flipTransition: options', options, TIMING_KEYS);
  const timing = timingFrom('flipTransition: ', options, { duration: 650, ease: EASE });
  return { begin: (context) => new FlipRun(context, timing) };
}
