package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.POUNDS;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.data.records.ledger.Plausibility;
import org.fairshare.tables.reading.Row;

/** Points out the dates and weights that stand far from the others of their file. */
final class Outliers {
  private static final int MONTHS_APART = 6;
  private static final int HEAVIEST_KEPT = 12;
  private static final int ROWS_KEPT_A_MONTH = 3;

  /**
   * Dates that stand apart are strays if they are no more than this part of the file, or one row.
   */
  private static final double MOST_STRAYS = 0.05;

  private record Seen(Row row, LedgerRow entry) {
    double weight() {
      return Math.abs(entry.pounds());
    }
  }

  private final Map<YearMonth, List<Seen>> firstByMonth = new HashMap<>();
  private final NavigableMap<YearMonth, Integer> rowsByMonth = new TreeMap<>();
  private final Map<String, PriorityQueue<Seen>> heaviestByKind = new HashMap<>();

  private final Plausibility plausibility;

  Outliers(Plausibility plausibility) {
    this.plausibility = plausibility;
  }

  void observe(LedgerRow entry, Row row) {
    Seen seen = new Seen(row, entry);
    YearMonth month = YearMonth.from(entry.when().date());
    if (rowsByMonth.merge(month, 1, Integer::sum) <= ROWS_KEPT_A_MONTH) {
      firstByMonth.computeIfAbsent(month, unused -> new ArrayList<>()).add(seen);
    }
    PriorityQueue<Seen> heaviest =
        heaviestByKind.computeIfAbsent(
            entry.type().storedKind(),
            unused -> new PriorityQueue<>(Comparator.comparingDouble(Seen::weight)));
    if (seen.weight() > (heaviest.size() < HEAVIEST_KEPT ? 0 : heaviest.element().weight())) {
      heaviest.add(seen);
    }
    if (heaviest.size() > HEAVIEST_KEPT) {
      heaviest.remove();
    }
  }

  /**
   * The function gives the largest stored weights of a kind of entry, for a file that has too few.
   */
  void pointOut(Function<String, List<Double>> storedWeights) {
    pointOutDates();
    heaviestByKind.forEach(
        (kind, heaviest) ->
            pointOutWeights(
                heaviest.stream()
                    .sorted(Comparator.comparingDouble(Seen::weight).reversed())
                    .toList(),
                heaviest.size() > Plausibility.FEWEST_NEIGHBORS
                    ? List.of()
                    : storedWeights.apply(kind)));
  }

  private void pointOutDates() {
    List<List<YearMonth>> runs = runsOfMonths();
    // Of two runs that are as long, the later is the likelier one.
    List<YearMonth> body =
        runs.stream()
            .reduce((earlier, later) -> rowsIn(later) >= rowsIn(earlier) ? later : earlier)
            .orElse(List.of());

    for (List<YearMonth> run : runs) {
      boolean isStray = !run.equals(body) && rowsIn(run) <= Math.max(1, MOST_STRAYS * rowsIn(body));
      for (YearMonth month : run) {
        for (Seen seen : firstByMonth.getOrDefault(month, List.of())) {
          boolean isPledge = seen.entry.status() == DonationStatus.PLEDGED;
          plausibility
              .doubtful(seen.entry.when().date(), isPledge)
              .or(
                  () ->
                      Optional.of(Plausibility.farFromOtherDates(monthsBetween(month, body)))
                          .filter(remark -> isStray && !isPledge))
              .ifPresent(
                  remark ->
                      seen.row.doubt(
                          EntryDates.columnOf(seen.row), remark.message(), remark.fix()));
        }
      }
    }
  }

  /** The file's months, cut wherever half a year has no row. */
  private List<List<YearMonth>> runsOfMonths() {
    List<List<YearMonth>> runs = new ArrayList<>();
    for (YearMonth month : rowsByMonth.keySet()) {
      YearMonth before = rowsByMonth.lowerKey(month);
      if (before == null || before.until(month, ChronoUnit.MONTHS) > MONTHS_APART) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(month);
    }
    return runs;
  }

  private int rowsIn(List<YearMonth> months) {
    return months.stream().mapToInt(month -> rowsByMonth.getOrDefault(month, 0)).sum();
  }

  private static long monthsBetween(YearMonth month, List<YearMonth> others) {
    return others.stream()
        .mapToLong(other -> Math.abs(other.until(month, ChronoUnit.MONTHS)))
        .min()
        .orElse(0);
  }

  /** Looks for a gap near the top, with fewer weights above it than below. */
  private static void pointOutWeights(List<Seen> heaviest, List<Double> stored) {
    List<Double> weights =
        Stream.concat(heaviest.stream().map(Seen::weight), stored.stream())
            .sorted(Comparator.reverseOrder())
            .toList();
    for (int above = (weights.size() - 1) / 2; above > 0; above--) {
      double next = weights.get(above);
      if (weights.get(above - 1) > Plausibility.TIMES_THE_NEXT * next) {
        Plausibility.Remark remark = Plausibility.farAbove(next);
        heaviest.stream()
            .filter(seen -> seen.weight() > next)
            .forEach(seen -> seen.row.doubt(POUNDS, remark.message(), remark.fix()));
        return;
      }
    }
  }
}
