import type { PointData } from 'pixi.js';
import { clamp } from '../../foundation/core/math.js';
import { limitMarks } from '../../foundation/core/text.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { skinned } from '../skin/skinning.js';
import type { Font } from '../text/font.js';
import { Label, WIDEST_TEXT } from '../text/label.js';
import { segmentsOf } from '../text/segments.js';
import { isRightToLeft } from '../text/wrap.js';
import { View } from '../view.js';
import { LineBreaker } from './line-breaker.js';
import { inDirection } from './line-geometry.js';
import type { CaretMove } from './native-field.js';
import {
  CARET_WIDTH,
  indexNear,
  lineAt,
  setLines,
  setOneLine,
  type TextRoom,
  type TextSetting,
} from './text-setting.js';

export interface FieldState extends Pick<TextRoom, 'selection' | 'scroll'> {
  readonly value: string;
  readonly placeholder: string;
  readonly secure: boolean;
  readonly multiline: boolean;
  /** It holds a number in groups, which would be shown in reverse if it ran from the right. */
  readonly grouped: boolean;
  /** What last moved the caret, if that says which line it is on. */
  readonly move?: CaretMove | undefined;
}

const BULLET = '•';

const drawn = (text: string, secure = false): string =>
  secure ? BULLET.repeat([...segmentsOf(text)].length) : limitMarks(text).replaceAll('\t', ' ');

/** Draws a field's text, with its caret or its selection. */
export class FieldText extends View {
  readonly #highlights: View[] = [];
  readonly #placeholder = this._addPart(new Label({ label: 'Placeholder', color: (theme) => theme.secondaryLabel }));
  readonly #lines: Label[] = [];
  readonly caret = this._addPart(new View({ label: 'Caret', background: (theme) => theme.accent, cornerRadius: 1 }));
  readonly #breaker = new LineBreaker();
  readonly #onScroll: (scroll: number) => void;
  #state: FieldState = {
    value: '',
    placeholder: '',
    secure: false,
    multiline: false,
    grouped: false,
    selection: null,
    scroll: 0,
  };
  /** The text and the caret that were last drawn. */
  #seen = { value: '', place: '', line: 0, lines: 1 };

  /** `onScroll` is told how far the text had to move to show the caret. */
  constructor(onScroll: (scroll: number) => void) {
    super({ label: 'FieldText', clip: true, eventMode: 'none', accessibility: { hidden: true } });
    this.#onScroll = onScroll;
    this.#lineAt(0);
    this.#highlightAt(0);
  }

  get font(): Font {
    return this.#lines[0]!._font;
  }

  /** Whether its text runs from the right. An empty field takes the interface's direction. */
  get fromRight(): boolean {
    const { value, secure, grouped } = this.#state;
    if (!secure && /\p{L}/u.test(value)) return isRightToLeft(value);
    return this.direction === 'rtl' && !(grouped && !secure && value !== '');
  }

  /** Whether there is a line above the caret, or with `by` 1 below it. */
  hasLine(by: 1 | -1): boolean {
    const { line, lines } = this.#seen;
    return line + by >= 0 && line + by < lines;
  }

  countLines(value: string, width: number): number {
    return this.#breaker.linesOf(drawn(value), this.font, width).length;
  }

  /** For several lines that are not scrolled: the index that lies nearest to one of its own points. */
  indexAt({ x, y }: PointData): number {
    const room = this.#roomIn(this.getSize());
    const lines = this.#breaker.linesOf(room.text, room.font, room.width);
    const { start, end } = lines[clamp(Math.floor(y / room.font.lineHeight), 0, lines.length - 1)]!;
    return start + indexNear(room.text.slice(start, end), x, room);
  }

  show(state: FieldState): void {
    this.#state = state;
    this.#placeholder.text = state.placeholder;
    this.#placeholder.maxLines = state.multiline ? Infinity : 1;
    this.#placeholder.visible = state.value === '';
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    const { multiline, selection } = this.#state;
    const room = this.#roomIn(size);
    const { width, height, font, fromRight } = room;
    const widest = WIDEST_TEXT / (this._environment.pixelRatio || 1);
    const { lines, highlights, caret, scroll } = multiline ? this.#setLines(room) : setOneLine(room, widest);
    if (selection) this.#onScroll(scroll);

    for (const spare of this.#lines.splice(Math.max(1, lines.length))) spare.destroy();
    lines.forEach(({ text, x, y }, index) => {
      const label = this.#lineAt(index);
      label.text = inDirection(text, fromRight);
      label.frame = { x, y, ...label.fittingSize() };
    });
    for (const spare of this.#highlights.splice(Math.max(1, highlights.length))) spare.destroy();
    this.#highlights[0]!.frame = { width: 0, height: 0 };
    highlights.forEach((rect, index) => (this.#highlightAt(index).frame = rect));
    // A skin may set the size of the text.
    this.#placeholder.fontSize = font.size / font.scale;
    const wanted = multiline ? this.#placeholder.fittingSize({ width, height }).height : height;
    this.place(this.#placeholder, { x: 0, y: 0, width, height: Math.min(height, wanted) });
    this.caret.frame = {
      x: clamp(caret.x - (fromRight ? CARET_WIDTH : 0), 0, width - CARET_WIDTH),
      y: caret.y,
      width: selection && selection[0] === selection[1] ? CARET_WIDTH : 0,
      height: font.lineHeight,
    };
  }

  /** The lines and highlights come and go as it arranges. */
  override _childrenChanged(): void {}

  #roomIn(size: Size): TextRoom {
    const { value, secure, selection, scroll } = this.#state;
    const indexOf = (index: number): number => drawn(value.slice(0, index), secure).length;
    return {
      ...size,
      text: drawn(value, secure),
      font: this.font,
      fromRight: this.fromRight,
      selection: selection && [indexOf(selection[0]), indexOf(selection[1])],
      scroll,
    };
  }

  #setLines(room: TextRoom): TextSetting {
    const { value, move } = this.#state;
    const seen = this.#seen;
    const lines = this.#breaker.linesOf(room.text, room.font, room.width);
    const place = [room.selection, room.width, room.height].join();
    const moved = place !== seen.place || value !== seen.value;
    const byMove = move && ('y' in move ? Math.floor(move.y / room.font.lineHeight) : seen.line + move.lines);
    const line = lineAt(lines, room.selection?.[1] ?? 0, byMove ?? (moved ? -1 : seen.line));
    this.#seen = { value, place, line, lines: lines.length };
    return setLines(room, lines, line, moved);
  }

  #lineAt(index: number): Label {
    const create = (): Label =>
      this.addChildAt(this._addPart(new Label({ label: 'FieldValue' })), this.children.length - 2);
    return (this.#lines[index] ??= skinned(create(), 'field', 'text'));
  }

  #highlightAt(index: number): View {
    const create = (): View => new View({ label: 'Selection', background: (theme) => theme.accent, alpha: 0.28 });
    return (this.#highlights[index] ??= this.addChildAt(this._addPart(create()), 0));
  }
}
