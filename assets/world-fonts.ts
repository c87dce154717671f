import cyrillic from '@fontsource/inter/files/inter-cyrillic-400-normal.woff2?url';
import emoji from '@fontsource/noto-emoji/files/noto-emoji-emoji-400-normal.woff2?url';
import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import chinese from '@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-400-normal.woff2?url';
import thai from '@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2?url';

const FILES = {
  'Inter Cyrillic': cyrillic,
  'Noto Sans Arabic': arabic,
  'Noto Sans Hebrew': hebrew,
  'Noto Sans Thai': thai,
  'Noto Emoji': emoji,
  'Noto Sans SC': chinese,
};

export const WORLD_FONT_FAMILY = ['Inter', ...Object.keys(FILES), 'sans-serif'].join(', ');

export async function loadWorldFonts(): Promise<void> {
  const faces = Object.entries(FILES).map(([family, url]) => new FontFace(family, `url(${url})`).load());
  for (const face of await Promise.all(faces)) document.fonts.add(face);
}
