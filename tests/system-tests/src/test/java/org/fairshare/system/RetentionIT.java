package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** Deleting a food bank, and pruning old trials and superseded automatic runs. */
@OnTheRoughStack
class RetentionIT {
  private final RunningStack stack;
  private final Backstage backstage;
  private final SmallBank small;
  private final Bank bank;

  RetentionIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
    small = SmallBank.planned(stack.api());
    bank = small.bank();
  }

  @Test
  void aDeletedFoodBankLeavesOnlyItsId() throws Exception {
    SmallBank neighbor = SmallBank.planned(stack.api());
    Bank program = bank.as("admin");
    fillEveryTable();
    String solving = bank.startRun(MadeUp.endlessRun(3_600));
    String solver = bank.awaitRun(solving, "RUNNING").get("solver").asText();
    List<String> facts = backstage.read(Backstage.FACTS, bank.id());
    int deadLetters = backstage.read(Backstage.DEAD_LETTERS).size();
    assertThat(tablesNaming("data_service")).hasSizeGreaterThanOrEqualTo(21);
    Bank.expect(403, program.request().delete("?confirm=" + bank.id()));
    Bank.expect(422, bank.request().delete());

    bank.request().delete("?confirm=" + bank.id()).then().statusCode(204);

    await().until(() -> stack.logOf(solver).contains(solving));
    // Copies of its facts may come at any time. The neighbor's new run comes after them.
    backstage.publish(Backstage.FACTS, bank.id(), facts);
    backstage.awaitFactsOf(neighbor.bank().startRun("{'whatIf': true, " + SmallBank.JUNE + "}"));
    await()
        .untilAsserted(
            () -> assertThat(tablesNaming("data_service")).containsExactly("deleted_bank"));
    await().untilAsserted(() -> assertThat(tablesNaming("report_service")).isEmpty());
    assertThat(backstage.read(Backstage.DEAD_LETTERS)).hasSize(deadLetters);
    Bank.expect(401, program.request().get("/sources"));
    Bank.expect(404, bank.request().get("/reports/months/2020-06"));
    assertThat(
            Bank.expect(
                    409,
                    stack
                        .api()
                        .request()
                        .body(Map.of("id", bank.id(), "name", "Again"))
                        .contentType("application/json")
                        .post("/api/banks"))
                .get("detail")
                .asText())
        .contains("deleted");
    assertThat(neighbor.bank().get("/counties").get("total").asInt()).isEqualTo(2);
  }

  @Test
  void oldTrialsAndSupersededRunsGoAndNothingInUseDoes() throws Exception {
    // Each frontier adds its knee as a point, and takes this run for it.
    String knee = whatIf(0.2);
    String old = whatIf(0.25);
    String approved = whatIf(0.3);
    // Releases up to 1.1.0 let a what-if be approved.
    backstage.inDataDatabase(
        "update plan_run set approved_at = now() where id = cast(? as uuid)", approved);
    String reused = whatIf(0.4);
    String oldStudy = frontier("0.5");
    String studyOfOldStudy = frontier("0.5, 0.55");
    String reusedStudy = frontier("0.6");
    String superseded = automaticRun();
    String latest = automaticRun();
    for (String table : List.of("task set finished_at", "study set created_at")) {
      backstage.inDataDatabase(
          "update "
              + table
              + " = "
              + table.replaceFirst(".* ", "")
              + " - interval '400 days' where bank = ?",
          bank.id());
    }
    String newStudy = frontier("0.4, 0.6");
    String recent = whatIf(0.25);
    JsonNode report =
        bank.awaitAt("/reports/studies/" + newStudy, json -> json.get("complete").asBoolean());
    bank.report(old, "cost");
    bank.report(superseded, "cost");

    try (Copy pruning =
        new Copy(stack, "data-service", Map.of("FAIRSHARE_KEEP_TRIALS_DAYS", "365"))) {
      await().until(() -> pruning.log().contains("points of " + bank.id()));
      assertThat(pruning.log()).contains("Pruned 5 old");
      await().until(() -> bank.request().get("/runs/" + superseded).statusCode() == 404);
    }

    for (String gone :
        List.of(
            "/runs/" + old,
            "/studies/" + oldStudy,
            "/studies/" + studyOfOldStudy,
            "/reports/runs/" + superseded + "/cost",
            "/reports/runs/" + old + "/cost")) {
      await().alias(gone).until(() -> bank.request().get(gone).statusCode() == 404);
    }
    for (String kept : List.of(small.run(), knee, approved, reused, recent, latest)) {
      assertThat(bank.get("/runs/" + kept + "/scenario").has("counties")).isTrue();
      assertThat(bank.report(kept, "cost").get("total").asDouble()).isPositive();
    }
    assertThat(bank.get("/studies/" + reusedStudy).get("state").asText()).isEqualTo("SUCCEEDED");
    assertThat(bank.get("/reports/studies/" + newStudy)).isEqualTo(report);
    assertThat(
            backstage.ask(
                "data_service",
                """
                select count(*) from document where bank = '%s' and hash not in (
                  select unnest(array[input, coalesce(result, '')]) from task union select scenario from study)
                """
                    .formatted(bank.id())))
        .isEqualTo("0");
  }

  /** The replanner leaves a month that has ended alone, so the run is only marked as its own. */
  private String automaticRun() throws Exception {
    String run = bank.startRun("{" + SmallBank.JUNE + "}");
    bank.awaitRun(run, "SUCCEEDED");
    backstage.inDataDatabase(
        "update task set created_by = 'replanner' where id = cast(? as uuid)", run);
    return run;
  }

  private String whatIf(double equityCap) {
    String run =
        bank.startRun("{'parameters': {'equityCap': " + equityCap + "}, " + SmallBank.JUNE + "}");
    assertThat(bank.awaitRun(run, "SUCCEEDED").get("whatIf").asBoolean()).isTrue();
    return run;
  }

  private String frontier(String equityCaps) {
    return bank.finishStudy(
        "{'kind': 'frontier', 'equityCaps': [" + equityCaps + "], " + SmallBank.JUNE + "}");
  }

  private void fillEveryTable() {
    bank.put(200, "/members/someone@example.org", "{'role': 'viewer'}");
    bank.post(201, "/agencies", "{'id': 'a', 'zip': '27601', 'peopleServed': 5, 'hours': 'Mon'}");
    for (int pounds : List.of(5, 6)) {
      bank.upload(
          200,
          "distributions",
          "Date,Agency,Food type,Pounds\n2020-05-03,a,tins," + pounds + "\n2020-05-03,a,dry,lots\n",
          "foodType=tins:dry",
          "badRows=skip",
          "overlap=replace");
    }
    bank.awaitImport(bank.startImport("sources", "Id\nusda\n"));
    bank.post(201, "/distances", "{'from': 'w', 'to': '37183', 'miles': 1}");
    bank.post(201, "/trucks", "{'id': 'box', 'pounds': 9000}");
    bank.post(201, "/donors", "{'id': 'shop', 'zip': '27601', 'hours': 'Fri', 'pounds': 50}");
    bank.post(201, "/holidays", "{'date': '2020-06-19'}");
    bank.post(201, "/overrides", "{'agency': 'a', 'kind': 'restart'}");
    bank.awaitRun(bank.startRun("{" + SmallBank.JUNE + "}"), "SUCCEEDED");
    frontier("0");
    DeliveryBank.schedule(bank, "'month': '2020-06'");
  }

  /** Looks in every column of every table, so that a new table cannot be forgotten. */
  private List<String> tablesNaming(String database) throws Exception {
    List<String> found = new ArrayList<>();
    for (String table :
        backstage
            .ask(
                database,
                "select string_agg(tablename, ' ') from pg_tables where schemaname = 'public'")
            .split(" ", -1)) {
      if (backstage
          .ask(
              database,
              "select exists (select from %s t where strpos(t::text, '%s') > 0)"
                  .formatted(table, bank.id()))
          .equals("t")) {
        found.add(table);
      }
    }
    return found;
  }
}
