import { Container, type PointData } from 'pixi.js';
import { PaintedNode } from '../engine/render/paint/paint.js';
import { Attached } from '../foundation/core/attached.js';

/**
 * How a node is drawn away from its model state, as Core Animation's presentation layer is. Meanwhile its `alpha` and
 * position are still the app's, to read, set or animate. Each `reason` has its own part, so effects can overlap.
 */
export class ShownState {
  readonly shares = new Map<object, number>();
  readonly offsets = new Map<object, PointData>();
  readonly #node: Container;
  #alpha: number;

  constructor(node: Container) {
    this.#node = node;
    this.#alpha = node.alpha;
  }

  /** The node's own alpha. */
  get alpha(): number {
    return this.#alpha;
  }

  set alpha(alpha: number) {
    this.#alpha = alpha;
    this.showAlpha();
  }

  showAlpha(share = Math.min(1, ...this.shares.values())): void {
    if (!this.#node.destroyed) Reflect.set(Container.prototype, 'alpha', this.#alpha * share, this.#node);
  }

  /** Has `update` work out the node's own transform, and adds the offsets to that. */
  updateTransform(update: () => void): void {
    // Pixi would keep the matrix that has the offsets in it already.
    Reflect.set(this.#node, '_didLocalTransformChangeId', -1);
    update.call(this.#node);
    for (const { x, y } of this.offsets.values()) this.#node.localTransform.translate(x, y);
  }
}

/** A node that consults its own `ShownState`, as every view does. */
export abstract class ShownNode extends PaintedNode {
  /** @internal */
  declare _shown?: ShownState | undefined;

  /** @internal */
  override get alpha(): number {
    return this._shown?.alpha ?? super.alpha;
  }

  /** @internal */
  override set alpha(alpha: number) {
    if (this._shown) this._shown.alpha = alpha;
    else super.alpha = alpha;
  }

  /** @internal */
  override updateLocalTransform(): void {
    if (this._shown) this._shown.updateTransform(super.updateLocalTransform);
    else super.updateLocalTransform();
  }
}

/** Nodes that are not ours have no such members, and are lent them while they are shown away from their state. */
const borrowers = new Attached<Container, { readonly state: ShownState; giveBack(): void }>();

function lend(node: Container, state: ShownState): void {
  const update = node.updateLocalTransform;
  const before = Object.getOwnPropertyDescriptor(node, 'updateLocalTransform');
  Object.defineProperties(node, {
    alpha: {
      configurable: true,
      get: () => state.alpha,
      set(alpha: number) {
        state.alpha = alpha;
      },
    },
    updateLocalTransform: { configurable: true, writable: true, value: () => state.updateTransform(update) },
  });
  const giveBack = (): void => {
    Reflect.deleteProperty(node, 'alpha');
    Reflect.deleteProperty(node, 'updateLocalTransform');
    if (before) Object.defineProperty(node, 'updateLocalTransform', before);
    borrowers.set(node, undefined);
  };
  borrowers.set(node, { state, giveBack });
}

function stateOf(node: Container): ShownState | undefined {
  return borrowers.get(node)?.state ?? (node instanceof ShownNode ? node._shown : undefined);
}

function createState(node: Container): ShownState {
  const state = new ShownState(node);
  // @pixi/layout gives its nodes a transform of their own, which never reaches ours.
  if (node instanceof ShownNode && !Object.getOwnPropertyDescriptor(node, 'updateLocalTransform')) node._shown = state;
  else lend(node, state);
  return state;
}

function dropIfUnused(node: Container, { shares, offsets }: ShownState): void {
  if (shares.size + offsets.size > 0) return;
  borrowers.get(node)?.giveBack();
  if (node instanceof ShownNode) node._shown = undefined;
}

/** Draws `node` with a `share` of its alpha, until `reason` gives it 1 again. Screen readers and the focus keep it. */
export function fade(node: Container, reason: object, share: number): void {
  const state = stateOf(node) ?? (share === 1 ? undefined : createState(node));
  if (!state) return;
  if (share === 1) state.shares.delete(reason);
  else state.shares.set(reason, share);
  state.showAlpha();
  dropIfUnused(node, state);
}

/** Draws and hit-tests `node` at an `offset` from its place, until `reason` gives it `null`. */
export function displace(node: Container, reason: object, offset: PointData | null): void {
  const state = stateOf(node) ?? (offset ? createState(node) : undefined);
  if (!state) return;
  if (offset) state.offsets.set(reason, offset);
  else state.offsets.delete(reason);
  if (!node.destroyed) node._onUpdate();
  dropIfUnused(node, state);
}

/** Runs `work` with `node` drawn at its own alpha. */
export function unfaded<Result>(node: Container, work: () => Result): Result {
  const state = stateOf(node);
  state?.showAlpha(1);
  try {
    return work();
  } finally {
    state?.showAlpha();
  }
}
