package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.system.harness.ApiDocument;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Promises;
import org.fairshare.system.harness.RecordedDeliveries;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Patience;
import org.junit.jupiter.api.Test;

/**
 * Writes this version's folder under releases. It is no part of the tests:
 * docs/developer/compatibility.md has its command.
 */
@OnItsOwnProcesses
class ReleaseRecorder {
  private static final String JUNE = "'month': '2025-06', 'foodType': 'dry'";

  private final Path pgDump = Product.program("pg_dump");
  private Path folder;

  @Test
  void recordThisRelease() throws Exception {
    String version =
        Product.run(Product.fairshare("--version")).out().replace("Fairshare", "").strip();
    // This fails if the folder is there: a release is never recorded twice.
    folder = Files.createDirectory(Files.createDirectories(Release.FOLDERS).resolve(version));
    try (RunningStack stack = RunningStack.startEmpty(RunningStack.newFolder(), Map.of())) {
      Backstage backstage = new Backstage(stack);
      Bank bank = withEveryKindOfRecord(stack.api());
      recordAnswers(bank, planAndStudy(bank));
      write(RecordedDeliveries.FILE, RecordedDeliveries.makeIn(stack.api()));
      backstage.awaitAnEmptyQueue(Patience.LIMIT);
      for (String database : Release.DATABASES) {
        dump(backstage, database);
      }
      recordFacts(backstage, bank);
      write(
          Promises.FILE,
          Promises.of(
              ApiDocument.of(stack.api()), Release.optionsToday(), Product.ROOT.resolve("docs")));
    }
  }

  private static Bank withEveryKindOfRecord(Api api) throws IOException {
    Bank bank = api.newBank(Release.BANK);
    for (String kind : List.of("counties", "poverty", "branches", "ledger")) {
      bank.upload(
          200, kind, Files.readAllBytes(Product.ROOT.resolve("examples/made-up/" + kind + ".csv")));
    }
    bank.put(
        200,
        "/settings",
        "{'version': 1, 'carryOver': {'dry': 0.5}, 'parameters': {'fleet': [{'id': 'van',"
            + " 'capacity': 2000, 'costPerMile': 0.5}, {'id': 'trailer', 'capacity': 11000,"
            + " 'costPerMile': 1}]}}");
    bank.post(201, "/sources", "{'id': 'usda', 'name': 'Doña Ana depot'}");
    bank.post(201, "/distances", "{'from': 'usda', 'to': 'east', 'miles': 410}");
    bank.post(201, "/distances", "{'from': 'usda', 'to': 'west', 'miles': 440}");
    bank.post(
        201,
        "/stock",
        "{'date': '2025-06-01', 'branch': 'east', 'foodType': 'dry', 'pounds': 900}");
    for (int pounds : List.of(3_000, 4_000)) {
      bank.upload(
          200,
          "donations",
          "Entry No,Date,Source,Food Type,Pounds\nU-1,2025-06-03,usda,SHELF," + pounds,
          "foodType=SHELF:dry");
    }
    bank.put(200, "/members/planner@example.org", "{'role': 'planner'}");
    return bank;
  }

  /** Returns the paths that the run and the study add. */
  private static List<String> planAndStudy(Bank bank) {
    String run = "/runs/" + bank.startRun("{" + JUNE + "}");
    bank.awaitAt("/reports" + run + "/cost", json -> true);
    bank.post(200, run + "/approve", "");
    String study =
        "/studies/" + bank.finishStudy("{'kind': 'frontier', 'equityCaps': [0], " + JUNE + "}");
    bank.awaitAt("/reports" + study, json -> json.get("complete").asBoolean());
    return List.of(
        run,
        run + "/plan",
        run + "/scenario",
        "/reports" + run + "/cost",
        "/reports" + run + "/fairshare",
        "/reports" + run + "/shipping",
        study,
        "/reports" + study);
  }

  private void recordAnswers(Bank bank, List<String> planned) throws IOException {
    Bank program = bank.as("admin");
    Map<String, JsonNode> answers = new TreeMap<>();
    Stream.concat(
            planned.stream(),
            Stream.of(
                "/counties",
                "/branches",
                "/sources",
                "/distances",
                "/donations",
                "/distributions",
                "/stock",
                "/settings",
                "/changes",
                "/imports",
                "/import-meanings",
                "/members",
                "/keys",
                "/months/2025-06/dry",
                "/reports/months/2025-06",
                "/reports/history/shares"))
        .forEach(path -> answers.put(path, program.get(path)));
    write("answers.json", Map.of("madeUpKey", program.api().token(), "answers", answers));
  }

  private void dump(Backstage backstage, String database) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
            pgDump.toString(),
            "--host=127.0.0.1",
            "--port=" + backstage.stack().portOf("postgres"),
            "--username=" + database,
            "--inserts",
            "--no-owner",
            "--no-privileges",
            "--schema=public",
            "--no-comments",
            database);
    command.environment().put("PGPASSWORD", backstage.passwordOf(database));
    Product.Exit dumped = Product.run(command);
    assertThat(dumped.code()).as(dumped.err()).isZero();
    // The test makes the schema itself, and JDBC does not know psql's backslash commands.
    Files.writeString(
        folder.resolve(database + ".sql"),
        dumped.out().replaceAll("(?m)^(--(?! Dumped from).*|\\\\.*|CREATE SCHEMA.*|)\n", ""));
  }

  /** The latest fact of each type, as an outbox would hold it. */
  private void recordFacts(Backstage backstage, Bank bank) throws IOException, SQLException {
    bank.api().newBank("gone").request().delete("?confirm=gone").then().statusCode(204);
    await().until(() -> backstage.read(Backstage.FACTS, "gone").toString().contains("BankDeleted"));
    Map<String, ObjectNode> samples = new TreeMap<>();
    for (JsonNode event : backstage.facts()) {
      ObjectNode fact = (ObjectNode) event;
      // A sample must be read with no data service.
      for (Map.Entry<String, JsonNode> named : fact.path("documents").properties()) {
        fact.set(
            named.getKey(),
            Product.JSON.readTree(
                backstage.ask(
                    "data_service",
                    "select json from document where hash = '"
                        + named.getValue().get("hash").asText()
                        + "'")));
      }
      samples.put(fact.get("type").asText(), fact);
    }
    // Pruning takes days, so its fact is made from its neighbor.
    samples.put(
        "TrialsPruned",
        samples
            .get("BankDeleted")
            .deepCopy()
            .put("type", "TrialsPruned")
            .set("ids", Product.JSON.valueToTree(List.of(samples.get("RunEnded").get("runId")))));
    write("events.json", samples.values());
  }

  private void write(String file, Object value) throws IOException {
    Files.writeString(
        folder.resolve(file),
        Product.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
  }
}
