/** Thrown by a wrong call, before anything has changed. */
export class VitrineError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = 'VitrineError';
}

const LONGEST_QUOTE = 60;

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = value.constructor?.name;
  return kind && kind !== 'Object' ? `an instance of ${kind}` : 'a plain object';
}

/** Throws for `value`. `subject` names the option, as in "View: frame.width". */
export function reject(subject: string, value: unknown, accepted: string): never {
  throw new VitrineError(`${subject} is ${describe(value)}, but must be ${accepted}.`);
}

/** Hands an error from a user's code to the page's error handlers without unwinding ours. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') return reportError(error);
  // What `reportError` does: a listener may cancel the event, and so keep the error out of the console.
  const message = String(error);
  const hasEvents = typeof ErrorEvent === 'function' && typeof dispatchEvent === 'function';
  if (!hasEvents || dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true }))) console.error(error);
}

/** Runs a user's code. If it throws, that is reported and the result is `undefined`. */
export function guarded<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** As `guarded`, for code that runs on every frame: after one error, no more are reported until it has worked again. */
export function reportingOnce<T>(run: () => T): () => T | undefined {
  let failing = false;
  return () => {
    try {
      const result = run();
      failing = false;
      return result;
    } catch (error) {
      if (!failing) report(error);
      failing = true;
      return undefined;
    }
  };
}
