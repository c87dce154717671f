/** A position in any unit, and a velocity in that unit per second. */
export interface Motion {
  readonly position: number;
  readonly velocity: number;
}

/** Motion as a closed form of time, so that the frame rate cannot change the path. */
export interface Simulation {
  at(ms: number): Motion;
  /** Once true, stays true. */
  isDone(ms: number): boolean;
  /** Where the motion comes to rest. */
  readonly end: number;
}

/** Stands still for `delay` milliseconds first. */
export function delayed(simulation: Simulation, delay: number): Simulation {
  const waiting = { position: simulation.at(0).position, velocity: 0 };
  return {
    at: (ms) => (ms < delay ? waiting : simulation.at(ms - delay)),
    isDone: (ms) => simulation.isDone(Math.max(0, ms - delay)),
    end: simulation.end,
  };
}
