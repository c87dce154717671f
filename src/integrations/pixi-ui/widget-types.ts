// What is used of @pixi/ui 2's widgets. They are known by their members, so that the package is never imported.
import type { Container } from 'pixi.js';

interface Signal<Args extends unknown[]> {
  emit(...args: Args): void;
  connect(listener: () => void): { disconnect(): void };
}

export interface ButtonWidget extends Container {
  readonly enabled: boolean;
  readonly text?: string;
  readonly onPress: Signal<[]>;
  readonly button: Record<'processDown' | 'processUp' | 'processUpOut' | 'processPress', (event?: unknown) => void>;
}

export interface SliderWidget extends Container {
  value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly onChange: Signal<[number]>;
  readonly onUpdate: unknown;
}

export interface CheckBoxWidget extends Container {
  checked: boolean;
  readonly text?: string;
  /** What takes its taps. */
  readonly innerView: Container;
  readonly onCheck: unknown;
}

export interface RadioGroupWidget extends Container {
  readonly items: readonly CheckBoxWidget[];
  readonly selected: number;
  selectItem(index: number): void;
}

export interface SelectWidget extends Container {
  readonly value: number;
  readonly onSelect: Signal<[]>;
  readonly openButton: ButtonWidget;
  readonly closeButton: ButtonWidget;
  readonly scrollBox: Container & { readonly items: readonly ButtonWidget[] };
}

export interface InputWidget extends Container {
  value: string;
  readonly secure: boolean;
  readonly editing: boolean;
  readonly options: { readonly placeholder?: string; readonly maxLength?: number };
  readonly onEnter: Signal<[string]>;
  /** The native field that it reads its text and its selection from. */
  input: HTMLInputElement | undefined;
  lastPressTime: number;
  createInputField(): void;
  removeInputField(): void;
  _startEditing(): void;
  stopEditing(): void;
  onInput(): void;
  onBlur(): void;
  onCompositionStart(): void;
  onCompositionEnd(): void;
}
