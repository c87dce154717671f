import { mergeDelegates } from '../../../foundation/core/delegates.js';
import { reject } from '../../../foundation/core/errors.js';
import { defineOptions } from '../../../foundation/core/live-options.js';
import { checkOptions, withDefaults, type OptionTable } from '../../../foundation/core/options.js';
import { PRESENTATION_OPTIONS, type PresentationOptions, type PresentationSettings } from './presentation-options.js';
import type { PresentationDelegate } from './presentation-types.js';
import { Presentation, type PresentationContext, type PresentationStyle } from './presentation.js';

/** What `createStyle` makes a style of. */
export interface StyleDefinition<Own, Made extends Presentation> {
  /** Names the style in errors. */
  readonly name: string;
  /** The style's subclass of `Presentation`. */
  readonly presentation: new (context: PresentationContext, options: NoInfer<Own> & PresentationSettings) => Made;
  /** The style's own options. Each entry is `[default, check]`; a check throws, or returns the value to keep. */
  readonly options: OptionTable<Own>;
  /** Other defaults for the options that every style has. Default none. */
  readonly defaults?: PresentationOptions;
}

const tables = new WeakMap<object, object>();

/** Returns a style. It checks `given` now, and each option becomes a live property of its presentations. */
export function createStyle<Own, Made extends Presentation>(
  { name, presentation: type, options: table, defaults = {} }: StyleDefinition<Own, Made>,
  given: NoInfer<Partial<Own> & PresentationOptions> = {},
): PresentationStyle<Made & Own> {
  if (!(type?.prototype instanceof Presentation))
    reject('createStyle: presentation', type, 'a subclass of Presentation');
  type Values = Own & PresentationSettings;
  const all = { ...withDefaults(PRESENTATION_OPTIONS, defaults), ...table } as OptionTable<Values>;
  const values = checkOptions(name, all, given as Partial<Values>);
  // The first table serves the class for good, since a caller may write a new one for each call.
  if (!tables.has(type)) defineOptions(type, name, tables.set(type, table).get(type) as typeof table);
  const createPresentation = (context: PresentationContext): Made & Own => {
    const presentation = new type(context, values);
    presentation._useOptions(tables.get(type) as typeof table, values);
    return presentation as Made & Own;
  };
  return { createPresentation, _values: values };
}

const DELEGATE_KEYS = [
  'pollsAtRest',
  'shouldBeginPull',
  'handlesPull',
  'frontController',
  'backActions',
  'title',
  'transition',
];

/** For a style's constructor: declares its part in going back, vetoes and polling. Members that are left out stay as they were. */
export function setPresentationDelegate(presentation: Presentation, delegate: PresentationDelegate): void {
  if (!(presentation instanceof Presentation))
    reject('setPresentationDelegate: the presentation', presentation, 'a Presentation');
  presentation._delegate = mergeDelegates('setPresentationDelegate', DELEGATE_KEYS, presentation._delegate, delegate);
}
