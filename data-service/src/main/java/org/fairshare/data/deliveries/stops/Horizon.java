package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.hours.Hours;

/**
 * The days over which a month's visits are spread.
 *
 * @param opened the first day of the month's first calendar, from which visits are spaced
 * @param from the first day that is still to be decided
 * @param days the working days from {@code opened} on
 */
record Horizon(LocalDate opened, LocalDate from, List<LocalDate> days) {
  /**
   * Four whole weeks. A month's other days join its last visit, so that a second Tuesday stays one.
   */
  private static final int WHOLE_MONTH = 28;

  /** Sectors that lie side by side share a week when visits are every two weeks. */
  private static final List<Integer> WEEK_OF_SECTOR = List.of(0, 2, 1, 3);

  /**
   * When one visit can be.
   *
   * @param preferred the one week of these days that suits its part of the map
   */
  record VisitDays(List<LocalDate> possible, List<LocalDate> preferred) {}

  static Horizon of(DeliveryRecords records, LocalDate opened, LocalDate from) {
    Hours working = Hours.readLiterally(records.settings().workingHours());
    return new Horizon(
        opened,
        from,
        opened
            .datesUntil(records.month().plusMonths(1).atDay(1))
            .filter(day -> working.isOn(day) && !records.holidays().contains(day))
            .toList());
  }

  List<LocalDate> left() {
    return left(days);
  }

  List<LocalDate> left(List<LocalDate> some) {
    return some.stream().filter(day -> !day.isBefore(from)).toList();
  }

  /** A calendar that opens late in the month has fewer visits, and at least one. */
  int visitsFor(int visitsPerMonth) {
    return Math.max(1, (int) Math.ceil((double) visitsPerMonth * length() / WHOLE_MONTH));
  }

  /**
   * Gives each visit an equal part of the time. If one part would have no open day, each gets an
   * equal number of the open days. With more visits than open days, several share a day.
   */
  List<VisitDays> spread(int visits, List<LocalDate> open, int sector) {
    int parts = Math.min(visits, open.size());
    Map<Integer, List<LocalDate>> byPart =
        open.stream()
            .collect(groupingBy(day -> Math.min(parts - 1, indexOf(day) * parts / length())));
    List<VisitDays> spread = new ArrayList<>();
    for (int visit = 0; visit < visits; visit++) {
      int part = visit * parts / visits;
      List<LocalDate> possible =
          byPart.size() == parts
              ? requireNonNull(byPart.get(part))
              : open.subList(part * open.size() / parts, (part + 1) * open.size() / parts);
      int weeks = Math.max(1, length() / parts / 7);
      int first = (part * length() + parts - 1) / parts + 7 * (WEEK_OF_SECTOR.get(sector) % weeks);
      List<LocalDate> week =
          possible.stream()
              .filter(day -> indexOf(day) >= first && indexOf(day) < first + 7)
              .toList();
      spread.add(new VisitDays(possible, week.isEmpty() ? possible : week));
    }
    return spread;
  }

  private int length() {
    return Math.min(WHOLE_MONTH, opened.lengthOfMonth() - opened.getDayOfMonth() + 1);
  }

  private int indexOf(LocalDate day) {
    return day.getDayOfMonth() - opened.getDayOfMonth();
  }
}
