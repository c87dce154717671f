import type { Container } from 'pixi.js';
import { paintOf, type BackdropReuse, type Paint } from '../../engine/render/paint/paint.js';
import { alphaOnStage } from './scene-changes.js';

function hashed(hash: number, value: number): number {
  return (Math.imul(hash ^ value, 0x9e3779b1) + (hash >>> 15)) | 0;
}

/** Decides when blurred backdrops are made again. The host vouches for its own scene; ours is watched. */
export class BackdropPolicy implements BackdropReuse {
  /** The host's scene does not change. */
  still = false;
  /** The most refreshes in a second for changes in the host's scene. */
  rate = Infinity;
  #epoch = 0;
  #refreshedAt = 0;
  #framesThisEpoch = 0;
  /** For each panel, a hash of all that is drawn before it in our tree. */
  #versions = new WeakMap<Paint, number>();
  #wholeTree = 0;
  #hashed = false;
  #alpha = 1;
  /** A filter's uniforms can change unseen, so what is drawn through one counts as new on every frame. */
  #filtered = false;
  #frames = 0;

  get #live(): boolean {
    return !this.still && this.rate === Infinity;
  }

  invalidate(): void {
    this.#epoch++;
    this.#framesThisEpoch = 0;
    this.#hashed = false;
  }

  /** Returns whether the last frame showed a backdrop that may be out of date, and is now due again. */
  advance(now: number): boolean {
    const interval = 1000 / this.rate;
    // The slack keeps 30 a second from becoming 20 when two frames come to a hair less than the interval.
    if (this.#live || this.still || now - this.#refreshedAt < interval * 0.98) return false;
    const lagging = this.#framesThisEpoch > 1;
    this.#refreshedAt = now;
    this.#epoch++;
    this.#framesThisEpoch = 0;
    return lagging;
  }

  /** Call before each render, with whether anything under `root` has changed since the last. */
  beginFrame(root: Container, changed: () => boolean): void {
    this.#framesThisEpoch++;
    const alpha = this.#live ? 1 : alphaOnStage(root);
    if (this.#live) this.#hashed = false;
    else if (!this.#hashed || this.#filtered || alpha !== this.#alpha || changed()) {
      this.#alpha = alpha;
      this.#filtered = false;
      this.#versions = new WeakMap();
      this.#wholeTree = this.#hashTree(root, Math.round(alpha * 1e4));
      this.#hashed = true;
    }
  }

  versionBehind(paint: Paint): number | null {
    return this.#hashed ? hashed(this.#versions.get(paint) ?? this.#wholeTree, this.#epoch) : null;
  }

  #hashTree(node: Container, before: number): number {
    if (!node.visible || !node.renderable) return before;
    const paint = paintOf(node);
    if (paint?.material || paint?.group) this.#versions.set(paint, before);
    let hash = hashed(hashed(before, node.uid), node._didContainerChangeTick);
    hash = hashed(hashed(hash, node.zIndex * 1e3), node.effects?.length ?? 0);
    if (node.filters?.length) {
      this.#filtered = true;
      hash = hashed(hash, ++this.#frames);
    }
    // A container's view tick also counts its children coming and going, which may be after the panel.
    if (paint) hash = hashed(hash, paint.revision);
    else if (node.renderPipeId) hash = hashed(hash, node._didViewChangeTick);
    if (node.sortableChildren) node.sortChildren();
    for (const child of node.children) hash = this.#hashTree(child, hash);
    return hash;
  }
}
