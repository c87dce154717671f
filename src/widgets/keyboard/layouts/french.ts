import type { KeyboardLayout } from './keyboard-layout.js';

/** AZERTY, with a key for the apostrophe. */
export const frenchKeyboard: KeyboardLayout = {
  name: 'Français',
  rows: ['a z e r t y u i o p', 'q s d f g h j k l m', "w x c v b n '"],
  alternates: {
    a: 'à â æ á ä ã',
    c: 'ç ć č',
    e: 'é è ê ë',
    i: 'î ï í ì',
    n: 'ñ',
    o: 'ô œ ö ó ò õ',
    u: 'ù û ü ú',
    y: 'ÿ',
  },
  decimalSeparator: ',',
  strings: {
    done: 'OK',
    go: 'Aller',
    next: 'Suivant',
    search: 'Chercher',
    send: 'Envoyer',
    keyboard: 'Clavier',
    enter: 'Retour à la ligne',
    space: 'Espace',
    shift: 'Majuscule',
    capsLock: 'Verrouillage des majuscules',
    backspace: 'Effacer',
    letters: 'Lettres',
    numbers: 'Chiffres',
    symbols: 'Symboles',
    language: 'Langue suivante',
    previousField: 'Champ précédent',
    nextField: 'Champ suivant',
    hide: 'Masquer le clavier',
  },
};
