package org.fairshare.report.fairshare;

import java.util.List;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** A null figure has nothing to be measured on: no demand, count, deliveries or actuals. */
public record CountyShare(
    String id,
    String name,
    double demand,
    @Nullable Long peopleInPoverty,
    double fairshare,
    double plannedPounds,
    @Nullable Double fill,
    @Nullable Double plannedShare,
    @Nullable Double plannedDeviation,
    @Nullable Double poundsPerPerson,
    double meals,
    @Nullable Double actualPounds,
    @Nullable Double actualFill,
    @Nullable Double actualShare,
    @Nullable Double actualDeviation) {

  public static Table<CountyShare> table(List<CountyShare> counties) {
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
        .number("Actual deviation", Unit.FRACTION, CountyShare::actualDeviation);
  }
}
