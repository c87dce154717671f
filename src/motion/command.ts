import { checkBoolean, checkKeys } from '../core/checks.js';

/** What every command that animates accepts. */
export interface CommandOptions {
  /** False jumps to the end, with the same events. Default true. */
  animated?: boolean;
}

export function isAnimated(subject: string, options: CommandOptions): boolean {
  return checkBoolean(`${subject}: animated`, checkKeys(`${subject}: options`, options, ['animated']).animated ?? true);
}
