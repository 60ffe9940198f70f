package org.fairshare.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;

/**
 * A food bank that sends each request until it is answered, as a careful client would. The first
 * report that it gets after a write must show that write.
 */
public final class CarefulPlanner {
  public static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final int ROWS_A_ROUND = 20;

  private final SmallBank small;
  private final Bank bank;
  private final int firstRows;
  private final YearMonth month = YearMonth.now(ZoneOffset.UTC);
  private final Set<String> runs = new HashSet<>();
  private final Set<String> approved = new HashSet<>();
  private int rounds;

  /** Each of its ledgers has the first rows, and then some more than the one before. */
  public CarefulPlanner(SmallBank small, int firstRows) {
    this.small = small;
    this.firstRows = firstRows;
    bank = small.bank();
  }

  public int rounds() {
    return rounds;
  }

  public int approvals() {
    return approved.size();
  }

  public void workUntil(Instant end) {
    while (Instant.now().isBefore(end)) {
      rounds++;
      upload("distributions", shipped(), "2020-06-10");
      assertThat(reportedAsShipped()).isEqualTo(shipped());
      upload("donations", rounds, month.atDay(1).toString());
      post(201, "/adjustments", "{'date': '2020-06-20', 'foodType': 'dry', 'pounds': 1}");
      Object run =
          rounds % 10 == 0 ? MadeUp.endlessRun(5) : "{'whatIf': true, " + SmallBank.JUNE + "}";
      runs.add(post(202, "/runs", run).get("id").asText());
      approveTheLatestPlan();
      LockSupport.parkNanos(Duration.ofSeconds(6).toNanos());
    }
  }

  private int shipped() {
    return firstRows + rounds * ROWS_A_ROUND;
  }

  private int reportedAsShipped() {
    return get("/reports/runs/" + small.run() + "/fairshare")
        .at("/counties/1/actualPounds")
        .asInt();
  }

  private void approveTheLatestPlan() {
    JsonNode latest = get("/months/" + month + "/dry").path("latestRunId");
    if (latest.isTextual() && approved.add(latest.asText())) {
      insist(200, () -> bank.request().post("/runs/" + latest.asText() + "/approve"));
      assertThat(get("/reports/months/" + month).at("/foodTypes/0/runId")).isEqualTo(latest);
    }
  }

  /** Each file repeats the one before, as an export of the year so far does. */
  private void upload(String kind, int rows, String date) {
    byte[] file =
        IntStream.range(0, rows)
            .mapToObj(row -> "%s-%d,%s,37183,dry,1".formatted(kind, row, date))
            .collect(Collectors.joining("\n", "Entry No,Date,County,Food Type,Pounds\n", "\n"))
            .getBytes(UTF_8);
    insist(
        200,
        () ->
            bank.request()
                .contentType("application/octet-stream")
                .body(file)
                .post("/imports/" + kind));
  }

  private JsonNode get(String path) {
    return insist(200, () -> bank.request().get(path));
  }

  private JsonNode post(int status, String path, Object body) {
    return insist(
        status, () -> bank.withBody(body).header("Idempotency-Key", path + rounds).post(path));
  }

  private static JsonNode insist(int status, Callable<Response> request) {
    return Bank.expect(
        status,
        await()
            .atMost(PATIENCE)
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofSeconds(1))
            .ignoreExceptions()
            .until(
                request,
                answer ->
                    answer.statusCode() < 500 && !answer.asString().contains("\"NOT_READY\"")));
  }

  public void findAllOnce() {
    assertThat(runs).hasSize(rounds);
    assertThat(approved).isNotEmpty();
    runs.forEach(
        run ->
            assertThat(bank.report(run, "cost").get("total"))
                .isEqualTo(bank.awaitRun(run, "SUCCEEDED").at("/progress/bestTotal")));
    assertThat(bank.get("/runs?size=1000").get("items"))
        .filteredOn(run -> run.get("whatIf").asBoolean())
        .hasSize(rounds);
    assertThat(bank.get("/distributions").get("total").asInt()).isEqualTo(shipped());
    assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(rounds + 1);
    assertThat(bank.get("/adjustments").get("total").asInt()).isEqualTo(rounds);
    assertThat(reportedAsShipped()).isEqualTo(shipped());
    bank.awaitAt(
        "/months/" + month + "/dry",
        status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean());
  }
}
