package org.fairshare.report.board;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;

/** Maps values to points on the page, with round ticks that take in zero and all the values. */
record Axis(double least, double most, double step, double start, double end) {
  private static final int ABOUT_TICKS = 5;

  static Axis over(DoubleStream values, double start, double end) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
    double span = range.getMax() - range.getMin();
    // A perfectly fair plan's deviations are rounding noise, which must not fill the chart.
    double rough = (span > 0.01 ? span : 1) / ABOUT_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power
            * DoubleStream.of(1, 2, 5, 10)
                .filter(factor -> factor * power >= rough)
                .findFirst()
                .orElse(10);
    return new Axis(
        Math.floor(range.getMin() / step) * step,
        Math.max(1, Math.ceil(range.getMax() / step)) * step,
        step,
        start,
        end);
  }

  double at(double value) {
    return start + (value - least) / (most - least) * (end - start);
  }

  List<Double> ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((most - least) / step))
        .mapToObj(tick -> Figures.round(least + tick * step, 6))
        .toList();
  }
}
