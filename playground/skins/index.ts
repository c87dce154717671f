import type { Skin, Vitrine } from 'pixi-vitrine';
import { loadGameFonts } from '../../assets/game-fonts.js';
import { fantasySkin } from './fantasy.js';
import { pixelSkin } from './pixel.js';

const SKINS = { fantasy: { make: fantasySkin, scheme: 'dark' }, pixel: { make: pixelSkin, scheme: 'light' } } as const;

const made = new Map<string, Skin>();

/** The scheme still decides what a skin leaves out, such as the tint of a material. */
export async function applySkin(ui: Vitrine, name: keyof typeof SKINS): Promise<void> {
  await loadGameFonts();
  const { make, scheme } = SKINS[name];
  if (!made.has(name)) made.set(name, make());
  ui.theme = { scheme, skin: made.get(name)! };
}
