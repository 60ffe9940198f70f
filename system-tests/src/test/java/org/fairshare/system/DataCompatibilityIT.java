package org.fairshare.system;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.system.harness.Api;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Bank;
import org.fairshare.system.harness.Imported;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services open the databases of each release. */
@OnItsOwnProcesses
class DataCompatibilityIT {
  @AutoClose private static RunningStack stack;

  @BeforeAll
  static void start() throws IOException {
    stack = RunningStack.start(RunningStack.newFolder(), 1);
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.harness.Release#all")
  void allThatWasStoredIsThereAndCanBeWorkedOn(Release release) throws Exception {
    new Backstage(stack)
        .replaceDatabases(
            Map.of(
                "data_service",
                release.read("data_service.sql"),
                "report_service",
                release.read("report_service.sql")));
    JsonNode recorded = release.json("answers.json");
    Bank bank = new Api(stack.api().port(), recorded.get("madeUpKey").asText()).bank(Release.BANK);

    assertThat(recorded.get("answers").properties())
        .isNotEmpty()
        .allSatisfy(
            answer ->
                assertThatJson(bank.get(answer.getKey()))
                    .when(Option.IGNORING_EXTRA_FIELDS)
                    .isEqualTo(answer.getValue()));

    bank.post(200, "/imports/" + bank.get("/imports").at("/items/0/id").asText() + "/undo", "");
    String run = bank.startRun("{'month': '2025-06', 'foodType': 'dry'}");
    assertThat(bank.report(run, "cost").get("deliveredPounds").asDouble()).isPositive();
    assertThat(bank.get("/runs/" + run + "/scenario").at("/nationalSources/0/supply").asInt())
        .isEqualTo(3_000);

    // The changes of that import were logged with the fields that a county had then.
    for (JsonNode past : bank.get("/imports").get("items")) {
      if (past.get("kind").asText().equals("poverty")) {
        bank.post(200, "/imports/" + past.get("id").asText() + "/undo", "");
      }
    }
    assertThat(bank.get("/counties/37183").required("poverty")).isEmpty();
    assertThatTheLedgerGainsItsAgencies(bank);
  }

  /** The release's ledger is the made-up example, which here names an agency in each county. */
  private static void assertThatTheLedgerGainsItsAgencies(Bank bank) throws IOException {
    String ledger =
        Files.readString(Product.ROOT.resolve("examples/made-up/ledger.csv"))
            .replace("County,", "County,Agency No,")
            .replaceAll("(Shipment|Receipt),(\\w+),", "$1,$2,$2-1,");
    List<String> before = Imported.entries(bank, "distributions");

    bank.upload(200, "ledger", ledger, "unknownAgencies=add");

    assertThat(Imported.entries(bank, "distributions")).isEqualTo(before);
    assertThat(bank.get("/distributions").findValuesAsText("agency")).hasSameSizeAs(before);
  }

  /** A data folder holds PostgreSQL's own files, which another major version cannot open. */
  @ParameterizedTest
  @MethodSource("org.fairshare.system.harness.Release#all")
  void theEmbeddedDatabaseCanOpenTheReleasesFiles(Release release) throws IOException {
    String major = Files.readString(stack.data().resolve("postgres/PG_VERSION")).strip();

    assertThat(release.read("data_service.sql"))
        .contains("Dumped from database version " + major + ".");
  }
}
