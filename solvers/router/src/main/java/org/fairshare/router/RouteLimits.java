package org.fairshare.router;

import org.jspecify.annotations.Nullable;

/**
 * When a search stops, and what its chance rests on.
 *
 * @param iterations the most that each thread makes; null for as many as the time allows. With a
 *     limit that is reached in time, one thread gives the same routes for the same seed.
 */
public record RouteLimits(double seconds, @Nullable Long iterations, long seed) {
  /** The longest that a search may be asked to take. */
  public static final double MOST_SECONDS = 3_600;

  public static RouteLimits ofSeconds(double seconds, long seed) {
    return new RouteLimits(seconds, null, seed);
  }

  public static RouteLimits ofIterations(long iterations, long seed) {
    return new RouteLimits(MOST_SECONDS, iterations, seed);
  }

  /** The limits of one part of a longer search. */
  RouteLimits share(double fraction) {
    return new RouteLimits(
        fraction * seconds, iterations == null ? null : Math.round(fraction * iterations), seed);
  }
}
