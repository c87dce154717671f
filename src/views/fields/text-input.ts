// What a keyboard, a form and a kiosk need of any field, whether it is ours or an adopted widget.
import type { Container } from 'pixi.js';
import type { FieldElement } from '../../access/semantics.js';
import { buildSemanticsTree, flatten, isFocusable } from '../../access/semantics-tree.js';
import { lastOf } from '../../core/arrays.js';
import { Attached } from '../../core/attached.js';
import { lineOf } from '../../core/tree.js';
import { isWithin } from '../../input/pixi-events.js';
import type { Host } from '../environment.js';

export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
export type ReturnKey = 'done' | 'go' | 'next' | 'search' | 'send' | 'enter';

export interface InputTraits {
  readonly inputMode: InputMode;
  readonly returnKey: ReturnKey;
  readonly secure: boolean;
}

export interface TextInput {
  /** `undefined` unless it is being edited. */
  editedElement(): FieldElement | undefined;
  traits(): InputTraits;
  insertText(text: string): void;
  /** Returns whether there was anything to delete. */
  deleteBackward(): boolean;
  /** Does what the Return key does. Returns whether the field then has no more use for a keyboard. */
  pressReturn(): boolean;
  blur(): void;
  /** Leaves nothing of what was typed, in the field or on the page. */
  wipe(): void;
}

/** Dead entries are dropped each time that this many more have come. */
const SWEEP_EVERY = 64;

export const textInputs = new Attached<Container, TextInput>();
const known = new Attached<Host, WeakRef<Container>[]>();
const hosts = new Attached<Container, WeakRef<Host>>();

/** Every field that has been in `host`, also those of screens that are kept out of the tree. */
export function fieldsOf(host: Host): Container[] {
  const nodes = (known.get(host) ?? []).flatMap((each) => each.deref() ?? []);
  return [...new Set(nodes)].filter((node) => !node.destroyed && hosts.get(node)?.deref() === host);
}

export function enrolField(host: Host, node: Container): void {
  if (hosts.get(node)?.deref() === host) return;
  const before = known.get(host) ?? [];
  const kept = before.length % SWEEP_EVERY === 0 ? fieldsOf(host).map((each) => new WeakRef(each)) : before;
  kept.push(new WeakRef(node));
  known.set(host, kept);
  hosts.set(node, new WeakRef(host));
}

/** Unlike `:focus`, it holds while the window is in the background. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** A field is still being edited while the focus is on the on-screen keys, and the browser then sends no event. */
export function blurElement(element: FieldElement | undefined): void {
  if (element && hasFocus(element)) element.blur();
  else element?.dispatchEvent(new FocusEvent('blur'));
}

/** The field after `node` in reading order, or with `by` −1 the one before it. Those behind a modal do not count. */
export function fieldBeside(host: Host, node: Container, by: 1 | -1): Container | undefined {
  const root = isWithin(node, host.ui) ? host.ui : lastOf(lineOf(node))!;
  const fields = flatten(buildSemanticsTree([root])).filter((entry) => entry.semantics.field && isFocusable(entry));
  const index = fields.findIndex((entry) => entry.node === node);
  return index < 0 ? undefined : fields[index + by]?.node;
}
