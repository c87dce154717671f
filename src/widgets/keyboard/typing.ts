import type { Container, PointData } from 'pixi.js';
import { addMember } from '../../engine/pointers/members.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { describe } from '../../engine/semantics/semantics.js';
import type { Strings } from '../../engine/semantics/strings.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import type { Host } from '../../views/environment.js';
import { fieldBeside, type InputTraits, type TextInput } from '../../views/fields/text-input.js';
import { isPad, type KeyAction, type PageName } from './key-grid.js';
import { KeyPresses, type PressTarget } from './key-presses.js';
import { keyTraversal } from './key-traversal.js';
import type { KeyView } from './key-view.js';
import { KeyboardPanel, stringsOf } from './keyboard-panel.js';
import type { LayoutChoice } from './layout-choice.js';
import { ShiftState } from './shift-state.js';

export interface EditedField {
  readonly node: Container;
  readonly input: TextInput;
}

export interface TypingHooks {
  /** A key has acted, and the app may have moved the focus in answer. */
  follow(): void;
  /** Puts the keyboard away. */
  hide(): void;
}

/** What the keys do to a field, and to the keyboard itself. */
export class Typing implements PressTarget {
  readonly panel: KeyboardPanel;
  readonly #ui: Vitrine;
  readonly #host: Host;
  readonly #layouts: LayoutChoice;
  readonly #hooks: TypingHooks;
  readonly #presses: KeyPresses;
  #field: (EditedField & InputTraits & { readonly strings: Strings }) | undefined;
  #page: PageName = 'letters';
  #shift = new ShiftState();

  constructor(ui: Vitrine, layouts: LayoutChoice, maxWidth: number, hooks: TypingHooks) {
    this.#ui = ui;
    this.#host = ui._environment.host!;
    this.#layouts = layouts;
    this.#hooks = hooks;
    const presses = (this.#presses = new KeyPresses(this, this.#host.clock));
    const panel = (this.panel = new KeyboardPanel(maxWidth, {
      activate: (key) => this.#activate(key),
      openAlternates: (key) => this.#host.focus(this.openAlternates(key)),
    }));
    const roving = keyTraversal((way) => this.back() || (way === 'up' && this.returnToField()));
    describe(panel, () => ({ role: 'group', label: stringsOf(layouts.current, ui.strings).keyboard, roving }));
    addMember(panel, {
      kind: 'press',
      isOneTarget: true,
      press: ({ at, contest }) => {
        if (this.hasFocus) this.returnToField();
        presses.flush();
        this.closeAlternates();
        ui._layOutNow();
        contest.capture(presses.press(at));
      },
      lift() {},
    });
  }

  /** A pad or a screen reader is on the keys. */
  get hasFocus(): boolean {
    return isWithin(this.#ui.focused, this.panel);
  }

  /** With no `field`, the keys stay as they are while they slide away, and do nothing. Call it again for new traits. */
  serve(field: EditedField | undefined): void {
    const before = this.#field;
    const next = field && { ...field, ...field.input.traits(), strings: this.#ui.strings };
    const keys = ['node', 'inputMode', 'returnKey', 'secure', 'strings'] as const;
    if (keys.every((key) => next?.[key] === before?.[key])) return;
    const hadFocus = this.hasFocus;
    this.#presses.cancel();
    this.#field = next;
    if (!next) return;
    this.#page = 'letters';
    this.#shift = new ShiftState();
    this.#layouts.suit(next.inputMode);
    this.#show();
    if (hadFocus) this.enter();
  }

  /** Takes the focus to the keys. */
  enter(): boolean {
    return this.#host.focus(this.panel.keys[0]!);
  }

  returnToField(): boolean {
    return this.#field !== undefined && this.#host.focus(this.#field.node);
  }

  /** Closes the alternates that a pad has opened. Returns false if there are none. */
  back(): boolean {
    const of = this.panel.alternatesOf;
    const { hasFocus } = this;
    this.closeAlternates();
    if (of && hasFocus) this.#host.focus(of);
    return of !== undefined;
  }

  keyNear(at: PointData): KeyView | undefined {
    return this.#field && this.panel.keyNear(at);
  }

  showPress(key: KeyView, pressed: boolean): void {
    const field = this.#field;
    key.showPress(!pressed || !field ? 'none' : field.secure || isPad(field.inputMode) ? 'pressed' : 'preview');
  }

  openAlternates(key: KeyView): KeyView {
    return this.panel.openAlternates(key, this.#shift.value);
  }

  closeAlternates(): void {
    this.panel.closeAlternates();
  }

  holdShift(held: boolean): void {
    if (held) giveFeedback(this.panel, 'press', this.panel.keyFor('shift'));
    if (held) this.#shift.press(this.#host.clock.now);
    else this.#shift.release();
    if (!this.panel.destroyed) this.panel.showShift(this.#shift.value);
  }

  act(key: KeyView): boolean {
    this.#hooks.follow();
    const field = this.#field;
    const { action } = key.key;
    const { text } = key;
    if (!field) return false;
    giveFeedback(this.panel, 'press', key);
    let repeats = false;
    if (action === 'backspace') repeats = field.input.deleteBackward();
    else if (action === 'character' || action === 'space') {
      this.#shift.typed();
      this.panel.showShift(this.#shift.value);
      field.input.insertText(text);
    } else this.#command(action, field);
    this.#hooks.follow();
    return repeats;
  }

  #command(action: Exclude<KeyAction, 'backspace' | 'character' | 'space'>, { node, input }: EditedField): void {
    if (action === 'hide') return this.#hooks.hide();
    if (action === 'return' || action === 'nextField' || action === 'previousField') {
      // The field hears of its end before the next one hears of its start.
      const { hasFocus } = this;
      if (hasFocus) this.returnToField();
      const beside = action === 'return' ? undefined : fieldBeside(this.#host, node, action === 'nextField' ? 1 : -1);
      const finished = beside ? !this.#host.focus(beside) : action === 'return' && input.pressReturn();
      this.#hooks.follow();
      if (finished && this.#field?.node === node) this.#hooks.hide();
      else if (hasFocus && this.#field) this.#focusKey(this.#field.node === node || beside ? action : undefined);
      return;
    }
    const { hasFocus } = this;
    if (action === 'shift') this.#shift.cycle();
    else if (action === 'language') this.#layouts.next();
    if (action !== 'shift') this.#page = action === 'language' ? 'letters' : action;
    this.#show();
    // The focus stays where it was, on the key that leads back.
    const opposite = { letters: 'numbers', numbers: 'letters', symbols: 'numbers' } as const;
    if (hasFocus) this.#focusKey(action === 'shift' || action === 'language' ? action : opposite[action]);
  }

  #focusKey(action: KeyAction | undefined): void {
    const key = action && this.panel.keyFor(action);
    if (!key || !this.#host.focus(key)) this.enter();
  }

  #activate(key: KeyView): void {
    this.#presses.flush();
    this.act(key);
    if (!this.panel.destroyed) this.back();
  }

  #show(): void {
    const { node, inputMode, returnKey, strings } = this.#field!;
    const { current: layout, switches } = this.#layouts;
    const { panel } = this;
    panel.show({ page: this.#page, inputMode, returnKey, layout, switches, strings });
    panel.showShift(this.#shift.value);
    panel.keyFor('previousField')!.enabled = fieldBeside(this.#host, node, -1) !== undefined;
    panel.keyFor('nextField')!.enabled = fieldBeside(this.#host, node, 1) !== undefined;
  }
}
