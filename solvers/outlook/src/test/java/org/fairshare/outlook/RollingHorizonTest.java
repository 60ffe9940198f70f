package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.outlook.Score;
import org.junit.jupiter.api.Test;

class RollingHorizonTest {
  private final MadeUpYears years = new MadeUpYears(1, 12);
  private final ReplayProblem past = years.unfolding(null);
  private final Replay replay = RollingHorizon.replay(past, () -> false);

  @Test
  void aRollingOutlookLiesBetweenMonthByMonthPlansAndForesight() {
    OutlookProblem year = years.withForesight();

    assertThat(past.brokenRules(replay)).isEmpty();
    assertThat(Score.of(year, replay.monthByMonth()))
        .isCloseTo(Score.of(year, MonthByMonth.plan(year)), within(1e-8));
    assertThat(Score.of(year, replay.outlook()))
        .isStrictlyBetween(
            OutlookSolver.solve(year, () -> false).score(), Score.of(year, replay.monthByMonth()));
  }

  @Test
  void aReplayThatSpendsAnotherPolicysStockIsRefused() {
    List<OutlookMonth> mixed = new ArrayList<>(replay.monthByMonth().subList(0, 6));
    mixed.addAll(replay.outlook().subList(6, 12));

    assertThat(past.brokenRules(new Replay(mixed, replay.monthByMonth(), 0, 0)))
        .isNotEmpty()
        .allMatch(rule -> rule.startsWith("2027-07"));
  }
}
