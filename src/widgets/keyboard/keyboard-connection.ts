import type { Container } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { guarded } from '../../foundation/core/errors.js';
import type { ServiceHooks } from '../../foundation/core/services.js';
import { after } from '../../foundation/physics/timer.js';
import { isReachable } from '../../runtime/host/reach.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import type { Host, OnScreenKeyboard } from '../../views/environment.js';
import { KEYBOARD } from '../../views/environment.js';
import { hasFocus, textInputs } from '../../views/fields/text-input.js';
import { addToOverlay } from '../overlay/overlay-layer.js';
import { KeyboardElement } from './keyboard-element.js';
import { KeyboardView } from './keyboard-view.js';
import { LayoutChoice } from './layout-choice.js';
import type { KeyboardLayout } from './layouts/keyboard-layout.js';
import { Typing, type EditedField } from './typing.js';

/** Follows the focus, and has a keyboard on the screen for as long as a field is being edited. */
export class KeyboardConnection implements OnScreenKeyboard, ServiceHooks {
  field: Container | null = null;
  readonly #ui: Vitrine;
  readonly #host: Host;
  readonly #layouts: LayoutChoice;
  readonly #maxWidth: number;
  readonly #stopObserving: () => void;
  readonly #element: KeyboardElement;
  #edited: EditedField | undefined;
  /** A pad has put the keyboard away, and the focus is still in the field. */
  #hidden = false;
  #open: { view: KeyboardView; typing: Typing } | undefined;

  constructor(ui: Vitrine, layouts: readonly KeyboardLayout[], maxWidth: number) {
    this.#ui = ui;
    this.#host = ui._environment.host!;
    this.#layouts = new LayoutChoice(layouts);
    this.#maxWidth = maxWidth;
    this.#element = new KeyboardElement(ui._renderer.canvas as HTMLElement, {
      field: () => this.#edited?.input.editedElement(),
      returnToField: () => this.#open?.typing.returnToField(),
      takeEnter: () => ui.spatialFocus && this.enter(),
      onClick: () => (this.#hidden = false),
      // The Vitrine is then not settled until the next frame has followed it.
      onFocusChange: () => after(this.#host.clock, 0, () => {}),
    });
    this.#stopObserving = this.#host.clock.observe(() => guarded(() => this.#follow()));
    this.#host.requestRender();
  }

  enter(): boolean {
    this.#hidden = false;
    this.#follow();
    return this.#edited !== undefined && this.#open!.typing.enter();
  }

  reset(): void {
    this.#layouts.reset();
  }

  destroy(): void {
    if (this.#open?.typing.hasFocus) this.#open.typing.returnToField();
    this.#stopObserving();
    this.#open?.view.destroy();
    this.#element.destroy();
    this.#host.requestRender();
  }

  #follow(): void {
    if (this.#host.services.get(KEYBOARD) !== this) return;
    const before = this.#edited;
    const now = this.#editedNow();
    if (now?.node !== before?.node) {
      this.#edited = now;
      this.#hidden = false;
      this.#element.serve(now?.input.editedElement());
      // The focus left from the keys, so the field has not heard of it.
      const left = before?.input.editedElement();
      if (left && !hasFocus(left)) before!.input.blur();
      if (!now && this.#open?.typing.hasFocus) this.#ui.focused = null;
    }
    const served = this.#hidden ? undefined : this.#edited;
    if (served) this.field = served.node;
    const open = this.#open ?? (served && this.#create());
    open?.typing.serve(served);
    if (open) open.view.shown = served !== undefined;
  }

  #editedNow(): EditedField | undefined {
    const known = this.#edited;
    const onKeys = this.#open?.typing.hasFocus === true;
    const node = onKeys ? known?.node : this.#ui.focused;
    const input = node && textInputs.get(node);
    const element = input?.editedElement();
    if (!element || element.disabled || input!.traits().inputMode === 'none') return undefined;
    if (onKeys && !(element.isConnected && isReachable(this.#ui, node!))) return undefined;
    return node === known?.node ? known : { node: node!, input: input! };
  }

  /** A finger ends the editing. Keys and pads keep their place, in the field. */
  #hide(): void {
    if (this.#open?.typing.hasFocus) this.#open.typing.returnToField();
    if (this.#host.focusVisible()) this.#hidden = true;
    else this.#edited?.input.blur();
    this.#follow();
  }

  #create(): { view: KeyboardView; typing: Typing } {
    const typing = new Typing(this.#ui, this.#layouts, this.#maxWidth, {
      follow: () => this.#follow(),
      hide: () => this.#hide(),
    });
    describe(typing.panel, { element: this.#element.element });
    const view = new KeyboardView(this.#ui, typing.panel, {
      field: () => this.field,
      back: () => typing.back() || this.#hide(),
      onEnd: () => {
        typing.serve(undefined);
        this.#open = undefined;
        this.field = null;
      },
    });
    return (this.#open = { view: addToOverlay(this.#ui, view), typing });
  }
}
