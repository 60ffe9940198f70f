package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two hundred food banks on one stack. It is no part of the tests: docs/performance.md has its
 * command.
 */
@OnItsOwnProcesses
class ScaleBenchmark {
  private static final int BANKS = 200;
  private static final List<String> FOOD_TYPES =
      List.of("Dry", "Frozen", "Refrigerated", "Produce");
  private static final Duration LONGEST = Duration.ofMinutes(40);
  private static final String DATA = "data_service";

  @TempDir Path folder;
  @AutoClose private RunningStack stack;
  private Backstage backstage;

  @BeforeEach
  void start() throws IOException {
    stack = RunningStack.start(folder.resolve("data"), 2);
    backstage = new Backstage(stack);
  }

  @Test
  void manyFoodBanksAtOnce() throws Exception {
    JsonNode fbcenc = Product.example("dry");
    List<Bank> banks =
        IntStream.range(0, BANKS)
            .parallel()
            .mapToObj(i -> withPlaces(stack.api().newBank(), fbcenc))
            .toList();
    Instant began = Instant.now();
    IntStream.range(0, BANKS)
        .forEach(i -> banks.get(i).upload(200, "donations", donations(fbcenc, new Random(i))));
    String ofMonth =
        " from plan_run join task using (id) where month = '" + YearMonth.now(ZoneOffset.UTC) + "'";
    await()
        .atMost(LONGEST)
        .pollInterval(Duration.ofSeconds(2))
        .until(
            () ->
                Integer.parseInt(backstage.ask(DATA, "select count(finished_at)" + ofMonth))
                    >= BANKS * FOOD_TYPES.size());
    backstage.awaitAnEmptyQueue(LONGEST);
    banks
        .get(BANKS - 1)
        .awaitAt(
            "/reports/months/" + YearMonth.now(ZoneOffset.UTC),
            month -> month.findValues("runId").stream().allMatch(JsonNode::isTextual));
    Figure.print(
        "%d food banks replanned in %d s; %s",
        BANKS,
        Duration.between(began, Instant.now()).toSeconds(),
        backstage.ask(
            DATA,
            "select format('%s runs, %s attempts, %s proven', count(*), sum(attempts), count(*)"
                + " filter (where plan_status = 'OPTIMAL'))"
                + ofMonth));

    for (Bank bank : banks) {
      assertThat(bank.get("/runs?month=" + YearMonth.now(ZoneOffset.UTC)).findValuesAsText("state"))
          .hasSize(4)
          .containsOnly("SUCCEEDED");
      assertThat(bank.get("/reports/months/" + YearMonth.now(ZoneOffset.UTC)).findValues("runId"))
          .hasSize(4)
          .allMatch(JsonNode::isTextual);
    }
  }

  private static Bank withPlaces(Bank bank, JsonNode fbcenc) {
    Function<String, String> headers =
        figure ->
            FOOD_TYPES.stream().map(type -> type + " " + figure).collect(Collectors.joining(","));
    BiFunction<JsonNode, String, String> fourTimes =
        (place, figure) -> String.join(",", Collections.nCopies(4, place.get(figure).asText()));
    Function<JsonNode, String> site =
        place ->
            place.get("id").asText()
                + ","
                + place.get("latitude")
                + ","
                + place.get("longitude")
                + ","
                + fourTimes.apply(place, "capacity")
                + ",";
    bank.put(200, "/settings", "{'version': 1, 'parameters': {'equityCap': 0}}");
    bank.upload(
        200,
        "counties",
        csv(
            "FIPS,Latitude,Longitude," + headers.apply("Capacity") + "," + headers.apply("Demand"),
            fbcenc.get("counties"),
            county -> site.apply(county) + fourTimes.apply(county, "demand")));
    bank.upload(
        200,
        "branches",
        csv(
            "Id,Latitude,Longitude," + headers.apply("Capacity") + ",Operating Cost",
            fbcenc.get("branches"),
            branch -> site.apply(branch) + branch.get("operatingCost")));
    bank.upload(200, "sources", "Id\nusda\n");
    bank.upload(
        200,
        "distances",
        csv(
            "From,To,Miles",
            fbcenc.get("distances"),
            lane ->
                lane.get("from").asText()
                    + ","
                    + lane.get("to").asText()
                    + ","
                    + lane.get("miles")));
    return bank;
  }

  /** FBCENC's dry donations for each food type, each up to 5% more or less. */
  private static String donations(JsonNode fbcenc, Random random) {
    StringBuilder csv = new StringBuilder("Date,Food Type,County,Source,Pounds\n");
    for (String type : FOOD_TYPES) {
      BiConsumer<String, JsonNode> add =
          (place, pounds) ->
              csv.append(
                  "%s,%s,%s,%s\n"
                      .formatted(
                          LocalDate.now(ZoneOffset.UTC),
                          type,
                          place,
                          Math.round(pounds.asDouble() * random.nextDouble(0.95, 1.05))));
      fbcenc
          .get("counties")
          .forEach(
              county -> add.accept(county.get("id").asText() + ",", county.get("localSupply")));
      add.accept(",usda", fbcenc.at("/nationalSources/0/supply"));
    }
    return csv.toString();
  }

  private static String csv(String header, JsonNode rows, Function<JsonNode, String> row) {
    return rows.valueStream().map(row).collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
