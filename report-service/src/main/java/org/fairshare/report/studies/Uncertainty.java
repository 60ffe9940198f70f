package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** How plans vary over months of supply that could come. */
public record Uncertainty(
    int months,
    @Schema(description = "Those whose supply is more than the branches can take in")
        int monthsThatDoNotFit,
    @Schema(description = "Their fraction of the months") double chanceOfNotFitting,
    Spread supply,
    List<AtCap> caps) {

  /** The low and high are the 10th and 90th percentiles, as PERCENTILE.INC gives them. */
  public record Spread(double least, double low, double median, double high, double most) {
    static Optional<Spread> of(Stream<Double> values) {
      double[] sorted = values.mapToDouble(Double::doubleValue).sorted().toArray();
      DoubleUnaryOperator at = fraction -> Figures.round(Figures.percentile(sorted, fraction), 6);
      return sorted.length == 0
          ? Optional.empty()
          : Optional.of(
              new Spread(
                  at.applyAsDouble(0),
                  at.applyAsDouble(0.1),
                  at.applyAsDouble(0.5),
                  at.applyAsDouble(0.9),
                  at.applyAsDouble(1)));
    }
  }

  /** The months that are solved at one K. With none, the spreads are null. */
  public record AtCap(
      double equityCap,
      int solved,
      @Nullable Spread wastedPounds,
      @Schema(description = "Transport and waste") @Nullable Spread total,
      @Nullable Spread lowestFill) {
    static AtCap of(double cap, List<Point> points) {
      List<Point> solved =
          points.stream().filter(point -> point.state() == Point.PointState.SOLVED).toList();
      return new AtCap(
          cap,
          solved.size(),
          spreadOf(solved, Point::wastedPounds),
          spreadOf(solved, Point::total),
          spreadOf(solved, Point::lowestFill));
    }

    private static @Nullable Spread spreadOf(List<Point> solved, Point.Figure figure) {
      return Spread.of(solved.stream().map(point -> requireNonNull(figure.of(point)))).orElse(null);
    }
  }

  static Uncertainty of(List<Point> points) {
    List<StudyPoint.Draw> draws =
        points.stream().map(point -> requireNonNull(point.draw())).distinct().toList();
    int tooLarge = (int) draws.stream().filter(draw -> draw.poundsOver() > 0).count();
    Map<Double, List<Point>> byCap =
        points.stream()
            .collect(Collectors.groupingBy(Point::equityCap, TreeMap::new, Collectors.toList()));
    return new Uncertainty(
        draws.size(),
        tooLarge,
        (double) tooLarge / draws.size(),
        Spread.of(draws.stream().map(StudyPoint.Draw::supply)).orElseThrow(),
        byCap.entrySet().stream().map(cap -> AtCap.of(cap.getKey(), cap.getValue())).toList());
  }

  Table<AtCap> table() {
    Table<AtCap> table =
        Table.of("Ranges", caps)
            .number("Equity cap", Unit.FRACTION, AtCap::equityCap)
            .number("Months solved", Unit.COUNT, AtCap::solved)
            .number("Chance that supply does not fit", Unit.FRACTION, cap -> chanceOfNotFitting);
    addSpread(table, "Wasted", Unit.POUNDS, cap -> Optional.ofNullable(cap.wastedPounds));
    addSpread(table, "Transport and waste", Unit.DOLLARS, cap -> Optional.ofNullable(cap.total));
    addSpread(table, "Lowest fill", Unit.FRACTION, cap -> Optional.ofNullable(cap.lowestFill));
    return table;
  }

  private static void addSpread(
      Table<AtCap> table, String name, Unit unit, Function<AtCap, Optional<Spread>> spread) {
    BiConsumer<String, Function<Spread, Double>> add =
        (part, figure) ->
            table.number(
                name + ", " + part, unit, cap -> spread.apply(cap).map(figure).orElse(null));
    add.accept("least", Spread::least);
    add.accept("10th percentile", Spread::low);
    add.accept("median", Spread::median);
    add.accept("90th percentile", Spread::high);
    add.accept("most", Spread::most);
  }
}
