import { Container } from 'pixi.js';
import { hitAt } from '../../engine/pointers/pixi-events.js';
import { Attached } from '../../foundation/core/attached.js';
import { reject } from '../../foundation/core/errors.js';
import { listen } from '../../foundation/core/listen.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Host } from '../environment.js';

const marks = new Attached<Container, Set<object>>();

/** A press on `node`, or inside it, no longer ends the editing of a field. Returns a function that undoes this. */
export function keepEditing(node: Container): () => void {
  if (!(node instanceof Container)) reject('keepEditing: the node', node, 'a view or another Pixi Container');
  const mark = {};
  marks.set(node, (marks.get(node) ?? new Set<object>()).add(mark));
  return () => {
    marks.get(node)!.delete(mark);
  };
}

/** For as long as a field is being edited. A browser moves its focus on `mousedown`, which also follows a finger's tap. */
export function guardEditing(host: Host, signal: AbortSignal, onKeep?: () => void): void {
  const { renderer } = host;
  const { events } = renderer;
  const canvas = events?.domElement;
  let keeps = false;
  // Ahead of Pixi's listener, since the press may change what lies there.
  const onDown = (event: PointerEvent): void => {
    events.rootBoundary.rootTarget = renderer.lastObjectRendered;
    keeps = lineOf(events.rootBoundary.rootTarget && hitAt(events, event)).some((node) => marks.get(node)?.size);
    if (keeps) onKeep?.();
  };
  listen(canvas?.ownerDocument?.defaultView, 'pointerdown', onDown, { capture: true, signal });
  listen(canvas, 'mousedown', (event) => keeps && event.preventDefault(), { signal });
}
