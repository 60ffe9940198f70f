package org.fairshare.tables.reading;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.values.DateText;
import org.fairshare.tables.values.DateText.DateOrder;
import org.fairshare.tables.values.NumberText;
import org.fairshare.tables.values.NumberText.DecimalMark;
import org.fairshare.tables.values.Unclear;

/** How a file writes its numbers and dates: as the user says, else as its own values prove. */
final class Conventions {
  private static final int MOST_DATES_KEPT = 20_000;

  private final Optional<DecimalMark> statedMark;
  private final Optional<DateOrder> statedOrder;
  private final Set<DecimalMark> marks = new HashSet<>();
  private final Set<DateOrder> orders = new HashSet<>();
  private final Set<String> datesSeen = new HashSet<>();
  private final Map<String, LocalDate> datesRead = new HashMap<>();
  private boolean hasDottedDates;

  Conventions(Answers answers) {
    statedMark = answers.option("decimalMark", DecimalMark.class);
    statedOrder = answers.option("dateOrder", DateOrder.class);
  }

  void observe(Field field, Cell cell) {
    if (field.type() == Field.Type.TEXT || cell.isNumber() || cell.isBlank()) {
      return;
    }
    if (field.type() != Field.Type.DATE) {
      NumberText.evidenceIn(cell.text()).ifPresent(marks::add);
    } else if (datesSeen.size() >= MOST_DATES_KEPT || datesSeen.add(cell.text())) {
      DateText.evidenceIn(cell.text()).ifPresent(orders::add);
      hasDottedDates |= cell.text().matches("\\d+\\.\\d+\\.\\d+.*");
    }
  }

  double number(Field field, Cell cell, Sheet sheet) throws Unclear {
    if (cell.isNumber()) {
      return Double.parseDouble(cell.text());
    }
    if (field.type() == Field.Type.DEGREES) {
      // No coordinate reaches a thousand.
      return NumberText.read(
          cell.text(),
          Optional.of(cell.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT));
    }
    // Semicolons and dotted dates come from places that write a decimal comma.
    boolean isUsLike = marks.isEmpty() && !hasDottedDates && sheet.separator().orElse(',') != ';';
    return NumberText.read(
        cell.text(), statedMark.or(() -> isUsLike ? Optional.of(DecimalMark.POINT) : only(marks)));
  }

  LocalDate date(Cell cell) throws Unclear {
    LocalDate date = datesRead.get(cell.text());
    if (date == null) {
      date = DateText.read(cell.text(), statedOrder.or(() -> only(orders)));
      if (datesRead.size() < MOST_DATES_KEPT) {
        datesRead.put(cell.text(), date);
      }
    }
    return date;
  }

  private static <T> Optional<T> only(Set<T> seen) {
    return seen.size() == 1 ? Optional.of(seen.iterator().next()) : Optional.empty();
  }
}
