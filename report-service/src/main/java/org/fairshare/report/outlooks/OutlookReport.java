package org.fairshare.report.outlooks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.outlook.CountyPath;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The year ahead: supply, deliveries and stock by month, and each county's way to its fairshare.
 */
public record OutlookReport(
    UUID id,
    @Schema(description = "How it differs from the records, if it does") @Nullable String whatIf,
    @Schema(
            description =
                "Whether its pounds are those that the month's plans will give, if agencies take"
                    + " what they are given")
        boolean followsThePlans,
    @Schema(description = "The first is the headline") List<String> sentences,
    List<String> notes,
    @Schema(description = "All food types together") List<FoodMonth> months,
    Map<String, List<FoodMonth>> byFoodType,
    @Schema(description = "The one that is furthest behind comes first") List<CountyPath> counties,
    List<OutlookWorkings.SupplyForecast> forecasts,
    @JsonIgnore @Schema(hidden = true) OutlookProblem problem,
    @JsonIgnore @Schema(hidden = true) Outlook outlook)
    implements Report {

  /** A solve that ran to its end is far closer than this. */
  static final double ROUGH_GAP = 1e-4;

  private record Delivery(OutlookMonth month, CountyPath county) {}

  static OutlookReport of(
      OutlookClient.Heading heading,
      OutlookProblem problem,
      Outlook outlook,
      OutlookWorkings workings) {
    List<FoodMonth> months = FoodMonth.of(problem, outlook, null);
    Map<String, List<FoodMonth>> byFoodType = new LinkedHashMap<>();
    problem
        .foodTypes()
        .keySet()
        .forEach(type -> byFoodType.put(type, FoodMonth.of(problem, outlook, type)));
    List<CountyPath> counties = CountyPath.of(problem, outlook.months());
    List<String> notes = new ArrayList<>(workings.notes());
    if (outlook.gap() > ROUGH_GAP) {
      notes.add("The solve was cut short, so fairer pounds may exist.");
    }
    return new OutlookReport(
        heading.id(),
        heading.whatIf(),
        problem.followsTheRule(),
        Headlines.of(months, byFoodType, counties),
        notes,
        months,
        byFoodType,
        counties,
        workings.forecasts(),
        problem,
        outlook);
  }

  /** All that a county is to get in each month, with what its programs bring. */
  public NavigableMap<YearMonth, Double> poundsTo(String county) {
    NavigableMap<YearMonth, Double> pounds = new TreeMap<>();
    outlook.months().forEach(month -> pounds.put(month.month(), month.poundsTo(county)));
    problem
        .months()
        .forEach(month -> pounds.merge(month.month(), month.fromPrograms(county), Double::sum));
    return pounds;
  }

  @Override
  public List<Table<?>> tables() {
    List<Map.Entry<String, FoodMonth>> typeMonths =
        byFoodType.entrySet().stream()
            .flatMap(type -> type.getValue().stream().map(month -> Map.entry(type.getKey(), month)))
            .toList();
    return List.of(
        FoodMonth.columns(Table.of("Months", months)).noting(whatIf),
        Table.of("Food types", typeMonths)
            .text("Food type", Map.Entry::getKey)
            .with(Map.Entry::getValue, FoodMonth::columns),
        Table.of("Counties", counties)
            .text("County id", CountyPath::id)
            .text("County", CountyPath::name)
            .number("To deliver", Unit.POUNDS, CountyPath::pounds)
            .number("Plain share", Unit.POUNDS, CountyPath::plainShare)
            .number("Part of its fairshare so far", Unit.FRACTION, CountyPath::pastStanding)
            .number("Part of its fairshare at the end", Unit.FRACTION, CountyPath::lastStanding)
            .text("At its fairshare from", CountyPath::fairFrom)
            .text("Why", CountyPath::sentence),
        pounds(),
        errors());
  }

  private Table<Delivery> pounds() {
    Table<Delivery> table =
        Table.of(
                "Pounds",
                outlook.months().stream()
                    .flatMap(month -> counties.stream().map(county -> new Delivery(month, county)))
                    .toList())
            .text("Month", row -> row.month.month())
            .text("County id", row -> row.county.id())
            .text("County", row -> row.county.name());
    byFoodType
        .keySet()
        .forEach(
            type ->
                table.number(type, Unit.POUNDS, row -> row.month.pounds(row.county.id(), type)));
    return table;
  }

  private Table<?> errors() {
    return Table.of(
            "Forecast errors",
            forecasts.stream()
                .flatMap(
                    forecast -> forecast.errors().stream().map(error -> Map.entry(forecast, error)))
                .toList())
        .text("Food type", row -> row.getKey().foodType())
        .text("Method", row -> row.getValue().name())
        .text("Chosen", row -> row.getKey().method() == row.getValue().method() ? "yes" : "no")
        .number("Mean error", Unit.FRACTION, row -> row.getValue().error())
        .number("Months tried", Unit.COUNT, row -> row.getValue().months());
  }
}
