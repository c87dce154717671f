import type { DestroyOptions } from 'pixi.js';
import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Size } from '../../../foundation/layout/geometry.js';
import { delegateOf, setContainerDelegate } from '../../../runtime/controllers/container-delegate.js';
import { Controller } from '../../../runtime/controllers/controller.js';
import type { NavigationItem } from '../../../screens/navigation/navigation-item.js';
import { ScreenContext } from './contexts.js';
import { ContentOutlet } from './outlet.js';

/**
 * The controller of a presentation, a route or a popup. It stays the same while Suspense or an error boundary swaps its
 * content, so a transition goes on undisturbed. If the content is a controller, it shows that one's title and bars.
 */
export class HostingController extends Controller {
  readonly #outlet: ContentOutlet = new ContentOutlet(
    () => {
      if (!this.destroyed) this.content = this.#outlet.value;
      this._environment.host?.markDirty();
    },
    () => this,
  );
  readonly #context = { node: this };
  readonly #plainBackground = this.background;
  #item: NavigationItem | null | undefined;

  constructor() {
    super({ label: 'HostingController' });
    const navigationStack = (): readonly Controller[] =>
      (this.#inner && delegateOf(this.#inner).navigationStack?.()) ?? [];
    setContainerDelegate(this, { navigationStack });
  }

  override get title(): string {
    return this.#inner?.title ?? '';
  }

  override get navigationItem(): NavigationItem | null | undefined {
    return this.#item ?? this.#inner?.navigationItem;
  }

  override set navigationItem(item: NavigationItem | null | undefined) {
    this.#item = item;
  }

  render(children: ReactNode, key?: number): ReactElement {
    return createElement(ScreenContext, { key, value: this.#context }, this.#outlet.portal(children));
  }

  /** React destroys the content. */
  override destroy(_options?: DestroyOptions): void {
    super.destroy();
    this.#outlet.destroy();
  }

  protected override arrange(size: Size): void {
    const inner = this.#inner;
    // Bars take their colour from the screen, and a translucent one must not be painted twice.
    const background = !inner ? this.#plainBackground : inner._paint.fill?.[3] === 1 ? inner.background : null;
    if (background !== this.background) this.background = background;
    super.arrange(size);
  }

  get #inner(): Controller | null {
    return this.content instanceof Controller ? this.content : null;
  }
}
