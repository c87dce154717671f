import { setDesignSize, sheet, showToast, type Controller } from 'pixi-vitrine';
import { Sprite, Texture } from 'pixi.js';
import { drawItems } from '../../assets/fantasy/items.js';
import { landscape } from '../../assets/fantasy/landscape.js';
import { bagScreen } from '../quest/bag.js';
import { Hud } from '../quest/hud.js';
import { settingsScreen } from '../quest/settings.js';
import { Hero, ITEMS } from '../quest/state.js';
import { applySkin } from '../skins/index.js';
import type { Scene } from './scene.js';

export const quest: Scene = {
  title: 'Role-playing game',
  hint: 'One skin gives it all its look. Play by touch, mouse, the arrow keys or a pad alone.',
  device: 'television',

  async build({ app, ui }) {
    await applySkin(ui, 'fantasy');
    setDesignSize(ui, { width: 1280, height: 720 });
    ui.spatialFocus = true;
    const world = app.stage.addChildAt(new Sprite({ texture: Texture.from(landscape()), anchor: 0.5 }), 0);
    ui.on('frame', () => {
      const { width, height } = app.screen;
      world.position.set(width / 2, height / 2);
      world.scale.set(Math.max(width / world.texture.width, height / world.texture.height));
    });

    const hero = new Hero();
    const pictures = drawItems();
    let finds = 0;
    const explore = (): void => {
      const item = ITEMS[(++finds * 3 + 6) % ITEMS.length]!;
      const free = hero.bag.indexOf(null);
      hero.vitals.health = Math.max(0.05, hero.vitals.health - 0.15);
      hero.purse.gold += 45;
      if (free >= 0) hero.bag[free] = item;
      showToast(ui, { text: free >= 0 ? `Found: ${item.name}` : 'Your bag is full', edge: 'top', duration: 2000 });
      hud.follow();
    };
    const open = (title: string, screen: () => Controller) => (): void => {
      ui.present(screen, sheet({ title, detents: ['content'], regularWidth: 'form', width: 620, closeButton: true }));
    };
    const hud: Hud = new Hud(ui, hero, pictures, {
      Explore: explore,
      Bag: open('Bag', () => bagScreen(ui, hero, pictures, () => hud.follow())),
      Settings: open('Settings', () => settingsScreen(ui, hero, () => hud.follow())),
    });
    ui.root = hud;
    return { hero };
  },
};
