import { Input } from '@pixi/ui';
import { Sprite, Ticker } from 'pixi.js';

/**
 * @pixi/ui's input for as long as a field is edited: it keeps the value through composition and a length limit, and
 * tracks the selection. It draws nothing here, and is given the mirror's element, which is lined up and has a name.
 */
export class Editor extends Input {
  readonly #lifetime = new AbortController();

  constructor(element: HTMLInputElement, maxLength: number) {
    super({ bg: new Sprite(), maxLength });
    // Its ticker would keep a resting page awake, and its listener would end the editing by a timer.
    Ticker.shared.remove(this.tickerUpdate);
    window.removeEventListener('pointerdown', this.onAnyPointerDownBinding, true);
    this.value = element.value;
    [this.input, this.editing] = [element, true];
    const { signal } = this.#lifetime;
    element.addEventListener('input', this.onInputBinding, { signal });
    element.addEventListener('compositionstart', this.onCompositionStartBinding, { signal });
    element.addEventListener('compositionend', this.onCompositionEndBinding, { signal });
  }

  /** The caret is at `end`. */
  get selection(): [start: number, end: number] {
    this.syncSelection();
    const { selectionStart: start, selectionEnd: end } = this;
    return this.selectionDirection === 'backward' ? [end, start] : [start, end];
  }

  protected override init(): void {}

  protected override align(): void {}

  protected override removeInputField(): void {
    this.#lifetime.abort();
    this.input = undefined;
  }
}
