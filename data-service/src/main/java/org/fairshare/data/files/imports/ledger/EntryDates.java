package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.DATE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.MONTH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.YEAR;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.Plausibility;
import org.fairshare.domain.input.Format;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.DateText;
import org.fairshare.tables.values.MonthText;
import org.fairshare.tables.values.Serial;
import org.fairshare.tables.values.Unclear;

/** Reads when a row's food moved: on a day, or for a total, in a month. */
public final class EntryDates {
  /** A month's total is dated its first day. */
  record When(LocalDate date, boolean isMonthTotal) {}

  private final Optional<String> statedYear;
  private final Plausibility plausibility;

  public EntryDates(Answers answers, Clock clock) {
    plausibility = new Plausibility(clock);
    statedYear = answers.option("year");
  }

  static Field columnOf(Row row) {
    return row.has(DATE) ? DATE : MONTH;
  }

  /** Empty if the row has now been rejected. */
  Optional<When> read(Row row, boolean isPledge) {
    Optional<When> when = row.has(DATE) ? dayIn(row) : monthIn(row).map(EntryDates::totalOf);
    when.flatMap(known -> plausibility.impossible(known.date, isPledge))
        .ifPresent(remark -> row.reject(columnOf(row), remark.message(), remark.fix()));
    return when;
  }

  private static Optional<When> dayIn(Row row) {
    return row.dateIfAny(DATE)
        .map(date -> new When(date, false))
        .or(
            () ->
                MonthText.in(row.text(DATE))
                    .filter(EntryDates::canBeStored)
                    .map(EntryDates::totalOf))
        // This fails, and says why.
        .or(() -> row.date(DATE).map(date -> new When(date, false)));
  }

  /** Reads the column of months. Empty if the row has now been rejected. */
  public Optional<YearMonth> monthIn(Row row) {
    if (!row.require(MONTH)) {
      return Optional.empty();
    }
    Optional<Integer> year =
        Optional.of(row.text(YEAR))
            .filter(text -> !text.isEmpty())
            .or(() -> statedYear)
            .map(Serial::withoutFraction)
            .filter(text -> text.matches("\\d{4}"))
            .map(Integer::valueOf);
    try {
      // A spreadsheet holds a month as a date. Of the two readings of 7/1/2026, one is a first day.
      Optional<YearMonth> asDate =
          row.dateIfAny(MONTH).or(() -> firstOfAMonthIn(row.text(MONTH))).map(YearMonth::from);
      YearMonth month = asDate.isPresent() ? asDate.get() : MonthText.read(row.text(MONTH), year);
      if (!canBeStored(month)) {
        throw new Unclear("is in the year " + month.getYear(), "Check the year.");
      }
      return Optional.of(month);
    } catch (Unclear unclear) {
      return row.reject(MONTH, unclear);
    }
  }

  private static Optional<LocalDate> firstOfAMonthIn(String text) {
    return Stream.of(DateText.DateOrder.values())
        .flatMap(
            order -> {
              try {
                return Stream.of(DateText.read(text, Optional.of(order)));
              } catch (Unclear noDate) {
                return Stream.empty();
              }
            })
        .filter(date -> date.getDayOfMonth() == 1)
        .findFirst();
  }

  private static boolean canBeStored(YearMonth month) {
    return Format.DATE.parser().apply(month.atDay(1).toString()).isPresent();
  }

  private static When totalOf(YearMonth month) {
    return new When(month.atDay(1), true);
  }
}
