import { LARGE_SURCHARGE, type Dish, type Extra } from './dishes.js';

export interface Line {
  readonly dish: Dish;
  readonly large: boolean;
  readonly extras: readonly Extra[];
  count: number;
}

export interface Details {
  readonly name: string;
  readonly email: string;
  readonly date: string;
  readonly note: string;
}

export function priceOf({ dish, large, extras, count }: Line): number {
  return count * extras.reduce((sum, { price }) => sum + price, dish.price + (large ? LARGE_SURCHARGE : 0));
}

export function totalOf(lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + priceOf(line), 0);
}

/** The same dish with the same options only raises a count. */
export function addLine(lines: Line[], line: Line): void {
  const isSame = ({ dish, large, extras }: Line): boolean =>
    dish === line.dish &&
    large === line.large &&
    extras.length === line.extras.length &&
    extras.every((each) => line.extras.includes(each));
  const known = lines.find(isSame);
  if (known) known.count += line.count;
  else lines.push(line);
}

/** A day and a month, with any sign between them. */
export function isDate(text: string): boolean {
  const [day = 0, month = 0] = /^\d\d\D\d\d$/.test(text) ? text.split(/\D/).map(Number) : [];
  return day >= 1 && day <= ([31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0);
}
