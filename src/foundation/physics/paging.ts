import { clamp } from '../core/math.js';
import { project } from './friction.js';
import type { Motion } from './simulation.js';

/** The page to rest on: the one nearest to where the release would coast, but never past the next one that way. */
export function pageAfterRelease(release: Motion, startedAt: number, pageLength: number): number {
  const position = release.position / pageLength;
  const start = Math.round(startedAt / pageLength);
  const nearest = Math.round(project(release) / pageLength);
  const behind = Math.floor(position);
  const ahead = Math.ceil(position);
  return (behind === ahead ? clamp(nearest, start - 1, start + 1) : clamp(nearest, behind, ahead)) + 0;
}
