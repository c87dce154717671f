import { AbstractText, Bounds, Matrix, type Container } from 'pixi.js';
import { lastOf, sorted } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import { FramedNode } from '../../foundation/core/framed-node.js';
import type { Rect } from '../../foundation/layout/geometry.js';
import { boundsOf } from '../../foundation/layout/geometry.js';
import { semanticsOf, type Semantics } from './semantics.js';

/** One thing that can be read or used, as of the moment that the semantics tree was made. */
export interface SemanticsNode {
  readonly key: object;
  readonly node: Container;
  readonly semantics: Semantics;
  readonly role: string | undefined;
  readonly name: string;
  /** On the stage. */
  readonly rect: Rect;
  readonly children: readonly SemanticsNode[];
  parent?: SemanticsNode;
}

const NOTHING: Semantics = {};
/** These are named by the text in them, and ARIA lets them have no children. */
const WHOLE = new Set([
  'button',
  'tab',
  'radio',
  'checkbox',
  'link',
  'heading',
  'img',
  'switch',
  'slider',
  'separator',
  'progressbar',
  'textbox',
  'searchbox',
]);
/** In a form, the text before one of these is its name. */
const CONTROLS = new Set(['switch', 'slider', 'radiogroup', 'textbox', 'combobox', 'spinbutton']);

/** The rectangle around `node`: on the stage, or in the coordinates of `within`. */
export function boundsIn(node: Container, within?: Container): Rect {
  const matrix = node.getGlobalTransform(new Matrix(), false);
  if (within) matrix.prepend(within.getGlobalTransform(new Matrix(), false).invert());
  const { x, y, width, height } = node instanceof FramedNode ? boundsOf(node) : node.getLocalBounds();
  const bounds = new Bounds();
  bounds.addFrame(x, y, x + width, y + height, matrix);
  // Within a node that is scaled to nothing, the bounds stay empty, which makes them infinite.
  if (!bounds.isValid) bounds.set(0, 0, 0, 0);
  return { x: bounds.x, y: bounds.y, width: bounds.width, height: bounds.height };
}

export function flatten(entries: readonly SemanticsNode[], into: SemanticsNode[] = []): SemanticsNode[] {
  for (const entry of entries) {
    into.push(entry);
    flatten(entry.children, into);
  }
  return into;
}

/** `entry` and those around it, from the inside out. */
export function ancestryOf(entry: SemanticsNode | undefined): SemanticsNode[] {
  return entry ? [entry, ...ancestryOf(entry.parent)] : [];
}

export function isFocusable({ semantics, children }: SemanticsNode): boolean {
  if (semantics.disabled || semantics.skipped) return false;
  if (semantics.activate ?? semantics.adjust ?? semantics.field) return true;
  // What cannot be scrolled by moving the focus through it takes the focus itself.
  return semantics.scroll !== undefined && !flatten(children).some(isFocusable);
}

const textsIn = (entries: readonly SemanticsNode[]): string[] =>
  entries.flatMap(({ name, children, semantics }) =>
    children.length > 0 && semantics.label === undefined ? textsIn(children) : name || [],
  );

function adopt(entry: SemanticsNode): SemanticsNode {
  for (const child of entry.children) child.parent = entry;
  return entry;
}

/** The entries for `node`, whose children gave `inner`. */
function entriesOf(
  node: Container,
  semantics: Semantics,
  inner: readonly SemanticsNode[],
  before: SemanticsNode | undefined,
): readonly SemanticsNode[] {
  const { label, text, fallback = '', value, hint, reveal } = semantics;
  const speaks = (label ?? value ?? hint) !== undefined;
  const role = semantics.role ?? (speaks && text === undefined ? (inner.length > 0 ? 'group' : 'img') : undefined);
  if (!role && !(label ?? text) && !reveal) return inner;
  const whole = role !== undefined && WHOLE.has(role);
  const apart = (entry: SemanticsNode): boolean =>
    entry.semantics.standsAlone === true ||
    flatten([entry]).some(({ semantics: each }) => each.activate ?? each.adjust ?? each.field);
  const caption = CONTROLS.has(role ?? '') && !before?.role ? before?.semantics.text : undefined;
  const title = role?.endsWith('dialog') ? flatten(inner).find((entry) => entry.semantics.text)?.name : undefined;
  const own = title ?? (whole && !CONTROLS.has(role) ? textsIn(inner.filter((entry) => !apart(entry))).join(', ') : '');
  const scrolls = reveal !== undefined && flatten(inner).some(isFocusable);
  const name = label ?? (text || own || (scrolls ? '' : fallback) || caption || '');
  const rect = boundsIn(semantics.box ?? node);
  const entry = adopt({ key: node, node, semantics, role, name, rect, children: whole ? [] : inner });
  return whole ? [entry, ...inner.filter(apart)] : [entry];
}

function visit(node: Container, semantics: Semantics, into: SemanticsNode[]): void {
  // A view that takes no input is on its way out.
  const leaving = node instanceof FramedNode && !node.interactiveChildren;
  const inner = leaving
    ? []
    : buildSemanticsTree(semantics.readsDownward ? sorted(node.children, (a, b) => a.y - b.y) : node.children);
  if (node.destroyed) return;
  const entries = entriesOf(node, semantics, inner, lastOf(into));
  const { item } = semantics;
  if (!item) return entries.forEach((entry) => into.push(entry));
  const states = { posinset: item.position, setsize: item.count };
  into.push(
    adopt({
      key: item.key,
      node,
      semantics: { states },
      role: 'listitem',
      name: '',
      rect: boundsIn(node),
      children: entries,
    }),
  );
}

/** What there is to read and use among `siblings`, in reading order. What lies behind a modal is left out. */
export function buildSemanticsTree(siblings: readonly Container[]): SemanticsNode[] {
  if (siblings[0]?.parent?.sortableChildren) siblings[0].parent.sortChildren();
  const shown: [Container, Semantics][] = [];
  const waiting = [...siblings];
  for (const node of waiting) {
    if (!node.visible || !node.renderable || node.destroyed) continue;
    let semantics = guarded(() => semanticsOf(node)) ?? NOTHING;
    if (node.destroyed) continue;
    if (node instanceof AbstractText && node.eventMode !== 'none') semantics = { text: node.text, ...semantics };
    if (semantics.modal) shown.length = 0;
    if (semantics.spreads) waiting.push(...node.children);
    else if (!semantics.hidden && (node.alpha > 0 || semantics.unfaded)) shown.push([node, semantics]);
  }
  const entries: SemanticsNode[] = [];
  shown.sort(([, a], [, b]) => (a.order ?? 0) - (b.order ?? 0));
  // What a node says of itself may be the app's code, which may have destroyed any node.
  for (const [node, semantics] of shown) if (!node.destroyed) visit(node, semantics, entries);
  return entries;
}
