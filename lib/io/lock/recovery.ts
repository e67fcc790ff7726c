import type { Task } from '../../task';
import { discard } from '../descriptors';
import { type Marker, placeMarker, readMarker } from './marker';
import { isDead } from './process';
import { claimPath } from './scratch';

const MOST_NESTED_CLAIMS = 8;

/** The tokens of our own markers that we failed to remove. They are stale although we live. */
const abandoned = new Set<string>();

export function isStale(marker: Marker): boolean {
  return abandoned.has(marker.token) || isDead(marker);
}

/** Removes `path` if it still holds `marker`. Never throws: by now the save has succeeded, or has its own error. */
export function* withdraw(path: string, marker: Marker): Task<void> {
  try {
    const found = yield* readMarker(path);
    if (found === 'absent' || (holds(found, marker) && (yield* discard(path)))) return;
  } catch {
    // The next save in this process tries again.
  }
  abandoned.add(marker.token);
}

/**
 * Tries to remove the `stale` marker at `path`, and tells whether it is gone.
 *
 * Two processes may find the same stale lock, and the slower must not remove the lock that the faster has taken
 * since. So only the holder of a claim may look again and remove. A stale claim is recovered in the same way.
 */
export function* recover(file: string, path: string, stale: Marker, own: Marker, depth = 0): Task<boolean> {
  const claim = claimPath(file, stale.token);
  if (yield* placeMarker(file, claim, own)) {
    try {
      return !holds(yield* readMarker(path), stale) || (yield* discard(path));
    } finally {
      yield* discard(claim);
    }
  }
  const claimant = yield* readMarker(claim);
  if (typeof claimant === 'object' && isStale(claimant) && depth < MOST_NESTED_CLAIMS) {
    yield* recover(file, claim, claimant, own, depth + 1);
  }
  return false;
}

function holds(found: Marker | string, marker: Marker): boolean {
  return typeof found === 'object' && found.token === marker.token;
}
