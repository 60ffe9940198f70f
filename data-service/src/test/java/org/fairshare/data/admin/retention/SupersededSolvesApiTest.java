package org.fairshare.data.admin.retention;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.domain.Json;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Made-up solves, written straight into the tables. Each is asked for an hour after the last. */
@QuarkusTest
class SupersededSolvesApiTest extends DataServiceTest {
  private static final String JUNE = "2020-06";
  private static final String PERSON = "planner@example.org";
  private static final Instant AUGUST = Instant.parse("2020-08-01T00:00:00Z");

  @Inject SupersededSolves superseded;
  @Inject Documents documents;

  private final List<UUID> made = new ArrayList<>();
  private Instant time = Instant.parse("2020-06-01T00:00:00Z");
  private String bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank().id();
  }

  @Test
  void runsGoThirtyDaysAfterTheirMonthWithTheDocumentsThatOnlyTheyHad() {
    UUID first = run();
    UUID failed = set("task", "state = 'FAILED'", run());
    run();

    assertThat(prunedAt(Instant.parse("2020-07-30T23:00:00Z"))).isEmpty();
    assertThat(prunedAt(Instant.parse("2020-07-31T00:00:00Z"))).containsExactly(first, failed);
    assertThat(read(String.class, "select json from document where bank = ?1"))
        .containsExactlyInAnyOrder("shared", "result 2");
  }

  @Test
  void onlyANewerPlanOfTheSameMonthAndFoodTypeSupersedesOne() {
    UUID latest = run();
    set("task", "state = 'FAILED'", run());
    set("plan_run", "what_if = true", set("task", "created_by = 'admin'", run()));
    set("plan_run", "food_type = 'FROZEN'", run());
    set("plan_run", "month = '2020-05'", run());
    assertThat(prunedAt(AUGUST)).isEmpty();

    time = AUGUST;
    runBy(PERSON);

    assertThat(prunedAt(AUGUST.plus(Duration.ofDays(29)))).isEmpty();
    assertThat(prunedAt(AUGUST.plus(Duration.ofDays(31)))).hasSize(2).contains(latest);
  }

  @Test
  void whatWasAskedForApprovedUsedOrStoredBeforeTheUpgradeStays() {
    runBy(PERSON);
    set("plan_run", "approved_at = now() - interval '1 day'", run());
    set("plan_run", "approved_at = now()", run());
    set("task", "prunable = false", run());
    scheduleOn(run());
    write(
        """
        insert into study (id, bank, kind, points, scenario, created_by, created_at, cancelled)
        values (gen_random_uuid(), ?1, 'FRONTIER', cast(?2 as jsonb), hash_of('shared'), 'admin', now(), false)
        """,
        bank,
        Json.write(List.of(Map.of("runId", run()))));
    UUID unused = run();
    run();

    assertThat(prunedAt(AUGUST)).containsExactly(unused);
  }

  @Test
  void outlooksGoUnlessTheyAreAMonthsLastOrSomethingRestsOnThem() {
    UUID unused = outlookBy(Task.REPLANNER);
    outlookBy(PERSON);
    UUID base = outlookBy(Task.REPLANNER);
    set("outlook_run", "what_if = 'Less', based_on = '" + base + "'", outlookBy(PERSON));
    UUID ofAnOlderRun = outlookBy(Task.REPLANNER);
    UUID olderRun = run();
    outlookBy(Task.REPLANNER);
    run();
    set("task", "prunable = false", outlookBy(Task.REPLANNER));
    outlookBy(Task.REPLANNER);
    set("task", "kind = 'replay'", outlookBy(PERSON));
    set("outlook_run", "first_month = '2020-07'", outlookBy(Task.REPLANNER));

    assertThat(prunedAt(Instant.parse("2020-06-30T00:00:00Z"))).isEmpty();
    assertThat(prunedAt(Instant.parse("2020-07-15T00:00:00Z"))).containsExactly(unused);
    assertThat(prunedAt(AUGUST)).containsExactly(ofAnOlderRun, olderRun);
  }

  @Test
  void aBusyMonthGoesInSeveralBatches() {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              for (int i = 0; i < 230; i++) {
                run();
              }
            });
    UUID latest = made.get(229);

    assertThat(prunedAt(AUGUST)).hasSize(229).doesNotContain(latest);
  }

  /** What goes at that time, oldest first. */
  private List<UUID> prunedAt(Instant now) {
    int count = superseded.deleteAll(bank, now);
    List<UUID> gone = new ArrayList<>(made);
    gone.removeAll(read(UUID.class, "select id from task where bank = ?1"));
    made.removeAll(gone);
    assertThat(gone).hasSize(count);
    return gone;
  }

  private UUID run() {
    return runBy(Task.REPLANNER);
  }

  private UUID runBy(String author) {
    UUID id = task("plan", author);
    write(
        "insert into plan_run (id, bank, month, food_type, what_if, fingerprint)"
            + " values (?1, ?2, ?3, 'DRY', false, '')",
        id,
        bank,
        JUNE);
    return id;
  }

  private UUID outlookBy(String author) {
    UUID id = task("outlook", author);
    write(
        "insert into outlook_run (id, bank, first_month, workings)"
            + " values (?1, ?2, ?3, hash_of('shared'))",
        id,
        bank,
        JUNE);
    return id;
  }

  private void scheduleOn(UUID run) {
    LocalDate first = YearMonth.parse(JUNE).atDay(1);
    Manifest manifest =
        new Manifest(
            YearMonth.from(first),
            first,
            first,
            List.of(new DeliveryCalendar.PlanUsed(FoodType.DRY, run, false)),
            Map.of(),
            Map.of(),
            Map.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            "",
            List.of());
    write(
        "insert into schedule (id, bank, month, manifest, fingerprint) values (?1, ?2, ?3, ?4, '')",
        task("routes", PERSON),
        bank,
        JUNE,
        documents.keep(bank, Json.write(manifest)));
  }

  private UUID task(String kind, String author) {
    UUID id = UUID.randomUUID();
    time = time.plus(Duration.ofHours(1));
    write(
        """
        insert into task (id, bank, kind, priority, input, result, gap, time_limit_seconds, trace,
          created_by, created_at, finished_at, state, attempts, failures, cancel_requested)
        values (?1, ?2, ?3, 'NORMAL', ?4, ?5, 0, 60, '', ?6, ?7, ?8, 'SUCCEEDED', 1, 0, false)
        """,
        id,
        bank,
        kind,
        documents.keep(bank, "shared"),
        documents.keep(bank, "result " + made.size()),
        author,
        time,
        time.plusSeconds(60));
    made.add(id);
    return id;
  }

  private static UUID set(String table, String values, UUID id) {
    write("update " + table + " set " + values + " where id = ?1", id);
    return id;
  }

  private static void write(String sql, Object... values) {
    QuarkusTransaction.joiningExisting().run(() -> Sql.run(sql, values));
  }

  private <T> List<T> read(Class<T> type, String sql) {
    return QuarkusTransaction.requiringNew().call(() -> Sql.list(type, sql, bank));
  }
}
