package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairshare.domain.scenario.FoodType.DRY;
import static org.fairshare.domain.scenario.FoodType.FROZEN;
import static org.fairshare.report.Paper.JUNE;

import java.util.Map;
import java.util.function.Function;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.PairwiseInequity;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.report.cost.Undelivered;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.ActualShares;
import org.fairshare.report.history.InequityReport;
import org.fairshare.report.history.RollingDeviation;
import org.fairshare.report.history.Span;
import org.fairshare.report.history.Trend;
import org.fairshare.report.months.FoodFlow;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.months.MonthTotals;
import org.junit.jupiter.api.Test;

class MonthsTest {
  private final Fact.RunSolved frozen =
      Paper.run(
          FROZEN,
          Paper.scenario(Paper.PARAMETERS, 50),
          Paper.SHIPMENTS[0].withPounds(50),
          Paper.SHIPMENTS[2].withPounds(50));
  private final Paper paper = new Paper().planned(Paper.run(Paper.SHIPMENTS)).planned(frozen);

  private MonthReport june() {
    return MonthReport.of(paper.bank(), JUNE);
  }

  @Test
  void operatingCostIsCountedOnceAndSharedByPoundsTakenIn() {
    MonthReport report = june();

    assertThat(report.totals())
        .isEqualTo(
            new MonthTotals(
                150,
                0,
                50,
                new Undelivered(40, 10, 0, 0),
                75,
                new Cost(120, 56, 50, 176),
                176 / 150.0,
                176 / 75.0));
    assertThat(report.foodTypes())
        .extracting(type -> type.totals() == null ? null : type.totals().cost().operating())
        .containsExactly(90.0, 30.0, null, null);
  }

  @Test
  void actualsAreSetAgainstTheDemandOfTheirOwnFoodTypes() {
    paper.distributed(JUNE, DRY, 50, 150);

    assertThat(june().actualFoodTypes()).containsExactly(DRY);
    assertThat(june().counties().get(0))
        .extracting("demand", "fill", "actualFill", "actualDeviation")
        .containsExactly(200.0, 0.2, 0.5, 0.0);
  }

  @Test
  void anApprovedPlanWinsOverTheLatest() {
    Fact.RunSolved approved = Paper.run(Paper.SHIPMENTS[0]);
    paper.add(approved).add(new Fact.PlanApproved("bank", approved.period(), approved.runId(), 1));

    assertThat(june().foodTypes().get(0))
        .extracting("runId", "approved")
        .containsExactly(approved.runId(), true);
  }

  @Test
  void aCalendarsCostIsTheTransportOfTheMonthAndOfTheTrend() {
    paper.withCalendar(3, 600, 0);

    assertThat(june().spending().moneySpent()).isEqualTo(720);
    assertThat(june().foodTypes())
        .extracting(type -> type.totals() == null ? null : type.totals().cost().transport())
        .containsExactly(400.0, 200.0, null, null);
    assertThat(june().answers().money()).contains("the approved calendar's routes to $600");
    assertThat(Trend.of(paper.bank(), new Span(JUNE, JUNE, null)).months().get(0).totals())
        .isEqualTo(june().totals());
  }

  @Test
  void aCalendarForAThirdOfTheFoodIsNotSpreadOverAllOfIt() {
    paper.withCalendarFrom(21, 50, 210);

    assertThat(june().spending().moneySpent()).isEqualTo(120 + 210);
    assertThat(june().spending().moneySpentOnAMeal()).isEqualTo((120 + 3 * 210) / 75.0);
    assertThat(june().answers().money())
        .endsWith("With the whole month's transport at that rate, it is $10.00 a meal.");
  }

  @Test
  void aCalendarThatCarriesNothingDoesNotMakeTransportFree() {
    paper.withCalendar(0, 0, 12);

    assertThat(june().spending().moneySpent()).isEqualTo(176);
  }

  @Test
  void aWriteOffShowsWhileTheMonthRuns() {
    paper.ledger(FROZEN, 50_000, 0, 10, 6);

    assertThat(june().ledger().totals().writtenOffPounds()).isEqualTo(6);
    assertThat(june().answers().loss())
        .startsWith(
            "So far the food bank has written off 6 lb, which is less than 0.1% of what came in.");
  }

  @Test
  void aCountyThatHasHadTooMuchLeavesTheOthersPlansAsTheyAre() {
    paper.ledger(DRY, 150, 55, 20, 0);

    assertThat(june().ledger().foodTypes())
        .extracting(FoodFlow::stillPlannedPounds)
        .containsExactly(40.0, 50.0);
    assertThat(june().ledger().notes())
        .contains("Of what has gone out, 15 lb were beyond the counties' plans.");
  }

  @Test
  void aSteeredPlanDoesNotCallTheCountyThatGetsLeastFull() {
    Scenario plain = Paper.scenario(Paper.PARAMETERS, 150);
    Function<Scenario, String> fairness =
        scenario ->
            MonthReport.of(
                    new Paper().planned(Paper.run(DRY, scenario, Paper.SHIPMENTS)).bank(), JUNE)
                .answers()
                .fairness();

    assertThat(fairness.apply(plain)).endsWith("B gets least, since it is at its ceiling.");
    assertThat(fairness.apply(plain.withOutlook(new Steering(50, 1, 100, 0, Map.of()))))
        .contains("B gets least. The outlook sets the pounds")
        .doesNotContain("ceiling", "full");
  }

  @Test
  void aMonthWithNoDataIsMissingAndNotZero() {
    Span span = new Span(JUNE.minusMonths(1), JUNE, FROZEN);
    Bank bank = paper.distributed(JUNE, FROZEN, 50, 75).bank();

    assertThat(Trend.of(bank, span).months())
        .extracting(month -> month.totals() == null ? null : month.totals().cost())
        .containsExactly(null, Cost.of(30, 26, 0));
    assertThat(InequityReport.of(bank, span).months())
        .extracting("pounds", "box")
        .containsExactly(
            tuple(null, null), tuple(125.0, new PairwiseInequity(1, 0.25, 0.25, 0.25, 0.25, 0.25)));
  }

  @Test
  void theRollingDeviationCoversTwelveMonthsAndNoMore() {
    Bank bank =
        paper
            .distributed(JUNE.minusMonths(12), DRY, 100, 0)
            .distributed(JUNE.minusMonths(2), DRY, 0, 100)
            .distributed(JUNE, DRY, 0, 100)
            .bank();

    RollingDeviation report = RollingDeviation.of(bank, new Span(JUNE.minusMonths(2), JUNE, null));

    assertThat(report.months()).extracting("monthsWithData").containsExactly(2, 2, 2);
    assertThat(report.counties().get(0).deviations()).containsExactly(0.25, null, -0.25);
    assertThat(report.counties().get(1).deviations()).containsExactly(-0.25, null, 0.25);
  }

  @Test
  void aCountyWhoseDemandIsUnknownIsNamedAndLeftOut() {
    Bank bank = paper.distributed(JUNE, FoodType.PRODUCE, 5, 7).bank();

    InequityReport report = InequityReport.of(bank, new Span(JUNE, JUNE, null));

    assertThat(report.months().get(0).pounds()).isEqualTo(5);
    assertThat(report.note())
        .isEqualTo("Made up. b: left out, for want of a demand or a count of people in poverty.");
  }

  @Test
  void actualSharesNeedNoPlan() {
    Bank bank = new Paper().distributed(JUNE, DRY, 60, 40).bank();

    assertThat(ActualShares.of(bank, new Span(JUNE, JUNE, null)).counties().get(0))
        .extracting("fairshare", "actualShare", "plannedPounds")
        .containsExactly(0.25, 0.6, null);
  }
}
