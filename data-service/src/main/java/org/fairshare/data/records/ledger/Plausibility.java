package org.fairshare.data.records.ledger;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import org.fairshare.domain.Figures;

/** Which dates and weights an entry cannot have, and which it is only unlikely to have. */
public final class Plausibility {
  /** A weight is out of line if it is this many times the next largest. */
  public static final double TIMES_THE_NEXT = 20;

  /** Two other weights are the fewest that can show a third to be out of line. */
  public static final int FEWEST_NEIGHBORS = 2;

  /** A remark on a value, worded to follow its name. */
  public record Remark(String message, String fix) {}

  private static final String CHECK_THE_YEAR = "Check the year.";

  private final LocalDate today;

  public Plausibility(Clock clock) {
    today = LocalDate.now(clock);
  }

  /** Food is pledged further ahead than it is booked to move. */
  public Optional<Remark> impossible(LocalDate date, boolean isPledge) {
    int years = isPledge ? 10 : 2;
    return Optional.of(new Remark("is more than " + years + " years from now", CHECK_THE_YEAR))
        .filter(remark -> date.isAfter(today.plusYears(years)));
  }

  public Optional<Remark> doubtful(LocalDate date, boolean isPledge) {
    if (date.isAfter(isPledge ? today.plusYears(1) : today.plusMonths(1))) {
      return Optional.of(
          new Remark(
              "is more than a " + (isPledge ? "year" : "month") + " from now", CHECK_THE_YEAR));
    }
    return Optional.of(new Remark("is more than 20 years ago", CHECK_THE_YEAR))
        .filter(remark -> date.isBefore(today.minusYears(20)));
  }

  public static Remark farFromOtherDates(long months) {
    return new Remark(
        "is " + Figures.number((double) months) + " months from the other entries", CHECK_THE_YEAR);
  }

  public static Remark farAbove(double nextLargest) {
    return new Remark(
        "is far above the other weights, the largest of which is " + Figures.pounds(nextLargest),
        "Check it for a slipped digit or another unit.");
  }
}
