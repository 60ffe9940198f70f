package org.fairshare.report.agencies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.report.facts.Bank;

/**
 * A run's plan, carried down to the agencies that it froze.
 *
 * @param counties those of the scenario, with or without agencies
 * @param outside the agencies in none of them
 * @param had by agency, what the ledger shows for the month now
 */
record Allocation(
    Fact.RunSolved run,
    List<CountyAllocation> counties,
    List<Roster.Agency> outside,
    Map<String, Double> had) {

  static Allocation of(Bank bank, Fact.RunSolved run) {
    Roster roster = bank.rosterOf(run);

    Set<String> planned = run.scenario().demandByCounty().keySet();
    return new Allocation(
        run,
        CountyAllocation.of(run.scenario(), run.plan(), roster),
        roster.agencies().stream().filter(agency -> !planned.contains(agency.county())).toList(),
        Optional.ofNullable(run.period()).map(bank::agencyActualsIn).orElse(Map.of()));
  }

  Stream<AgencyShare> shares() {
    return counties.stream()
        .flatMap(county -> county.shares().stream().map(share -> shareOf(county, share)));
  }

  AgencyShare shareOf(CountyAllocation county, CountyAllocation.Share share) {
    return AgencyShare.of(county, share, had.getOrDefault(share.agency().id(), 0.0));
  }

  boolean isMidMonth() {
    return run.scenario().totalAlreadyDelivered() > 0;
  }
}
