import { cardStacks } from './card-stacks.js';
import { cards } from './cards.js';
import { chat } from './chat.js';
import { checkout } from './checkout.js';
import { configurator } from './configurator.js';
import { controls } from './controls.js';
import { covers } from './covers.js';
import { dialogs } from './dialogs.js';
import { dragAndDrop } from './drag-and-drop.js';
import { drawer } from './drawer.js';
import { fills } from './fills.js';
import { forms } from './forms.js';
import { game } from './game.js';
import { gestures } from './gestures.js';
import { hud } from './hud.js';
import { inventory } from './inventory.js';
import { keyboard } from './keyboard.js';
import { kiosk } from './kiosk.js';
import { languages } from './languages.js';
import { lists } from './lists.js';
import { mailbox } from './mailbox.js';
import { maps } from './maps.js';
import { materials } from './materials.js';
import { menu } from './menu.js';
import { menus } from './menus.js';
import { motion } from './motion.js';
import { music } from './music.js';
import { navigation } from './navigation.js';
import { pairing } from './pairing.js';
import { panels } from './panels.js';
import { photos } from './photos.js';
import { popovers } from './popovers.js';
import { quest } from './quest.js';
import type { Scene } from './scene.js';
import { sheets } from './sheets.js';
import { signUp } from './sign-up.js';
import { split } from './split.js';
import { store } from './store.js';
import { surfaces } from './surfaces.js';
import { tabs } from './tabs.js';
import { television } from './television.js';
import { toasts } from './toasts.js';
import { tooltips } from './tooltips.js';
import { zoom } from './zoom.js';

export const GROUPS: Record<string, Record<string, Scene>> = {
  Apps: { music, game, quest, kiosk, configurator },
  Sheets: { maps, checkout, pairing, drawer, sheets },
  'Matched views': { photos, store, inventory },
  'Other styles': { cards, cardStacks, covers, dialogs, popovers, panels },
  Overlay: { toasts, tooltips, menus, menu, dragAndDrop },
  'Your own': { motion, gestures, hud },
  Containers: { navigation, tabs, split },
  Lists: { lists, television, chat, mailbox, zoom },
  Views: { materials, controls, forms, signUp, keyboard, fills, languages, surfaces },
};

export const scenes = Object.assign({}, ...Object.values(GROUPS)) as Record<string, Scene>;
