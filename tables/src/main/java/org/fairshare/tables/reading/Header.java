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
import org.fairshare.tables.files.Sheet;

/**
 * The header row of a sheet, and what each column was taken for.
 *
 * @param lastRow the number of the last row that belongs to it
 * @param titles the text above it
 * @param doubts fields that several columns fit equally well, with those columns
 */
record Header(
    Sheet sheet,
    int lastRow,
    List<String> texts,
    List<String> titles,
    Map<Field, Integer> columns,
    Map<Field, List<Integer>> doubts) {

  static Header match(
      Sheet sheet,
      int row,
      List<String> texts,
      List<String> titles,
      Layout layout,
      Answers answers) {
    Map<Field, Integer> columns = new HashMap<>();
    Map<Field, List<Integer>> doubts = new LinkedHashMap<>();
    List<Optional<String>> told =
        texts.stream().map(text -> answers.meaningOf(Answers.COLUMN, text)).toList();
    for (Field field : layout.fields()) {
      TreeMap<Integer, List<Integer>> byRank = new TreeMap<>();
      for (int i = 0; i < texts.size(); i++) {
        int column = i;
        OptionalInt rank =
            told.get(i)
                .map(name -> name.equals(field.name()) ? OptionalInt.of(-1) : OptionalInt.empty())
                .orElseGet(() -> field.rankOf(texts.get(column)));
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
    return new Header(sheet, row, texts, titles, columns, doubts);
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
    return new Header(sheet, row, joined, titles, columns, doubts);
  }

  List<List<Field>> lacking(Layout layout) {
    return layout.required().stream()
        .filter(group -> group.stream().noneMatch(columns::containsKey))
        .toList();
  }

  long width() {
    return texts.stream().filter(text -> !text.isEmpty()).count();
  }

  String textOf(Field field) {
    Integer column = columns.get(field);
    return column == null ? field.header() : texts.get(column);
  }
}
