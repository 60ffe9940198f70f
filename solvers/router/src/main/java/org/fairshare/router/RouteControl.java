package org.fairshare.router;

/** A caller's hold on a running search. Its methods are called often, and from any thread. */
public interface RouteControl {
  RouteControl NONE = () -> false;

  /** Once true, the search ends with the best routes that it has. */
  boolean isCancelled();

  /** Hears of the first routes, and then of better ones, at most ten times a second. */
  default void onProgress(double cost, int unservedStops) {}
}
