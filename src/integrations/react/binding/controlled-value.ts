import { lastOf } from '../../../foundation/core/arrays.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import { after } from '../../../foundation/physics/timer.js';
import type { Appearance } from '../../../views/environment.js';
import { isSame } from './props.js';

/** One change by the user. */
export interface Edit<Value> {
  readonly from: Value;
  readonly to: Value;
}

export interface ValueAccess<Value> {
  read(): Value;
  write(value: Value): void;
  clock(): Clock | null | undefined;
  rerender(): void;
  /** Whether its screen is showing. One that leaves keeps its last props, which says nothing of the parent's answer. */
  appearance?(): Appearance | undefined;
  /** Nothing slides away while the parent is silent, so one whose pace is not known yet can be given longer. */
  readonly isPatient?: boolean;
  /** Makes a change again, as the user would, now that the one before it has been refused. */
  redo?: ((edit: Edit<Value>) => void) | undefined;
}

/** A change that the parent has been told of, and when. */
interface Report<Value> extends Edit<Value> {
  readonly at: number;
}

/** In milliseconds: how long a parent may be silent before that counts as a refusal. */
export const PATIENCE = { least: 150, unknown: 500, most: 2000 };
/** A parent may take this many times as long as it ever has. */
const SLOWDOWN = 3;

/**
 * A value that both the user and a prop can change. The user's change shows at once. React cannot tell a parent that
 * refuses from one whose state is on its way, so the change is only undone after a silence that is long for that parent.
 */
export class ControlledValue<Value> {
  readonly #access: ValueAccess<Value>;
  #prop: Value | undefined;
  /** What the parent has not answered yet, from the oldest. */
  #pending: Report<Value>[] = [];
  /** What was last taken for refused. An answer to it shows how slow the parent is. */
  #expired: Report<Value>[] = [];
  /** The longest that an answer has taken. */
  #slowest: number | undefined;
  #stopWaiting: (() => void) | undefined;
  #isDue = false;
  #mayRedo = true;
  #writing = false;
  #started = false;

  constructor(access: ValueAccess<Value>) {
    this.#access = access;
  }

  /** Call after a change. `tell` informs the parent, and is left out for a change that the prop made. */
  report(tell: () => unknown): void {
    if (this.#writing) return;
    if (this.#prop !== undefined) this.#awaitAnswer(this.#prop);
    tell();
  }

  /** The user has handed the value in. A parent that seems to refuse may have taken it all, and cleared it. */
  submitted(): void {
    this.#mayRedo = false;
  }

  /** Call on every commit. With no `prop`, the value is the user's, and starts as `initial`. */
  sync(prop: Value | undefined, initial?: Value): void {
    const wanted = prop === undefined && !this.#started ? initial : prop;
    if (!isSame(prop, this.#prop)) this.#takeAnswer(prop);
    this.#prop = prop;
    this.#started = true;
    if (wanted !== undefined && this.#pending.length > 0 && !this.#isDue) return;
    const [refused, ...later] = this.#endWait();
    if (wanted === undefined || isSame(wanted, this.#access.read())) return;
    this.#writing = true;
    try {
      this.#access.write(wanted);
    } finally {
      this.#writing = false;
    }
    if (!refused || !this.#mayRedo || !isSame(refused.from, wanted)) return;
    for (const edit of later) this.#access.redo?.(edit);
  }

  get #now(): number {
    return this.#access.clock()?.now ?? 0;
  }

  get #patience(): number {
    if (this.#slowest === undefined) return this.#access.isPatient ? PATIENCE.unknown : PATIENCE.least;
    return Math.min(PATIENCE.least + SLOWDOWN * this.#slowest, PATIENCE.most);
  }

  #awaitAnswer(prop: Value): void {
    const last = lastOf(this.#pending);
    const report = { from: last ? last.to : prop, to: this.#access.read(), at: this.#now };
    if (!last) this.#mayRedo = true;
    if (!isSame(report.from, report.to)) this.#pending.push(report);
    if (this.#pending.length === 0) return;
    this.#isDue = false;
    this.#wait();
  }

  #wait(): void {
    this.#stopWaiting?.();
    const clock = this.#access.clock();
    if (clock) this.#stopWaiting = after(clock, this.#patience, () => this.#giveUp());
    else this.#giveUp();
  }

  #giveUp(): void {
    const appearance = this.#access.appearance?.();
    if (appearance === 'disappearing' || appearance === 'disappeared') this.#mayRedo = false;
    if (appearance === 'disappearing' && this.#access.clock()) return this.#wait();
    this.#slowest ??= 0;
    this.#expired = this.#pending;
    this.#isDue = true;
    if (isSame(this.#prop, this.#access.read())) this.#endWait();
    else this.#access.rerender();
  }

  /** Returns what was still unanswered. */
  #endWait(): Report<Value>[] {
    const unanswered = this.#pending;
    this.#stopWaiting?.();
    this.#pending = [];
    this.#isDue = false;
    return unanswered;
  }

  /** Strikes off the report that a new `prop` answers, and those before it. */
  #takeAnswer(prop: Value | undefined): void {
    const now = this.#now;
    const matches = ({ to }: Report<Value>): boolean => isSame(to, prop);
    const exact =
      this.#pending.find(matches) ?? this.#expired.find((each) => matches(each) && now - each.at < PATIENCE.most);
    // The parent has made something else of a value. In doubt that is an old one, since a newer one may yet be answered.
    const isRecent = ({ at }: Report<Value>): boolean => now - at <= SLOWDOWN * (this.#slowest ?? Infinity);
    const answered = exact ?? this.#pending.find(isRecent) ?? this.#pending[0];
    this.#expired = [];
    if (!answered) return;
    if (exact || this.#slowest === undefined) this.#slowest = Math.max(this.#slowest ?? 0, now - answered.at);
    this.#pending = this.#pending.slice(this.#pending.indexOf(answered) + 1);
  }
}
