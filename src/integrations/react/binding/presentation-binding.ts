import {
  createElement,
  Fragment,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { checkBoolean } from '../../../foundation/core/checks.js';
import { guarded } from '../../../foundation/core/errors.js';
import type { DismissalReason } from '../../../runtime/controllers/presentation/presentation-options.js';
import {
  presentationOf,
  type Presentation,
  type PresentationStyle,
} from '../../../runtime/controllers/presentation/presentation.js';
import { present } from '../../../runtime/controllers/presentation/presenting.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import type { View } from '../../../views/view.js';
import { ProgressContext, ScreenContext, useOwnVitrine } from './contexts.js';
import { ControlledValue } from './controlled-value.js';
import { useBinding, useFinalCleanup } from './lifetime.js';
import { callProp, PropsApplier, type Props } from './props.js';
import { HostingController } from './screen.js';
import { Slots, type SlotTable } from './slots.js';

/** How a style is driven by props. */
export interface PresentationDefinition {
  readonly style: (options: never) => PresentationStyle;
  readonly slots?: SlotTable;
  /** The events that have a prop, besides those of every presentation. */
  readonly events?: readonly string[];
  /** Options that are only read as it opens, although the presentation has a property of that name. */
  readonly openingOptions?: readonly string[];
}

const EVENTS = ['progress', 'dismissAttempt', 'pullStart', 'pullRelease', 'pullEnd'];
const OWN_PROPS = ['ref', 'children', 'open', 'onOpenChange', 'onDismiss'];

/** An anchor may be given as a ref. */
export function unwrapRef(value: unknown): unknown {
  return (value as object)?.constructor === Object && 'current' in (value as object) ? (value as Props).current : value;
}

/** Keeps a presentation in step with `open` and the other props of its component. */
export class PresentationBinding {
  presentation: Presentation | null = null;
  readonly rerender: () => void;
  readonly #definition: PresentationDefinition;
  readonly #ui: Vitrine;
  readonly #screen = new HostingController();
  readonly #applier: PropsApplier;
  readonly #slots: Slots;
  readonly #control: ControlledValue<boolean>;
  #props: Props = {};
  /** The props of the last commit at which it was open. What it shows stays as it was while it closes. */
  #shownProps: Props = {};
  #presenter: View;
  /** What the parent has last set, or been told. */
  #isOpen = false;
  /** A request of the user's that is waiting for the parent to set `open`. */
  #request: { reason: DismissalReason; refuse(): void } | null = null;

  constructor(definition: PresentationDefinition, ui: Vitrine, rerender: () => void) {
    this.#definition = definition;
    this.#ui = ui;
    this.#presenter = ui;
    this.rerender = rerender;
    this.#applier = new PropsApplier([...EVENTS, ...(definition.events ?? [])]);
    this.#slots = new Slots(definition.slots ?? {}, () => this.#applyOptions());
    this.#control = new ControlledValue({
      read: () => this.#isOpen,
      write: (open) => (open ? this.#open() : this.#close('code')),
      clock: () => ui._clock,
      rerender,
    });
  }

  get progress(): number {
    return this.presentation?.progress ?? 0;
  }

  /** `others` are mounted for as long as the content is. */
  render(props: Props, others?: ReactNode): ReactElement | null {
    if (!props.open && !this.presentation) return null;
    const shown = props.open ? props : this.#shownProps;
    const content = this.#screen.render(
      createElement(Fragment, null, shown.children as ReactNode, ...this.#slots.portals(shown)),
    );
    return createElement(ProgressContext, { value: this }, content, others);
  }

  update(props: Props, presenter: View | undefined): void {
    this.#props = props;
    this.#presenter = presenter ?? this.#ui;
    if (this.#ui.destroyed) return;
    if (props.open) this.#shownProps = props;
    else if (this.#request) this.#close(this.#request.reason);
    this.#applier.useCallbacks(this.#settings(props));
    this.#control.sync(props.open as boolean);
    this.#applyOptions();
  }

  /** Takes it off the screen at once and unannounced, because React has hidden or removed the content. */
  withdraw(): void {
    const { presentation } = this;
    this.presentation = null;
    this.#isOpen = false;
    this.#request = null;
    this.#applier.useCallbacks({});
    void presentation?.dismiss(undefined, { animated: false });
  }

  destroy(): void {
    this.withdraw();
    this.#props = {};
    this.#screen.destroy();
    this.#slots.destroy();
  }

  #settings(props: Props): Props {
    const settings = this.#slots.resolve(props);
    for (const key of OWN_PROPS) settings[key] = undefined;
    for (const key of ['anchor', 'from']) settings[key] = unwrapRef(settings[key]);
    settings.shouldDismiss = (reason: DismissalReason): unknown => {
      const answer = callProp(props, 'shouldDismiss', reason);
      const goOn = (allowed: unknown): unknown => Boolean(allowed ?? true) && this.#askParent(reason);
      return answer && typeof answer === 'object' ? Promise.resolve(answer).then(goOn) : goOn(answer);
    };
    return settings;
  }

  /** A swipe goes ahead, to keep its speed, and reverses if it is refused. Any other request waits for the answer. */
  #askParent(reason: DismissalReason): boolean | Promise<boolean> {
    if (reason === 'swipe') return true;
    return new Promise((resolve) => {
      this.#request = { reason, refuse: () => resolve(false) };
      this.#report(false, reason);
    });
  }

  #report(open: boolean, reason: DismissalReason): void {
    if (open === this.#isOpen || this.#ui.destroyed) return;
    this.#isOpen = open;
    this.#control.report(() => guarded(() => callProp(this.#props, 'onOpenChange', open, reason)));
  }

  #open(): void {
    const { presentation } = this;
    const request = this.#request;
    this.#request = null;
    if (!this.#canPresent) return this.#waitForPresenter();
    this.#isOpen = true;
    if (presentation?._stays) request?.refuse();
    else if (presentation?._dismissal?.reason === 'swipe') void presentation._open({ animated: true });
    else this.#present();
  }

  #close(reason: DismissalReason): void {
    this.#isOpen = false;
    this.#request = null;
    if (this.presentation?._stays) void this.presentation._close({ reason, value: undefined }, {});
  }

  /** React attaches children before their parents, but a presentation must come after the one that it is inside. */
  get #canPresent(): boolean {
    return this.#presenter._environment.host !== null && (presentationOf(this.#presenter)?._stays ?? true);
  }

  #waitForPresenter(): void {
    this.#ui.off('frame', this.#retry).once('frame', this.#retry);
  }

  readonly #retry = (): void => {
    if (!this.#props.open) return;
    if (this.#canPresent) this.rerender();
    else this.#waitForPresenter();
  };

  #present(): void {
    const options = this.#applier.optionsIn(this.#settings(this.#props));
    const style = this.#definition.style(options as never);
    // A presentation that is still closing ends as the new one takes over, which is no dismissal.
    this.presentation?.removeAllListeners();
    this.presentation = null;
    const presentation = present({ screen: this.#screen, style, options: {}, from: this.#presenter, bound: true });
    this.presentation = presentation;
    this.#applier.begin(options);
    let stayed = true;
    const changed = (): void => {
      if (presentation !== this.presentation || stayed === presentation._stays) return;
      stayed = !stayed;
      this.#report(stayed, presentation._dismissal?.reason ?? 'swipe');
    };
    presentation.on('stateChange', (state) => {
      if (state !== 'closed') changed();
    });
    void presentation.closed.then((dismissal) => {
      changed();
      if (presentation !== this.presentation) return;
      this.presentation = null;
      this.rerender();
      guarded(() => callProp(this.#props, 'onDismiss', dismissal));
    });
    this.rerender();
  }

  #applyOptions(): void {
    const { presentation } = this;
    if (!presentation || presentation.state === 'closed') return;
    const settings = this.#settings(this.#shownProps);
    let values: Props = {};
    this.#applier.listen(presentation, this.#props);
    this.#applier.apply(
      settings,
      (key) =>
        key in presentation &&
        !this.#definition.openingOptions?.includes(key) &&
        Reflect.set(presentation, key, values[key]),
      // The style checks the options, and knows the defaults of those that have gone.
      (options) => (values = { ...this.#definition.style(options as never)._values, ...options }),
    );
  }
}

/** The binding of a component that presents its children. `name` is the component's, for errors. */
export function usePresentation(name: string, definition: PresentationDefinition, props: Props): PresentationBinding {
  const ui = useOwnVitrine(`<${name}>`);
  const screen = useContext(ScreenContext);
  checkBoolean(`${name}: open`, props.open as boolean);
  const binding = useBinding((rerender) => new PresentationBinding(definition, ui, rerender));
  useLayoutEffect(() => binding.update(props, screen?.node));
  useFinalCleanup(useLayoutEffect, () => binding.withdraw());
  useImperativeHandle(props.ref as Ref<unknown>, () => binding.presentation, [binding.presentation]);
  return binding;
}

/** A component for a style that needs no more than a definition. */
export function presentationComponent(
  displayName: string,
  definition: PresentationDefinition,
): (props: object) => ReactNode {
  const Component = (props: object): ReactNode =>
    usePresentation(displayName, definition, props as Props).render(props as Props);
  return Object.assign(Component, { displayName });
}
