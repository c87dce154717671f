import {
  connectKeyboard,
  cover,
  englishKeyboard,
  germanKeyboard,
  NavigationController,
  PopupContainer,
  resetWhenIdle,
  setDesignSize,
  sheet,
  shiftTransition,
  textStyle,
  type Skin,
} from 'pixi-vitrine';
import { Basket } from '../kiosk/basket.js';
import { checkoutScreen } from '../kiosk/checkout.js';
import { attractScreen, thanksScreen } from '../kiosk/covers.js';
import { createMenu, type Dish } from '../kiosk/dishes.js';
import { dishScreen, menuScreen } from '../kiosk/menu-screens.js';
import { addLine, totalOf, type Details, type Line } from '../kiosk/order.js';
import { WORDS, type Language } from '../kiosk/words.js';
import type { Scene } from './scene.js';

const LAYOUTS = { en: [englishKeyboard, germanKeyboard], de: [germanKeyboard, englishKeyboard] };

/** Larger controls and text than a phone's, for somebody who stands. */
function standingSkin(): Skin {
  const sized = (fontSize: number): Skin['field'] => ({ text: textStyle({ fontSize }) });
  return {
    button: sized(20),
    field: { ...sized(20), height: 56 },
    segment: sized(19),
    segmentTrack: { height: 48 },
    checkbox: { width: 30 },
    stepperButton: { width: 44, height: 44 },
    title: sized(24),
    dialog: { ...sized(18), width: 420 },
    dialogButton: { ...sized(20), height: 60 },
    destructiveButton: { text: textStyle({ fontSize: 20, color: '#b3261e' }), height: 60 },
  };
}

export const kiosk: Scene = {
  title: 'Kiosk',
  hint: 'Order by touch or a pad alone. Leave it for 30 seconds and it asks whether you are there; after 45 it starts again.',
  device: 'kiosk',

  async build({ ui }) {
    // On a screen of 1080 by 1920, everything is twice its size on a phone.
    setDesignSize(ui, { width: 540, height: 960 });
    ui.spatialFocus = true;
    ui.theme = {
      fontFamily: ui.theme.fontFamily,
      skin: standingSkin(),
      popupBar: { titleSize: 19, subtitleSize: 16 },
      light: { accent: '#17695f' },
      dark: { accent: '#6fd3c3' },
    };
    const menu = createMenu();
    const transition = shiftTransition({ spring: { duration: 500, dampingRatio: 0.88 }, pulls: true });
    /** What a real kiosk would send to its kitchen. */
    const orders: (Details & { total: number })[] = [];
    const lines: Line[] = [];
    let language: Language = 'en';
    const shown = {} as { popup: PopupContainer; screens: NavigationController };

    const checkOut = async (): Promise<void> => {
      const words = WORDS[language];
      const total = totalOf(lines);
      const style = sheet({ detents: ['large'], title: words.details, closeButton: true, regularWidth: 'form' });
      const details = (await ui.present(() => checkoutScreen(total, words), style).closed).value as Details | undefined;
      if (!details) return;
      const number = 40 + orders.push({ ...details, total });
      ui.present(() => thanksScreen(details, number, words, () => ui.reset()), cover({ dismissible: false }));
    };
    const speak = (chosen: Language): void => {
      language = chosen;
      ui.strings = WORDS[language].library;
      connectKeyboard(ui, { layouts: LAYOUTS[language] });
      const basket = new Basket(lines, language, {
        onEmpty: () => void popup.dismissBar(),
        checkOut: () => void checkOut(),
      });
      const add = (line: Line): void => {
        addLine(lines, line);
        basket.showLines();
        if (popup.state === 'hidden') void popup.presentBar(basket);
        void screens.pop();
      };
      const show = (dish: Dish): void => void screens.push(() => dishScreen(dish, language, add), { transition });
      const screens = new NavigationController({ root: menuScreen(menu, language, { show, speak }) });
      const popup = new PopupContainer({
        content: screens,
        barStyle: 'floating',
        detents: [{ fraction: 0.7 }],
        closeButtonStyle: 'glass',
      });
      popup.once('destroyed', () => basket.destroy({ children: true }));
      if (lines.length > 0) void popup.presentBar(basket, { animated: false });
      ui.root?.destroy({ children: true });
      ui.root = popup;
      Object.assign(shown, { popup, screens });
    };
    speak('en');

    ui.on('reset', () => {
      lines.length = 0;
      speak('en');
    });
    resetWhenIdle(ui, {
      timeout: 30_000,
      countdown: 15_000,
      prompt: (seconds) => WORDS[language].idle(seconds),
      attract: () => attractScreen(menu, speak),
    });
    return { orders, lines, shown };
  },
};
