import type { KeyboardLayout } from './keyboard-layout.js';

/** Arabic, with the forms of hamza on a long press. */
export const arabicKeyboard: KeyboardLayout = {
  name: 'العربية',
  rows: ['ض ص ث ق ف غ ع ه خ ح ج', 'ش س ي ب ل ا ت ن م ك ة', 'ء ظ ط ذ د ز ر و ى'],
  alternates: { ا: 'أ إ آ', و: 'ؤ', ي: 'ئ', ى: 'ئ', ء: 'أ إ آ ؤ ئ', ل: 'لا لأ لإ لآ' },
  comma: '،',
  questionMark: '؟',
  strings: {
    done: 'تم',
    go: 'انتقال',
    next: 'التالي',
    search: 'بحث',
    send: 'إرسال',
    abc: 'أ ب ج',
    keyboard: 'لوحة المفاتيح',
    enter: 'سطر جديد',
    space: 'مسافة',
    backspace: 'حذف',
    letters: 'الحروف',
    numbers: 'الأرقام',
    symbols: 'الرموز',
    language: 'اللغة التالية',
    previousField: 'الحقل السابق',
    nextField: 'الحقل التالي',
    hide: 'إخفاء لوحة المفاتيح',
  },
};
