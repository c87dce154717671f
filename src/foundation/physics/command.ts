import { checkBoolean, checkKeys } from '../core/checks.js';

/** What every command that animates accepts. */
export interface CommandOptions {
  /** False jumps to the end, with the same events. Default true. */
  animated?: boolean;
}

export function isAnimated(subject: string, options: CommandOptions): boolean {
  return checkBoolean(`${subject}: animated`, checkKeys(`${subject}: options`, options, ['animated']).animated ?? true);
}

/** The promises of commands that wait for one motion to arrive. */
export class Arrival {
  /** Goes up with every `settle`, so that a command can tell whether a listener has superseded it. */
  generation = 0;
  readonly #waiting: ((arrived: boolean) => void)[] = [];

  get pending(): boolean {
    return this.#waiting.length > 0;
  }

  wait(): Promise<boolean> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  settle(arrived: boolean): void {
    this.generation++;
    for (const resolve of this.#waiting.splice(0)) resolve(arrived);
  }
}
