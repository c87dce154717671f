import { report } from '../../foundation/core/errors.js';

export type Guard = <Result>(run: () => Result) => Result | undefined;

/** As `guarded`, for a user's functions that are asked about many nodes over and over: only the first error is reported. */
export function reportingFirst(): Guard {
  let hasFailed = false;
  return (run) => {
    try {
      return run();
    } catch (error) {
      if (!hasFailed) report(error);
      hasFailed = true;
      return undefined;
    }
  };
}
