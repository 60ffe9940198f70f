package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/**
 * Has a hundred readers ask at once for a made-up calendar of the largest size, within the usual
 * heaps. Run it by name: it takes minutes.
 */
@OnItsOwnProcesses
class CalendarBenchmark {
  private static final int AGENCIES = 5_000;
  private static final int READERS = 100;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void allGetTheirAnswerWhileSmallRequestsGoOn() throws Exception {
    try (RunningStack stack = RunningStack.startEmpty(RunningStack.newFolder(), Map.of())) {
      Bank bank = planned(stack.api().newBank("large"));
      String id = DeliveryBank.schedule(bank, "'month': '" + DeliveryBank.MONTH + "'");
      bank.post(200, "/schedules/" + id + "/approve", "");
      JsonNode summary = bank.get("/schedules/" + id + "/calendar");
      assertThat(summary.at("/totals/stops").asInt()).isEqualTo(2 * AGENCIES);
      String report = "/reports/schedules/" + id;
      String day = summary.at("/routes/0/day").asText();

      read(stack, bank.as("planner"), "/schedules/" + id + "/calendar");
      for (String path :
          List.of(
              "/schedules/" + id + "/calendar",
              "/months/" + DeliveryBank.MONTH,
              "/reports/months/" + DeliveryBank.MONTH,
              report + "/sheets?truck=t0&day=" + day,
              report)) {
        read(stack, bank.as("viewer"), path);
      }

      assertThat(stack.printed()).doesNotContain("is starting again");
    }
  }

  private void read(RunningStack stack, Bank bank, String path) {
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(
                    "http://127.0.0.1:" + bank.api().port() + "/api/banks/" + bank.id() + path))
            .header("Authorization", "Bearer " + bank.api().token())
            .build();
    Instant began = Instant.now();
    List<CompletableFuture<HttpResponse<Void>>> answers =
        Stream.generate(() -> client.sendAsync(request, HttpResponse.BodyHandlers.discarding()))
            .limit(READERS)
            .toList();
    long slowest = 0;
    while (!answers.stream().allMatch(CompletableFuture::isDone)) {
      Instant asked = Instant.now();
      stack.api().bank(bank.id()).get("/settings");
      slowest = Math.max(slowest, Duration.between(asked, Instant.now()).toMillis());
      assertThat(List.of("gateway", "data-service", "report-service")).allMatch(stack::isReady);
      CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new))
          .completeOnTimeout(null, 200, TimeUnit.MILLISECONDS)
          .join();
    }

    assertThat(answers).map(answer -> answer.join().statusCode()).as(path).containsOnly(200);
    Figure.print(
        "%d readers of %s took %d ms, and a small request meanwhile %d ms at most",
        READERS, path, Duration.between(began, Instant.now()).toMillis(), slowest);
  }

  private static Bank planned(Bank bank) {
    Random random = new Random(1);
    bank.upload(200, "counties", "FIPS,Dry Demand\n39049,9000000\n");
    bank.upload(
        200,
        "branches",
        """
        Id,Name,Latitude,Longitude,Operating Cost,Dry Capacity
        main,Main,39.96,-83,500,9000000
        """);
    bank.upload(
        200,
        "agencies",
        rows(
            "Id,Name,County,Address,Latitude,Longitude,People Served,Confidential",
            AGENCIES,
            i ->
                String.format(
                    Locale.ROOT,
                    "a%1$d,Made-up Pantry %1$d,39049,%1$d Made-up Street,%2$.5f,%3$.5f,100,%4$s",
                    i,
                    39.9 + 0.15 * random.nextDouble(),
                    -83.1 + 0.2 * random.nextDouble(),
                    i % 50 == 0 ? "yes" : "no")));
    bank.upload(200, "trucks", rows("Id,Branch,Pounds", 100, i -> "t" + i + ",main,12000"));
    bank.upload(200, "donations", "Date,County,Food Type,Pounds\n2021-02-01,39049,dry,3000000\n");
    String run = bank.startRun(Map.of("month", DeliveryBank.MONTH, "foodType", "dry"));
    bank.awaitRun(run, "SUCCEEDED");
    bank.post(200, "/runs/" + run + "/approve", "");
    return bank;
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
