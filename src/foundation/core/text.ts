/** Unicode's stream-safe format allows 30 combining marks in a row, which is more than any language needs. */
const TOO_MANY_MARKS = /([\p{M}\p{Cf}\p{DI}]{30})[\p{M}\p{Cf}\p{DI}]+/gu;

/** Cuts long runs of characters that take no width. A browser's time to shape such a run grows with its square. */
export function limitMarks(text: string): string {
  return text.replace(TOO_MANY_MARKS, '$1');
}

/** `index`, or the one before it if that would split a surrogate pair. */
export function codePointStart(text: string, index: number): number {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
}
