package org.fairshare.report.fairshare;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** A null figure has nothing to be measured on: no demand, count, plan or actuals. */
public record CountyShare(
    String id,
    String name,
    double demand,
    @Nullable Long peopleInPoverty,
    @Nullable Long foodInsecurePeople,
    double fairshare,
    @Schema(description = "For the whole month, with what it has already had")
        @Nullable Double plannedPounds,
    @Schema(description = "What it had before the plan") @Nullable Double alreadyDeliveredPounds,
    @Nullable Double fill,
    @Nullable Double plannedShare,
    @Nullable Double plannedDeviation,
    @Schema(description = "Planned for each person in poverty") @Nullable Double poundsPerPerson,
    @Nullable Double poundsPerFoodInsecurePerson,
    @Nullable Double meals,
    @Nullable Double actualPounds,
    @Nullable Double actualFill,
    @Nullable Double actualShare,
    @Nullable Double actualDeviation,
    @Schema(description = "The most that the plan could give it") @Nullable Double capacity,
    @Schema(description = "True if the run marked it as derived from past distributions")
        boolean capacityFromHistory) {

  /** Each of the food bank's counties that the actual figures cover. */
  public static List<CountyShare> unplanned(Bank bank, YearMonth month, Equity actual) {
    return bank.counties().values().stream()
        .filter(county -> actual.covers(county.id()))
        .map(county -> unplanned(bank, county.id(), county.name(), month, actual))
        .toList();
  }

  private static CountyShare unplanned(
      Bank bank, String id, String name, YearMonth month, Equity actual) {
    return new CountyShare(
        id,
        name,
        actual.demand(id),
        bank.people(NeedMeasure.POVERTY, id, month).orElse(null),
        bank.people(NeedMeasure.FOOD_INSECURITY, id, month).orElse(null),
        actual.fairshare(id),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        Figures.round(actual.pounds(id), 2),
        actual.fill(id).orElse(null),
        actual.share(id).orElse(null),
        actual.deviation(id).orElse(null),
        null,
        false);
  }

  /** Those that have the fill, which is the planned or the actual one. */
  public static List<CountyShare> leastServedFirst(
      List<CountyShare> counties, Function<CountyShare, @Nullable Double> fill) {
    return counties.stream()
        .filter(county -> fill.apply(county) != null)
        .sorted(Comparator.comparingDouble(county -> requireNonNull(fill.apply(county))))
        .toList();
  }

  /** Some of its pounds, for each person that the measure counts. */
  public @Nullable Double forEachPerson(NeedMeasure measure, @Nullable Double pounds) {
    Long people =
        switch (measure) {
          case POVERTY -> peopleInPoverty;
          case FOOD_INSECURITY -> foodInsecurePeople;
        };
    return people == null || people == 0 || pounds == null ? null : pounds / people;
  }

  /** Columns that a report may lack come last, so that the others keep their places. */
  public static Table<CountyShare> table(List<CountyShare> counties, @Nullable String note) {
    Table<CountyShare> table = table(counties).noting(note);
    if (counties.stream().anyMatch(county -> county.capacity != null)) {
      table
          .number("Capacity", Unit.POUNDS, CountyShare::capacity)
          .text("Capacity from history", county -> county.capacityFromHistory ? "yes" : null);
    }
    if (counties.stream().anyMatch(county -> county.foodInsecurePeople != null)) {
      table
          .number("Food-insecure people", Unit.COUNT, CountyShare::foodInsecurePeople)
          .number(
              "Planned for each food-insecure person",
              Unit.POUNDS_EACH,
              CountyShare::poundsPerFoodInsecurePerson);
    }
    return table;
  }

  private static Table<CountyShare> table(List<CountyShare> counties) {
    return Table.of("Counties", counties)
        .text("County id", CountyShare::id)
        .text("County", CountyShare::name)
        .number("Demand", Unit.POUNDS, CountyShare::demand)
        .number("People in poverty", Unit.COUNT, CountyShare::peopleInPoverty)
        .number("Fairshare", Unit.FRACTION, CountyShare::fairshare)
        .number("Planned", Unit.POUNDS, CountyShare::plannedPounds)
        .number("Planned fill", Unit.FRACTION, CountyShare::fill)
        .number("Planned share", Unit.FRACTION, CountyShare::plannedShare)
        .number("Planned deviation", Unit.FRACTION, CountyShare::plannedDeviation)
        .number(
            "Planned for each person in poverty", Unit.POUNDS_EACH, CountyShare::poundsPerPerson)
        .number("Planned meals", Unit.COUNT, CountyShare::meals)
        .number("Actual", Unit.POUNDS, CountyShare::actualPounds)
        .number("Actual fill", Unit.FRACTION, CountyShare::actualFill)
        .number("Actual share", Unit.FRACTION, CountyShare::actualShare)
        .number("Actual deviation", Unit.FRACTION, CountyShare::actualDeviation)
        .number(
            "Of the planned, delivered before the plan",
            Unit.POUNDS,
            CountyShare::alreadyDeliveredPounds);
  }
}
