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
    assertThat(bank.get("/reports/months/2020-06").at("/totals/meals").asInt()).isEqualTo(400);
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
  void anEmptiedReportDatabaseIsFilledUnaskedThoughNoEntryIsLeft() throws Exception {
    backstage.dropAllFactsFromKafka();
    backstage.inDataDatabase("delete from journal_entry where food_bank = ?", bank.id());
    backstage.inReportDatabase("drop table fact, flyway_schema_history");
    stack.end("report-service", "KILL");
    stack.awaitReady("report-service");

    assertThatReportsAreAsBefore();
  }

  @Test
  void aRebuildBringsBackFactsThatSomeoneHasDeleted() throws Exception {
    backstage.inReportDatabase(
        "delete from fact where bank = ? and type in ('RunSolved', 'CountyDescribed')", bank.id());

    Bank.expect(202, stack.api().request().post("/api/report-rebuild"));

    assertThatReportsAreAsBefore();
    await()
        .until(
            () ->
                Bank.expect(200, stack.api().request().get("/api/report-rebuild"))
                        .get("foodBanksLeft")
                        .asInt()
                    == 0);
  }

  /** The rows that the changes touch are put back, as a restore would. */
  @Test
  void leftoverFactsDoNotBeatRestoredOnesThoughTheJournalHasPassedThem() throws Exception {
    String restore =
        backstage.ask(
            "data_service",
            """
            select format('update settings set details = %L where bank = %L;'
              'update food_bank set revision = %s where id = %2$L;'
              'update journal set length = %4$s, stamp = %5$L where food_bank = %2$L;'
              'delete from journal_entry where food_bank = %2$L and number > %4$s',
              details, bank, revision, length, stamp)
            from settings join journal on food_bank = bank join food_bank f on f.id = bank
            where bank = 'BANK'
            """
                .replace("BANK", bank.id()));
    bank.change("'poundsPerMeal': 4");
    assertThat(bank.get("/reports/months/2020-06").at("/totals/meals").asInt()).isEqualTo(200);

    backstage.inDataDatabase(restore);
    for (int i = 0; i < 2; i++) {
      bank.post(201, "/counties", "{'id': '37135', 'poverty': {'2019': 7}}");
      bank.request().delete("/counties/37135").then().statusCode(204);
    }
    backstage.publish(Backstage.FACTS, bank.id(), backstage.read(Backstage.FACTS, bank.id()));

    assertThatReportsAreAsBefore();
  }

  /** A report may be refused while the facts catch up, but the first answer must be right. */
  private void assertThatReportsAreAsBefore() {
    reports.forEach(
        (path, before) -> assertThat(bank.awaitAt(path, any -> true)).as(path).isEqualTo(before));
  }
}
