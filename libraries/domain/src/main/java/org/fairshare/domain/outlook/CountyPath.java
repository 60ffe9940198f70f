package org.fairshare.domain.outlook;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A county's way to its fairshare. Its standing is its part of all pounds ÷ its part of all need,
 * over its past and the months so far: 1 is exactly its fairshare. Where the rule chooses the
 * pounds, nothing is made up for, so a coming month is judged by itself.
 *
 * @param pounds of all types, in all coming months
 * @param plainShare the pounds that it would get if the same food were shared by need alone
 * @param pastStanding null if it has no past
 * @param standings at the end of each coming month
 * @param fairFrom the month from which it stays near its fairshare, if there is one
 */
public record CountyPath(
    String id,
    String name,
    double pounds,
    double plainShare,
    @Nullable Double pastStanding,
    List<Double> standings,
    @Nullable YearMonth fairFrom,
    String sentence) {

  public double lastStanding() {
    return standings.get(standings.size() - 1);
  }

  /** Whether a standing is below the fairshare by more than chance would put it. */
  public static boolean isBehind(@Nullable Double standing) {
    return standing != null && standing < 1 - CountyPaths.NEAR;
  }

  /** For each county that has demand, with the one that is furthest behind first. */
  public static List<CountyPath> of(OutlookProblem problem, List<OutlookMonth> months) {
    CountyPaths paths = new CountyPaths(problem, months);
    return problem.counties().stream()
        .filter(county -> county.allDemand() > 0)
        .map(paths::of)
        .sorted(Comparator.comparingDouble(path -> requireNonNullElse(path.pastStanding, 1.0)))
        .toList();
  }
}
