import { controls } from './controls.js';
import { lists } from './lists.js';
import { materials } from './materials.js';
import { music } from './music.js';
import { navigation } from './navigation.js';
import type { Scene } from './scene.js';
import { split } from './split.js';
import { surfaces } from './surfaces.js';
import { tabs } from './tabs.js';

export const scenes: Record<string, Scene> = { music, materials, navigation, tabs, split, lists, controls, surfaces };
