import type { Container } from 'pixi.js';

/** An instance stays the caller's. What a factory makes is destroyed once it is no longer shown. */
export type Source<Node> = Node | (() => Node);

export interface Held<Node extends Container> {
  readonly node: Node;
  /** A factory made the node, so the holder must destroy it. */
  owned: boolean;
}

/**
 * Runs a factory, or takes an instance, for `holder` to show. `check` throws for a node that it cannot show, and is given
 * the words for that node. Returns `null` if `holder` has been destroyed, and then leaves nothing behind.
 */
export function take<Node extends Container>(
  holder: { readonly destroyed: boolean },
  source: Source<Node>,
  check: (node: Node, what: string) => unknown,
): Held<Node> | null {
  const owned = typeof source === 'function';
  if (owned && holder.destroyed) return null;
  const node = owned ? source() : source;
  check(node, owned ? 'what the factory made' : 'the controller');
  if (!holder.destroyed) return { node, owned };
  release({ node, owned });
  return null;
}

/** Call once the node has been removed. A node that a listener has put elsewhere meanwhile is left alone. */
export function release(held: Held<Container> | null | undefined): void {
  if (held?.owned && !held.node.parent) held.node.destroy({ children: true });
}
