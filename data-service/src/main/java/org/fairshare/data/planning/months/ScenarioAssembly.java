package org.fairshare.data.planning.months;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Note;
import org.fairshare.domain.scenario.ProgramPounds;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.domain.scenario.Site;

/**
 * Puts a month's figures together as a scenario, or says all that the food bank must still supply.
 */
final class ScenarioAssembly {
  private static final int LONGEST_BANK_NAME = 150;

  private final MonthRecords records;
  private final FoodType foodType;
  private final OpeningBalances balances;
  private final boolean stretches;
  private final ProgramPounds programs;
  private final List<Problem> missing = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  private ScenarioAssembly(MonthRule rule) {
    records = rule.records();
    balances = rule.balances();
    stretches = rule.stretchesBranches();
    programs = rule.roster().programPounds();
    foodType = records.period().foodType();
  }

  /** Returns a scenario that has passed the same checks as one from a file, or throws. */
  static Scenario assemble(MonthRule rule, WhatIfPlaces supposed) {
    return new ScenarioAssembly(rule)
        .scenario(supposed.applyTo(rule.figures()), supposed.distances());
  }

  private Scenario scenario(MonthFigures figures, List<Distance> moreDistances) {
    requireSome(figures.counties(), "counties");
    requireSome(figures.branches(), "branches");
    List<County> counties = figures.counties().stream().map(this::county).toList();
    List<Branch> branches = figures.branches().stream().map(this::branch).toList();
    // A source with nothing to collect must not hold up the month for want of distances.
    List<NationalSource> sources =
        figures.sources().stream()
            .map(source -> NationalSource.at(source.site(), supply(source.site(), source.supply())))
            .filter(source -> source.supply() > 0)
            .toList();
    String bankName =
        records
            .bankName()
            .codePoints()
            .limit(LONGEST_BANK_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    Scenario scenario =
        new Scenario(
            bankName + ", " + records.period() + (isMidMonth() ? ", what is left" : ""),
            counties,
            branches,
            sources,
            RoadMiles.table(records, moreDistances, counties, sources, branches),
            records.settings().parameters(),
            notes,
            capacitiesFromHistory(figures),
            null,
            null,
            records.ledger().through(),
            programs.equals(ProgramPounds.NONE) ? null : programs);
    try {
      ScenarioReader.require(scenario);
    } catch (InvalidInputException invalid) {
      missing.addAll(invalid.problems());
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException(missing);
    }
    return withBudgetLeft(stretches ? stretched(scenario, figures) : scenario).planningWhatFits();
  }

  /** The capacities that come from history rise in proportion, until the supply fits. */
  private static Scenario stretched(Scenario scenario, MonthFigures figures) {
    Tally derived = new Tally();
    figures.branches().stream()
        .filter(branch -> branch.existing() && branch.capacity().restsOnHistory())
        .forEach(branch -> derived.add(branch.site().id(), branch.capacity().pounds()));
    double rise = Figures.ratio(scenario.poundsOver(), derived.total());
    return scenario.with(
        scenario.counties(),
        scenario.branches().stream()
            .map(
                branch ->
                    branch.withCapacity(
                        branch.capacity() + Math.ceil(rise * derived.of(branch.id()))))
            .toList());
  }

  private static List<String> capacitiesFromHistory(MonthFigures figures) {
    return Stream.concat(
            figures.counties().stream()
                .filter(county -> county.capacity().restsOnHistory())
                .map(county -> county.site().id()),
            figures.branches().stream()
                .filter(branch -> branch.capacity().restsOnHistory())
                .map(branch -> branch.site().id()))
        .toList();
  }

  /** What was spent is not recorded, so the budget shrinks with the food that is left to move. */
  private static Scenario withBudgetLeft(Scenario scenario) {
    Double budget = scenario.parameters().transportBudget();
    double moved = scenario.totalAlreadyDelivered();
    return budget == null || moved == 0
        ? scenario
        : scenario.with(
            scenario
                .parameters()
                .withTransportBudget(
                    Figures.cents(budget * scenario.totalFood() / (scenario.totalFood() + moved))));
  }

  private County county(MonthFigures.CountyFigures county) {
    Site site = county.site();
    double demand =
        require("counties", site, "demand", county.demand(), "import the county's count");
    double capacity =
        demand == 0 && county.demand().origin() != Figure.Origin.MISSING
            ? county.capacity().pounds()
            : require(
                "counties", site, "capacity", county.capacity(), "record its past distributions");
    return County.at(site, demand, capacity, supply(site, county.supply()))
        .withAlreadyDelivered(OpeningBalances.pounds(balances.alreadyDelivered(), site));
  }

  private Branch branch(MonthFigures.BranchFigures branch) {
    double capacity =
        require(
            "branches",
            branch.site(),
            "capacity",
            branch.capacity(),
            "record past distributions with their branch");
    double room =
        Figures.round(
            Math.max(0, capacity - OpeningBalances.pounds(balances.takenIn(), branch.site())), 2);
    return Branch.at(
            branch.site(),
            isMidMonth() ? room : capacity,
            branch.operatingCost(),
            branch.existing())
        .withOpeningStock(OpeningBalances.pounds(balances.openingStock(), branch.site()));
  }

  private double supply(Site site, Figure supply) {
    double pounds =
        isMidMonth() ? OpeningBalances.pounds(balances.supplyLeft(), site) : supply.pounds();
    if (supply.origin() == Figure.Origin.ESTIMATE && pounds > 0) {
      notes.add(new Note(site.id(), supply.explanation()));
    }
    return pounds;
  }

  private boolean isMidMonth() {
    return records.ledger().isMidMonth();
  }

  private double require(String kind, Site site, String name, Figure figure, String alternative) {
    if (figure.origin() == Figure.Origin.MISSING) {
      missing.add(
          new Problem(
              "%s/%s.%s.%s".formatted(kind, site.id(), name, foodType),
              null,
              "is missing for " + site.name() + ". " + figure.explanation(),
              "State it in pounds a month, or " + alternative + "."));
    }
    return figure.pounds();
  }

  private void requireSome(List<?> places, String kind) {
    if (places.isEmpty()) {
      missing.add(new Problem(kind, null, "are missing", "Add the food bank's " + kind + "."));
    }
  }
}
