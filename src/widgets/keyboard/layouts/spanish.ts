import type { KeyboardLayout } from './keyboard-layout.js';

/** QWERTY, with a key for ñ. */
export const spanishKeyboard: KeyboardLayout = {
  name: 'Español',
  rows: ['q w e r t y u i o p', 'a s d f g h j k l ñ', 'z x c v b n m'],
  alternates: { a: 'á à ä â ã ª', c: 'ç', e: 'é è ë ê', i: 'í ï ì î', o: 'ó ò ö ô õ º', u: 'ú ü ù û' },
  decimalSeparator: ',',
  strings: {
    done: 'Listo',
    go: 'Ir',
    next: 'Siguiente',
    search: 'Buscar',
    send: 'Enviar',
    keyboard: 'Teclado',
    enter: 'Intro',
    space: 'Espacio',
    shift: 'Mayúsculas',
    capsLock: 'Bloqueo de mayúsculas',
    backspace: 'Borrar',
    letters: 'Letras',
    numbers: 'Números',
    symbols: 'Símbolos',
    language: 'Siguiente idioma',
    previousField: 'Campo anterior',
    nextField: 'Campo siguiente',
    hide: 'Ocultar el teclado',
  },
};
