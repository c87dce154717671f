import { checkFunction, checkKeys } from '../../../foundation/core/checks.js';
import { guarded, reject } from '../../../foundation/core/errors.js';
import { View } from '../../../views/view.js';
import type { Controller } from '../controller.js';
import type { Dismissal } from '../presentation/presentation-types.js';
import type { Presentation, PresentationStyle } from '../presentation/presentation.js';
import { present } from '../presentation/presenting.js';
import { listenForShortcut, parseShortcut } from './shortcut.js';
import { swapController } from './swap.js';

export interface BindingOptions<Item> {
  /** Makes the controller for an item. It is destroyed once it has gone. */
  screen: (item: Item) => Controller;
  /** One style, or a function that picks it. While it stays the same value, a new item is swapped in place. */
  style: PresentationStyle | ((item: Item) => PresentationStyle);
  /** Called once when it has gone for any reason but a change of `value`. Default none. */
  onDismiss?: (dismissal: Dismissal, item: Item) => void;
  /** Keys that dismiss it and present the last item again, or at first `true`, such as `'Control+Alt+I'`. Default none. */
  shortcut?: string;
}

export interface PresentationBinding<Item> {
  /** An item or `true` presents; `null`, `undefined` or `false` dismisses. It is `null`, or for a flag `false`, once dismissed. */
  value: Item | false | null | undefined;
  /** What shows `value` now. */
  readonly presentation: Presentation | null;
}

/** Keeps a presentation in step with a flag or an item. `presenter` is a Vitrine, or a controller in one. */
export function bindPresentation<Item = true>(
  presenter: View,
  options: BindingOptions<Item>,
): PresentationBinding<Item> {
  if (!(presenter instanceof View)) reject('bindPresentation: the presenter', presenter, 'a Vitrine or a Controller');
  const {
    screen,
    style,
    onDismiss = null,
    shortcut,
  } = checkKeys('bindPresentation: options', options, ['screen', 'style', 'onDismiss', 'shortcut']);
  if (typeof screen !== 'function') reject('bindPresentation: screen', screen, 'a function that makes a controller');
  if (typeof style !== 'function' && typeof style?.createPresentation !== 'function')
    reject('bindPresentation: style', style, 'a style, such as sheet(), or a function that returns one');
  checkFunction('bindPresentation: onDismiss', onDismiss);
  const matches = shortcut === undefined ? null : parseShortcut('bindPresentation: shortcut', shortcut);

  interface Showing {
    readonly presentation: Presentation;
    readonly style: PresentationStyle;
    item: Item;
    /** A change of `value` ended it. */
    withdrawn: boolean;
  }
  let latest: Showing | undefined;
  let empty: false | null = null;
  const open = (): Showing | undefined => (latest?.presentation._stays ? latest : undefined);

  const withdraw = (showing: Showing | undefined): void => {
    if (!showing) return;
    showing.withdrawn = true;
    void showing.presentation.dismiss();
  };
  const show = (item: Item): void => {
    const current = open();
    if (current && Object.is(current.item, item)) return;
    const chosen = typeof style === 'function' ? style(item) : style;
    const make = (): Controller => screen(item);
    if (current?.style === chosen && swapController(presenter, current.presentation, make)) {
      current.item = item;
      return;
    }
    // The new one comes first, so that the old one stays if making it throws.
    const presentation = present({ screen: make, style: chosen, options: {}, from: presenter, bound: true });
    const showing = (latest = { presentation, style: chosen, item, withdrawn: false });
    void presentation.closed.then(
      (dismissal) => showing.withdrawn || guarded(() => onDismiss?.(dismissal, showing.item)),
    );
    withdraw(current);
  };

  /** A screen's listeners may set the value while it is being shown, and the latest wins. */
  const requests: PresentationBinding<Item>['value'][] = [];
  const grant = (value: PresentationBinding<Item>['value']): void => {
    if (value !== null && value !== undefined && value !== false) show(value);
    else withdraw(open());
    empty = typeof value === 'boolean' ? false : null;
  };

  const binding: PresentationBinding<Item> = {
    get value() {
      return open() ? open()!.item : empty;
    },
    set value(value) {
      if (requests.push(value) > 1) return;
      try {
        for (const request of requests) grant(request);
      } finally {
        requests.length = 0;
      }
    },
    get presentation() {
      return open()?.presentation ?? null;
    },
  };
  const toggle = (): void => {
    if (binding.presentation) binding.presentation._requestDismissal('back');
    else binding.value = latest?.item ?? (true as Item);
  };
  if (matches) listenForShortcut(presenter, { matches, run: toggle, own: () => binding.presentation?._layer });
  return binding;
}
