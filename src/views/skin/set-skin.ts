import { checkOneOf } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import type { Environment } from '../environment.js';
import { overrideTheme } from '../theme.js';
import { View } from '../view.js';
import { SKIN_PARTS, type SkinPart } from './parts.js';
import { checkSkin, type Skin } from './skin.js';

function checkView(name: string, view: View): void {
  if (!(view instanceof View)) reject(`${name}: the view`, view, 'a View');
  if (Object.is(view._environment.host?.ui, view))
    reject(`${name}: the view`, view, 'a view inside the Vitrine. Set ui.theme instead');
}

/** Replaces the parts that `skin` names, for `view` and all in it, and returns the view. `null` shows them with no skin, and `{}` undoes the call. */
export function setSkin<Node extends View>(view: Node, skin: Skin | null): Node {
  checkView('setSkin', view);
  checkSkin('setSkin: the skin', skin);
  const inherited = view._scope?.inherited ?? view._environment;
  let derived: Environment | undefined;
  view._scope = {
    inherited,
    derive(from) {
      if (from !== this.inherited || !derived) derived = { ...from, theme: overrideTheme(from.theme, { skin }) };
      this.inherited = from;
      return derived;
    },
  };
  view._inherit(inherited);
  return view;
}

/** Has a view of your own take the look of one of the skin's parts, and returns it. `null` ends this. */
export function setSkinPart<Node extends View>(view: Node, part: SkinPart | null): Node {
  checkView('setSkinPart', view);
  const checked = part === null ? undefined : checkOneOf('setSkinPart: the part', part, SKIN_PARTS);
  return view._showAs(checked);
}
