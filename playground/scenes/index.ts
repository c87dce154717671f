import { checkout } from './checkout.js';
import { controls } from './controls.js';
import { drawer } from './drawer.js';
import { lists } from './lists.js';
import { maps } from './maps.js';
import { materials } from './materials.js';
import { music } from './music.js';
import { navigation } from './navigation.js';
import { pairing } from './pairing.js';
import type { Scene } from './scene.js';
import { sheets } from './sheets.js';
import { split } from './split.js';
import { surfaces } from './surfaces.js';
import { tabs } from './tabs.js';

export const scenes: Record<string, Scene> = {
  music,
  maps,
  checkout,
  pairing,
  drawer,
  sheets,
  materials,
  navigation,
  tabs,
  split,
  lists,
  controls,
  surfaces,
};
