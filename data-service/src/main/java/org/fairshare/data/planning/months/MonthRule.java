package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.County;

/**
 * Works one food type's records out, step by step: the supply and the stock, then the programs,
 * then the agencies' limits, which follow the food, and then the counties'. It can do the last
 * three for other months too.
 */
public final class MonthRule {
  private final MonthRecords records;
  private final Derivations derive;
  private final Rosters rosters;
  private final Warehouses warehouses;
  private final ProgramRule programs;
  private final MonthFood food;
  private final Roster roster;

  MonthRule(MonthRecords records) {
    this.records = records;
    derive = new Derivations(records);
    rosters = new Rosters(records);
    warehouses = new Warehouses(records);
    programs = new ProgramRule(records, warehouses, rosters, derive);
    MonthFood all = MonthFood.of(records, warehouses, new SupplyEstimate(records));
    List<ProgramPlan> plans = programs.inItsOwnMonth(all.left());
    food = all.less(plans.stream().mapToDouble(ProgramPlan::fromShared).sum());
    double delivered =
        records.counties().stream().mapToDouble(county -> deliveredTo(county.id())).sum();
    Map<String, Double> had = records.ledger().distributedToAgencies();
    roster =
        rosters.in(
            records.period().month(),
            records.agencies().active().stream()
                .map(agency -> agency.havingHad(had.getOrDefault(agency.id(), 0.0)))
                .toList(),
            history(),
            food.left() + delivered,
            plans);
  }

  /** Whether the agencies of any county have bands. */
  public boolean hasBands() {
    return rosters.hasBands();
  }

  public AgencyHistory history() {
    return records.agencies().history();
  }

  /** With the limits of the records' own month. */
  public Roster roster() {
    return roster;
  }

  /** By county, going by the count of people that holds in a month, and with no surge. */
  public Map<String, Double> demandIn(YearMonth month) {
    return records.counties().stream()
        .collect(
            Collectors.toMap(
                Stored::id, county -> derive.ordinaryDemand(county.details(), month).pounds()));
  }

  public double surgeIn(String county, YearMonth month) {
    return records.surges().factor(county, month);
  }

  /** What the programs that count have brought a county in the twelve months of history. */
  public double pastFromPrograms(String county) {
    return records.programs().stream()
        .filter(own -> own.program().counts())
        .mapToDouble(own -> own.byCounty().totalFor(county))
        .sum();
  }

  /** For a later month, which opens with what these plans of the month before it leave. */
  public List<ProgramPlan> programsAfter(
      List<ProgramPlan> before, YearMonth month, double sharedFood) {
    return programs.after(before, month, sharedFood);
  }

  /** The counties and the agencies of a whole month, in which they have had nothing yet. */
  public record Limits(List<County> counties, Roster roster) {}

  /**
   * For any month, with this history behind it this much shared food, and these programs beside it.
   */
  public Limits limitsIn(
      YearMonth month,
      AgencyHistory history,
      double sharedFood,
      List<ProgramPlan> plans,
      Predicate<String> takesPart) {
    Roster then =
        rosters.in(
            month,
            records.agencies().active().stream()
                .filter(agency -> takesPart.test(agency.id()))
                .toList(),
            history,
            sharedFood,
            plans);
    return new Limits(
        countiesIn(month, then, county -> 0).stream()
            .map(
                county ->
                    County.at(
                        county.site(), county.demand().pounds(), county.capacity().pounds(), 0))
            .toList(),
        then);
  }

  MonthRecords records() {
    return records;
  }

  Warehouses warehouses() {
    return warehouses;
  }

  OpeningBalances balances() {
    return food.balances();
  }

  /** Of the whole month. */
  double allSupply() {
    return food.allSupply();
  }

  /**
   * Whether a branch's history is no limit on it. It shows only what the branch has shipped, which
   * says little once its agencies have limits of their own, or another branch has closed.
   */
  boolean stretchesBranches() {
    Set<String> open = records.branches().stream().map(Stored::id).collect(Collectors.toSet());
    return hasBands() || !open.containsAll(records.branchHistory().averages().keySet());
  }

  MonthFigures figures() {
    return new MonthFigures(
        countiesIn(records.period().month(), roster, this::deliveredTo),
        records.branches().stream()
            .map(
                branch ->
                    new MonthFigures.BranchFigures(
                        branch.details().site(branch.id()),
                        warehouses.capacityOf(branch.id()),
                        branch.details().operatingCost(),
                        branch.details().existing()))
            .toList(),
        records.sources().stream()
            .map(
                source ->
                    new MonthFigures.SourceFigures(
                        source.details().site(source.id()), supplyOf(source.id())))
            .toList());
  }

  private List<MonthFigures.CountyFigures> countiesIn(
      YearMonth month, Roster agencies, ToDoubleFunction<String> delivered) {
    Map<String, List<Roster.Agency>> byCounty = agencies.byCounty();
    List<MonthFigures.CountyFigures> counties = new ArrayList<>();
    for (Stored<CountyDetails> county : records.counties()) {
      String id = county.id();
      Figure demand = derive.demand(county, month);
      Figure capacity =
          derive.capacity(
              county,
              month,
              byCounty.getOrDefault(id, List.of()),
              rosters.hasBandsIn(id),
              delivered.applyAsDouble(id),
              agencies.hauledPrograms().stream()
                  .mapToDouble(plan -> plan.byCounty().getOrDefault(id, 0.0))
                  .sum(),
              demand);
      counties.add(
          new MonthFigures.CountyFigures(
              county.details().site(id), demand, capacity, supplyOf(id)));
    }
    return counties;
  }

  private Figure supplyOf(String place) {
    return requireNonNull(food.supply().get(place));
  }

  private double deliveredTo(String county) {
    return records.ledger().distributed().getOrDefault(county, 0.0);
  }
}
