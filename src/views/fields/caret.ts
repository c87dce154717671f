const LETTER_OR_DIGIT = /[\p{L}\p{N}]/gu;

const fold = (text: string): string => text.toUpperCase();

/** The index in `text` after the letters and digits of `typed`, in their order; −1 if one of them is gone. */
function endOfLetters(text: string, typed: string): number {
  const wanted = typed.match(LETTER_OR_DIGIT) ?? [];
  let found = 0;
  for (const { 0: letter, index } of text.matchAll(LETTER_OR_DIGIT))
    if (fold(letter) === fold(wanted[found] ?? '') && ++found === wanted.length) return index + letter.length;
  return -1;
}

/**
 * Where the caret belongs once code has rewritten what the user typed: after the same text as before,
 * through a change of case, dropped characters or added separators.
 */
export function caretAfterRewrite(before: string, caret: number, after: string): number {
  const head = before.slice(0, caret);
  const tail = before.slice(caret);
  const endsWith = (end: string): boolean => fold(after.slice(after.length - end.length)) === fold(end);
  const beforeTail = after.length - tail.length;

  if (caret > 0 && endsWith(head.slice(-1) + tail)) return beforeTail;
  if (fold(after.slice(0, caret)) === fold(head)) return caret;
  if (tail !== '' && endsWith(tail)) return beforeTail;
  const typed = /[\p{L}\p{N}]$/u.test(head.slice(-2)) ? endOfLetters(after, head) : -1;
  if (typed >= 0) return typed;
  // What was typed has been dropped or replaced, so as many letters stay after the caret as there were.
  const letters = [...after.matchAll(LETTER_OR_DIGIT)];
  const following = tail.match(LETTER_OR_DIGIT)?.length ?? 0;
  return letters[Math.max(0, letters.length - following)]?.index ?? after.length;
}
