import type { KeyboardLayout } from './keyboard-layout.js';

/** ЙЦУКЕН, with ё and ъ on a long press. */
export const russianKeyboard: KeyboardLayout = {
  name: 'Русский',
  rows: ['й ц у к е н г ш щ з х', 'ф ы в а п р о л д ж э', 'я ч с м и т ь б ю'],
  alternates: { е: 'ё', ь: 'ъ' },
  decimalSeparator: ',',
  strings: {
    done: 'Готово',
    go: 'Перейти',
    next: 'Далее',
    search: 'Найти',
    send: 'Отправить',
    abc: 'АБВ',
    keyboard: 'Клавиатура',
    enter: 'Ввод',
    space: 'Пробел',
    shift: 'Верхний регистр',
    capsLock: 'Фиксация регистра',
    backspace: 'Удалить',
    letters: 'Буквы',
    numbers: 'Цифры',
    symbols: 'Символы',
    language: 'Следующий язык',
    previousField: 'Предыдущее поле',
    nextField: 'Следующее поле',
    hide: 'Скрыть клавиатуру',
  },
};
