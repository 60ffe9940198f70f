package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.atlas.PlaceNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pledges that have arrived. One with an entry number is replaced by its receipt. One
 * with none stays on record, so it must be told from the receipts of its month, place and food
 * type.
 */
final class Pledges {
  /** A delivery seldom weighs just what was promised. It takes a named donor to allow much. */
  private static final double SLACK_FOR_A_DONOR = 0.2;

  private static final double SLACK_OTHERWISE = 0.01;

  /** Less than a week, so that last week's delivery does not pass for this week's. */
  private static final int MOST_DAYS_EARLY = 6;

  record Gift(String place, LocalDate date, double pounds, @Nullable String donor) {}

  private Pledges() {}

  /** Pounds by place. A receipt fulfils one pledge at most, the nearest in weight first. */
  static Map<String, Double> fulfilled(List<Gift> pledges, List<Gift> receipts) {
    List<Gift> unused = new ArrayList<>(receipts);
    Map<String, Double> pounds = new HashMap<>();
    for (Gift pledge : pledges) {
      unused.stream()
          .filter(receipt -> fulfils(receipt, pledge))
          .min(Comparator.comparingDouble(receipt -> Math.abs(receipt.pounds - pledge.pounds)))
          .ifPresent(
              receipt -> {
                unused.remove(receipt);
                pounds.merge(pledge.place, pledge.pounds, Double::sum);
              });
    }
    return pounds;
  }

  private static boolean fulfils(Gift receipt, Gift pledge) {
    double difference = Math.abs(receipt.pounds - pledge.pounds);
    if (!receipt.place.equals(pledge.place)
        || receipt.date.isBefore(pledge.date.minusDays(MOST_DAYS_EARLY))
        || difference > SLACK_FOR_A_DONOR * pledge.pounds) {
      return false;
    }
    return (receipt.donor == null || pledge.donor == null)
        ? difference <= SLACK_OTHERWISE * pledge.pounds
        : PlaceNames.key(receipt.donor).equals(PlaceNames.key(pledge.donor));
  }
}
