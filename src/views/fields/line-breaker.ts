import { lastOf } from '../../foundation/core/arrays.js';
import { codePointStart } from '../../foundation/core/text.js';
import { lastWhere } from '../../foundation/layout/search.js';
import type { Font } from '../text/font.js';
import { firstLine } from '../text/wrap.js';
import { cssOf, layOut, WRAPPING } from './browser-text.js';
import type { TextSelection } from './edits.js';

/** In code units. A long paragraph is set this much at a time, so that a key sets only what it has changed. */
const CHUNK = 1500;
/** Text that falls this far short of the width fits by any measure, so the browser need not be asked. */
const SURELY_FITS = 2;

/** Where each line of `text` but the first starts. */
function breaksOf(text: string, font: Font, width: number): number[] {
  if (font.widthOf(text) <= width - SURELY_FITS) return [];
  const breaks: number[] = [];
  const found = layOut(text, { ...cssOf(font), ...WRAPPING, width: `${width}px` }, ({ rectsOf }) => {
    const lineAt = (index: number): number => {
      const start = codePointStart(text, index);
      const rect = lastOf(rectsOf(start, start + (text.codePointAt(start)! > 0xffff ? 2 : 1)));
      return rect ? Math.floor((rect.y + rect.height / 2) / font.lineHeight) : 0;
    };
    const last = lineAt(text.length - 1);
    for (let line = 0; line < last; line++) breaks.push(lastWhere(text.length, (index) => lineAt(index) <= line) + 1);
    return breaks;
  });
  if (found) return found;
  for (let start = 0; ; breaks.push(start)) {
    start += firstLine(text.slice(start), width, (part) => font.widthOf(part)).length;
    if (start >= text.length) return breaks;
  }
}

/** Breaks a field's text into lines where the browser's own field does. It remembers only the text that it last broke. */
export class LineBreaker {
  #last: { text: string; setting: string; lines: TextSelection[]; chunks: Map<string, number[]> } | undefined;

  /** No line includes the line feed after it. */
  linesOf(text: string, font: Font, width: number): readonly TextSelection[] {
    const setting = JSON.stringify([cssOf(font), font.epoch, width]);
    const last = this.#last?.setting === setting ? this.#last : undefined;
    if (last?.text === text) return last.lines;
    const lines: TextSelection[] = [];
    const chunks = new Map<string, number[]>();
    let start = 0;
    const endLineAt = (end: number): void => {
      lines.push({ start, end });
      start = end;
    };
    for (const paragraph of text.split('\n')) {
      for (const end = start + paragraph.length; start <= end;) {
        const from = start;
        const to = codePointStart(text, Math.min(end, start + CHUNK));
        const chunk = text.slice(from, to);
        const breaks = chunks.get(chunk) ?? last?.chunks.get(chunk) ?? breaksOf(chunk, font, Math.max(1, width));
        chunks.set(chunk, breaks);
        // The last break of a chunk may depend on what follows it.
        for (const each of to < end && breaks.length > 1 ? breaks.slice(0, -1) : breaks) endLineAt(from + each);
        if (to === end || start === from) endLineAt(to);
        if (to === end) start++;
      }
    }
    this.#last = { text, setting, lines, chunks };
    return lines;
  }
}
