import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkLimit, LIMITS } from '../../foundation/core/limits.js';
import { checkOptions, inRange, option, type OptionValues } from '../../foundation/core/options.js';
import { checkRunning } from '../../runtime/host/lookup.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { KEYBOARD } from '../../views/environment.js';
import { KeyboardConnection } from './keyboard-connection.js';
import { englishKeyboard } from './layouts/english.js';
import { checkLayout, type KeyboardLayout } from './layouts/keyboard-layout.js';

function checkLayouts(subject: string, layouts: readonly KeyboardLayout[]): readonly KeyboardLayout[] {
  if (!Array.isArray(layouts) || layouts.length === 0) reject(subject, layouts, 'an array of at least one layout');
  checkLimit(`${subject}: their number`, layouts.length, LIMITS.barItems, 'Give those that your users need.');
  return Array.from(layouts as readonly KeyboardLayout[], (layout, index) =>
    checkLayout(`${subject}[${index}]`, layout),
  );
}

const KEYBOARD_OPTIONS = {
  /** The languages, of which the first is used until the user switches. Default English alone. */
  layouts: option<readonly KeyboardLayout[]>([englishKeyboard], checkLayouts),
  /** The most that the keys take of a wide screen, in layout units. Default 760. */
  maxWidth: option(760, inRange(240)),
};

export interface KeyboardOptions extends Partial<OptionValues<typeof KEYBOARD_OPTIONS>> {}

/** Gives every field an on-screen keyboard, in place of any that was connected before. Returns a function that removes it. */
export function connectKeyboard(ui: Vitrine, options: KeyboardOptions = {}): () => void {
  const host = checkRunning('connectKeyboard', ui);
  const { layouts, maxWidth } = checkOptions('connectKeyboard', KEYBOARD_OPTIONS, options);
  if (!(host.renderer.canvas as Partial<HTMLElement>).ownerDocument)
    throw new VitrineError('connectKeyboard: the canvas is not part of a page, so no field in it can be edited.');
  host.services.remove(KEYBOARD);
  const connection = host.services.set(KEYBOARD, new KeyboardConnection(ui, layouts, maxWidth));
  return () => host.services.remove(KEYBOARD, connection);
}
