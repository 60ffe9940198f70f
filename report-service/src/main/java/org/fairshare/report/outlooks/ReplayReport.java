package org.fairshare.report.outlooks;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/**
 * Past months as the outlook would have planned them, beside what really went out and
 * month-by-month plans.
 */
public record ReplayReport(
    UUID id,
    @Schema(type = SchemaType.ARRAY, implementation = String.class) List<YearMonth> months,
    Performance actual,
    Performance monthByMonth,
    Performance outlook,
    @Schema(description = "Where the outlook does better than one of the others")
        List<String> better,
    @Schema(description = "Where it does worse") List<String> worse,
    List<String> notes)
    implements Report {

  static ReplayReport of(UUID id, ReplayProblem past, Replay replay, List<String> notes) {
    Performance actual = Performance.ofWhatWentOut(past);
    Performance monthByMonth = Performance.of(past, replay.monthByMonth());
    Performance outlook = Performance.of(past, replay.outlook());
    IntFunction<List<String>> verdicts =
        sign ->
            Stream.concat(
                    verdict(sign, outlook, actual, "what really went out").stream(),
                    verdict(sign, outlook, monthByMonth, "month-by-month plans").stream())
                .toList();
    List<String> allNotes = new ArrayList<>(notes);
    allNotes.add(
        "Waste and stock follow from the receipts, the deliveries and how food keeps. Food that the"
            + " ledger wrote off counts as food that a plan could have delivered, which favors the"
            + " plans.");
    if (past.months().get(0).known().followsTheRule()) {
      allNotes.add(
          "The outlook here is the month's own rule. Each agency starts from what it really had,"
              + " and moves within its band from there.");
    } else if (wentPastCapacity(past)) {
      allNotes.add(
          "Some counties really got more than the capacity that the records then gave them. The"
              + " plans keep to those capacities, so stating the true ones would make them"
              + " better.");
    }
    if (replay.gap() > OutlookReport.ROUGH_GAP) {
      allNotes.add("The solve was cut short, so some months have only a rough outlook.");
    }
    return new ReplayReport(
        id,
        replay.outlook().stream().map(OutlookMonth::month).toList(),
        actual,
        monthByMonth,
        outlook,
        verdicts.apply(1),
        verdicts.apply(-1),
        allNotes);
  }

  @Override
  public List<Table<?>> tables() {
    List<Map.Entry<String, Performance>> ways =
        List.of(
            Map.entry("What really went out", actual),
            Map.entry("Month-by-month plans", monthByMonth),
            Map.entry("The outlook", outlook));
    Table<Integer> fills =
        Table.of("Months", IntStream.range(0, months.size()).boxed().toList())
            .text("Month", months::get);
    ways.forEach(
        way ->
            fills.number(
                way.getKey() + ", need met", Unit.FRACTION, way.getValue().monthFills()::get));
    return List.of(
        Table.of("Results", ways)
            .text("Way", Map.Entry::getKey)
            .number("Delivered", Unit.POUNDS, way -> way.getValue().deliveredPounds())
            .number("Wasted", Unit.POUNDS, way -> way.getValue().wastedPounds())
            .number("Stock at the end", Unit.POUNDS, way -> way.getValue().stockPounds())
            .text("Leanest month", way -> way.getValue().leanestMonth())
            .number(
                "Need met in that month", Unit.FRACTION, way -> way.getValue().leanestMonthFill())
            .text("Least-served county", way -> way.getValue().leastServedCounty())
            .number(
                "Need met in that county", Unit.FRACTION, way -> way.getValue().leastServedFill())
            .text("County furthest from its fairshare", way -> way.getValue().furthestCounty())
            .number("Its deviation", Unit.FRACTION, way -> way.getValue().largestDeviation()),
        fills,
        Table.of("Findings", Stream.of(better, worse, notes).flatMap(List::stream).toList())
            .text("Finding", sentence -> sentence));
  }

  private static Optional<String> verdict(
      int sign, Performance outlook, Performance other, String name) {
    String measures =
        Stream.of(ReplayMeasure.values())
            .filter(measure -> measure.compare(outlook, other) == sign)
            .map(measure -> measure.inWords(outlook, other))
            .collect(Collectors.joining(", and on "));
    return measures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The outlook does %s than %s on %s."
                .formatted(sign > 0 ? "better" : "worse", name, measures));
  }

  private static boolean wentPastCapacity(ReplayProblem past) {
    return past.months().stream()
        .anyMatch(
            month ->
                month.known().counties().stream()
                    .anyMatch(
                        county ->
                            month.actual().getOrDefault(county.id(), Map.of()).entrySet().stream()
                                .anyMatch(got -> got.getValue() > county.limit(got.getKey()) + 1)));
  }
}
