package org.fairshare.data.planning.runs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Scenario;

/** A run's plan with what it was made from. It must be a feasible one. */
record FrozenPlan(Scenario scenario, Plan plan, Roster roster) {
  /** What an agency has had and what it is still to get are each rounded to a whole pound. */
  private static final double ROUNDING = 2;

  /** Nobody would approve a month again for less. */
  private static final double NEGLIGIBLE = 0.005;

  /**
   * Whether somebody would end the month with other pounds, or get them from another branch, or the
   * same work would cost another sum. Shipments that go as planned change none of these.
   */
  boolean differsFrom(FrozenPlan other) {
    return differ(plan.monthByCounty(scenario), other.plan.monthByCounty(other.scenario))
        || differ(limits(), other.limits())
        || differ(programLimits(), other.programLimits())
        || movesAnAgencyFrom(other)
        || differ(plan.cost().operating(), other.plan.cost().operating())
        || (haulsTheSameAs(other)
            && differ(plan.cost().transport(), other.plan.cost().transport()));
  }

  private Map<String, Double> limits() {
    return CountyAllocation.of(scenario, plan, roster).stream()
        .flatMap(county -> county.shares().stream())
        .collect(
            Collectors.toMap(
                share -> share.agency().id(),
                share -> share.agency().alreadyDelivered() + share.pounds()));
  }

  private Map<String, Double> programLimits() {
    Map<String, Double> limits = new HashMap<>();
    roster
        .hauledPrograms()
        .forEach(
            program ->
                program
                    .parts()
                    .forEach(
                        (agency, part) ->
                            limits.put(program.id() + "/" + agency, (double) part.monthPounds())));
    return limits;
  }

  private boolean movesAnAgencyFrom(FrozenPlan other) {
    Map<String, String> before = other.branches();
    return branches().entrySet().stream()
        .anyMatch(now -> !before.getOrDefault(now.getKey(), now.getValue()).equals(now.getValue()));
  }

  private Map<String, String> branches() {
    return roster.agencies().stream()
        .filter(agency -> agency.branch() != null)
        .collect(Collectors.toMap(Roster.Agency::id, agency -> requireNonNull(agency.branch())));
  }

  /** A later plan has less of the month left to haul, and so costs less with nothing changed. */
  private boolean haulsTheSameAs(FrozenPlan other) {
    return scenario.totalAlreadyDelivered() == other.scenario.totalAlreadyDelivered()
        && !differ(scenario.totalSupply(), other.scenario.totalSupply());
  }

  private static boolean differ(Map<String, Double> one, Map<String, Double> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .anyMatch(id -> differ(one.getOrDefault(id, 0.0), other.getOrDefault(id, 0.0)));
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > Math.max(ROUNDING, NEGLIGIBLE * Math.max(one, other));
  }
}
