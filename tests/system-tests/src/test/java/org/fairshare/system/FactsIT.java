package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** Whatever happens to the events on their way, the reports come out the same. */
@OnTheRoughStack
class FactsIT {
  private final RunningStack stack;
  private final Backstage backstage;
  private final Bank bank;
  private final Map<String, JsonNode> reports = new LinkedHashMap<>();

  /** A history in which each kind of fact that can change has changed. */
  FactsIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
    SmallBank small = SmallBank.planned(stack.api());
    bank = small.bank();
    small.distribute("2020-06-10", "37183", 100);
    small.distribute("2020-06-11", "37063", 200);
    small.distribute("2020-04-11", "37063", 300);
    bank.post(201, "/counties", "{'id': '37135', 'poverty': {'2019': 7}}");
    bank.request().delete("/counties/37135").then().statusCode(204);
    bank.post(200, "/runs/" + small.run() + "/approve", "");
    bank.change("'parameters': {'equityCap': 0}");
    String newer = bank.startRun("{" + SmallBank.JUNE + "}");
    bank.awaitRun(newer, "SUCCEEDED");
    bank.post(200, "/runs/" + newer + "/approve", "");
    String study =
        bank.finishStudy("{'kind': 'frontier', 'equityCaps': [0, 0.1], " + SmallBank.JUNE + "}");
    bank.upload(200, "need", "FIPS,Year,Food-Insecure People\n37183,2019,70\n");
    bank.change("'poundsPerMeal': 2, 'needMeasure': 'foodInsecurity'");
    bank.awaitAt("/reports/months/2020-06", month -> month.at("/totals/meals").asInt() == 400);
    small.reports(study).forEach(path -> reports.put(path, bank.get(path)));
  }

  @Test
  void duplicateLateAndReorderedEventsLeaveEveryReportTheSame() throws Exception {
    List<String> facts = backstage.read(Backstage.FACTS, bank.id());
    List<String> reversed = new ArrayList<>(facts);
    Collections.reverse(reversed);
    List<String> shuffledTwice = new ArrayList<>(facts);
    shuffledTwice.addAll(facts);
    Collections.shuffle(shuffledTwice, new Random(1));

    for (List<String> order : List.of(reversed, shuffledTwice)) {
      backstage.inReportDatabase("delete from fact where bank = ?", bank.id());
      backstage.publish(Backstage.FACTS, bank.id(), order);
      assertThatReportsAreAsBefore();
    }
  }

  @Test
  void theFactsOfRunsAndStudiesAreFetchedAgainWhenAReportMissesThem() throws Exception {
    backstage.inReportDatabase(
        "delete from fact where bank = ? and type in ('RunSolved', 'RunEnded', 'StudyPlanned')",
        bank.id());

    assertThatReportsAreAsBefore();
  }

  @Test
  void aFoodBankThatTheReportServiceHasLostIsSentAgainUnasked() throws Exception {
    backstage.inReportDatabase("delete from fact where bank = ?", bank.id());

    reports.forEach((path, before) -> bank.awaitAt(path, before::equals));
  }

  @Test
  void theReportDatabaseIsRebuiltFromNothing() throws Exception {
    backstage.dropAllFactsFromKafka();
    backstage.inReportDatabase("drop table fact, flyway_schema_history");
    stack.end("report-service", "KILL");
    stack.awaitReady("report-service");
    assertThat(
            backstage.ask(
                "report_service", "select count(*) from fact where bank = '" + bank.id() + "'"))
        .isEqualTo("0");

    Bank.expect(202, stack.api().request().post("/api/report-rebuild"));

    await()
        .until(
            () ->
                Bank.expect(200, stack.api().request().get("/api/report-rebuild"))
                        .get("foodBanksLeft")
                        .asInt()
                    == 0);
    assertThatReportsAreAsBefore();
  }

  private void assertThatReportsAreAsBefore() {
    // Facts are taken in order, so once a new food bank is known, all before it are too.
    stack.api().newBank().awaitAt("/reports/months", months -> true);
    reports.forEach((path, before) -> assertThat(bank.get(path)).as(path).isEqualTo(before));
  }
}
