package org.fairshare.report.agencies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.report.facts.Bank;

/**
 * A run's plan, carried down to the agencies that it froze.
 *
 * @param counties those of the scenario, with or without agencies
 * @param outside the agencies in none of them
 * @param had by agency, what the ledger shows for the month now, of all food from the branches
 * @param hadByProgram the same, for each program that the run has planned
 */
record Allocation(
    Fact.RunSolved run,
    List<CountyAllocation> counties,
    List<Roster.Agency> outside,
    List<ProgramPlan> programs,
    Map<String, Double> had,
    Map<String, Map<String, Double>> hadByProgram) {

  static Allocation of(Bank bank, Fact.RunSolved run) {
    Roster roster = bank.rosterOf(run);

    Set<String> planned = run.scenario().demandByCounty().keySet();
    SplitPounds ledger =
        Optional.ofNullable(run.period()).map(bank::agencyPoundsIn).orElse(SplitPounds.NONE);
    return new Allocation(
        run,
        CountyAllocation.of(run.scenario(), run.plan(), roster),
        roster.agencies().stream().filter(agency -> !planned.contains(agency.county())).toList(),
        roster.programs(),
        ledger.of(Pool.hauled(bank.programs())),
        roster.hauledPrograms().stream()
            .collect(
                Collectors.toMap(ProgramPlan::id, program -> ledger.of(Pool.of(program.id())))));
  }

  Stream<AgencyShare> shares() {
    return counties.stream()
        .flatMap(county -> county.shares().stream().map(share -> shareOf(county, share)));
  }

  AgencyShare shareOf(CountyAllocation county, CountyAllocation.Share share) {
    String agency = share.agency().id();
    List<AgencyShare.ProgramPart> parts = new ArrayList<>();
    for (ProgramPlan program : programs) {
      ProgramPlan.Part part = program.parts().get(agency);
      Map<String, Double> now = hadByProgram.get(program.id());
      if (part != null && now != null) {
        parts.add(
            new AgencyShare.ProgramPart(
                program.id(), part, Math.round(now.getOrDefault(agency, 0.0))));
      }
    }
    return AgencyShare.of(county, share, Math.round(had.getOrDefault(agency, 0.0)), parts);
  }

  boolean isMidMonth() {
    return run.scenario().totalAlreadyDelivered() > 0;
  }
}
