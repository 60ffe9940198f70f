package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.Score;
import org.junit.jupiter.api.Test;

class ReferenceProblemsTest {
  @Test
  void eachPassesTheReferenceCheckerWithTheBestKnownScore() throws Exception {
    assertThat(Reference.all()).hasSizeGreaterThanOrEqualTo(3);
    for (Reference reference : Reference.all()) {
      OutlookProblem problem = reference.problem();

      Outlook outlook = reference.checked(OutlookSolver.solve(problem, () -> false));

      assertThat(reference.closedBy(outlook)).as("%s", reference).isCloseTo(1, within(0.001));
      assertThat(Score.of(problem, MonthByMonth.plan(problem)))
          .isCloseTo(reference.monthByMonth(), within(1e-6));
    }
  }
}
