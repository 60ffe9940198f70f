package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.BandedBank;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One plan stands for a month, and the API and the pages agree on which. */
class StandingPlanIT extends BrowserTest {
  private BandedBank made;
  private Bank bank;
  private String period;
  private String first;

  @BeforeEach
  void planThisMonth() {
    made = BandedBank.create(api);
    bank = made.bank();
    period = "'month': '%s', 'foodType': 'dry'".formatted(made.month(0));
    first = made.plan();
  }

  @Test
  void neitherAWhatIfNorAStudysMonthCanBeApproved() {
    String whatIf = bank.startRun("{'parameters': {'equityCap': 0.5}, " + period + "}");
    String study = bank.finishStudy("{'kind': 'frontier', 'equityCaps': [0.3], " + period + "}");
    String point =
        bank.awaitAt("/reports/studies/" + study, report -> report.get("complete").asBoolean())
            .at("/points/0/runId")
            .asText();
    bank.awaitRun(whatIf, "SUCCEEDED");

    for (String run : List.of(whatIf, point)) {
      assertThat(bank.post(409, "/runs/" + run + "/approve", "").get("detail").asText())
          .contains("what-if");
      bank.post(409, "/approvals", Map.of("runIds", List.of(run), "evenIfOvertaken", true));
    }
    bank.post(422, "/approvals", Map.of("runIds", List.of(first, first)));
    assertThat(status().get("approvedRunId").isNull()).isTrue();
    open("/plan/" + point);
    visitor.sees("Only a trial");
    assertThat(visitor.page().getByText("Approve").count()).isZero();
  }

  @Test
  void aNewerPlanIsNewsOnlyIfItDiffersAndThenTheOutlookSaysSoToo() {
    approve(first);
    bank.post(
        201,
        "/distributions",
        Map.of("date", made.today().toString(), "agency", "w1", "foodType", "dry", "pounds", 375));
    made.plan();

    assertThat(status().get("latestRunId").asText()).isNotEqualTo(first);
    assertThat(List.of(status().get("newerRunId"), status().get("changesFromApproved")))
        .allMatch(JsonNode::isNull);
    assertThat(nextStep()).isEqualTo("ADD_TRUCKS");
    assertThat(bank.get("/outlook").get("approvedApart")).isEmpty();

    pledgeMore();
    made.plan();

    assertThat(status().get("standingRunId").asText()).isEqualTo(first);
    assertThat(nextStep()).isEqualTo("APPROVE_NEWER");
    open("/outlook");
    visitor.sees("do not follow this outlook");
    open("/what-if?dollarsAMile=2");
    visitor.seesRow("Planned for the month", "4,000 lb", "4,400 lb");
  }

  @Test
  void anOpenPageFollowsAnotherPlannersWorkAndAnOvertakenPlanAsksFirst() {
    open("");
    assertThat(visitor.figuresOf("The plans")).containsEntry("Planned for the month", "4,000 lb");

    pledgeMore();
    assertThat(Bank.codeOf(bank.post(409, "/approvals", Map.of("runIds", List.of(first)))))
        .isEqualTo("OVERTAKEN");
    String newer = made.plan();
    approve(newer);
    visitor.sees("4,400 lb", "A calendar needs at least one truck");

    open("/plan/" + first);
    visitor.press("Approve");
    visitor.sees("There is a newer dry plan", "Nothing has been approved yet");
    visitor.wasRefused(409);
    assertThat(status().get("approvedRunId").asText()).isEqualTo(newer);
    visitor.press("Approve the older pounds");
    visitor.sees("Approved ");

    assertThat(status().get("approvedRunId").asText()).isEqualTo(first);
    open("/plan/" + newer);
    visitor.sees("Replaced");
    assertThat(visitor.page().locator(".badge.good").count()).isZero();
  }

  @Test
  void keepingAChangeGivesThePlanThatWasTried() {
    String change = "{'suppose': {'capacities': {'37183': %s}}, " + period + "}";
    assertThat(
            bank.post(422, "/kept-changes", change.formatted(9_000))
                .at("/errors/0/message")
                .asText())
        .contains("3,600 lb that its agencies can take");
    assertThat(bank.get("/counties/37183").get("capacity")).isEmpty();

    String tried = solved(bank.post(202, "/kept-changes/trial", change.formatted(2_500)));
    String kept = solved(bank.post(202, "/kept-changes", change.formatted(2_500)));

    assertThat(bank.report(tried, "agencies").get("counties").findValuesAsText("pounds"))
        .containsExactly("1200.0", "2500.0");
    assertThat(bank.report(kept, "agencies").get("agencies"))
        .isEqualTo(bank.report(tried, "agencies").get("agencies"));
    assertThat(bank.report(kept, "shipping").get("lines"))
        .isEqualTo(bank.report(tried, "shipping").get("lines"));
  }

  @Test
  void aTrialThatHasNoPlanCannotBeKept() {
    JsonNode settings = bank.get("/settings");
    open("/what-if?budgetDollars=1");
    visitor.sees("No plan is possible");

    assertThat(visitor.page().getByText("Keep these changes").count()).isZero();
    assertThat(
            bank.post(
                    409, "/kept-changes", "{'parameters': {'transportBudget': 1}, " + period + "}")
                .get("detail")
                .asText())
        .contains("no dry plan is possible");
    assertThat(bank.get("/settings")).isEqualTo(settings);
  }

  @Test
  void aBudgetThatOneFoodTypeCanKeepIsNotKeptIfAnotherCannot() {
    bank.upload(200, "counties", "FIPS,Frozen Demand,Frozen Capacity\n37183,10,10\n37063,10,10");
    bank.upload(200, "branches", "Id,Frozen Capacity\neast,10\nwest,10");
    String change =
        "{'parameters': {'transportBudget': 1}, 'month': '%s', 'foodType': 'frozen'}"
            .formatted(made.month(0));

    String trial = solved(bank.post(202, "/kept-changes/trial", change));
    bank.awaitAt(
        "/runs", runs -> runs.get("items").valueStream().allMatch(run -> run.has("finishedAt")));

    assertThat(bank.get("/runs/" + trial).get("planStatus").asText()).isEqualTo("OPTIMAL");
    assertThat(bank.post(409, "/kept-changes", change).get("detail").asText())
        .contains("no dry plan is possible");
  }

  @Test
  void aSupplyTrialIsSetBesideTheOutlookOfItsOwnRecords() {
    String trial = OutlookBank.solve(bank, "outlooks", "{'changes': [{'factor': 0.5}]}");
    pledgeMore();
    String newer = OutlookBank.solve(bank, "outlooks", "{}");

    open("/outlook/shocks?trial=" + trial);

    assertThat(bank.get("/outlooks/" + trial).get("basedOn").asText()).isNotEqualTo(newer);
    // Half of 4,000 lb, in each of the eleven coming months.
    visitor.sees("tried on other records", "−22,000 lb");
  }

  private void pledgeMore() {
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            made.today().toString(),
            "county",
            "37063",
            "foodType",
            "dry",
            "pounds",
            400,
            "status",
            "pledged"));
  }

  private void approve(String run) {
    bank.post(200, "/approvals", Map.of("runIds", List.of(run)));
  }

  private String solved(JsonNode run) {
    return bank.awaitRun(run.get("id").asText(), "SUCCEEDED").get("id").asText();
  }

  private JsonNode status() {
    return bank.get("/months/" + made.month(0) + "/dry");
  }

  private String nextStep() {
    return bank.awaitAt(
            "/months/" + made.month(0),
            month -> !month.at("/nextStep/action").asText().equals("WAIT"))
        .at("/nextStep/action")
        .asText();
  }

  private void open(String view) {
    visitor.open("/banks/" + bank.id() + view);
  }
}
