package org.fairshare.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Json;
import org.fairshare.domain.scenario.FoodType;

/** A made-up food bank with agencies and all four food types, whose twelve months end today. */
final class LivingExample {
  static final String RESOURCE = "/living-example.json";

  private LivingExample() {}

  static void load(ExampleClient client) throws IOException, InterruptedException {
    // A food bank's zone must have a name, and some machines have only an offset.
    ZoneId zone =
        ZoneId.getAvailableZoneIds().contains(ZoneId.systemDefault().getId())
            ? ZoneId.systemDefault()
            : ZoneId.of("UTC");
    LocalDate today = LocalDate.now(zone);
    JsonNode counties = client.example().get("counties");
    List<MadeUpAgency> agencies = MadeUpAgency.in(counties);
    String need =
        counties
            .valueStream()
            .map(
                county ->
                    county.get("id").asText()
                        + ","
                        + (today.getYear() - 1)
                        + ","
                        + county.get("people"))
            .collect(Collectors.joining("\n", "FIPS,Year,Food-Insecure People\n", "\n"));
    client.create(
        Json.tree(client.example().get("settings")).put("timeZone", zone.getId()),
        "branches",
        "sources");
    client.importFile("counties", need);
    client.importFile("need", need);
    client.importFile("agencies", MadeUpAgency.csv(agencies));
    client.importFile("ledger", MadeUpLedger.csv(agencies, today));
    plan(client, YearMonth.from(today));
    plan(client, YearMonth.from(today).plusMonths(1));
  }

  private static void plan(ExampleClient client, YearMonth month)
      throws IOException, InterruptedException {
    for (FoodType type : FoodType.values()) {
      client.startRun(month + "-" + type, Json.tree(Map.of("month", month, "foodType", type)));
    }
  }
}
