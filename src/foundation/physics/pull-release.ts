/** When a pull dismisses. Distances are in layout units and speeds in units per second. */
export interface PullRule {
  /** Pulled this far it goes, unless it is on its way back. */
  readonly distance: number;
  /** Let go this fast it goes, once it has come `flickDistance`. */
  readonly speed: number;
  readonly flickDistance: number;
}

/** A slowing finger's velocity can have the wrong sign, so less than this is no way back. */
const RETURN_SPEED = 100;

/** Both are positive towards dismissal. */
export function pullDismisses({ distance, velocity }: { distance: number; velocity: number }, rule: PullRule): boolean {
  if (velocity <= -RETURN_SPEED || distance <= 0) return false;
  return distance >= rule.distance || (velocity >= rule.speed && distance >= rule.flickDistance);
}
