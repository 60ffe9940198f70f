package org.fairshare.report.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.Paper;
import org.fairshare.report.Printed;
import org.fairshare.report.facts.DataServiceClient;
import org.junit.jupiter.api.Test;

/** {@link Paper}'s plan delivers 100 lb of 150 for $120 of branches and $30 of transport. */
class BoardReportTest {
  private final Fact.RunSolved run = Paper.usualRun();

  private static String textOf(Paper paper, DataServiceClient.PlanState... states)
      throws IOException {
    return Printed.textOf(
        BoardReport.of(paper.bank(), Paper.JUNE, () -> List.of(states), Optional::empty));
  }

  @Test
  void aPlanIsCalledAPlanAndItsMoneyIsKeptApartFromLostFood() throws IOException {
    assertThat(textOf(new Paper().planned(run)))
        .contains(
            "100 lb Planned for the month",
            "50 Meals planned",
            "$150 Planned cost",
            "which is worth $50",
            "$3.00 a meal")
        .doesNotContain("records have changed", "so far");
  }

  @Test
  void itSaysWhenThePlanIsOutOfDateOrOvertaken() throws IOException {
    Paper paper = new Paper().approved(run);

    assertThat(
            textOf(
                paper, new DataServiceClient.PlanState(run.runId(), null, false, true, List.of())))
        .contains("records have changed");
    assertThat(
            textOf(
                paper,
                new DataServiceClient.PlanState(
                    run.runId(), UUID.randomUUID(), false, false, List.of())))
        .contains("A newer plan differs")
        .doesNotContain("records have changed");
  }

  @Test
  void theMatterThatMovesMostFoodComesFirst() throws IOException {
    assertThat(textOf(new Paper().planned(run)))
        .contains("To decide Should a full county stop holding the others back?");
  }

  @Test
  void onTheFirstDayNoCountyIsBlamedForHavingHadNothing() throws IOException {
    assertThat(textOf(new Paper().approved(run).ledger(FoodType.DRY, 150, 0, 10, 0)))
        .contains("10 lb Gone out so far", "90 lb Still planned")
        .doesNotContain(" 0%", " 0.0% of", "keep closer");
  }

  @Test
  void aMonthThatHasEndedLeadsWithTheLedgerAndHasItsApprovedPlanBeside() throws IOException {
    String text = textOf(new Paper().approved(run).ledger(FoodType.DRY, 150, 44, 36, 6).inJuly());

    assertThat(text)
        .contains(
            "150 lb Came in 80 lb Went out 40 Meals 6 lb Written off",
            "Dry 150 lb 80 lb 6 lb +64 lb 100 lb",
            "approved on June 1, 2020",
            "from 12% to 44% of their need for dry food",
            "That is $3.75 a meal",
            "Should we look into the dry write-offs?",
            "Its fairshare was 24 lb more",
            "B got 36 lb, where the approved plan had 60 lb")
        .doesNotContain("waste", "lost");
  }

  @Test
  void aPlanThatNobodyApprovedIsNoPartOfWhatHappened() throws IOException {
    assertThat(textOf(new Paper().planned(run).ledger(FoodType.DRY, 150, 44, 36, 0).inJuly()))
        .contains("No plan was approved", "Nothing was written off", "the stock grew by 70 lb")
        .doesNotContain("Approved plan", "100 lb", "$");
  }

  @Test
  void aMonthThatHasEndedNeedsNoPlan() throws IOException {
    assertThat(textOf(new Paper().ledger(FoodType.DRY, 0, 20, 60, 0).inJuly()))
        .contains("80 lb Went out", "Every county got 20%")
        .doesNotContain("Came in", "stock", "beside its fairshare");
  }

  @Test
  void aMonthWithNeitherIsRefused() {
    assertThatThrownBy(() -> textOf(new Paper())).hasMessageContaining("Plan the month");
    assertThatThrownBy(() -> textOf(new Paper().inJuly()))
        .hasMessageContaining("Import its ledger");
  }

  @Test
  void theFullestFirstPageStillStandsAlone() throws IOException {
    Paper paper = new Paper();
    for (FoodType type : FoodType.values()) {
      paper
          .planned(Paper.run(type, run.scenario(), run.plan().shipments().toArray(Shipment[]::new)))
          .ledger(type, 150, 4, 6, 6);
    }

    assertThat(
            textOf(
                paper, new DataServiceClient.PlanState(run.runId(), null, false, true, List.of())))
        .containsSubsequence("Should these plans be approved?", "Page 1");
  }
}
