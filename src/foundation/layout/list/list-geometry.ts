import { lastOf } from '../../core/arrays.js';
import { clamp } from '../../core/math.js';
import { lastWhere } from '../search.js';
import { MeasuredLines } from './measured-lines.js';

export interface ListShape {
  /** The number of rows in each section. */
  readonly sections: readonly number[];
  readonly columns: number;
  /** Or its estimate, until a line is measured. */
  readonly rowHeight: number;
  readonly headerHeight: number;
  readonly gap: number;
  readonly top: number;
  readonly bottom: number;
}

/** Where the rows of a list lie. A line is one row, or in a grid several side by side. Nothing is kept for each row. */
export class ListGeometry {
  readonly shape: ListShape;
  readonly measured: MeasuredLines;
  /** For each section, and once more for the end. */
  readonly #firstRows = [0];
  readonly #firstLines = [0];

  constructor(shape: ListShape, measured = new MeasuredLines()) {
    this.shape = shape;
    this.measured = measured;
    for (const count of shape.sections) {
      this.#firstRows.push(this.rowCount + count);
      this.#firstLines.push(this.lineCount + Math.ceil(count / shape.columns));
    }
  }

  get rowCount(): number {
    return lastOf(this.#firstRows)!;
  }

  get lineCount(): number {
    return lastOf(this.#firstLines)!;
  }

  get length(): number {
    const { sections, gap, bottom } = this.shape;
    return this.headerTop(sections.length) - (this.lineCount > 0 ? gap : 0) + bottom;
  }

  /** The section of a row, and its place in that. */
  locate(row: number): { section: number; item: number } {
    const section = lastWhere(this.shape.sections.length, (index) => this.#firstRows[index]! <= row);
    return { section, item: row - this.#firstRows[section]! };
  }

  firstRowOfSection(section: number): number {
    return this.#firstRows[section]!;
  }

  lineOf(row: number): number {
    const { section, item } = this.locate(row);
    return this.#firstLines[section]! + Math.floor(item / this.shape.columns);
  }

  /** The rows of a line: from `first` up to but not including `end`. */
  rowsOf(line: number): { first: number; end: number } {
    const section = this.#sectionOfLine(line);
    const first = this.#firstRows[section]! + (line - this.#firstLines[section]!) * this.shape.columns;
    return { first, end: Math.min(first + this.shape.columns, this.#firstRows[section + 1]!) };
  }

  topOf(line: number): number {
    return this.#position(this.#sectionOfLine(line) + 1, line);
  }

  heightOf(line: number): number {
    return this.shape.rowHeight + (this.measured.differenceOf(line) ?? 0);
  }

  /** Returns whether that moved anything. */
  setHeight(line: number, height: number): boolean {
    return this.measured.set(line, height - this.shape.rowHeight);
  }

  /** Where a section's header lies when it is not stuck. */
  headerTop(section: number): number {
    return this.#position(section, this.#firstLines[section]!);
  }

  /** Where the header lies when headers stick at `line`, until the next one pushes it off. */
  stuckHeaderTop(section: number, line: number): number {
    const top = this.headerTop(section);
    return clamp(line, top, Math.max(top, this.headerTop(section + 1) - this.shape.headerHeight));
  }

  /** The last line that starts at or above `y`, or else the first. */
  lineAt(y: number): number {
    return Math.max(
      0,
      lastWhere(this.lineCount, (line) => this.topOf(line) <= y),
    );
  }

  sectionAt(y: number): number {
    return Math.max(
      0,
      lastWhere(this.shape.sections.length, (section) => this.headerTop(section) <= y),
    );
  }

  #sectionOfLine(line: number): number {
    return lastWhere(this.shape.sections.length, (section) => this.#firstLines[section]! <= line);
  }

  #position(headers: number, lines: number): number {
    const { top, headerHeight, rowHeight, gap } = this.shape;
    return top + headers * headerHeight + lines * (rowHeight + gap) + this.measured.totalBefore(lines);
  }
}
