package org.fairshare.report.scorecard;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.Span;
import org.fairshare.report.maps.FlowMap;
import org.fairshare.report.outlooks.OutlookReport;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Meals for each person in need, by county, over four quarters. */
public record Scorecard(
    YearMonth from,
    YearMonth to,
    @Schema(description = "How many of the twelve have distributions") int monthsWithData,
    NeedMeasure needMeasure,
    @Schema(description = "Of the counties that have a count, together. Null if there are none.")
        @Nullable Double mealsPerPerson,
    @Schema(description = "The setting `mealsTarget`") @Nullable Double target,
    @Schema(description = "The target for the months on record, else the food bank's mean")
        double goal,
    @Schema(description = "The first is the headline") List<String> sentences,
    List<String> notes,
    @Schema(description = "Whether an outlook that gives the plans' pounds follows on these months")
        boolean goesByAnOutlook,
    @Schema(description = "The least served comes first") List<CountyScore> counties,
    @Schema(description = "Those that count, and are not shared") List<ScoredProgram> programs,
    @Schema(
            description =
                "Of all counties together, for up to twelve quarters that are wholly on record")
        List<Quarter> trend,
    @Schema(description = "The counties for a map. A fill is the part of the goal.")
        List<FlowMap.MapPlace> places)
    implements Report {

  private static final int TREND_QUARTERS = 12;
  private static final int QUARTER = 3;

  public record CountyScore(
      String id,
      String name,
      double pounds,
      double meals,
      @Nullable Long peopleInNeed,
      @Nullable Double mealsPerPerson,
      @Schema(description = "What it lacks of the goal") double poundsShort,
      @Schema(description = "The month with which the outlook has it at the goal, if it is short")
          @Nullable YearMonth closesIn,
      List<Quarter> quarters,
      @Schema(description = "Pounds by a program's id. The rest is shared food.")
          Map<String, Double> byProgram) {}

  public record Quarter(
      YearMonth from,
      YearMonth to,
      int monthsWithData,
      double pounds,
      @Nullable Double mealsPerPerson) {}

  public record ScoredProgram(String id, String name) {}

  /**
   * Up to the last whole month on record that is not after this one. Empty if it would say nothing.
   */
  public static Optional<Scorecard> upTo(
      Bank bank, YearMonth month, Optional<OutlookReport> outlook) {
    MealLedger ledger = new MealLedger(bank);
    return ledger
        .lastWholeMonthUpTo(month)
        .map(last -> of(bank, ledger, last, outlook))
        .filter(card -> card.mealsPerPerson != null);
  }

  static Scorecard of(Bank bank, MealLedger ledger, YearMonth to, Optional<OutlookReport> outlook) {
    Span year = Span.yearTo(to, null);
    Goal goal = new Goal(bank, ledger, year);
    double poundsEach = goal.pounds();
    Optional<Map<String, YearMonth>> reached =
        outlook
            .filter(
                ahead ->
                    ahead.followsThePlans()
                        && ahead.problem().firstMonth().equals(to.plusMonths(1)))
            .map(goal::reachedBy);
    Map<String, Long> people = ledger.peopleIn(to);
    Map<String, Map<String, Double>> byProgram = ledger.byProgram(year);
    List<CountyScore> counties = new ArrayList<>();
    for (Fact.CountyDescribed county : bank.counties().values()) {
      String id = county.id();
      Long count = people.get(id);
      double pounds = ledger.pounds(id, year);
      double lack =
          count == null ? 0 : Math.max(0, Math.rint(poundsEach * (double) count - pounds));
      counties.add(
          new CountyScore(
              id,
              county.name(),
              pounds,
              bank.meals(pounds),
              count,
              ledger.mealsEach(pounds, count),
              lack,
              reached.filter(any -> lack > 0).map(months -> months.get(id)).orElse(null),
              quartersTo(to, Span.YEAR / QUARTER)
                  .map(
                      span ->
                          new Quarter(
                              span.first(),
                              span.last(),
                              ledger.monthsWithData(span),
                              ledger.pounds(id, span),
                              ledger.mealsEach(ledger.pounds(id, span), count)))
                  .toList(),
              byProgram.getOrDefault(id, Map.of())));
    }
    counties.sort(
        Comparator.comparingDouble(
            county -> requireNonNullElse(county.mealsPerPerson, Double.POSITIVE_INFINITY)));
    int months = ledger.monthsWithData(year);
    Double mean = months == 0 ? null : together(ledger, year).mealsPerPerson;
    double meals = Figures.round(poundsEach / bank.poundsPerMeal(), 4);
    ScorecardWords words = new ScorecardWords(bank, to, months, counties);
    return new Scorecard(
        year.first(),
        to,
        months,
        bank.needMeasure(),
        mean,
        bank.mealsTarget().orElse(null),
        meals,
        words.sentences(mean, meals, reached.isPresent()),
        words.notes(),
        reached.isPresent(),
        counties,
        bank.programs().stream()
            .filter(
                program ->
                    byProgram.values().stream().anyMatch(own -> own.containsKey(program.id())))
            .map(program -> new ScoredProgram(program.id(), program.name()))
            .toList(),
        quartersTo(to, TREND_QUARTERS)
            .filter(span -> ledger.monthsWithData(span) == QUARTER)
            .map(span -> together(ledger, span))
            .toList(),
        counties.stream()
            .map(
                county ->
                    FlowMap.countyOf(
                        county.id,
                        county.name,
                        county.mealsPerPerson == null
                            ? null
                            : Figures.ratio(county.mealsPerPerson, meals)))
            .toList());
  }

  /** Oldest first. */
  private static Stream<Span> quartersTo(YearMonth to, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> to.minusMonths((long) QUARTER * (count - 1 - i)))
        .map(last -> new Span(last.minusMonths(QUARTER - 1), last, null));
  }

  private static Quarter together(MealLedger ledger, Span span) {
    Map<String, Long> people = ledger.peopleIn(span.last());
    double pounds =
        Figures.round(
            people.keySet().stream().mapToDouble(county -> ledger.pounds(county, span)).sum(), 2);
    return new Quarter(
        span.first(),
        span.last(),
        ledger.monthsWithData(span),
        pounds,
        ledger.mealsEach(pounds, people.values().stream().mapToLong(Long::longValue).sum()));
  }

  @Override
  public List<Table<?>> tables() {
    Table<CountyScore> table =
        Table.of("Counties", counties)
            .text("County id", CountyScore::id)
            .text("County", CountyScore::name)
            .number("Distributed", Unit.POUNDS, CountyScore::pounds)
            .number("Meals", Unit.COUNT, CountyScore::meals)
            .number("People in need", Unit.COUNT, CountyScore::peopleInNeed)
            .number("Meals a person", Unit.MEALS_EACH, CountyScore::mealsPerPerson)
            .number("Goal", Unit.MEALS_EACH, county -> goal)
            .number("Short", Unit.POUNDS, CountyScore::poundsShort)
            .text("At the goal by", CountyScore::closesIn);
    IntStream.range(0, Span.YEAR / QUARTER)
        .forEach(
            i ->
                table.number(
                    "Meals a person, quarter to " + from.plusMonths((long) QUARTER * (i + 1) - 1),
                    Unit.MEALS_EACH,
                    county -> county.quarters.get(i).mealsPerPerson));
    programs.forEach(
        program ->
            table.number(
                "Of the pounds, " + program.id,
                Unit.POUNDS,
                county -> county.byProgram.getOrDefault(program.id, 0.0)));
    return List.of(
        table,
        Table.of("Trend", trend)
            .text("From", Quarter::from)
            .text("To", Quarter::to)
            .number("Distributed", Unit.POUNDS, Quarter::pounds)
            .number("Meals a person", Unit.MEALS_EACH, Quarter::mealsPerPerson),
        Table.of("Notes", Stream.concat(sentences.stream(), notes.stream()).toList())
            .text("Note", note -> note));
  }
}
