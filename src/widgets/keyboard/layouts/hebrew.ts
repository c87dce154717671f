import type { KeyboardLayout } from './keyboard-layout.js';

/** Hebrew, with keys for the final letters. */
export const hebrewKeyboard: KeyboardLayout = {
  name: 'עברית',
  rows: ['ק ר א ט ו ן ם פ', 'ש ד ג כ ע י ח ל ך ף', 'ז ס ב ה נ מ צ ת ץ'],
  alternates: { ג: 'ג׳', ז: 'ז׳', צ: 'צ׳', ץ: 'ץ׳', '"': '״', "'": '׳', $: '₪ € £' },
  strings: {
    done: 'סיום',
    go: 'עבור',
    next: 'הבא',
    search: 'חיפוש',
    send: 'שליחה',
    abc: 'אבג',
    keyboard: 'מקלדת',
    enter: 'שורה חדשה',
    space: 'רווח',
    backspace: 'מחיקה',
    letters: 'אותיות',
    numbers: 'מספרים',
    symbols: 'סמלים',
    language: 'השפה הבאה',
    previousField: 'השדה הקודם',
    nextField: 'השדה הבא',
    hide: 'הסתרת המקלדת',
  },
};
