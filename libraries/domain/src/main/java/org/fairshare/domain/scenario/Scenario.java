package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * One food bank, one month and one food type: all that a plan depends on.
 *
 * @param notes remarks for the reader, such as which supply is an estimate
 * @param capacitiesFromHistory the ids of the counties and branches whose capacity was derived from
 *     past distributions, so that they may be able to take more. Plans do not depend on it.
 * @param outlook null unless the outlook steers the month
 * @param allotment null unless the pounds were worked out before the plan
 * @param ledgerThrough the last day of the ledger that it was made from. Plans do not depend on it.
 * @param programs null unless programs bring food too. The allotment has counted them.
 */
@Buildable
public record Scenario(
    String name,
    List<County> counties,
    List<Branch> branches,
    List<NationalSource> nationalSources,
    List<Distance> distances,
    Parameters parameters,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Note> notes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> capacitiesFromHistory,
    @Nullable Steering outlook,
    @Nullable Allotment allotment,
    @Nullable LocalDate ledgerThrough,
    @Nullable ProgramPounds programs)
    implements ScenarioBuilder.With {

  public Scenario {
    counties = List.copyOf(counties);
    branches = List.copyOf(branches);
    nationalSources = List.copyOf(nationalSources);
    distances = List.copyOf(distances);
    notes = List.copyOf(requireNonNullElse(notes, List.of()));
    capacitiesFromHistory = List.copyOf(requireNonNullElse(capacitiesFromHistory, List.of()));
  }

  public ProgramPounds fromPrograms() {
    return requireNonNullElse(programs, ProgramPounds.NONE);
  }

  public boolean hasCapacityFromHistory(Place place) {
    return capacitiesFromHistory.contains(place.id());
  }

  public double totalSupply() {
    return counties.stream().mapToDouble(County::localSupply).sum()
        + nationalSources.stream().mapToDouble(NationalSource::supply).sum();
  }

  /** What waits at each county and national source, by its id. */
  public Map<String, Double> supplyByPlace() {
    Map<String, Double> supply = new LinkedHashMap<>();
    counties.forEach(county -> supply.put(county.id(), county.localSupply()));
    nationalSources.forEach(source -> supply.put(source.id(), source.supply()));
    return supply;
  }

  /** All that a plan either delivers or wastes: the supply, and the opening stock. */
  public double totalFood() {
    return totalSupply() + branches.stream().mapToDouble(Branch::openingStock).sum();
  }

  /** The pounds that all branches together can take in. */
  public double totalRoom() {
    return branches.stream().mapToDouble(Branch::capacity).sum();
  }

  /** The supply that does not fit the branches. */
  public double poundsOver() {
    // Sums of decimal pounds differ a little through rounding alone.
    return Math.max(0, Figures.round(totalSupply() - totalRoom(), 4));
  }

  /** The last day of the oldest ledger that any of them was made from. */
  public static Optional<LocalDate> oldestLedgerOf(Stream<Scenario> scenarios) {
    return scenarios
        .flatMap(scenario -> Stream.ofNullable(scenario.ledgerThrough))
        .min(Comparator.naturalOrder());
  }

  /** Says how old that ledger is, for wherever their pounds are shown. */
  public static Optional<String> ledgerAgeOf(Stream<Scenario> scenarios) {
    return oldestLedgerOf(scenarios)
        .map(day -> "These pounds go by the ledger up to " + Figures.date(day) + ".");
  }

  public Optional<String> ledgerAge() {
    return ledgerAgeOf(Stream.of(this));
  }

  /** The opening stock, and as much of the supply as the branches can take in. */
  public double shippablePounds() {
    return totalFood() - poundsOver();
  }

  /** The allotment, if a plan must deliver it. With a trade-off it is only a yardstick. */
  public Optional<Allotment> fixedPounds() {
    return Optional.ofNullable(allotment).filter(any -> parameters.sendsAllEvenly());
  }

  /** The supply that must go to given branches. A hub collects all of it instead. */
  public List<Allotment.FixedLane> fixedArrivals() {
    return fixedPounds()
        .filter(any -> parameters.hub() == null)
        .map(Allotment::arrivals)
        .orElse(List.of());
  }

  /** A shuttle can then run between any two. */
  public boolean knowsMilesBetweenBranches() {
    Mileage mileage = new Mileage(distances);
    return branches.stream()
        .allMatch(
            from -> branches.stream().allMatch(to -> from.equals(to) || mileage.knows(from, to)));
  }

  public double totalAlreadyDelivered() {
    return counties.stream().mapToDouble(County::alreadyDelivered).sum();
  }

  /** Whether the month has any food, be it still to deliver or delivered already. */
  public boolean hasFoodInTheMonth() {
    return totalFood() > 0 || totalAlreadyDelivered() > 0 || fromPrograms().allPlanned() > 0;
  }

  public double totalDemand() {
    return counties.stream().mapToDouble(County::demand).sum();
  }

  public List<County> countiesWithDemand() {
    return counties.stream().filter(County::hasDemand).toList();
  }

  /** Every county, branch and source, by its id. */
  public Map<String, Place> placesById() {
    return Stream.of(counties, branches, nationalSources)
        .<Place>flatMap(List::stream)
        .collect(Collectors.toMap(Place::id, place -> place));
  }

  public Map<String, Double> demandByCounty() {
    return counties.stream().collect(Collectors.toMap(County::id, County::demand));
  }

  /** The branches that are open in every plan. */
  public List<Branch> standingBranches() {
    return branches.stream()
        .filter(branch -> branch.existing() || branch.id().equals(parameters.hub()))
        .toList();
  }

  public Optional<Branch> hub() {
    return branches.stream().filter(branch -> branch.id().equals(parameters.hub())).findFirst();
  }

  /**
   * The county whose capacity is the smallest part of its demand: it caps the lowest fill. There is
   * none if full counties are exempt.
   */
  public Optional<County> bottleneck() {
    return parameters.exemptFullCounties()
        ? Optional.empty()
        : countiesWithDemand().stream().min(Comparator.comparingDouble(County::highestFill));
  }

  /**
   * How high the counties' capacities let the floor go, which is the fill that K is measured from.
   * With no bottleneck, it can rise until the last county is full.
   */
  public double highestFloor() {
    return bottleneck()
        .map(County::highestFill)
        .orElseGet(
            () -> countiesWithDemand().stream().mapToDouble(County::highestFill).max().orElse(0));
  }

  public Scenario with(Parameters other) {
    return ScenarioBuilder.builder(this).parameters(other).build();
  }

  public Scenario with(List<County> otherCounties, List<Branch> otherBranches) {
    return ScenarioBuilder.builder(this).counties(otherCounties).branches(otherBranches).build();
  }

  /** This scenario; but if its supply does not fit the branches, one that may leave some behind. */
  public Scenario planningWhatFits() {
    return poundsOver() > 0 ? with(parameters.withCollectAll(false)) : this;
  }
}
