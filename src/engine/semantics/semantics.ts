import type { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import type { Insets } from '../../foundation/layout/geometry.js';
import type { Way } from '../../foundation/layout/spatial.js';

export type Move = Way | 'pageUp' | 'pageDown' | 'home' | 'end';

/** Each side is in the node's own units. */
export interface Viewport {
  /** How far the view can still scroll towards each side. */
  readonly room: Insets;
  /** What bars hide of it now. */
  readonly covered: Insets;
  /** What is kept clear around something that is scrolled into view. */
  readonly margin: Insets;
  /** At once, to the right and down. */
  scrollBy(distance: { x: number; y: number }): void;
}

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** Selects a `FieldElement`. */
export const FIELDS = 'input,textarea';

/** What a node is, and what a key, a pad or a screen reader can do with it. */
export interface Semantics {
  /** An ARIA role. With none, and no text, the node is only a branch. */
  role?: string;
  label?: string;
  /** The node's name if it has no label and no text in it. */
  fallback?: string;
  hint?: string;
  value?: string;
  text?: string;
  /** ARIA attributes, without their prefix. */
  states?: Record<string, string | number | boolean | undefined>;
  /** Leaves it out, with all that is in it. */
  hidden?: boolean;
  /** The node counts even while its alpha is 0. */
  unfaded?: boolean;
  /** The node's earlier siblings cannot be reached. */
  modal?: boolean;
  /** Among its siblings, for reading and the Tab key. Default 0. */
  order?: number;
  /** The node's children are read from the top down, whatever order they are drawn in. */
  readsDownward?: boolean;
  /** The node's children take their places among its siblings, by their own `order`. */
  spreads?: boolean;
  /** The node whose bounds are its own. */
  box?: Container;
  /** What must be in view while the node has the focus, if not all of it. */
  focusArea?: Container | undefined;
  /** How far inside the node's bounds its focus ring lies. Default 0. */
  ringInset?: number;
  /** Inside a button, it is read after that rather than as part of its name. */
  standsAlone?: boolean;
  /** Only a screen reader comes to it. */
  skipped?: boolean;
  disabled?: boolean;
  /** The node's children are one stop for the Tab key, and the arrows move between them. See `roving.ts`. */
  roving?: object;
  /** Where the focus starts in a dialog that opens: here by preference, or never here. Default at its first control. */
  initialFocus?: 'preferred' | 'never' | undefined;
  /** In a roving parent, the child that Tab comes to. */
  current?: boolean;
  /** Wraps it in a list item, which `key` stands for. */
  item?: { readonly key: object; readonly position?: number; readonly count?: number };
  activate?(): void;
  /** A key, a pad or a screen reader has pressed the node, or something inside it. */
  onPressWithin?(): void;
  /** For the menu key. The node may have the focus, or lie inside or around what has. */
  openMenu?(): void;
  /** Keys or a pad have brought the focus to the node, or to what it lies inside or around. */
  onFocus?(): void;
  /** Returns whether it used the move. `spatial` says that the move would otherwise take the focus away. */
  adjust?(move: Move, spatial: boolean): boolean;
  /** For what has something to scroll. Returns whether it moved. */
  scroll?(move: Move): boolean;
  /** Brings a node inside it into view. */
  reveal?(node: Container): void;
  /** For what scrolls: how far bars reach over it. */
  insets?: Insets;
  /** For what scrolls: what its element in the mirror needs to scroll too. */
  viewport?: Viewport;
  /** For a text field: the native one that stands for it now. */
  field?(document: Document): FieldElement;
  /** For what is typed into: whether it needs a key that would otherwise be a command. */
  takesKey?(event: KeyboardEvent): boolean;
  /** For a node that needs to know its element in the mirror. */
  element?: HTMLElement;
}

/** A function is given what the node has said of itself so far. */
type Describer = Semantics | ((before: Semantics) => Semantics);

const describers = new Attached<Container, Describer[]>();
/** What the user has said of a node, which beats what it says of itself. */
export const overrides = new Attached<Container, Semantics>();

/** Adds to what `node` says of itself. */
export function describe<Node extends Container>(node: Node, describer: Describer): Node {
  describers.set(node, [...(describers.get(node) ?? []), describer]);
  return node;
}

/** Pixi's draw list may hold on to a destroyed node, which must not hold its whole screen in turn. */
export function forgetSemantics(node: Container): void {
  for (const records of [describers, overrides]) if (records.get(node)) records.set(node, undefined);
}

export function semanticsOf(node: Container): Semantics | undefined {
  const own = describers.get(node);
  const given = overrides.get(node);
  if (!own) return given;
  const all: Semantics = {};
  for (const each of own) Object.assign(all, typeof each === 'function' ? each(all) : each);
  return Object.assign(all, given);
}

/** As `describe`, but returns a function that takes it back. */
export function describeForNow(node: Container, describer: Describer): () => void {
  describe(node, describer);
  return () =>
    describers.set(
      node,
      describers.get(node)?.filter((other) => other !== describer),
    );
}

/** The handler for a node that has the focus: its own, else one from inside it if it is a button, else one from around it. */
export function handlerFor(focused: Container | null, key: 'openMenu' | 'onFocus'): (() => void) | undefined {
  const nodes = focused ? [focused] : [];
  if (focused && semanticsOf(focused)?.activate)
    for (const node of nodes) if (node.visible) nodes.push(...node.children);
  for (let outer = focused?.parent; outer; outer = outer.parent) nodes.push(outer);
  return nodes.map((node) => semanticsOf(node)?.[key]).find(Boolean);
}

/** What a move adds to a value that grows upward and towards the trailing edge. A page is `page` steps. */
export function stepsOf(move: Move, direction: 'ltr' | 'rtl', page = 1): number {
  const sideways = direction === 'rtl' ? -1 : 1;
  return {
    up: 1,
    down: -1,
    right: sideways,
    left: -sideways,
    pageUp: page,
    pageDown: -page,
    home: -Infinity,
    end: Infinity,
  }[move];
}
