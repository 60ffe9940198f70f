package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.ProgramSharing;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramHistory;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Period;

/** Plans the programs of one food type, for the records' own month or for one after it. */
final class ProgramRule {
  /** Where a program stands in some month. The maps are what agencies and counties have had. */
  private record Position(
      ProgramRecords records,
      double food,
      Map<String, Double> had,
      Map<String, Double> hadByCounty) {}

  private final MonthRecords records;
  private final Warehouses warehouses;
  private final Rosters rosters;
  private final Derivations derive;

  /** Counties then stand in for the agencies. */
  private final boolean hasNoAgencies;

  ProgramRule(MonthRecords records, Warehouses warehouses, Rosters rosters, Derivations derive) {
    this.records = records;
    this.warehouses = warehouses;
    this.rosters = rosters;
    this.derive = derive;
    hasNoAgencies = records.agencies().counties().isEmpty();
  }

  List<ProgramPlan> inItsOwnMonth(double sharedFood) {
    return plan(
        records.period().month(),
        records.programs().stream().map(this::positionOf).toList(),
        sharedFood,
        records.ledger().distributedToAgencies(),
        records.ledger().distributed());
  }

  /** For a month that opens with what these plans of the month before leave. */
  List<ProgramPlan> after(List<ProgramPlan> before, YearMonth month, double sharedFood) {
    Tally left = new Tally();
    before.forEach(plan -> left.add(plan.id(), plan.left()));
    List<Position> positions = new ArrayList<>();
    for (ProgramRecords own : records.programs()) {
      double supply =
          new UsualSupply(
                  records.settings().estimateSupply() ? own.forecast().in(month) : 0,
                  own.receivedHistory().averages())
              .totalWith(own.pledged().in(month));
      positions.add(
          new Position(
              own,
              warehouses.store().carried(left.of(own.program().id())) + supply,
              Map.of(),
              Map.of()));
    }
    return plan(month, positions, sharedFood, Map.of(), Map.of());
  }

  private Position positionOf(ProgramRecords own) {
    MonthRecords month = own.within(records);
    double food =
        own.program().kind().isPlannedApart()
            ? MonthFood.of(month, warehouses, new SupplyEstimate(month, Optional.empty())).left()
            : 0;
    return new Position(
        own,
        food,
        hasNoAgencies ? own.ledger().distributed() : own.ledger().distributedToAgencies(),
        own.ledger().distributed());
  }

  private List<ProgramPlan> plan(
      YearMonth month,
      List<Position> positions,
      double sharedFood,
      Map<String, Double> sharedHad,
      Map<String, Double> sharedHadByCounty) {
    if (positions.isEmpty()) {
      return List.of();
    }
    List<County> counties =
        records.counties().stream()
            .map(
                county ->
                    County.at(
                            county.details().site(county.id()),
                            derive.demand(county, month).pounds(),
                            county
                                .details()
                                .capacity()
                                .getOrDefault(
                                    records.period().foodType(), Double.POSITIVE_INFINITY),
                            0)
                        .withAlreadyDelivered(sharedHadByCounty.getOrDefault(county.id(), 0.0)))
            .toList();
    List<ProgramSharing.Taker> takers =
        hasNoAgencies
            ? counties.stream()
                .map(
                    county ->
                        new ProgramSharing.Taker(
                            county.id(),
                            county.id(),
                            1,
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            0))
                .toList()
            : rosters.takersIn(month, sharedHad);
    Map<Boolean, List<Position>> arePlanned =
        positions.stream()
            .collect(
                Collectors.partitioningBy(
                    position -> position.records.program().kind().isPlannedApart()));
    List<ProgramSharing.Offer> offers =
        arePlanned.getOrDefault(true, List.of()).stream()
            .map(position -> offerOf(position, month))
            .toList();
    return Stream.concat(
            ProgramSharing.of(offers, counties, takers, sharedFood, records.settings().step())
                .stream(),
            arePlanned.getOrDefault(false, List.of()).stream().map(this::expectedOf))
        .filter(plan -> plan.food() > 0 || plan.shortage() > 0 || !plan.byCounty().isEmpty())
        .toList();
  }

  private ProgramSharing.Offer offerOf(Position position, YearMonth month) {
    Program program = position.records.program();
    ProgramHistory history =
        hasNoAgencies ? position.records.byCounty() : position.records.byAgency();
    Set<String> members =
        hasNoAgencies
            ? records.counties().stream().map(Stored::id).collect(Collectors.toSet())
            : records.agencies().membersOf(program.id());
    Map<String, Double> commitments = new HashMap<>();
    if (program.kind() == ProgramKind.COMMITTED) {
      commitments.putAll(history.commitmentsIn(month));
      // Where agencies have agreements, one that has left the program is owed nothing.
      commitments.keySet().removeIf(agency -> !members.isEmpty() && !members.contains(agency));
      commitments.putAll(
          records
              .agencies()
              .commitmentsOf(program.id(), new Period(month, records.period().foodType())));
    }
    return new ProgramSharing.Offer(
        program,
        position.food,
        members,
        commitments,
        history.usual(),
        position.had,
        position.hadByCounty);
  }

  private ProgramPlan expectedOf(Position position) {
    ProgramRecords own = position.records;
    return ProgramPlan.ofDirect(
        own.program(),
        own.byAgency().usual(),
        position.had,
        own.byCounty().usual(),
        position.hadByCounty);
  }
}
