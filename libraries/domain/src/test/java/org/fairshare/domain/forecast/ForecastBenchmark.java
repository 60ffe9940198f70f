package org.fairshare.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The forecast's error over the next twelve months, on 20 made-up ledgers of each shape: the mean
 * absolute error, as a part of the mean pounds.
 */
class ForecastBenchmark {
  private static final int SEEDS = 20;

  private record Ledger(NavigableMap<YearMonth, Double> pounds, YearMonth now) {
    double[] forecast() {
      return year(Forecast.from(pounds, now)::in);
    }

    /** If that month is unknown, it takes the year before, and else the nearest known month. */
    double[] sameMonthLastYear() {
      return year(
          month ->
              pounds.getOrDefault(
                  month.minusYears(1),
                  pounds.getOrDefault(
                      month.minusYears(2),
                      pounds.tailMap(month.minusYears(1).minusMonths(1), true).entrySet().stream()
                          .filter(known -> known.getKey().isBefore(now))
                          .findFirst()
                          .orElseThrow()
                          .getValue())));
    }

    double[] history(int months) {
      return IntStream.range(-months, 0)
          .mapToDouble(ahead -> pounds.getOrDefault(now.plusMonths(ahead), Double.NaN))
          .toArray();
    }

    double[] received() {
      return year(month -> pounds.getOrDefault(month, Double.NaN));
    }

    private double[] year(ToDoubleFunction<YearMonth> in) {
      return IntStream.range(0, 12).mapToObj(now::plusMonths).mapToDouble(in).toArray();
    }
  }

  @Test
  void againstTheSameMonthLastYear() {
    for (int months : List.of(13, 15, 18, 24, 36)) {
      double allOurs = 0;
      double allTheirs = 0;
      for (MadeUpSupply shape : MadeUpSupply.values()) {
        List<Ledger> ledgers = ledgers(shape, months);
        double ours = error(ledgers, each(ledgers, Ledger::forecast));
        double theirs = error(ledgers, each(ledgers, Ledger::sameMonthLastYear));
        print("%d months; %s: %.1f%%, last year's %.1f%%", months, shape.words, ours, theirs);
        if (months >= 18 && (shape == MadeUpSupply.GROWING || shape == MadeUpSupply.PRODUCE)) {
          assertThat(ours).isLessThan(0.5 * theirs);
        }
        allOurs += ours / MadeUpSupply.values().length;
        allTheirs += theirs / MadeUpSupply.values().length;
      }
      print("%d months; all shapes: %.1f%%, last year's %.1f%%", months, allOurs, allTheirs);
      assertThat(allOurs).isLessThan((months >= 18 ? 0.85 : 1) * allTheirs);
    }
  }

  @Test
  void againstEts(@TempDir Path folder) throws Exception {
    assumeTrue(Ets.isInstalled(), "It needs a Python with statsmodels: give it as -Dpython=PATH");
    for (int months : List.of(18, 24, 36)) {
      List<Ledger> all = new ArrayList<>();
      Arrays.stream(MadeUpSupply.values()).forEach(shape -> all.addAll(ledgers(shape, months)));
      List<double[]> ets = Ets.forecast(each(all, ledger -> ledger.history(months)), folder);
      double allOurs = 0;
      double allTheirs = 0;
      int first = 0;
      for (MadeUpSupply shape : MadeUpSupply.values()) {
        List<Ledger> ledgers = all.subList(first, first + SEEDS);
        double ours = error(ledgers, each(ledgers, Ledger::forecast));
        double theirs = error(ledgers, ets.subList(first, first + SEEDS));
        print("%d months; %s: %.1f%%, ETS %.1f%%", months, shape.words, ours, theirs);
        allOurs += ours / MadeUpSupply.values().length;
        allTheirs += theirs / MadeUpSupply.values().length;
        first += SEEDS;
      }
      print("%d months; all shapes: %.1f%%, ETS %.1f%%", months, allOurs, allTheirs);
      assertThat(allOurs).isLessThan(1.1 * allTheirs);
    }
  }

  @Test
  void speed() {
    List<Ledger> ledgers = ledgers(MadeUpSupply.GROWING, 36);
    double[] millis = new double[101];
    for (int run = 0; run < millis.length; run++) {
      long start = System.nanoTime();
      assertThat(each(ledgers, Ledger::forecast)).hasSize(SEEDS);
      millis[run] = (System.nanoTime() - start) / 1e6 / SEEDS;
    }
    Arrays.sort(millis);
    print("One forecast from 36 months: %.2f ms", millis[50]);
    assertThat(millis[50]).isLessThan(10);
  }

  /** They end in different calendar months. */
  private static List<Ledger> ledgers(MadeUpSupply shape, int months) {
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed -> {
              YearMonth now = YearMonth.of(2027, 1).plusMonths(seed);
              return new Ledger(
                  shape.around(now, seed).tailMap(now.minusMonths(months), true), now);
            })
        .toList();
  }

  private static List<double[]> each(List<Ledger> ledgers, Function<Ledger, double[]> figures) {
    return ledgers.stream().map(figures).toList();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println("Figure: " + String.format(Locale.US, format, values));
  }

  /** In percent. */
  private static double error(List<Ledger> ledgers, List<double[]> forecasts) {
    double errors = 0;
    double pounds = 0;
    for (int i = 0; i < ledgers.size(); i++) {
      double[] received = ledgers.get(i).received();
      for (int month = 0; month < received.length; month++) {
        errors += Math.abs(forecasts.get(i)[month] - received[month]);
        pounds += received[month];
      }
    }
    return 100 * errors / pounds;
  }
}
