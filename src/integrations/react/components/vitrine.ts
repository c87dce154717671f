import { useApplication } from '@pixi/react';
import { Container, type Application } from 'pixi.js';
import { createElement, useImperativeHandle, useLayoutEffect, type ReactNode, type Ref } from 'react';
import { checkOptionKeys } from '../../../foundation/core/live-options.js';
import { VITRINE_OPTIONS, type VitrineEvents, type VitrineSettings } from '../../../runtime/host/vitrine-options.js';
import { Vitrine as VitrineClass } from '../../../runtime/host/vitrine.js';
import { ProgressContext, ScreenContext, VitrineContext } from '../binding/contexts.js';
import { hostElement } from '../binding/host-element.js';
import { useBinding } from '../binding/lifetime.js';
import { ContentOutlet } from '../binding/outlet.js';
import { PropsApplier, type Props } from '../binding/props.js';
import type { EventProps, WithSlots } from './prop-types.js';

export type VitrineProps = WithSlots<Omit<Partial<VitrineSettings>, 'root'>> &
  EventProps<VitrineEvents> & { ref?: Ref<VitrineClass | null> };

/** A Vitrine joins the renderer and the ticker as it is made, so that must wait for a commit. A container keeps its place. */
class VitrineBinding {
  ui: VitrineClass | null = null;
  readonly outlet: ContentOutlet = new ContentOutlet(
    () => this.ui?.destroyed || (this.ui!.root = this.outlet.value),
    () => this.ui,
  );
  readonly #applier = new PropsApplier(['statusBarChange', 'frame', 'feedback', 'reset']);
  readonly #rerender: () => void;
  #holder: Container | undefined;

  constructor(rerender: () => void) {
    this.#rerender = rerender;
  }

  createNode(): Container {
    return (this.#holder = new Container({ label: 'VitrineHolder' }));
  }

  update({ renderer, ticker }: Application, props: Props): void {
    const applier = this.#applier;
    if (!this.ui) {
      const options = applier.optionsIn(props);
      this.ui = this.#holder!.addChild(new VitrineClass({ ...options, renderer, ticker }));
      applier.begin(options);
      this.#rerender();
    }
    const { ui } = this;
    if (ui.destroyed) return;
    const assign = (key: string, given: unknown): void => {
      const value = given === undefined ? VITRINE_OPTIONS[key as keyof VitrineSettings][0] : given;
      // A scheme's name alone would keep the values of the theme before.
      Reflect.set(ui, key, key === 'theme' && typeof value === 'string' ? { scheme: value } : value);
    };
    applier.useCallbacks(props);
    applier.listen(ui, props);
    applier.apply(props, assign, (options) => checkOptionKeys(VitrineClass, options));
  }

  destroy(): void {
    this.ui?.destroy();
    this.outlet.destroy();
  }
}

/** Makes a Vitrine in the `<Application>` around it, and provides it to its children, which are its root. */
export function Vitrine({ children, ref, ...props }: VitrineProps): ReactNode {
  const { app, isInitialised } = useApplication();
  const binding = useBinding((rerender) => new VitrineBinding(rerender));
  const { ui } = binding;
  // Under StrictMode, @pixi/react renders its children before there is a renderer.
  useLayoutEffect(() => {
    if (isInitialised) binding.update(app, props);
  });
  useImperativeHandle(ref as Ref<unknown>, () => binding.ui, [ui]);
  const root = ui && binding.outlet.portal(children);
  // It may itself be inside a screen of another Vitrine.
  const apart = createElement(ScreenContext, { value: null }, createElement(ProgressContext, { value: null }, root));
  return hostElement(binding, undefined, createElement(VitrineContext, { value: ui }, apart));
}
