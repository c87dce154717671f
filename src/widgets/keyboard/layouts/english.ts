import type { KeyboardLayout } from './keyboard-layout.js';

/** QWERTY, with the common accents on a long press. */
export const englishKeyboard: KeyboardLayout = {
  name: 'English',
  rows: ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'],
  alternates: {
    a: 'à á â ä æ ã å',
    c: 'ç ć č',
    e: 'é è ê ë ę',
    i: 'í ì î ï',
    l: 'ł',
    n: 'ñ ń',
    o: 'ó ò ô ö œ ø õ',
    s: 'ß ś š ş',
    u: 'ú ù û ü',
    y: 'ý ÿ',
    z: 'ž ź ż',
  },
};
