import { createElement, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { checkOptionKeys } from '../../../foundation/core/live-options.js';
import { Controller } from '../../../runtime/controllers/controller.js';
import type { View } from '../../../views/view.js';
import { ScreenContext } from './contexts.js';
import { ControlledValue, type Edit } from './controlled-value.js';
import { Echoes } from './echoes.js';
import { hostElement } from './host-element.js';
import { useBinding } from './lifetime.js';
import { ContentOutlet } from './outlet.js';
import { callProp, defaultOf, isPixiEvent, PropsApplier, type Props } from './props.js';
import { Slots, type SlotTable } from './slots.js';

/** How a class of view is driven by props. */
export interface ViewDefinition<Node extends View = View> {
  readonly type: new (options: never) => Node;
  /** The option that takes the children. Default `content` if the class has it. With none, they are Pixi children. */
  readonly childrenTo?: string | null;
  /** The option that takes children that are text. */
  readonly textTo?: string;
  readonly slots?: SlotTable;
  /** The events that have a prop. */
  readonly events?: readonly string[];
  /** An option that the user changes too, and the props that report that. */
  readonly controls?: readonly [key: string, ...reporters: string[]];
  /** Sets that option, where its setter would not animate. */
  write?(node: Node, value: never): unknown;
  /** Makes a change to that option again, as the user would. */
  redo?(node: Node, edit: Edit<never>): void;
  /** An option that the user moves, and the prop that reports that. Unlike a controlled one, it is never undone. */
  readonly moves?: readonly [key: string, reporter: string];
  /** Unsets an option whose default is not one value. */
  readonly unset?: Readonly<Record<string, (node: Node) => void>>;
}

const LIFE_CYCLE = ['willAppear', 'didAppear', 'willDisappear', 'didDisappear'];
const UNSET: Props = { width: null, height: null, frame: {} };
const NO_FRAME: Props = { x: 0, y: 0, width: null, height: null };

const isText = (child: unknown): boolean => typeof child === 'string' || typeof child === 'number';
const isEmpty = (child: unknown): boolean => child === null || child === undefined || typeof child === 'boolean';

/** `undefined` unless the children are text alone. */
function textOf(children: unknown): string | undefined {
  const parts = [children].flat(Infinity).filter((child) => !isEmpty(child));
  return parts.length > 0 && parts.every(isText) ? parts.join('') : undefined;
}

/** Keeps one view in step with its component. */
export class ViewBinding<Node extends View = View> {
  node: Node | undefined;
  readonly isScreen: boolean;
  readonly #definition: ViewDefinition<Node>;
  readonly #childrenTo: string | null;
  readonly #applier: PropsApplier;
  readonly #slots: Slots;
  readonly #control: ControlledValue<unknown> | undefined;
  readonly #echoes = new Echoes();
  #props: Props;
  #isCommitted = false;

  constructor(definition: ViewDefinition<Node>, props: Props, rerender: () => void) {
    const { type, slots, events = [], controls, write, redo } = definition;
    const prototype = type.prototype as object;
    const { childrenTo = 'content' in prototype ? 'content' : null } = definition;
    this.#definition = definition;
    this.#props = props;
    this.isScreen = type === (Controller as unknown) || prototype instanceof Controller;
    this.#childrenTo = childrenTo;
    this.#applier = new PropsApplier(this.isScreen ? [...LIFE_CYCLE, ...events] : events);
    const table = { ...(this.#childrenTo && { [this.#childrenTo]: ContentOutlet }), ...slots };
    const onChange = (): void => {
      if (!this.#isCommitted) return;
      this.#apply();
      // Suspense swaps a tab with no render of this component, and the selection must then be set again.
      if (controls && !this.node!.destroyed) rerender();
    };
    this.#slots = new Slots(table, onChange, (key) => (key === childrenTo ? this.node : undefined));
    this.#control =
      controls &&
      new ControlledValue<unknown>({
        read: () => Reflect.get(this.node!, controls[0]),
        write: (value) => {
          if (write) write(this.node!, value as never);
          else Reflect.set(this.node!, controls[0], value);
        },
        clock: () => this.node?._clock,
        appearance: () => this.node?._environment.presence?.appearance,
        isPatient: !this.isScreen,
        redo: redo && ((edit) => redo(this.node!, edit as Edit<never>)),
        rerender,
      });
  }

  createNode(): Node {
    const options = this.#applier.optionsIn(this.#settings(this.#props));
    this.#applier.begin(options);
    return (this.node = new this.#definition.type(options as never));
  }

  /** The component's element. `others` are rendered inside it, and make no children of its node. */
  render(props: Props, others?: ReactNode): ReactElement {
    const { ref, children, ...rest } = this.#withText(props);
    const key = this.#childrenTo;
    const portals = this.#slots.portals(key ? { ...rest, [key]: children } : rest);
    const element = hostElement(this, ref, key ? null : (children as ReactNode), others, ...portals);
    return this.isScreen
      ? createElement(ScreenContext, { value: this as object as { node: Controller } }, element)
      : element;
  }

  /** Call on every commit. `beforeValue` runs between the options and the controlled value. */
  update(props: Props, beforeValue?: (node: Node) => void): void {
    const node = this.node!;
    this.#props = props;
    this.#isCommitted = true;
    if (node.destroyed) return;
    this.#apply();
    beforeValue?.(node);
    const key = this.#definition.controls?.[0];
    if (key) this.#control!.sync(props[key], props[defaultKeyOf(key)]);
    // Suspense makes every node that it reveals visible, even a tab that is not selected.
    if (props.visible === false || (node instanceof Controller && node._lifeCycle.own === 'disappeared' && node.parent))
      node.visible = false;
  }

  destroy(): void {
    this.node?.destroy();
    this.#slots.destroy();
  }

  get #now(): number {
    return this.node?._clock?.now ?? 0;
  }

  #withText(props: Props): Props {
    const { textTo } = this.#definition;
    const text = textTo && textOf(props.children);
    return text === undefined ? props : { ...props, [textTo!]: text, children: undefined };
  }

  /** The options and listeners that `props` ask for. */
  #settings(props: Props): Props {
    const settings = this.#slots.resolve(this.#withText(props));
    const [key, ...reporters] = this.#definition.controls ?? [];
    settings.ref = settings.children = undefined;
    if (key) settings[key] = settings[defaultKeyOf(key)] = undefined;
    for (const reporter of reporters)
      settings[reporter] = (...args: unknown[]): void =>
        this.#control!.report(() => callProp(props, reporter, ...args));
    if (this.#definition.redo && props.onSubmit)
      settings.onSubmit = (...args: unknown[]): void => {
        this.#control!.submitted();
        callProp(props, 'onSubmit', ...args);
      };
    const [moved, mover] = this.#definition.moves ?? [];
    if (moved && mover && props[moved] !== undefined)
      settings[mover] = (value: unknown): void => {
        this.#echoes.tell(value, this.#now);
        callProp(props, mover, value);
      };
    if (Object.keys(props).some((each) => props[each] && isPixiEvent(each))) settings.eventMode ??= 'static';
    return settings;
  }

  #apply(): void {
    const node = this.node!;
    const { type, unset } = this.#definition;
    const applier = this.#applier;
    if (node.destroyed) return;
    const settings = this.#settings(this.#props);
    const assign = (key: string, given: unknown, before: unknown): void => {
      if (given === undefined && unset?.[key]) return unset[key](node);
      if (key === this.#definition.moves?.[0] && this.#echoes.hear(given, this.#now)) return;
      let value = given !== undefined ? given : key in UNSET ? UNSET[key] : defaultOf(type, key);
      // The setter leaves alone what a frame does not name.
      if (key === 'frame')
        value = {
          ...Object.fromEntries(Object.keys(before ?? {}).map((side) => [side, NO_FRAME[side]])),
          ...(value as object),
        };
      Reflect.set(node, key, value);
    };
    applier.useCallbacks(settings);
    applier.listen(node, settings);
    applier.apply(settings, assign, (options) => checkOptionKeys(type, options));
  }
}

/** `value` gives `defaultValue`. */
function defaultKeyOf(key: string): string {
  return `default${key[0]!.toUpperCase()}${key.slice(1)}`;
}

/** The binding of a component whose node is a view. */
export function useView<Node extends View>(
  definition: ViewDefinition<Node>,
  props: Props,
  beforeValue?: (node: Node) => void,
): ViewBinding<Node> {
  const binding = useBinding((rerender) => new ViewBinding(definition, props, rerender));
  useLayoutEffect(() => binding.update(props, beforeValue));
  return binding;
}

/** A component for a class of view that needs no more than a definition. */
export function viewComponent<Node extends View>(
  displayName: string,
  definition: ViewDefinition<Node>,
): (props: object) => ReactElement {
  const Component = (props: object): ReactElement => useView(definition, props as Props).render(props as Props);
  return Object.assign(Component, { displayName });
}
