package org.fairshare.data.core.banks;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One food bank. Every other row belongs to one. */
@Entity
public class FoodBank {
  /** A burst of changes gets one review, once it has been quiet for this long. */
  private static final Duration QUIET = Duration.ofSeconds(5);

  /** A stream of changes that never pauses still gets a review this often. */
  private static final Duration LONGEST_BURST = Duration.ofMinutes(10);

  @Id private String id;
  private String name;
  private long revision;
  private Instant createdAt;

  private Instant reviewAt;

  private @Nullable Instant changingSince;

  protected FoodBank() {}

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public long revision() {
    return revision;
  }

  /** Counts a change to its records, asks for a review of its plans, and returns the new count. */
  public long revise(Instant now) {
    changingSince = requireNonNullElse(changingSince, now);
    reviewAt = Collections.min(List.of(now.plus(QUIET), changingSince.plus(LONGEST_BURST)));
    return ++revision;
  }

  /** Lets the count catch up with a change that took a number far ahead of it. */
  public void skipTo(long ahead) {
    revision = Math.max(revision, ahead);
  }

  /**
   * Ends a review, and sets the next. Whatever has asked for one in the meantime still gets it.
   *
   * @param reviewed the food bank as it was when the review began
   */
  public void endReview(FoodBank reviewed, Instant now, Instant next) {
    changingSince = null;
    if (revision != reviewed.revision) {
      changingSince = now;
      reviewAt = now.plus(QUIET);
    } else if (reviewAt.equals(reviewed.reviewAt)) {
      reviewAt = next;
    }
  }

  void rename(String newName) {
    name = newName;
  }

  Instant createdAt() {
    return createdAt;
  }
}
