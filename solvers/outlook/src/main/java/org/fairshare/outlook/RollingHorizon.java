package org.fairshare.outlook;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;

/**
 * Replays past months: each is given the first month of its own outlook, and the rest is thrown
 * away.
 */
public final class RollingHorizon {
  private RollingHorizon() {}

  /** Once {@code stop} holds, each month that is left gets only a rough outlook. */
  public static Replay replay(ReplayProblem past, BooleanSupplier stop) {
    long start = System.nanoTime();
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    List<OutlookMonth> rolled =
        past.roll(
            problem -> {
              Outlook outlook = OutlookSolver.solve(problem, stop);
              gaps.accept(outlook.gap());
              return outlook.months().get(0);
            });
    return new Replay(
        rolled,
        past.roll(problem -> MonthByMonth.plan(problem).get(0)),
        gaps.getMax(),
        Figures.round((System.nanoTime() - start) / 1e9, 3));
  }
}
