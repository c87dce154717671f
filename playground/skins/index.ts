import { glassSkin, type ThemeOptions, type Vitrine } from 'pixi-vitrine';
import { FONT_FAMILY } from '../../assets/fonts.js';
import { loadGameFonts } from '../../assets/game-fonts.js';
import { fantasySkin } from './fantasy.js';
import { pixelSkin } from './pixel.js';

/** The scheme still decides what a skin leaves out, such as the tint of a material. */
const THEMES = {
  glass: (): ThemeOptions => ({ fontFamily: FONT_FAMILY, skin: glassSkin }),
  fantasy: (): ThemeOptions => ({ scheme: 'dark', skin: fantasySkin() }),
  pixel: (): ThemeOptions => ({ light: { skin: pixelSkin('light') }, dark: { skin: pixelSkin('dark') } }),
};

const made: Partial<Record<keyof typeof THEMES, ThemeOptions>> = {};

export async function applySkin(ui: Vitrine, name: keyof typeof THEMES): Promise<void> {
  await loadGameFonts();
  ui.theme = { scheme: ui.theme.scheme, ...(made[name] ??= THEMES[name]()) };
}
