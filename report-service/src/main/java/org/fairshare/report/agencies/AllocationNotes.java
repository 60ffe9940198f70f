package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.facts.Bank;

/** What the reader of some plans' allocations must know. */
final class AllocationNotes {
  private static final int MOST_NAMED = 6;

  private AllocationNotes() {}

  static List<String> of(Bank bank, List<Allocation> allocations) {
    List<CountyAllocation> counties =
        allocations.stream().flatMap(allocation -> allocation.counties().stream()).toList();
    List<Roster.Agency> agencies =
        counties.stream()
            .flatMap(county -> county.shares().stream())
            .map(CountyAllocation.Share::agency)
            .toList();
    List<String> outside =
        allocations.stream()
            .flatMap(allocation -> allocation.outside().stream())
            .map(agency -> agency.name() + " (" + agency.id() + ")")
            .distinct()
            .toList();
    if (agencies.isEmpty() && outside.isEmpty()) {
      return List.of("No active agencies were on record when the plan was made.");
    }
    Stream<String> heldBack =
        allocations.stream().flatMap(allocation -> HeldBack.of(allocation).stream());
    Stream<String> caveats =
        Stream.of(
                counted(
                    agencies,
                    agency -> agency.weightBasis() == Roster.WeightBasis.HISTORY,
                    "For %s with no count of people served, that count is estimated from past"
                        + " distributions, which repeats any past unfairness."),
                counted(
                    agencies,
                    agency -> agency.weightBasis() == Roster.WeightBasis.MEDIAN,
                    "For %s with no count of people served and no history, that count is estimated"
                        + " as the median of the others."),
                counted(
                    agencies,
                    agency -> agency.capacityFromHistory() && agency.band() == null,
                    "For %s, a capacity comes from past distributions, and the true one may be"
                        + " higher. State it, or allow more with the setting for headroom."),
                named(
                    outside,
                    "No plan reaches these agencies, which lie outside the food bank's counties:"
                        + " %s."),
                named(
                    namesOf(counties, county -> county.shares().isEmpty() && county.pounds() > 0),
                    "These counties get food, but have no active agency to share it among: %s."),
                named(
                    namesOf(
                        counties,
                        county -> !county.shares().isEmpty() && county.unallocated() >= 1),
                    "The plan sends these counties more than their agencies can take: %s."))
            .flatMap(Optional::stream);
    return Stream.of(
            ledgerAgeOf(allocations).stream(),
            allocations.stream().flatMap(allocation -> unnamed(bank, allocation).stream()),
            allocations.stream().flatMap(ProgramNotes::of),
            heldBack,
            caveats)
        .flatMap(notes -> notes)
        .toList();
  }

  /** Says how much has gone to counties with agencies in shipments that name none of them. */
  private static Optional<String> unnamed(Bank bank, Allocation allocation) {
    Period period = allocation.run().period();
    if (period == null) {
      return Optional.empty();
    }
    Tally unnamed = new Tally();
    bank.countyPoundsIn(period).of(Pool.hauled(bank.programs())).forEach(unnamed::add);
    bank.agencies()
        .forEach(
            agency ->
                unnamed.add(
                    requireNonNull(agency.county()),
                    -allocation.had().getOrDefault(agency.id(), 0.0)));
    List<County> counties =
        allocation.counties().stream()
            .filter(county -> !county.shares().isEmpty() && unnamed.of(county.county().id()) >= 1)
            .map(CountyAllocation::county)
            .toList();
    // An agency that has moved leaves its entries with its old county, which would seem unnamed.
    double pounds =
        Math.min(
            unnamed.total(),
            counties.stream().mapToDouble(county -> unnamed.of(county.id())).sum());
    return pounds < 1
        ? Optional.empty()
        : Optional.of(
            "Shipments that name no agency have brought %s of %s food to %s. That counts toward the county, but is in no agency's limit, nor in what it has had. Name the agencies in the ledger."
                .formatted(
                    Figures.wholePounds(pounds),
                    period.foodType(),
                    Figures.some(counties.stream().map(County::name).toList(), MOST_NAMED)));
  }

  /** That of the plan whose ledger was oldest. */
  static Optional<String> ledgerAgeOf(List<Allocation> allocations) {
    return Scenario.ledgerAgeOf(
        allocations.stream().map(allocation -> allocation.run().scenario()));
  }

  private static Optional<String> counted(
      List<Roster.Agency> agencies, Predicate<Roster.Agency> test, String sentence) {
    long count = agencies.stream().filter(test).map(Roster.Agency::id).distinct().count();
    return count == 0
        ? Optional.empty()
        : Optional.of(sentence.formatted(Figures.count(count, "agency", "agencies")));
  }

  private static List<String> namesOf(
      List<CountyAllocation> counties, Predicate<CountyAllocation> test) {
    return counties.stream().filter(test).map(county -> county.county().name()).distinct().toList();
  }

  private static Optional<String> named(List<String> names, String sentence) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(sentence.formatted(Figures.some(names, MOST_NAMED)));
  }
}
