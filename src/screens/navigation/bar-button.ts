import type { Environment } from '../../views/environment.js';
import type { SkinPart } from '../../views/skin/parts.js';
import type { SkinUse } from '../../views/skin/skinning.js';
import { overrideTheme, type Theme } from '../../views/theme.js';

/** A bar's own buttons show `barButton`, or with none only the text of `plainButton`. */
export function barButtonPart({ skin }: Theme): [SkinPart, SkinUse?] {
  return skin?.barButton ? ['barButton'] : ['plainButton', 'text'];
}

/** Inside a bar, the skin's `barButton` takes the place of its `plainButton`. */
export function inBar(from: Environment): Environment {
  const plainButton = from.theme.skin?.barButton;
  return plainButton ? { ...from, theme: overrideTheme(from.theme, { skin: { plainButton } }) } : from;
}
