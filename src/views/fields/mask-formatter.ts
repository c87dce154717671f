import { reject } from '../../core/errors.js';

function checkMask(mask: string): string {
  const isMask = typeof mask === 'string' && /^[^#]*#\D*$/.test(mask);
  return isMask
    ? mask
    : reject('maskFormatter: the mask', mask, 'a string with a # for each digit, and no digit after the first #');
}

/** The digits that the user entered, without those of the mask's own start, such as a country code. */
function digitsIn(text: string, mask: string): string {
  const code = mask.slice(0, mask.indexOf('#')).replace(/\D*$/, '');
  const own = code.replace(/\D/g, '');
  const hasCode = text.startsWith(code) || /^\D*(\d+)\D/.exec(text)?.[1] === own;
  return text.replace(/\D/g, '').slice(hasCode ? own.length : 0);
}

/**
 * A field's `formatter` that keeps only digits, and sets them into a mask such as `'#### #### #### ####'`.
 * A function picks the mask from the digits, as for a card whose first two give its length.
 */
export function maskFormatter(mask: string | ((digits: string) => string)): (text: string) => string {
  if (typeof mask !== 'function') checkMask(mask);
  return (text) => {
    const chosen = typeof mask === 'function' ? checkMask(mask(text.replace(/\D/g, ''))) : mask;
    const digits = [...digitsIn(text, chosen)];
    // A separator shows only once a digit follows it, so that Backspace always has a digit to delete.
    return chosen
      .split('#')
      .slice(0, -1)
      .map((separator, index) => (index < digits.length ? separator + digits[index] : ''))
      .join('');
  };
}
