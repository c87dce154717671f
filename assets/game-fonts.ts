import '@fontsource/alegreya/latin-500.css';
import '@fontsource/alegreya/latin-500-italic.css';
import '@fontsource/alegreya/latin-700.css';
import '@fontsource/cinzel/latin-700.css';
import '@fontsource/pixelify-sans/latin-400.css';

export async function loadGameFonts(): Promise<void> {
  const fonts = [
    '500 16px Alegreya',
    'italic 500 16px Alegreya',
    '700 16px Alegreya',
    '700 16px Cinzel',
    '16px "Pixelify Sans"',
  ];
  await Promise.all(fonts.map((font) => document.fonts.load(font)));
}
