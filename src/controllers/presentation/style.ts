import { checkOptions, withDefaults, type OptionTable } from '../../core/options.js';
import { PRESENTATION_OPTIONS, type PresentationOptions, type PresentationSettings } from './presentation-options.js';
import type { Presentation, PresentationContext, PresentationStyle } from './presentation.js';

export interface StyleDefinition<Own, Made extends Presentation> {
  /** Names it in errors. */
  readonly name: string;
  readonly table: OptionTable<Own>;
  /** Where it differs from other styles. */
  readonly defaults?: PresentationOptions;
  readonly create: (context: PresentationContext, values: Own & PresentationSettings) => Made;
}

/** Checks `options` now, and gives each presentation its own live copy of them. */
export function styleOf<Own, Made extends Presentation>(
  { name, table, defaults = {}, create }: StyleDefinition<Own, Made>,
  options: NoInfer<Partial<Own> & PresentationOptions>,
): PresentationStyle<Made & Own> {
  type Values = Own & PresentationSettings;
  const all = { ...withDefaults(PRESENTATION_OPTIONS, defaults), ...table } as OptionTable<Values>;
  const values = checkOptions(name, all, options as Partial<Values>);
  return { createPresentation: (context) => create(context, values) as Made & Own };
}
