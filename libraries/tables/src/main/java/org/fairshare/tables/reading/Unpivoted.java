package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.tables.files.Appearance;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.values.Unit;

/**
 * A {@link Crosstab} shown as a plain table, with one row for each of its filled cells. Each keeps
 * the number of the row that it came from.
 *
 * @param unit that of the values, or the empty text
 * @param kept the columns that every row repeats
 * @param labels what each of the other columns stands for, by its index
 */
record Unpivoted(
    Body source, List<String> headers, String unit, List<Integer> kept, Map<Integer, Cell> labels)
    implements Sheet {
  private static final Pattern SUM_OR_NOTE =
      Pattern.compile(
          "(?i).*\\b((sub)?totals?|sum|ytd|average|avg|notes?|remarks?|comments?|memo)\\b.*");
  private static final Pattern REMARK = Pattern.compile("[(\\[](.*?)[)\\]]");

  /**
   * Empty if the row is no header of this crosstab. Every unknown column to the right of the first
   * one across is taken too, so that a misspelled month is asked about and not lost. A column of
   * sums or notes is not.
   */
  static Optional<Unpivoted> of(Body source, Crosstab crosstab, Answers answers) {
    Header row = source.header();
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
                        && !SUM_OR_NOTE.matcher(texts.get(i)).matches())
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
                Stream.of(crosstab.across().header(), crosstab.value().header()))
            .toList();
    return Optional.of(new Unpivoted(source, headers, units.get(0), kept, labels));
  }

  Header header(Answers answers) {
    Header row = source.header();
    List<String> units = new ArrayList<>(Collections.nCopies(headers.size() - 1, ""));
    units.add(unit);
    return Header.match(this, row.lastRow(), headers, row.titles(), source.layout(), answers)
        .withUnits(row.lastRow(), units);
  }

  @Override
  public Optional<String> name() {
    return source.header().sheet().name();
  }

  @Override
  public Optional<Character> separator() {
    return source.header().sheet().separator();
  }

  /** Its merged cells are filled in already. */
  @Override
  public Appearance appearance() throws IOException {
    return new Appearance(
        source.header().sheet().appearance().isHidden(), Sheet.super.appearance().merged());
  }

  @Override
  public void read(RowVisitor visitor) throws IOException {
    // A crosstab is small, so nothing is lost by reading on after the visitor has had enough.
    AtomicBoolean goesOn = new AtomicBoolean(true);
    source.read(
        visitor::hidden,
        (number, cells) ->
            goesOn.set(
                goesOn.get()
                    && (isHeaderAgain(cells)
                        || rowsOf(cells).allMatch(row -> visitor.visit(number, row)))));
  }

  private boolean isHeaderAgain(List<Cell> cells) {
    return labels.entrySet().stream()
        .allMatch(label -> at(cells, label.getKey()).equals(label.getValue()));
  }

  private Stream<List<Cell>> rowsOf(List<Cell> cells) {
    if (cells.size() > source.header().texts().size() && separator().isPresent()) {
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

  /**
   * What a header says of its unit. Pounds go without saying, and a remark that is no unit stays.
   */
  private static String unitOf(String header) {
    return Stream.concat(
            REMARK.matcher(header).results().map(remark -> Unit.strippedFrom(remark.group(1))),
            Stream.of(Unit.values())
                .filter(unit -> unit != Unit.POUNDS && unit.isNamedIn(header))
                .map(unit -> unit.name().replace('_', ' ').toLowerCase(Locale.ROOT)))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static Cell at(List<Cell> cells, int column) {
    return column < cells.size() ? cells.get(column) : Cell.BLANK;
  }
}
