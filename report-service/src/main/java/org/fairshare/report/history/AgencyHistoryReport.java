package org.fairshare.report.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What each agency has really had over some months, beside what the plans gave it. Those that have
 * had least for each person served come first.
 */
public record AgencyHistoryReport(
    @Nullable FoodType foodType, List<String> months, List<AgencyYear> agencies, List<String> notes)
    implements Report {

  public record AgencyYear(
      String id,
      String name,
      String county,
      String countyName,
      boolean active,
      @Nullable Double peopleServed,
      double actual,
      @Schema(
              description =
                  "Null if no plan of these months knows the agency. One that follows the shipments"
                      + " does not count.")
          @Nullable Double planned,
      @Schema(
              description =
                  "The part of `actual` that is of months and food types with such a plan")
          @Nullable Double actualWhenPlanned,
      @Schema(description = "In an average month of those with distributions")
          @Nullable Double poundsPerPerson,
      @Schema(description = "Null for a month whose distributions name no agency")
          List<@Nullable Double> actualByMonth,
      List<@Nullable Double> plannedByMonth) {}

  private record AgencyInMonth(AgencyYear agency, int index) {}

  public static AgencyHistoryReport of(Bank bank, Span span) {
    List<AgencyMonthTotals> totals =
        bank.booksBetween(span.first(), span.last()).stream()
            .map(books -> AgencyMonthTotals.of(bank, books.month(), span.foodTypes()))
            .toList();
    List<AgencyYear> agencies =
        bank.agencies().stream()
            .map(agency -> yearOf(bank, agency, totals))
            .filter(agency -> agency.active() || agency.actual() != 0 || agency.planned() != null)
            .sorted(
                Comparator.comparing((AgencyYear agency) -> !agency.active())
                    .thenComparing(
                        agency ->
                            requireNonNullElse(agency.poundsPerPerson(), Double.POSITIVE_INFINITY)))
            .toList();
    List<String> notes = new ArrayList<>();
    Optional.ofNullable(bank.distributionsNote()).ifPresent(notes::add);
    if (totals.stream().noneMatch(AgencyMonthTotals::hasActuals)) {
      notes.add("No distribution of these months names an agency.");
    }
    long uncounted =
        agencies.stream()
            .filter(agency -> agency.active() && agency.peopleServed() == null)
            .count();
    if (uncounted > 0) {
      notes.add(
          "Pounds for each person need a count of the people served, which is missing for "
              + Figures.count(uncounted, "agency", "agencies")
              + ".");
    }
    return new AgencyHistoryReport(
        span.foodType(), span.months().stream().map(YearMonth::toString).toList(), agencies, notes);
  }

  private static AgencyYear yearOf(
      Bank bank, Fact.AgencyDescribed agency, List<AgencyMonthTotals> months) {
    String id = agency.id();
    String county = requireNonNull(agency.county());
    List<Optional<Double>> actual = months.stream().map(month -> month.actualOf(id)).toList();
    List<Optional<Double>> planned = months.stream().map(month -> month.plannedFor(id)).toList();
    double personMonths =
        requireNonNullElse(agency.peopleServed(), 0.0)
            * actual.stream().filter(Optional::isPresent).count();
    double pounds = sumOf(actual).orElse(0.0);
    return new AgencyYear(
        id,
        agency.name(),
        county,
        bank.nameOfCounty(county),
        agency.active(),
        agency.peopleServed(),
        pounds,
        sumOf(planned).orElse(null),
        sumOf(months.stream().map(month -> month.actualWhenPlannedOf(id)).toList()).orElse(null),
        personMonths > 0 ? Figures.round(pounds / personMonths, 2) : null,
        withNulls(actual),
        withNulls(planned));
  }

  private static Optional<Double> sumOf(List<Optional<Double>> months) {
    return months.stream()
        .flatMap(Optional::stream)
        .reduce(Double::sum)
        .map(pounds -> Figures.round(pounds, 2));
  }

  private static List<@Nullable Double> withNulls(List<Optional<Double>> months) {
    List<@Nullable Double> figures = new ArrayList<>();
    months.forEach(
        month -> figures.add(month.map(pounds -> Figures.round(pounds, 2)).orElse(null)));
    return figures;
  }

  @Override
  public List<Table<?>> tables() {
    List<AgencyInMonth> byMonth =
        agencies.stream()
            .flatMap(
                agency ->
                    IntStream.range(0, months.size())
                        .mapToObj(index -> new AgencyInMonth(agency, index)))
            .toList();
    return List.of(
        Table.of("Agencies", agencies)
            .text("Agency No", AgencyYear::id)
            .text("Agency Name", AgencyYear::name)
            .text("County", AgencyYear::countyName)
            .text("Active", agency -> agency.active() ? "yes" : "no")
            .number("People served", Unit.COUNT, AgencyYear::peopleServed)
            .number("Actual", Unit.POUNDS, AgencyYear::actual)
            .number("A person a month", Unit.POUNDS_EACH, AgencyYear::poundsPerPerson)
            .number("Planned", Unit.POUNDS, AgencyYear::planned)
            .number("Actual when planned", Unit.POUNDS, AgencyYear::actualWhenPlanned),
        Table.of("Months", byMonth)
            .text("Agency No", row -> row.agency.id())
            .text("Agency Name", row -> row.agency.name())
            .text("Month", row -> months.get(row.index))
            .number("Planned", Unit.POUNDS, row -> row.agency.plannedByMonth().get(row.index))
            .number("Actual", Unit.POUNDS, row -> row.agency.actualByMonth().get(row.index)),
        Table.of("Notes", notes).text("Note", note -> note));
  }
}
