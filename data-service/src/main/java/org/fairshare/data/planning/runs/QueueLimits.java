package org.fairshare.data.planning.runs;

import jakarta.inject.Singleton;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.Figures;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** How much one food bank may have waiting. Its automatic runs are few, and are never refused. */
@Singleton
public class QueueLimits {
  private static final int MOST_RUNS = 100;
  private static final int MOST_POINTS = 1_000;

  private final Runs runs;

  QueueLimits(Runs runs) {
    this.runs = runs;
  }

  public void requireRoomForARun(String bank) {
    runs.requireRoom(Where.bank(bank).and("studyId is null"), MOST_RUNS, "runs");
  }

  public void requireRoomForPoints(String bank, int points) {
    long waiting =
        runs.count("bank = ?1 and task.finishedAt is null and studyId is not null", bank);
    if (waiting + points > MOST_POINTS) {
      throw new Refusal(
          ErrorCode.QUEUE_FULL,
          "The food bank's studies have %s unfinished points, and %s more would pass its limit of %s. Wait for a study, or cancel one."
              .formatted(waiting, points, Figures.number(MOST_POINTS)));
    }
  }
}
