// What a visitor has entered, and how `Vitrine.reset` forgets it.
import type { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import { isEqual } from '../../foundation/core/equality.js';
import { guarded } from '../../foundation/core/errors.js';
import { ServiceKey } from '../../foundation/core/services.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Environment, Host } from '../environment.js';
import { reuseCountOf } from './reuse.js';

/** Text goes last, since a control's `onChange` may write to a field. */
const KINDS = ['value', 'text'] as const;
/** Dead entries are dropped each time that this many more have come. */
const SWEEP_EVERY = 64;

interface Entry {
  readonly node: Container;
  readonly host: WeakRef<Host>;
  readonly kind: (typeof KINDS)[number] | 'place';
  readonly forget: () => void;
}

/** An entry lies on its node, so that the list of its host keeps no dropped view alive. */
const entries = new Attached<Container, Partial<Record<Entry['kind'], Entry>>>();
const ENROLLED = new ServiceKey<WeakRef<Entry>[]>();

function entriesOf(host: Host): Entry[] {
  const alive = (host.services.get(ENROLLED) ?? []).flatMap((entry) => entry.deref() ?? []);
  return alive.filter((entry) => !entry.node.destroyed && entries.get(entry.node)?.[entry.kind] === entry);
}

/** Has every reset of `host` call `forget`, also while `node` is on a screen that is kept out of the tree. */
export function forgetOnReset(host: Host, node: Container, kind: Entry['kind'], forget: () => void): void {
  if (entries.get(node)?.[kind]?.host.deref() === host) return;
  const entry = { node, host: new WeakRef(host), kind, forget };
  const before = host.services.get(ENROLLED) ?? [];
  const list = before.length % SWEEP_EVERY === 0 ? entriesOf(host).map((each) => new WeakRef(each)) : before;
  list.push(new WeakRef(entry));
  host.services.set(ENROLLED, list);
  entries.set(node, { ...entries.get(node), [kind]: entry });
}

/** Whether `node`, or a view around it, has `keepsOnReset`. */
export function isKeptOnReset(node: Container): boolean {
  return lineOf(node).some((each) => 'keepsOnReset' in each && each.keepsOnReset === true);
}

/** Empties the fields of `host`, and puts back the other values that the user has changed. */
export function forgetVisitor(host: Host): void {
  const all = entriesOf(host);
  for (const kind of KINDS) {
    for (const entry of all) {
      if (entry.kind === kind && !entry.node.destroyed && !isKeptOnReset(entry.node)) guarded(entry.forget);
    }
  }
}

/** For what scrolls or navigates: has a reset call its `_reset` even while it is out of the tree. */
export function returnOnReset(view: Container & { readonly _environment: Environment; _reset(): void }): void {
  const { host } = view._environment;
  if (host) forgetOnReset(host, view, 'place', () => view._reset());
}

/** Takes those views back to their start that a walk of the tree has missed, such as the content of a closed sheet. */
export function returnAbsentViews(host: Host): void {
  for (const { kind, node, forget } of entriesOf(host))
    if (kind === 'place' && !node.destroyed && !lineOf(node).includes(host.ui)) guarded(forget);
}

export interface ValueAccess<Value> {
  read(): Value;
  /** Takes `value` on, and tells the app as a change by the user would. */
  restore(value: Value): void;
}

/**
 * The value that a control was first shown with, which a reset puts back once the user has changed it. A later value
 * from code would not do, since the app may have filled that in for the visitor.
 */
export class InitialValue<Value> {
  readonly #node: Container;
  readonly #access: ValueAccess<Value>;
  /** In a list's row, it holds only until the row is given to another item. */
  #first: { readonly value: Value; readonly reuses: number; changed: boolean } | undefined;
  #lastShown: { readonly value: Value } | undefined;

  constructor(node: Container, access: ValueAccess<Value>) {
    this.#node = node;
    this.#access = access;
  }

  /** Call whenever the node has been laid out. */
  noteShown(): void {
    this.#lastShown = { value: this.#access.read() };
    this.#followReuse();
  }

  /** Call after the user has changed the value. */
  noteUserChange(host: Host | null | undefined): void {
    this.#followReuse();
    if (!host || !this.#first) return;
    this.#first.changed = true;
    forgetOnReset(host, this.#node, 'value', () => this.#restore());
  }

  /** For a value that names things by their place, when those have moved. */
  follow(move: (value: Value) => Value): void {
    if (this.#first) this.#first = { ...this.#first, value: move(this.#first.value) };
    if (this.#lastShown) this.#lastShown = { value: move(this.#lastShown.value) };
  }

  /** Outside its row, as on a screen that has been taken apart, a node still has its item. */
  #isReused(): boolean {
    return reuseCountOf(this.#node) > (this.#first?.reuses ?? -1);
  }

  #followReuse(): void {
    if (!this.#lastShown || !this.#isReused()) return;
    this.#first = { value: this.#lastShown.value, reuses: reuseCountOf(this.#node), changed: false };
  }

  #restore(): void {
    const first = this.#first;
    if (!first?.changed || this.#isReused()) return;
    if (!isEqual(first.value, this.#access.read())) this.#access.restore(first.value);
    first.changed = false;
  }
}
