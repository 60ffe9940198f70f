package org.fairshare.tables.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.values.DateText;

/**
 * The header row of a sheet, and what each column was taken for.
 *
 * @param lastRow the number of the last row that belongs to it
 * @param titles the text above it
 * @param doubts fields that several columns fit equally well, with those columns
 * @param constants the values that the user has given for the whole file
 */
record Header(
    Sheet sheet,
    int lastRow,
    List<String> texts,
    List<String> titles,
    Map<Field, Integer> columns,
    Map<Field, List<Integer>> doubts,
    Map<Field, Cell> constants) {

  static Header match(
      Sheet sheet,
      int row,
      List<String> texts,
      List<String> titles,
      Layout layout,
      Answers answers) {
    Map<Field, Integer> columns = new HashMap<>();
    Map<Field, List<Integer>> doubts = new LinkedHashMap<>();
    Map<Field, Cell> constants = new HashMap<>();
    List<Optional<String>> told =
        IntStream.range(0, texts.size())
            .mapToObj(
                i ->
                    answers
                        .fieldOfColumn(i)
                        .or(() -> answers.meaningOf(Answers.COLUMN, texts.get(i))))
            .toList();
    List<List<String>> keys = texts.stream().map(Field::keysOf).toList();
    for (Field field : layout.fields()) {
      answers.valueOf(field).ifPresent(value -> constants.put(field, Cell.of(value)));
      TreeMap<Integer, List<Integer>> byRank = new TreeMap<>();
      for (int i = 0; i < texts.size(); i++) {
        int column = i;
        // An answer beats any guess, and one by position beats one by a header that two columns
        // share.
        int toldRank = answers.fieldOfColumn(i).isPresent() ? -2 : -1;
        OptionalInt rank =
            told.get(i)
                .map(
                    name ->
                        name.equals(field.name()) ? OptionalInt.of(toldRank) : OptionalInt.empty())
                .orElseGet(() -> field.rankOf(texts.get(column), keys.get(column)));
        if (rank.isPresent() && !columns.containsValue(i)) {
          byRank.computeIfAbsent(rank.getAsInt(), unused -> new ArrayList<>()).add(i);
        }
      }
      if (!byRank.isEmpty()) {
        List<Integer> best = byRank.firstEntry().getValue();
        columns.put(field, best.get(0));
        if (best.size() > 1) {
          doubts.put(field, best);
        }
      }
    }
    return new Header(sheet, row, texts, titles, columns, doubts, constants);
  }

  /** Takes in a row of units below the header, such as "lb" under "Weight". */
  Header withUnits(int row, List<String> units) {
    List<String> joined =
        IntStream.range(0, texts.size())
            .mapToObj(
                i ->
                    i < units.size() && !units.get(i).isEmpty()
                        ? texts.get(i) + " (" + units.get(i) + ")"
                        : texts.get(i))
            .toList();
    return new Header(sheet, row, joined, titles, columns, doubts, constants);
  }

  /**
   * A file with no header has its columns picked by position, and its first row must not be lost
   * for having been taken as one. A figure where the name of a date or a number would be gives that
   * away.
   */
  Header orNoHeader(Answers answers) {
    Map<Field, Integer> picked = new HashMap<>(columns);
    picked.values().removeIf(column -> answers.fieldOfColumn(column).isEmpty());
    boolean isData =
        picked.entrySet().stream()
            .anyMatch(
                pick ->
                    pick.getKey().type() != Field.Type.TEXT
                        && isFigure(texts.get(pick.getValue())));
    List<String> positions =
        IntStream.rangeClosed(1, texts.size()).mapToObj(position -> "#" + position).toList();
    return isData
        ? new Header(sheet, lastRow - 1, positions, titles, picked, Map.of(), constants)
        : this;
  }

  boolean has(Field field) {
    return columns.containsKey(field) || constants.containsKey(field);
  }

  List<List<Field>> lacking(Layout layout) {
    return layout.required().stream().filter(group -> group.stream().noneMatch(this::has)).toList();
  }

  long width() {
    return texts.stream().filter(text -> !text.isEmpty()).count();
  }

  String textOf(Field field) {
    Integer column = columns.get(field);
    return column == null ? field.header() : texts.get(column);
  }

  private static boolean isFigure(String text) {
    return text.matches("[-($]*\\d[^\\p{L}]*") || DateText.isDate(text);
  }
}
