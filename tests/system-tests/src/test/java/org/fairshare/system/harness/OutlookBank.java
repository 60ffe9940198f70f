package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;

/**
 * A made-up food bank of two counties that each need 10,000 lb of dry food a month, and have one
 * branch.
 */
public record OutlookBank(Bank bank, LocalDate today) {
  public static final String WAKE = "37183";
  public static final String DURHAM = "37063";

  public static OutlookBank create(Api api) {
    Bank bank = api.newBank();
    ZoneId zone = MadeUp.zoneFarFromMidnight();
    bank.put(200, "/settings", Map.of("version", 1, "timeZone", zone.getId(), "planningDay", 1));
    bank.upload(
        200, "counties", "FIPS,Dry Demand,Dry Capacity\n37183,10000,9000\n37063,10000,9000");
    bank.post(
        201,
        "/branches",
        "{'id': 'w', 'latitude': 35.9, 'longitude': -78.7, 'operatingCost': 500, 'capacity':"
            + " {'dry': 30000}}");
    bank.post(
        201, "/sources", "{'id': 'usda', 'name': 'USDA', 'latitude': 35.2, 'longitude': -80.8}");
    return new OutlookBank(bank, LocalDate.now(zone));
  }

  /** Asks for one of the "outlooks" or "replays", and returns its id once it has succeeded. */
  public static String solve(Bank bank, String kind, String body) {
    String id = bank.post(202, "/" + kind, body).get("id").asText();
    assertThat(
            bank.awaitAt("/" + kind + "/" + id, run -> run.has("finishedAt")).get("state").asText())
        .isEqualTo("SUCCEEDED");
    return id;
  }

  public YearMonth month(int ahead) {
    return YearMonth.from(today).plusMonths(ahead);
  }

  /**
   * Each past month receives these pounds, a quarter of them from the USDA, and gives them out at
   * once: 60% to Wake and 40% to Durham. The function is told how many months ago it was.
   */
  public void withHistory(int months, IntUnaryOperator pounds) {
    StringBuilder ledger =
        new StringBuilder("Entry No,Date,Entry Type,County,Source,Branch,Food Type,Pounds\n");
    for (int ago = 1; ago <= months; ago++) {
      int all = pounds.applyAsInt(ago);
      String row = "%s-%%s,%s,%%s,w,dry,%%s\n".formatted(ago, month(-ago).atDay(10));
      ledger
          .append(row.formatted("a", "Receipt," + WAKE + ",", all * 3 / 4))
          .append(row.formatted("b", "Receipt,,usda", all / 4))
          .append(row.formatted("c", "Shipment," + WAKE + ",", -all * 3 / 5))
          .append(row.formatted("d", "Shipment," + DURHAM + ",", -all * 2 / 5));
    }
    bank.upload(200, "ledger", ledger.toString());
  }

  public void donate(LocalDate date, int pounds, String status) {
    bank.post(
        201,
        "/donations",
        Map.of(
            "date",
            date.toString(),
            "county",
            WAKE,
            "foodType",
            "dry",
            "pounds",
            pounds,
            "status",
            status));
  }

  public void distribute(LocalDate date, int pounds) {
    bank.post(
        201,
        "/distributions",
        Map.of("date", date.toString(), "county", WAKE, "foodType", "dry", "pounds", pounds));
  }

  /** The id of the food bank's own outlook, once that has caught up with the records. */
  public String awaitOutlook() {
    return bank.awaitAt(
            "/outlook", status -> status.hasNonNull("latestId") && !status.get("stale").asBoolean())
        .get("latestId")
        .asText();
  }

  /** The id of a month's plan, once that has caught up. */
  public String awaitPlan(int ahead, String foodType) {
    return bank.awaitAt(
            "/months/" + month(ahead) + "/" + foodType,
            status -> status.hasNonNull("latestRunId") && !status.get("stale").asBoolean())
        .get("latestRunId")
        .asText();
  }
}
