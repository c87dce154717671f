import { cover, NavigationController, PopupContainer, presentAlert, sheet, shiftTransition } from 'pixi-vitrine';
import { Basket, type Product } from '../kiosk/basket.js';
import { catalogueScreen, checkoutScreen, detailScreen, thanksScreen } from '../kiosk/screens.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

/** In milliseconds with nobody there. */
const ASKS_AFTER = 30_000;
const RESETS_AFTER = 40_000;

export const kiosk: Scene = {
  title: 'Kiosk',
  hint: 'Order a record. Leave it for 30 seconds and it asks whether you are there; after 40 it starts again.',
  device: 'kiosk',

  async build({ ui }) {
    const products = createCatalogue().albums.map((album, index) => ({ ...album, price: 18 + ((index * 5) % 9) }));
    const transition = shiftTransition({ spring: { duration: 500, dampingRatio: 0.88 }, pulls: true });
    let orders = 40;

    const checkOut = async (): Promise<void> => {
      const style = sheet({ form: 'floating', title: 'Checkout', closeButton: true });
      const { value: name } = await ui.present(() => checkoutScreen(basket.total), style).closed;
      if (typeof name !== 'string') return;
      ui.present(
        () => thanksScreen(name, ++orders, () => ui.reset()),
        cover({ entrance: 'dissolve', dismissible: false }),
      );
    };
    const showBar = (): void => {
      if (basket.total === 0) void popup.dismissBar();
      else if (popup.state === 'hidden') void popup.presentBar(basket);
    };
    const basket = new Basket({ onChange: showBar, onPay: () => void checkOut() });
    const show = (product: Product): void =>
      void shelves.push(() => detailScreen(product, () => (basket.add(product), void shelves.pop())), { transition });
    const shelves = new NavigationController({ root: catalogueScreen(products, show) });
    const popup = new PopupContainer({
      content: shelves,
      barStyle: 'floating',
      detents: [{ fraction: 0.7 }],
      closeButtonStyle: 'glass',
    });
    ui.root = popup;
    ui.on('reset', () => basket.empty());

    let asking = false;
    const update = (): void => {
      if (ui.idleTime >= RESETS_AFTER) ui.reset();
      if (asking || ui.idleTime < ASKS_AFTER || basket.total === 0) return;
      asking = true;
      const question = { title: 'Still there?', message: 'Your basket will be emptied in ten seconds.' };
      void presentAlert(ui, { ...question, actions: [{ title: 'I am here' }] }).then(() => (asking = false));
    };
    return { basket, popup, shelves, update };
  },
};
