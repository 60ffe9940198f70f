package org.fairshare.report.agencies;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;

/**
 * A run's plan, carried down to the agencies that it froze.
 *
 * @param counties those of the scenario, with or without agencies
 * @param outside the agencies in none of them
 */
record Allocation(
    Fact.RunSolved run, List<CountyAllocation> counties, List<Roster.Agency> outside) {
  static Allocation of(Fact.RunSolved run, Roster roster) {

    Set<String> planned = run.scenario().demandByCounty().keySet();
    return new Allocation(
        run,
        CountyAllocation.of(run.scenario(), run.plan(), roster),
        roster.agencies().stream().filter(agency -> !planned.contains(agency.county())).toList());
  }

  Stream<AgencyShare> shares() {
    return counties.stream()
        .flatMap(county -> county.shares().stream().map(share -> AgencyShare.of(county, share)));
  }

  boolean isMidMonth() {
    return run.scenario().totalAlreadyDelivered() > 0;
  }
}
