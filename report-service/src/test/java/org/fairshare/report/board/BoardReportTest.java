package org.fairshare.report.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.fairshare.report.Paper;
import org.fairshare.report.Printed;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.junit.jupiter.api.Test;

/** {@link Paper}'s plan delivers 100 lb of 150 for $120 of branches and $30 of transport. */
class BoardReportTest {
  private final Paper paper = new Paper().planned(Paper.usualRun());

  private String text(boolean isOutOfDate) throws IOException {
    return Printed.textOf(
        BoardReport.of(paper.bank(), Paper.JUNE, type -> isOutOfDate, Optional::empty));
  }

  private List<String> questions() {
    MonthPlans plans = new MonthPlans(paper.bank(), Paper.JUNE);
    return Decisions.of(
            MonthReport.of(paper.bank(), Paper.JUNE, plans),
            plans.totals().orElseThrow(),
            plans,
            Optional.empty())
        .stream()
        .map(Decisions.Decision::question)
        .toList();
  }

  @Test
  void pageOneKeepsMoneyApartFromLostFood() throws IOException {
    assertThat(text(false))
        .contains(
            "100 lb Planned for the month",
            "50 Meals",
            "$150 Money spent",
            "$50 Value of food lost",
            "$3.00 a meal")
        .doesNotContain("records have changed");
  }

  @Test
  void itSaysWhenThePlanIsOutOfDate() throws IOException {
    assertThat(text(true)).contains("records have changed");
  }

  @Test
  void theMatterThatMovesMostFoodComesFirst() {
    assertThat(questions())
        .hasSizeLessThanOrEqualTo(3)
        .first()
        .isEqualTo("Should a full county stop holding the others back?");
  }

  @Test
  void aMonthWithNoPlanIsRefused() {
    assertThatThrownBy(
            () ->
                BoardReport.of(
                    paper.bank(), Paper.JUNE.plusMonths(1), type -> false, Optional::empty))
        .hasMessageContaining("2020-07");
  }
}
