import type { Container } from 'pixi.js';

/** What a label lets the view around its siblings do. */
export interface SharedText {
  /** The largest scale at which it fits by itself. */
  readonly scale: number;
  /** Its font size before any scale. */
  readonly size: number;
  drawAt(scale: number): void;
}

interface Node extends Container {
  readonly _sharedText?: SharedText | undefined;
  readonly _leastTarget?: number;
  readonly clip?: boolean;
}

/** The labels at one place in like siblings, by their size, and the places further in, by their class. */
class Place {
  readonly texts = new Map<number, SharedText[]>();
  readonly inner = new Map<unknown, Place>();
}

/** Down to the title of a button in a row of a grid. */
const DEPTH = 4;

function collect(parent: Node, outer: Place, depth: number, counts: boolean): void {
  for (const node of parent.children as Node[]) {
    const isControl = Boolean(node._leastTarget);
    // What scrolls would change its size with whatever else is in view.
    if (!node.visible || (node.clip && !isControl)) continue;
    const place = outer.inner.get(node.constructor) ?? new Place();
    outer.inner.set(node.constructor, place);
    const text = node._sharedText;
    if (!text) {
      if (depth < DEPTH) collect(node, place, depth + 1, counts || isControl);
    } else if (counts) {
      if (!place.texts.has(text.size)) place.texts.set(text.size, []);
      place.texts.get(text.size)!.push(text);
    }
  }
}

function share({ texts, inner }: Place): void {
  for (const alike of texts.values()) {
    const least = alike.reduce((scale, text) => Math.min(scale, text.scale), Infinity);
    for (const text of alike) text.drawAt(least);
  }
  inner.forEach(share);
}

/**
 * Draws the enlarged labels of like children at the one size that fits them all. Call it when `view` has been laid out.
 * In a column only controls count, so that one long word does not hold back a page of text.
 */
export function evenText(view: Container & { readonly textScale: number }, isRow: boolean): void {
  if (view.textScale <= 1) return;
  const root = new Place();
  collect(view, root, 1, isRow);
  share(root);
}
