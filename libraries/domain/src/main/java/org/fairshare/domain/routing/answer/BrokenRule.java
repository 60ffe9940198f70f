package org.fairshare.domain.routing.answer;

import org.jspecify.annotations.Nullable;

/**
 * One way in which routes break the rules of their problem.
 *
 * @param stop the stop at fault, if it is one stop
 * @param sentence what is wrong, in a planner's words
 */
public record BrokenRule(Rule rule, @Nullable String stop, String sentence) {

  /** What can be broken. */
  public enum Rule {
    KNOWN_IDS,
    EACH_STOP_ONCE,
    ONE_ROUTE_A_DAY,
    WORKING_DAYS,
    TRIPS,
    CAPACITY,
    DRIVING_TIME,
    WINDOWS,
    TRUCK_HOURS,
    LONGEST_DAY,
    REFRIGERATION,
    ALLOWED_TRUCKS,
    TOTALS
  }
}
