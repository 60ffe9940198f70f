package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.values.Unit;

/**
 * A {@link Crosstab} shown as a plain table, with one row for each of its filled cells. Each keeps
 * the number of the row that it came from.
 *
 * @param kept the columns that every row repeats
 * @param labels what each of the other columns stands for, by its index
 */
record Unpivoted(
    Sheet sheet,
    int headerRow,
    int width,
    List<String> headers,
    List<Integer> kept,
    Map<Integer, Cell> labels)
    implements Sheet {
  private static final Pattern SUM =
      Pattern.compile("(?i).*\\b((sub)?totals?|sum|ytd|average|avg)\\b.*");
  private static final Pattern REMARK = Pattern.compile("[(\\[].*?[)\\]]");

  /**
   * Empty if the row is no header of this crosstab. Every unknown column to the right of the first
   * one across is taken too, so that a misspelt month is asked about and not lost.
   */
  static Optional<Unpivoted> of(Header row, Crosstab crosstab, Answers answers) {
    List<String> texts = row.texts();
    Field down = crosstab.down();
    UnaryOperator<String> bare = down == null ? Unit::strippedFrom : UnaryOperator.identity();
    List<Integer> across =
        IntStream.range(down == null ? 0 : 1, texts.size())
            .boxed()
            .filter(
                i ->
                    !texts.get(i).isEmpty()
                        && !row.columns().containsValue(i)
                        && !SUM.matcher(texts.get(i)).matches())
            .filter(
                i ->
                    answers
                        .fieldOfColumn(i)
                        .or(() -> answers.meaningOf(Answers.COLUMN, texts.get(i)))
                        .isEmpty())
            .dropWhile(i -> !crosstab.startsAt().test(bare.apply(texts.get(i))))
            .toList();
    List<String> units =
        (down == null ? across : List.of(0))
            .stream().map(i -> unitOf(texts.get(i))).distinct().toList();
    if (across.isEmpty() || units.size() > 1) {
      return Optional.empty();
    }
    List<Integer> kept =
        IntStream.range(0, down == null ? texts.size() : 1)
            .boxed()
            .filter(i -> !across.contains(i))
            .toList();
    List<String> names =
        crosstab.labels().apply(across.stream().map(i -> bare.apply(texts.get(i))).toList());
    Map<Integer, Cell> labels = new LinkedHashMap<>();
    IntStream.range(0, across.size())
        .forEach(i -> labels.put(across.get(i), Cell.of(names.get(i))));
    List<String> headers =
        Stream.concat(
                down == null ? kept.stream().map(texts::get) : Stream.of(down.header()),
                Stream.of(crosstab.across().header(), crosstab.value().header() + units.get(0)))
            .toList();
    return Optional.of(
        new Unpivoted(row.sheet(), row.lastRow(), texts.size(), headers, kept, labels));
  }

  @Override
  public Optional<String> name() {
    return sheet.name();
  }

  @Override
  public Optional<Character> separator() {
    return sheet.separator();
  }

  @Override
  public void read(RowVisitor visitor) throws IOException {
    sheet.read(
        (number, cells) ->
            number <= headerRow
                || isHeaderAgain(cells)
                || rowsOf(cells).allMatch(row -> visitor.visit(number, row)));
  }

  private boolean isHeaderAgain(List<Cell> cells) {
    return labels.entrySet().stream()
        .allMatch(label -> at(cells, label.getKey()).equals(label.getValue()));
  }

  private Stream<List<Cell>> rowsOf(List<Cell> cells) {
    if (cells.size() > width && separator().isPresent()) {
      // A number that a comma has split has moved every later one, and too wide a row is refused.
      return Stream.of(Stream.concat(cells.stream(), Stream.of(Cell.BLANK, Cell.BLANK)).toList());
    }
    return labels.entrySet().stream()
        .filter(label -> !at(cells, label.getKey()).text().matches("[-–—]?"))
        .map(
            label ->
                Stream.concat(
                        kept.stream().map(i -> at(cells, i)),
                        Stream.of(label.getValue(), at(cells, label.getKey())))
                    .toList());
  }

  /** What a header says of its unit, in a form that the header of the values can carry. */
  private static String unitOf(String header) {
    return Stream.concat(
            REMARK.matcher(header).results().map(MatchResult::group),
            Stream.of(Unit.values())
                .filter(unit -> unit != Unit.POUNDS && unit.isNamedIn(header))
                .map(unit -> "(" + unit.name().replace('_', ' ').toLowerCase(Locale.ROOT) + ")"))
        .filter(remark -> !Unit.POUNDS.isNamedIn(remark))
        .map(remark -> " " + remark)
        .collect(Collectors.joining());
  }

  private static Cell at(List<Cell> cells, int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }
}
