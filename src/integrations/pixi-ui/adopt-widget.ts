import type { Container } from 'pixi.js';
import { claimDrags } from '../../engine/pointers/claim-drags.js';
import { setAccessibility, type Accessibility } from '../../engine/semantics/accessibility.js';
import { ROVING_CHOICE } from '../../engine/semantics/roving.js';
import { describeForNow, stepsOf, type Move } from '../../engine/semantics/semantics.js';
import { Attached } from '../../foundation/core/attached.js';
import { reject } from '../../foundation/core/errors.js';
import { stepFrom } from '../../foundation/core/steps.js';
import { checkNode } from '../../foundation/core/tree.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import { detachAll, listenTo, type Detach } from '../../runtime/gestures/membership.js';
import { vitrineOf } from '../../runtime/host/lookup.js';
import { giveFeedback, type Feedback } from '../../views/controls/feedback.js';
import { InitialValue, type ValueAccess } from '../../views/lifetime/resetting.js';
import { chooseFromMenu } from '../../widgets/pickers/choose-from-menu.js';
import { adoptInput } from './adopt-input.js';
import type {
  ButtonWidget,
  CheckBoxWidget,
  InputWidget,
  RadioGroupWidget,
  SelectWidget,
  SliderWidget,
} from './widget-types.js';

/** From end to end, for a slider whose own step is finer. */
const KEY_STEPS = 20;
const TOUCHES = {
  touchstart: 'processDown',
  touchend: 'processUp',
  touchendoutside: 'processUpOut',
  tap: 'processPress',
} as const;

const widgets = new WeakSet<Container>();
const initialValues = new Attached<Container, Pick<InitialValue<unknown>, 'noteUserChange'>>();

function tell(widget: Container, type: Feedback['type']): void {
  const ui = vitrineOf(widget);
  initialValues.get(widget)?.noteUserChange(ui?._environment.host);
  if (ui) giveFeedback(ui, type, widget);
}

/** Has a reset put back what the user changes. A widget has no layout, but is described whenever the picture changes. */
function restoreOnReset<Value>(widget: Container, access: ValueAccess<Value>): Detach {
  const initial = new InitialValue(widget, access);
  initialValues.set(widget, initial);
  return describeForNow(widget, () => {
    initial.noteShown();
    return {};
  });
}

/** For a signal that only the user causes. */
function tellOn(signal: Pick<SliderWidget['onChange'], 'connect'>, widget: Container, type: Feedback['type']): Detach {
  const connection = signal.connect(() => tell(widget, type));
  return () => connection.disconnect();
}

function press({ button }: ButtonWidget): void {
  button.processDown();
  button.processUp();
  button.processPress();
}

/** On a desktop system a button listens only to the mouse, and so is dead on a kiosk's touch screen. */
function addTouch(widget: ButtonWidget): Detach {
  if (widget.listenerCount('click') === 0 || widget.listenerCount('tap') > 0) return () => {};
  return detachAll(
    ...Object.entries(TOUCHES).map(([type, method]) => listenTo(widget, type, (event) => widget.button[method](event))),
  );
}

function adoptButton(widget: ButtonWidget): Detach {
  return detachAll(
    addTouch(widget),
    tellOn(widget.onPress, widget, 'press'),
    describeForNow(widget, () => ({
      role: 'button',
      label: widget.text || undefined,
      disabled: !widget.enabled,
      activate: () => press(widget),
    })),
  );
}

function adoptSlider(widget: SliderWidget): Detach {
  const nudge = (move: Move): true => {
    const { min, max, step } = widget;
    const stride = Math.max(1, Math.round((max - min) / KEY_STEPS / step));
    // The widget runs from the left in every language.
    const value = stepFrom(widget.value, stepsOf(move, 'ltr', 5) * stride, { min, max, step });
    if (value !== widget.value) widget.onChange.emit((widget.value = value));
    return true;
  };
  return detachAll(
    claimDrags(widget),
    tellOn(widget.onChange, widget, 'change'),
    restoreOnReset(widget, {
      read: () => widget.value,
      restore: (value) => {
        widget.value = value;
        widget.onChange.emit(value);
      },
    }),
    describeForNow(widget, () => ({
      role: 'slider',
      states: { valuemin: widget.min, valuemax: widget.max, valuenow: widget.value },
      adjust: (move, spatial) => !(spatial && isUpright(move)) && nudge(move),
    })),
  );
}

function adoptCheckBox(widget: CheckBoxWidget): Detach {
  const activate = (): void => {
    widget.checked = !widget.checked;
    tell(widget, 'toggle');
  };
  return detachAll(
    listenTo(widget.innerView, 'pointertap', () => tell(widget, 'toggle')),
    restoreOnReset(widget, { read: () => widget.checked, restore: (checked) => (widget.checked = checked) }),
    describeForNow(widget, () => ({
      role: 'checkbox',
      label: widget.text || undefined,
      states: { checked: widget.checked },
      activate,
    })),
  );
}

/** A widget's items come and go, so each is adopted as it is first described or pressed. */
function adoptItems<Item extends Container>(
  widget: Container,
  itemsNow: () => readonly Item[],
  adopt: (item: Item) => Detach,
): Detach {
  const adopted = new Map<Item, Detach>();
  const catchUp = (): object => {
    const items = itemsNow();
    for (const [item, detach] of adopted) if (!items.includes(item) && adopted.delete(item)) detach();
    for (const item of items) if (!adopted.has(item)) adopted.set(item, adopt(item));
    return {};
  };
  catchUp();
  return detachAll(describeForNow(widget, catchUp), listenTo(widget, 'pointerdowncapture', catchUp), () =>
    adopted.forEach((detach) => detach()),
  );
}

function adoptRadioGroup(widget: RadioGroupWidget): Detach {
  const choose = (index: number): void => {
    if (index === widget.selected) return;
    widget.selectItem(index);
    tell(widget, 'change');
  };
  const adopt = (item: CheckBoxWidget): Detach =>
    describeForNow(item, () => {
      const index = widget.items.indexOf(item);
      const { length } = widget.items;
      const step = (move: Move): boolean => {
        const next = (index + (move === 'down' ? 1 : -1) + length) % length;
        vitrineOf(item)?._environment.host?.focus(widget.items[next]!);
        choose(next);
        return true;
      };
      return {
        role: 'radio',
        label: item.text || undefined,
        current: item.checked,
        states: { checked: item.checked },
        activate: () => choose(index),
        adjust: (move, spatial) => !spatial && (move === 'up' || move === 'down') && step(move),
      };
    });
  return detachAll(
    describeForNow(widget, { role: 'radiogroup', roving: ROVING_CHOICE }),
    restoreOnReset(widget, { read: () => widget.selected, restore: (index) => widget.selectItem(index) }),
    adoptItems(
      widget,
      () => widget.items,
      (item) =>
        detachAll(
          adopt(item),
          listenTo(item.innerView, 'pointertap', () => tell(widget, 'change')),
        ),
    ),
  );
}

/** A pointer uses its own list. Keys, pads and screen readers get our menu of the same items, which holds the focus. */
function adoptSelect(widget: SelectWidget): Detach {
  const chosenIndex = (): number =>
    widget.value < 0 ? widget.scrollBox.items.findIndex(({ text }) => text === widget.openButton.text) : widget.value;
  const choose = (index: number): void => {
    const item = widget.scrollBox.items[index];
    if (item) press(item);
  };
  const activate = (): void => {
    const titles = widget.scrollBox.items.map(({ text }) => text ?? '');
    chooseFromMenu(widget.openButton, titles, chosenIndex(), choose);
  };
  return detachAll(
    claimDrags(widget),
    tellOn(widget.onSelect, widget, 'change'),
    restoreOnReset(widget, { read: chosenIndex, restore: choose }),
    adoptItems(
      widget,
      () => [widget.openButton, widget.closeButton, ...widget.scrollBox.items],
      (item) => detachAll(addTouch(item), describeForNow(item, { hidden: true })),
    ),
    describeForNow(widget, () => ({
      role: 'combobox',
      box: widget.openButton,
      value: widget.openButton.text,
      states: { expanded: false, haspopup: 'dialog' },
      activate,
    })),
  );
}

function adopterOf(widget: Container): (() => Detach) | undefined {
  if ('onSelect' in widget && 'openButton' in widget) return () => adoptSelect(widget as unknown as SelectWidget);
  if ('selectItem' in widget) return () => adoptRadioGroup(widget as unknown as RadioGroupWidget);
  if ('onCheck' in widget) return () => adoptCheckBox(widget as unknown as CheckBoxWidget);
  if ('onUpdate' in widget && 'value' in widget) return () => adoptSlider(widget as unknown as SliderWidget);
  if ('onEnter' in widget && 'createInputField' in widget) return () => adoptInput(widget as unknown as InputWidget);
  return 'button' in widget && 'onPress' in widget ? () => adoptButton(widget as unknown as ButtonWidget) : undefined;
}

/**
 * Gives a `FancyButton`, `Slider`, `CheckBox`, `RadioGroup`, `Select` or `Input` of @pixi/ui the focus, keys, pads,
 * touch, a role for screen readers and its own drags. Returns the widget.
 */
export function adoptWidget<Widget extends Container>(widget: Widget, accessibility: Accessibility = {}): Widget {
  const adopt = adopterOf(checkNode('adoptWidget: the widget', widget));
  if (!adopt)
    reject(
      'adoptWidget: the widget',
      widget,
      'a FancyButton, Slider, CheckBox, RadioGroup, Select or Input of @pixi/ui',
    );
  setAccessibility(widget, accessibility);
  if (!widgets.has(widget)) widget.once('destroyed', adopt());
  widgets.add(widget);
  return widget;
}
