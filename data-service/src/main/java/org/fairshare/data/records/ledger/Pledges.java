package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.programs.Pool;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pledges that have arrived. A receipt with the pledge's entry number replaces it. Any
 * other leaves it on record, so it must be told from the receipts of its place and food type.
 */
final class Pledges {
  /** A delivery seldom weighs just what was promised. It takes a named donor to allow much. */
  private static final double SLACK_FOR_A_DONOR = 0.2;

  private static final double SLACK_OTHERWISE = 0.05;

  /** Less than a week, so that last week's delivery does not pass for this week's. */
  private static final int MOST_DAYS_EARLY = 6;

  record Gift(
      String place,
      LocalDate date,
      double pounds,
      @Nullable String donor,
      boolean hasNumber,
      @Nullable String program) {
    /** Whoever types a pledge may not know its program, and a ledger may name none. */
    boolean isLike(Gift other) {
      return place.equals(other.place)
          && (program == null || other.program == null || program.equals(other.program));
    }

    Gift less(double part) {
      return new Gift(place, date, pounds - part, donor, hasNumber, program);
    }
  }

  private Pledges() {}

  /**
   * The pounds of a pool's pledges for a month that have arrived, by place. The lists have the
   * month before it too, since a pledge for the 1st can arrive on the 30th, unless that receipt was
   * promised itself.
   */
  static Map<String, Double> fulfilled(
      YearMonth month, Pool pool, List<Gift> pledges, List<Gift> receipts) {
    List<Gift> unused = new ArrayList<>(receipts);
    List<Gift> open = new ArrayList<>();
    Map<String, Double> pounds = new HashMap<>();
    ObjDoubleConsumer<Gift> arrived =
        (pledge, part) -> {
          if (part > 0 && pool.holds(pledge.program)) {
            pounds.merge(pledge.place, part, Double::sum);
          }
        };
    for (Gift pledge : pledges) {
      Optional<Gift> whole =
          unused.stream()
              .filter(receipt -> fulfils(receipt, pledge))
              .min(Comparator.comparingDouble(receipt -> Math.abs(receipt.pounds - pledge.pounds)));
      whole.ifPresent(unused::remove);
      if (YearMonth.from(pledge.date).equals(month)) {
        whole.ifPresentOrElse(
            receipt -> arrived.accept(pledge, pledge.pounds), () -> open.add(pledge));
      }
    }
    open.forEach(pledge -> arrived.accept(pledge, takeParts(pledge, unused)));
    return pounds;
  }

  /** What its donor has brought since its date goes toward a pledge, and toward no other. */
  private static double takeParts(Gift pledge, List<Gift> unused) {
    double owed = pledge.pounds;
    for (ListIterator<Gift> each = unused.listIterator(); each.hasNext() && owed > 0; ) {
      Gift receipt = each.next();
      if (receipt.isLike(pledge)
          && !receipt.date.isBefore(pledge.date)
          && haveOneDonor(receipt, pledge)) {
        double part = Math.min(owed, receipt.pounds);
        owed -= part;
        each.set(receipt.less(part));
      }
    }
    return pledge.pounds - owed;
  }

  private static boolean fulfils(Gift receipt, Gift pledge) {
    double difference = Math.abs(receipt.pounds - pledge.pounds);
    if (!receipt.isLike(pledge)
        || receipt.date.isBefore(pledge.date.minusDays(MOST_DAYS_EARLY))
        || YearMonth.from(receipt.date).isAfter(YearMonth.from(pledge.date))
        || difference > SLACK_FOR_A_DONOR * pledge.pounds) {
      return false;
    }
    // Two numbers may be those of an order and its receipt, but only their donor can show that.
    return (receipt.donor == null || pledge.donor == null)
        ? !(receipt.hasNumber && pledge.hasNumber) && difference <= SLACK_OTHERWISE * pledge.pounds
        : haveOneDonor(receipt, pledge);
  }

  private static boolean haveOneDonor(Gift one, Gift other) {
    return one.donor != null
        && other.donor != null
        && PlaceNames.key(one.donor).equals(PlaceNames.key(other.donor));
  }
}
