package org.fairshare.cli.examples;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Json;
import org.fairshare.domain.scenario.FoodType;

/**
 * A made-up food bank with agencies, all four food types and each kind of program, whose twelve
 * months end today.
 */
final class LivingExample {
  static final String RESOURCE = "/living-example.json";

  /** That of its warehouses, which the data service finds by itself. */
  static final ZoneId ZONE = ZoneId.of("America/New_York");

  private static final double SECONDS_TO_ROUTE = 1;

  private LivingExample() {}

  static void load(ExampleClient client) throws IOException, InterruptedException {
    LocalDate today = LocalDate.now(ZONE);
    JsonNode counties = client.example().get("counties");
    List<MadeUpAgency> agencies = MadeUpAgency.in(counties);
    String need = needIn(counties, today);
    client.create(client.example().get("settings"), "branches", "sources", "trucks", "donors");
    client.importFile("counties", need);
    client.importFile("need", need);
    client.importFile("agencies", MadeUpAgency.csv(agencies));
    client.importFile("agencies", MadeUpPrograms.agreements(agencies));
    client.importFile("ledger", MadeUpLedger.csv(agencies, today));
    client.importFile("ledger", MadeUpPrograms.ledger(agencies, today));
    client.importFile("stock", MadeUpLedger.firstCounts(agencies, today));
    client.start("outlooks", YearMonth.from(today).toString(), Json.tree(Map.of()));
    plan(client, YearMonth.from(today));
    plan(client, YearMonth.from(today).plusMonths(1));
  }

  /**
   * This month's calendar covers what is left of it, and at least a week, so that it is never
   * empty.
   */
  static void schedule(ExampleClient client) throws IOException, InterruptedException {
    LocalDate today = LocalDate.now(ZONE);
    YearMonth month = YearMonth.from(today);
    LocalDate from = Collections.min(List.of(today, month.atEndOfMonth().minusDays(6)));
    client.start(
        "schedules",
        month.toString(),
        Json.tree(Map.of("month", month, "from", from, "timeLimitSeconds", SECONDS_TO_ROUTE)));
  }

  /** A file of last year's counts. */
  static String needIn(JsonNode counties, LocalDate today) {
    return counties
        .valueStream()
        .map(
            county ->
                county.get("id").asText()
                    + ","
                    + (today.getYear() - 1)
                    + ","
                    + county.get("people"))
        .collect(Collectors.joining("\n", "FIPS,Year,Food-Insecure People\n", "\n"));
  }

  private static void plan(ExampleClient client, YearMonth month)
      throws IOException, InterruptedException {
    for (FoodType type : FoodType.values()) {
      client.start("runs", month + "-" + type, Json.tree(Map.of("month", month, "foodType", type)));
    }
  }
}
