import { createContext, createElement, Fragment, useContext, useLayoutEffect, type ReactNode } from 'react';
import { checkOneOf } from '../../../foundation/core/checks.js';
import { guarded } from '../../../foundation/core/errors.js';
import { PopupItem, type PopupItemOptions } from '../../../screens/popup/model/popup-item.js';
import type {
  PopupContainerEvents,
  PopupContainerOptions,
  PopupState,
} from '../../../screens/popup/model/popup-options.js';
import { PopupContainer as PopupContainerClass } from '../../../screens/popup/popup-container.js';
import { checkInside, ProgressContext } from '../binding/contexts.js';
import { ControlledValue } from '../binding/controlled-value.js';
import { ItemBinding } from '../binding/item-binding.js';
import { useBinding } from '../binding/lifetime.js';
import { ControllerOutlet, Outlet } from '../binding/outlet.js';
import type { Props } from '../binding/props.js';
import { HostingController } from '../binding/screen.js';
import { useView, type ViewBinding } from '../binding/view-binding.js';
import type { ControllerProps, EventProps, WithSlots } from './prop-types.js';

export interface PopupStateProps {
  /** Whether the popup is hidden, a bar or open. Default none: the user chooses. */
  state?: PopupState;
  /** With no `state`: the one that it starts in. Default `'bar'`. */
  defaultState?: PopupState;
  /** The user has opened, closed or dismissed it. If `state` is given and does not follow, the popup goes back. */
  onStateChange?: (state: PopupState) => void;
}

export type PopupProps = WithSlots<PopupItemOptions, 'buttons' | 'leadingButtons'> & PopupStateProps;

const STATES = ['hidden', 'bar', 'open'] as const;
const MOVES = ['willPresentBar', 'willDismissBar', 'willOpen', 'willClose'] as const;
const DEFINITION = {
  type: PopupContainerClass,
  slots: { customBar: ControllerOutlet },
  events: [
    'willPresentBar',
    'didPresentBar',
    'willDismissBar',
    'didDismissBar',
    'willOpen',
    'didOpen',
    'willClose',
    'didClose',
    'progress',
    'itemChange',
    'minimizedChange',
  ],
};

const ContainerContext = /* @__PURE__ */ createContext<ViewBinding<PopupContainerClass> | null>(null);

/** Shows the bar of a `<Popup>` that is anywhere inside it over its children. */
export function PopupContainer(
  props: ControllerProps<PopupContainerClass, PopupContainerOptions, 'customBar'> & EventProps<PopupContainerEvents>,
): ReactNode {
  const binding = useView(DEFINITION, props as Props);
  return createElement(ContainerContext, { value: binding }, binding.render(props as Props));
}

class PopupBinding {
  readonly #owner: ViewBinding<PopupContainerClass>;
  readonly #screen = new HostingController();
  readonly #item = new ItemBinding(PopupItem, { buttons: Outlet, leadingButtons: Outlet });
  readonly #control: ControlledValue<PopupState>;
  #props: PopupProps | undefined;
  /** The props of the last commit at which it was not hidden. A bar that is leaving goes on showing them. */
  #shownProps: PopupProps = {};
  #toldState: PopupState = 'hidden';
  #isPaused = false;

  constructor(owner: ViewBinding<PopupContainerClass>, rerender: () => void) {
    this.#owner = owner;
    this.#screen.popupItem = this.#item.item;
    this.#screen.on('removed', () => {
      this.#moved();
      rerender();
    });
    this.#control = new ControlledValue({
      read: () => this.#state,
      write: (state) => this.#moveTo(state),
      clock: () => owner.node?._clock,
      rerender,
    });
  }

  get progress(): number {
    return this.#screen.parent ? this.#owner.node!.progress : 0;
  }

  render(props: PopupProps): ReactNode {
    const wanted = props.state ?? (this.#props ? this.#state : (props.defaultState ?? 'bar'));
    if (checkOneOf('Popup: state', wanted, STATES) === 'hidden' && !this.#screen.parent) return null;
    const shown = props.state === 'hidden' ? this.#shownProps : props;
    const content = createElement(Fragment, null, shown.children, this.#item.render(shown as Props));
    return createElement(ProgressContext, { value: this }, this.#screen.render(content));
  }

  update(props: PopupProps): void {
    const container = this.#owner.node!;
    if (container.destroyed) return;
    if (!this.#props) for (const event of MOVES) container.on(event, this.#moved);
    this.#props = props;
    this.#isPaused = false;
    const { state, defaultState = 'bar', onStateChange: _, children: __, ...options } = props;
    if (state !== 'hidden') {
      this.#shownProps = props;
      this.#item.update(options);
    }
    this.#control.sync(state, defaultState);
  }

  /** React cleans up before it destroys the container, whose bar then goes without the user's doing. */
  pause(): void {
    this.#isPaused = true;
  }

  /** The container dismisses a bar whose controller has been destroyed. */
  destroy(): void {
    this.#props = {};
    for (const event of MOVES) this.#owner.node?.off(event, this.#moved);
    this.#screen.destroy();
    this.#item.destroy();
  }

  get #state(): PopupState {
    const container = this.#owner.node;
    return container?.popupContent === this.#screen ? container.state : 'hidden';
  }

  #moveTo(state: PopupState): void {
    const container = this.#owner.node!;
    if (state === 'hidden') void container.dismissBar();
    else if (this.#state === 'hidden') void container.presentBar(this.#screen, { open: state === 'open' });
    else if (state === 'open') void container.open();
    else void container.close();
    this.#toldState = state;
  }

  readonly #moved = (): void => {
    const state = this.#state;
    if (state === this.#toldState || this.#isPaused) return;
    this.#toldState = state;
    this.#control.report(() => guarded(() => this.#props?.onStateChange?.(state)));
  };
}

/** The bar of the `<PopupContainer>` around it, which opens into its children. Its other props are a popup item's. */
export function Popup(props: PopupProps): ReactNode {
  const owner = checkInside(useContext(ContainerContext), '<Popup>', 'a <PopupContainer>');
  const binding = useBinding((rerender) => new PopupBinding(owner, rerender));
  useLayoutEffect(() => {
    binding.update(props);
    return () => binding.pause();
  });
  return binding.render(props);
}
