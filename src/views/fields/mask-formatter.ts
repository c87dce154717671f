import { reject } from '../../core/errors.js';

function checkMask(mask: string): string {
  const isMask = typeof mask === 'string' && /^[^#]*#\D*$/.test(mask);
  return isMask
    ? mask
    : reject('maskFormatter: the mask', mask, 'a string with a # for each digit, and no digit after the first #');
}

/** Arabic, Persian and full-width digits each lie in a block whose zero is at a multiple of 16. */
const withLatinDigits = (text: string): string =>
  text.replace(/[\u0660-\u0669\u06f0-\u06f9\uff10-\uff19]/g, (digit) => String(digit.charCodeAt(0) % 16));

/** The digits that the user entered, without those of the mask's own start, such as a country code. */
function digitsIn(text: string, mask: string): string {
  const code = mask.slice(0, mask.indexOf('#')).replace(/\D*$/, '');
  const own = code.replace(/\D/g, '');
  const hasCode = text.startsWith(code) || /^\D*(\d+)\D/.exec(text)?.[1] === own;
  const digits = text.replace(/\D/g, '').slice(hasCode ? own.length : 0);
  // A whole number that was typed with its code is too long by just that.
  const isWhole = digits.startsWith(own) && digits.length === own.length + mask.split('#').length - 1;
  return isWhole ? digits.slice(own.length) : digits;
}

/**
 * A field's `formatter` that keeps only digits, and sets them into a mask such as `'#### #### #### ####'`.
 * A function picks the mask from the digits, as for a card whose first two give its length.
 */
export function maskFormatter(mask: string | ((digits: string) => string)): (text: string) => string {
  if (typeof mask !== 'function') checkMask(mask);
  return (given) => {
    const text = withLatinDigits(given);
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
