import { materials } from './materials.js';
import { music } from './music.js';
import type { Scene } from './scene.js';
import { surfaces } from './surfaces.js';

export const scenes: Record<string, Scene> = { music, materials, surfaces };
