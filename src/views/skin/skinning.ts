import type { Container } from 'pixi.js';
import type { FillParts } from '../fills/fill.js';
import type { Theme } from '../theme.js';
import { SKIN_STATES, type SkinPart, type SkinState } from './parts.js';
import type { PartLook } from './skin.js';

/** What a node takes of its part's look, if not the surface and the padding: text and metrics alone, those and the padding, or the text's colour as its background. */
export type SkinUse = 'text' | 'layout' | 'ink';

export type States = Partial<Record<SkinState, boolean>>;

/** As much of a view as a skin needs. */
export interface Skinnable {
  _part?: SkinPart | undefined;
  _use?: SkinUse | undefined;
  /** A control's, which all the parts inside it show. */
  _states?: States | undefined;
  _environment: { readonly theme: Theme };
  _restyle(): void;
}

type AnyNode = Container & Partial<Skinnable>;

export const NO_LOOK: PartLook = {};

/** Makes `view` show a part of the skin. This and `setState` are all that a built-in part does about skins. */
export function skinned<Node extends Skinnable>(view: Node, part: SkinPart | undefined, use?: SkinUse): Node {
  if (view._part === part && view._use === use) return view;
  view._part = part;
  view._use = use;
  if (view._environment.theme.skin) view._restyle();
  return view;
}

function restyleParts(node: AnyNode): void {
  if (node._part) node._restyle!();
  node.children.forEach(restyleParts);
}

export function setState(control: AnyNode, state: SkinState, on: boolean): void {
  if (!control._states || !control._states[state] === !on) return;
  control._states[state] = on;
  if (control._environment!.theme.skin) restyleParts(control);
}

/** The part's look at rest, under that of each state that is on. A state's look may hold looks for stronger states. */
export function lookOf(view: Container & Skinnable): PartLook {
  let look = view._part && view._environment.theme.skin?.[view._part];
  if (!look) return NO_LOOK;
  let control: AnyNode | null = view;
  while (control && !control._states) control = control.parent;
  for (const state of SKIN_STATES) if (control?._states![state]) look = { ...look, ...look[state] };
  const { _surface, _padding } = (look.background ?? {}) as Partial<FillParts>;
  return { ..._surface, padding: _padding, ...look };
}
