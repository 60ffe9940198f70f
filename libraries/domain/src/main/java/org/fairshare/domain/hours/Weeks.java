package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Works with the {@link Opening#weeks} of a month. "4th" and "last" overlap, so they are compared
 * as bits: the 1st, 2nd and 3rd, a 4th that is not the last, a 4th that is, and the 5th.
 */
final class Weeks {
  /** It stands after the fifth, so that it sorts last. */
  static final int LAST = 6;

  /** What is left of the 4th when a place is closed on the last. */
  static final int FOURTH_OF_FIVE = 7;

  private static final List<Integer> BITS =
      List.of(0b000001, 0b000010, 0b000100, 0b011000, 0b100000, 0b110000, 0b001000);
  private static final int ALL = 0b111111;
  private static final List<String> ORDINALS =
      List.of("1st", "2nd", "3rd", "4th", "5th", "last", "4th");

  private Weeks() {}

  static int bitsOf(List<Integer> weeks) {
    return weeks.isEmpty()
        ? ALL
        : weeks.stream().mapToInt(week -> BITS.get(week - 1)).reduce(0, (one, two) -> one | two);
  }

  /** The weeks that lie within these bits, each named once. */
  static List<Integer> in(int bits) {
    List<Integer> weeks = new ArrayList<>();
    int left = bits;
    for (int week : List.of(1, 2, 3, 4, LAST, 5, FOURTH_OF_FIVE)) {
      int own = BITS.get(week - 1);
      if ((left & own) == own) {
        weeks.add(week);
        left &= ~own;
      }
    }
    return weeks;
  }

  static boolean include(List<Integer> weeks, LocalDate date) {
    int week = Opening.weekOf(date);
    boolean isLast = date.getDayOfMonth() + 7 > date.lengthOfMonth();
    return weeks.isEmpty()
        || weeks.contains(week)
        || (isLast ? weeks.contains(LAST) : week == 4 && weeks.contains(FOURTH_OF_FIVE));
  }

  /** As in "1st and 3rd". It is for the caller to say that the last is left out. */
  static String inWords(List<Integer> weeks) {
    return weeks.equals(List.of(1, 2, 3, FOURTH_OF_FIVE))
        ? ""
        : weeks.stream().map(week -> ORDINALS.get(week - 1)).collect(joining(" and "));
  }
}
