import { expect, test } from 'vitest';
import { keysOf } from '../../../../src/widgets/keyboard/key-grid.ts';
import { checkLayout } from '../../../../src/widgets/keyboard/layouts/keyboard-layout.ts';

const ALPHABETS = {
  english: 'abcdefghijklmnopqrstuvwxyz',
  german: 'abcdefghijklmnopqrstuvwxyzäöüß',
  french: 'abcdefghijklmnopqrstuvwxyzàâæçéèêëîïôœùûüÿ',
  spanish: 'abcdefghijklmnopqrstuvwxyzáéíñóúü¿¡',
  russian: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя',
  arabic: 'ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي،؟',
  hebrew: 'אבגדהוזחטיךכלםמןנסעףפץצקרשת',
};
const SIGNS = ' 0123456789!"#$%&\'()*+-./:;<=>@[\\]^_`{|}~';
const PAGES = ['letters', 'numbers', 'symbols'];

const layoutOf = async (name) =>
  (await import(`../../../../src/widgets/keyboard/layouts/${name}.ts`))[`${name}Keyboard`];

test.each(Object.entries(ALPHABETS))(
  '%s can type its whole alphabet in both cases, and the signs',
  async (name, alphabet) => {
    const layout = checkLayout(name, await layoutOf(name));
    const typed = PAGES.flatMap((page) => keysOf(page, 'text', layout, true)).flatMap(({ texts, alternates }) =>
      [texts, ...alternates].flat(),
    );
    const wanted = [...alphabet, ...alphabet.replace('ß', '').toUpperCase(), ...SIGNS];
    expect(wanted.filter((character) => !typed.includes(character))).toEqual([]);
  },
);

test.each(Object.keys(ALPHABETS))(
  'in %s, every page has a backspace and a return key, and no two keys overlap',
  async (name) => {
    const layout = await layoutOf(name);
    for (const mode of ['text', 'email', 'url', 'numeric', 'decimal', 'tel'])
      for (const page of PAGES) {
        const keys = keysOf(page, mode, layout, true);
        const cells = keys.map(({ cell }) => cell);
        const meet = (a, b, start, length) =>
          a[start] + a[length] > b[start] + 1e-9 && b[start] + b[length] > a[start] + 1e-9;
        expect(keys.map(({ action }) => action)).toEqual(expect.arrayContaining(['backspace', 'return']));
        expect(
          cells.filter(
            ({ x, y, width, height }) => x < -1e-9 || x + width > 1 + 1e-9 || y + height > 1 + 1e-9 || width < 1 / 12,
          ),
        ).toEqual([]);
        expect(
          cells.filter((a) => cells.some((b) => a !== b && meet(a, b, 'x', 'width') && meet(a, b, 'y', 'height'))),
        ).toEqual([]);
      }
  },
);
