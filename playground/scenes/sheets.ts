import { Controller, Label, ScrollView, sheet, Stack, TabController, View, type SheetPresentation } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted, switchRow } from '../controls/form.js';
import { SIDES } from '../controls/rows.js';
import { shop, wideButton } from '../controls/shop.js';
import { FIRST_OPTIONS, optionForm } from '../sheets/option-form.js';
import type { Scene } from './scene.js';

const KEYBOARD_HEIGHT = 260;

export const sheets: Scene = {
  title: 'Sheet options',
  hint: 'The sheet holds a control for each of its own options, and follows them live.',
  device: 'tablet',

  async build({ ui }) {
    const options = { ...FIRST_OPTIONS };
    let current: SheetPresentation | undefined;
    const status = new Label({ text: 'Events show here', fontSize: 13, color: muted });
    const keyboard = new View({ label: 'Keyboard', background: '#c8ccd4', visible: false, zIndex: Infinity });
    ui.addChild(keyboard);
    const showKeyboard = (shown: boolean): void => {
      keyboard.visible = shown;
      ui.keyboardInset = shown ? KEYBOARD_HEIGHT : 0;
    };

    const stackAnother = (): void => {
      const content = new Stack({ padding: 16, children: [wideButton('And another', stackAnother)] });
      ui.present(() => new Controller({ content }), sheet({ title: 'On top', closeButton: true }));
    };
    const extras = [
      status,
      wideButton('Stack another sheet', stackAnother),
      switchRow('Kiosk keyboard', false, showKeyboard),
    ];
    const form = optionForm((changed) => {
      Object.assign(options, changed);
      if (current && !('coversTabBar' in changed)) Object.assign(current, changed);
    });
    const children = [new Stack({ gap: 8, padding: SIDES, children: extras }), form];
    const controller = new Controller({ content: new ScrollView({ content: new Stack({ children }) }) });

    const open = (): SheetPresentation => {
      if (current?.state === 'open' || current?.state === 'opening') return current;
      current = ui.present(controller, sheet(options));
      current.on('willChangeDetent', (to, from) => (status.text = `Going from ${from} to ${to}`));
      current.on('didChangeDetent', (to) => (status.text = `Resting at ${to}`));
      current.on('dismissAttempt', (reason) => (status.text = `Refused a dismissal by ${reason}`));
      void current.closed.then(({ reason }) => (status.text = `Last closed by ${reason}`));
      return current;
    };
    const tabs = [
      Object.assign(shop('Sheets', 'Open the sheet', open), { title: 'Sheets', icon: ICONS.home }),
      new Controller({ title: 'Empty', icon: ICONS.grid }),
    ];
    ui.root = new TabController({ tabs });
    const update = (): void => {
      keyboard.frame = { y: ui.height - KEYBOARD_HEIGHT, width: ui.width, height: KEYBOARD_HEIGHT };
    };
    return { open, stackAnother, update, chosen: () => ({ sheet: options }) };
  },
};
