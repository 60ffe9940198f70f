package org.fairshare.system;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RecordedDeliveries;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.Patience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services open the databases of each release. */
@OnTheRoughStack
class DataCompatibilityIT {
  /** Both recorded food banks had left these at their old defaults. */
  private static final Map<String, Object> NEW_DEFAULTS =
      Map.of(
          "/parameters/equityCap", 0.0,
          "/parameters/exemptFullCounties", true,
          "/carryOver/frozen", 0.95,
          "/carryOver/refrigerated", 0.3,
          "/roadFactor", 1.3);

  /** Three more food banks for the database of 1.1.0, each of which had set something. */
  private static final String BANKS_WITH_SETTINGS =
      """
      set search_path = public;
      create temporary table made_up (bank, changes) as values
        ('set-back', '{}'::jsonb),
        ('steered', '{"carryOver": {"dry": 0.5, "frozen": 0.6, "refrigerated": 0, "produce": 0}}'),
        ('paper', '{"distributionsNote": "These distributions are made up. The food bank''s real ones are not public."}');
      insert into food_bank (id, name, revision, created_at) select bank, bank, 1, now() from made_up;
      insert into settings select m.bank, 'settings', after::jsonb || changes, 2, 'admin', now() from made_up m, change where number = 1;
      update settings set details = jsonb_set(jsonb_set(jsonb_set(details,
        '{outlook,steersTheMonth}', 'true'), '{outlook,keeps,dry}', '0.9'), '{deliveries,roadFactor}', '1.5') where bank = 'steered';
      insert into change (bank, kind, record_id, after, changed_by, changed_at) values ('set-back', 'settings', 'settings',
        '{"parameters": {"equityCap": 0.1, "exemptFullCounties": true}, "roadFactor": 2, "deliveries": {"roadFactor": 2}, "timeZone": "America/Chicago"}', 'admin', now());
      """;

  private final RunningStack stack;
  private final Backstage backstage;

  DataCompatibilityIT(RunningStack stack) {
    this.stack = stack;
    backstage = new Backstage(stack);
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.harness.Release#all")
  void allThatWasStoredIsThereAndCanBeWorkedOn(Release release) throws Exception {
    boolean hasOldDefaults = release.toString().equals("1.1.0");
    assertThatTheEmbeddedDatabaseCanOpenTheFilesOf(release);

    open(
        release.read("data_service.sql") + (hasOldDefaults ? BANKS_WITH_SETTINGS : ""),
        release.read("report_service.sql"));

    assertThatItsRecordsAndRunsAreThere(release);
    if (Release.withDeliveries().contains(release)) {
      assertThatItsCalendarAndItsOutlookAreThere(release);
    }
    if (hasOldDefaults) {
      assertThatWhatSomeoneHadSetOutlivesTheNewDefaults();
    }
  }

  private void assertThatItsRecordsAndRunsAreThere(Release release) throws Exception {
    JsonNode recorded = release.json("answers.json");
    Bank bank = new Api(stack.api().port(), recorded.get("madeUpKey").asText()).bank(Release.BANK);

    JsonNode answers = recorded.get("answers");
    NEW_DEFAULTS.forEach((path, value) -> expectNow(answers.get("/settings"), path, value));
    expectNow(answers.get("/settings"), "/timeZone", "America/New_York");
    // It had set its carry-over of dry food, which the second name now gives too.
    expectNow(answers.get("/settings"), "/outlook/keeps/dry", 0.5);
    expectNow(answers.get("/months/2025-06/dry"), "/stale", true);
    // The month's $15,000 of branches and $973.97 of transport, without its lost food.
    for (String totals : List.of("/totals", "/foodTypes/0/totals")) {
      JsonNode month = answers.get("/reports/months/2025-06").at(totals);
      expectNow(month, "/cost/total", 15_973.97);
      expectNow(month, "/perMeal", 15_973.97 / 58_196);
      expectNow(month, "/perPoundDelivered", 15_973.97 / 69_834.71);
    }
    assertThatItStillAnswers(bank, answers.properties());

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

  private void assertThatItsCalendarAndItsOutlookAreThere(Release release) throws Exception {
    RecordedDeliveries recorded = release.deliveries();
    Bank bank = new Api(stack.api().port(), recorded.madeUpKey()).bank(RecordedDeliveries.BANK);

    JsonNode settings = recorded.answers().get("/settings");
    NEW_DEFAULTS.forEach((path, value) -> expectNow(settings, path, value));
    expectNow(settings, "/carryOver/dry", 0.98);
    // A report words its notes when it is read, and one has another spelling now.
    recorded
        .answers()
        .forEach(
            (path, answer) -> {
              if (path.startsWith("/reports/replays/")) {
                ((ArrayNode) answer.get("notes"))
                    .set(1, answer.at("/notes/1").asText().replace("favours", "favors"));
              }
            });
    assertThatItStillAnswers(bank, recorded.answers().entrySet());
    assertThat(recorded.columns())
        .isNotEmpty()
        .allSatisfy(
            (report, header) ->
                assertThat(RecordedDeliveries.headerOf(bank, report)).startsWith(header));

    String again = DeliveryBank.schedule(bank, "'month': '" + DeliveryBank.MONTH + "'");
    assertThat(bank.get("/schedules/" + again + "/calendar").get("routes")).isNotEmpty();
  }

  private void assertThatWhatSomeoneHadSetOutlivesTheNewDefaults() {

    Map.of(
            "set-back", "{parameters: {equityCap: 0.05}, roadFactor: 1.0, carryOver: {dry: 0.98}}",
            "steered", "{carryOver: {dry: 0.9, frozen: 0.6, refrigerated: 0.3}, roadFactor: 1.5}",
            "paper", "{carryOver: {dry: 0.0, frozen: 0.0, refrigerated: 0.0}, roadFactor: 1.0}")
        .forEach(
            (bank, expected) -> {
              JsonNode settings = stack.api().bank(bank).get("/settings");
              assertThatJson(settings)
                  .as(bank)
                  .when(Option.IGNORING_EXTRA_FIELDS)
                  .isEqualTo(expected);
              assertThat(settings.at("/parameters/exemptFullCounties").asBoolean())
                  .as(bank)
                  .isEqualTo(bank.equals("steered"));
              assertThat(settings.has("impliedTimeZone"))
                  .as(bank)
                  .isEqualTo(!bank.equals("set-back"));
            });
    String heard =
        "select count(*) from fact where type = 'BankDescribed' and bank not like 'bank-%' and"
            + " event like '%\"frozen\":0.95%'";
    await().until(() -> backstage.ask("report_service", heard).equals("3"));
  }

  /** Changes one value of a recorded answer. All its other values must still be the same. */
  private static void expectNow(JsonNode answer, String path, Object value) {
    JsonPointer pointer = JsonPointer.compile(path);
    answer
        .withObject(pointer.head())
        .set(pointer.last().getMatchingProperty(), Product.JSON.valueToTree(value));
  }

  /** No event from before may reach the new databases, which have the same food banks. */
  private void open(String data, String reports) throws Exception {
    backstage.awaitAnEmptyQueue(Patience.LIMIT);

    backstage.replaceDatabases(Map.of("data_service", data, "report_service", reports));
  }

  private static void assertThatItStillAnswers(
      Bank bank, Set<Map.Entry<String, JsonNode>> answers) {
    assertThat(answers)
        .isNotEmpty()
        .allSatisfy(
            answer ->
                assertThatJson(bank.get(answer.getKey()))
                    .as(answer.getKey())
                    .when(Option.IGNORING_EXTRA_FIELDS)
                    .isEqualTo(answer.getValue()));
  }

  /**
   * The release's databases are put back to a moment when one run waited, one was with a solver,
   * and the facts of a third had not gone out. That one is also made an INFEASIBLE that was never
   * proven.
   */
  @Test
  void whatTheFirstReleaseLeftUnfinishedIsFinished() throws Exception {
    Release first = Release.all().get(0);
    String waiting = "2cefec2f-dc43-48b8-b34d-26ad197337ca";
    String held = "434ab593-2f1c-47e9-9c79-1dae2185994c";
    String unsent = "23cfdde4-be5f-43da-84b5-2c51ab4b0dc6";
    String unfinished =
        """
        set search_path = public;
        update run set state = 'QUEUED', solver = null, attempts = 0, finished_at = null where id = '%s';
        update run set state = 'RUNNING', solver = 'gone', finished_at = null where id = '%s';
        update run set plan_status = null, progress = null where finished_at is null;
        update run_documents set plan = null from run where id = run_id and finished_at is null;
        update run set plan_status = 'INFEASIBLE', reason = 'The solve was stopped before it could' where id = '%s';
        """
                .formatted(waiting, held, unsent)
            + Pattern.compile("'(\\{\"type\".*" + unsent + ".*})'\\);")
                .matcher(first.read("report_service.sql"))
                .results()
                .map(
                    fact ->
                        "insert into outbox_message (topic, message_key, payload) values ('fairshare.facts', 'made-up', '%s');"
                            .formatted(fact.group(1)))
                .collect(Collectors.joining());
    open(
        first.read("data_service.sql") + unfinished,
        first.read("report_service.sql")
            + "set search_path = public; delete from fact where event like '%\"runId\"%'"
            + " and type <> 'StudyPlanned';");
    Bank bank = stack.api().bank(Release.BANK);

    assertThat(bank.awaitRun(waiting, "SUCCEEDED").get("attempts").asInt()).isEqualTo(1);
    assertThat(bank.awaitRun(held, "SUCCEEDED").get("attempts").asInt()).isEqualTo(2);
    await()
        .until(
            () ->
                backstage
                    .ask(
                        "report_service",
                        "select count(*) from fact where type = 'RunSolved' and bank = 'made-up'")
                    .equals("3"));
    assertThat(bank.report(held, "cost").get("total").asDouble()).isCloseTo(16_016.28, within(2.0));
    assertThat(
            backstage.ask(
                "data_service",
                "select string_agg(id::text, ' ') from plan_run where fingerprint = 'unproven'"))
        .isEqualTo(unsent);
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
  private void assertThatTheEmbeddedDatabaseCanOpenTheFilesOf(Release release) throws IOException {
    String major = Files.readString(stack.data().resolve("postgres/PG_VERSION")).strip();

    assertThat(release.read("data_service.sql"))
        .contains("Dumped from database version " + major + ".");
  }
}
