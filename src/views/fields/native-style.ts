import { HITS } from '../../engine/semantics/mirror-pointers.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import type { OptionValues } from '../../foundation/core/options.js';
import { TARGET } from '../controls/pressable.js';
import type { View } from '../view.js';
import { cssOf, WRAPPING } from './browser-text.js';
import type { FieldText } from './field-text.js';
import type { TEXT_FIELD_OPTIONS } from './text-field-options.js';

/** Gives a native field the font and the place of the drawn text, so that a press on it lands between the letters that are seen. */
export function nativeStyleOf(
  field: View,
  text: FieldText,
  { multiline, editing, enabled }: Record<'multiline' | 'editing' | 'enabled', boolean>,
): Record<string, string> {
  const { width, height } = field;
  const [left, right, below] = [text.x, width - text.x - text.width, height - text.y - text.height].map((side) =>
    Math.max(0, side),
  ) as [number, number, number];
  // The mirror is measured on the stage, and the text in layout units.
  const scale = width > 0 ? boundsIn(field).width / width : 1;
  return {
    ...cssOf(text.font),
    'min-width': `${width}px`,
    'max-width': `${width}px`,
    'min-height': `${height}px`,
    'max-height': `${height}px`,
    transform: `scale(${scale.toFixed(4)})`,
    'transform-origin': '0 0',
    '-webkit-appearance': 'none',
    // A margin, so that a button beside the text still gets its taps.
    'clip-path': `inset(0px ${right > TARGET - 1 ? right : 0}px 0px ${left > TARGET - 1 ? left : 0}px)`,
    padding: `0px ${right}px ${multiline ? 0 : below}px ${left}px`,
    // Padding above and below would scroll along with the lines.
    ...(multiline && {
      ...WRAPPING,
      overflow: 'hidden',
      resize: 'none',
      border: 'solid',
      'border-width': `${text.y}px 0 ${below}px`,
    }),
    // Browsers send no mouse events from a disabled field, so none could be passed on to the canvas.
    'pointer-events': editing ? 'auto' : enabled ? `var(${HITS})` : 'none',
    '-webkit-user-select': 'text',
    cursor: 'text',
  };
}

/** An address, a code or a password that a phone has capitalised or corrected is another one. */
export function correctionsOf(
  options: OptionValues<typeof TEXT_FIELD_OPTIONS>,
): Record<'autocapitalize' | 'autocorrect', string> {
  const isCode = /user|mail|code|password|url|tel|cc-/.test(options.autocomplete);
  const isProse = options.inputMode === 'text' && !options.secure && options.formatter === null && !isCode;
  const corrects = options.autocorrect === 'auto' ? isProse : options.autocorrect;
  const usualCapitals = isProse ? 'sentences' : 'none';
  return {
    autocapitalize: options.autocapitalize === 'auto' ? usualCapitals : options.autocapitalize,
    autocorrect: corrects ? 'on' : 'off',
  };
}
