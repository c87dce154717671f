import type { Container } from 'pixi.js';
import { overrides } from '../../engine/semantics/semantics.js';
import { VitrineError } from '../../foundation/core/errors.js';
import { Button } from '../../views/controls/button.js';
import { Label } from '../../views/text/label.js';

const MOST_SUGGESTED = 20;

function shownIn(node: Container): Container[] {
  return node.visible ? [node, ...node.children.flatMap(shownIn)] : [];
}

/** A button answers to its title, in place of the label that draws that. */
function textOf(node: Container): string | undefined {
  if (node instanceof Button) return node.title || undefined;
  if (!(node instanceof Label)) return undefined;
  const owner = node.parent?.parent;
  return owner instanceof Button && owner.title === node.text ? undefined : node.text;
}

/** From the strongest: Pixi's label, the accessibility label, the text. */
function namesOf(node: Container): (string | undefined)[] {
  return [node.label, overrides.get(node)?.label, textOf(node)];
}

/** The visible nodes that answer to `name` in the strongest way that any does, in the order that they are drawn. */
export function findAll(root: Container, name: string): Container[] {
  const nodes = shownIn(root);
  return (
    [0, 1, 2].map((way) => nodes.filter((node) => namesOf(node)[way] === name)).find((found) => found.length > 0) ?? []
  );
}

export function notFound(root: Container, name: string): VitrineError {
  const names = new Set(shownIn(root).flatMap((node) => namesOf(node).slice(1).filter(Boolean)));
  const some = [...names]
    .slice(-MOST_SUGGESTED)
    .map((each) => JSON.stringify(each))
    .join(', ');
  return new VitrineError(
    `find: nothing called ${JSON.stringify(name)} is shown.${some && ` Among what is: ${some}.`}`,
  );
}
