package org.fairshare.report.board;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.report.pdf.Pages;
import org.jspecify.annotations.Nullable;

/** A table of named rows and their figures. A column with nothing to say is left out. */
final class PrintedTable<R> {
  private final List<R> rows;
  private final Map<String, Function<R, String>> columns = new LinkedHashMap<>();

  PrintedTable(List<R> rows, String title, Function<R, String> name) {
    this.rows = rows;
    columns.put(title, name);
  }

  /** Unless no row has the figure. */
  PrintedTable<R> column(
      String title, Function<R, @Nullable Double> figure, DoubleFunction<String> words) {
    if (rows.stream().anyMatch(row -> figure.apply(row) != null)) {
      columns.put(
          title, row -> Optional.ofNullable(figure.apply(row)).map(words::apply).orElse("–"));
    }
    return this;
  }

  /** Unless no row has a pound. */
  PrintedTable<R> pounds(String title, Function<R, @Nullable Double> figure) {
    return rows.stream()
            .anyMatch(row -> Math.abs(requireNonNullElse(figure.apply(row), 0.0)) >= 0.5)
        ? column(title, figure, Figures::wholePounds)
        : this;
  }

  PrintedTable<R> percent(String title, Function<R, @Nullable Double> figure) {
    return column(title, figure, fraction -> String.format(Locale.US, "%,.1f%%", 100 * fraction));
  }

  PrintedTable<R> perPerson(NeedMeasure measure, Function<R, @Nullable Double> figure) {
    return column(
        "Per " + measure.person(), figure, pounds -> String.format(Locale.US, "%,.1f lb", pounds));
  }

  void addTo(Pages pages) {
    pages.table(
        Stream.concat(
                Stream.of(List.copyOf(columns.keySet())),
                rows.stream()
                    .map(row -> columns.values().stream().map(cell -> cell.apply(row)).toList()))
            .toList());
  }
}
