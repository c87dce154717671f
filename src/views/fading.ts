import { Container } from 'pixi.js';
import { Attached } from '../foundation/core/attached.js';

interface Fading {
  /** The node's `alpha`, as the app reads and sets it. */
  own: number;
  readonly shares: Map<object, number>;
}

const fadings = new Attached<Container, Fading>();

function show(node: Container, { own, shares }: Fading): void {
  if (!node.destroyed) Reflect.set(Container.prototype, 'alpha', own * Math.min(1, ...shares.values()), node);
}

/**
 * Draws `node` with a `share` of its alpha, until `reason` gives it 1 again. Meanwhile its `alpha` is still the app's,
 * to read, set or animate, and screen readers and the focus keep it.
 */
export function fade(node: Container, reason: object, share: number): void {
  const known = fadings.get(node);
  if (!known && share === 1) return;
  const fading = known ?? { own: node.alpha, shares: new Map() };
  if (!known) {
    const set = (alpha: number): void => show(node, Object.assign(fading, { own: alpha }));
    Object.defineProperty(node, 'alpha', { configurable: true, get: () => fading.own, set });
    fadings.set(node, fading);
  }
  if (share === 1) fading.shares.delete(reason);
  else fading.shares.set(reason, share);
  show(node, fading);
  if (fading.shares.size > 0) return;
  Reflect.deleteProperty(node, 'alpha');
  fadings.set(node, undefined);
}

/** Runs `work` with `node` drawn at its own alpha. */
export function unfaded<Result>(node: Container, work: () => Result): Result {
  const fading = fadings.get(node);
  if (fading) show(node, { own: fading.own, shares: new Map() });
  try {
    return work();
  } finally {
    if (fading) show(node, fading);
  }
}
