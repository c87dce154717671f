import type { Container } from 'pixi.js';
import { describeForNow } from '../access/semantics.js';
import { Attached } from '../core/attached.js';

interface Dimming {
  /** The node's own alpha, and the one that it was last given here. */
  own: number;
  shown: number;
  readonly requests: Set<{ readonly share: number }>;
}

/** A drag may still be springing back as a menu lifts the same node, so they share one record. */
const dimmings = new Attached<Container, Dimming>();

function update(node: Container, dimming: Dimming, share: number): void {
  if (node.destroyed) return;
  // What the app has set meanwhile stands.
  if (node.alpha !== dimming.shown) dimming.own = node.alpha;
  node.alpha = dimming.shown = dimming.own * share;
}

const shareOf = ({ requests }: Dimming): number => Math.min(1, ...Array.from(requests, ({ share }) => share));

/** Fades `node` while something stands for it. Screen readers and the focus keep it. Returns a function that ends this. */
export function dim(node: Container, share: number): () => void {
  const dimming = dimmings.get(node) ?? { own: node.alpha, shown: node.alpha, requests: new Set() };
  const [request, undescribe] = [{ share }, describeForNow(node, { unfaded: true })];
  dimmings.set(node, dimming);
  dimming.requests.add(request);
  update(node, dimming, shareOf(dimming));
  return () => {
    if (!dimming.requests.delete(request)) return;
    undescribe();
    update(node, dimming, shareOf(dimming));
    if (dimming.requests.size === 0) dimmings.set(node, undefined);
  };
}

/** Runs `work` with `node` at its own alpha. */
export function undimmed<Result>(node: Container, work: () => Result): Result {
  const dimming = dimmings.get(node);
  if (dimming) update(node, dimming, 1);
  try {
    return work();
  } finally {
    if (dimming) update(node, dimming, shareOf(dimming));
  }
}
