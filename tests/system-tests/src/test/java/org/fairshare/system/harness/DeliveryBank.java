package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/**
 * A made-up food bank in central Columbus, with eight agencies and a plan for February 2021, which
 * has four whole weeks.
 */
public final class DeliveryBank {
  public static final String MONTH = "2021-02";

  private DeliveryBank() {}

  /** It has no trucks yet. Each agency is allocated 3,000 lb of dry food and 500 lb of frozen. */
  public static Bank planned(Api api) {
    return planned(api.newBank());
  }

  static Bank planned(Bank bank) {
    bank.put(200, "/settings", "{'version': 1, 'timeZone': 'America/New_York'}");
    bank.upload(200, "counties", "FIPS,Dry Demand,Frozen Demand\n39049,90000,90000\n");
    bank.upload(
        200,
        "branches",
        """
        Id,Name,Latitude,Longitude,Operating Cost,Dry Capacity,Frozen Capacity
        main,Main,39.955,-83.02,500,90000,90000
        """);
    bank.upload(
        200,
        "agencies",
        """
        Id,Name,County,Address,Latitude,Longitude,People Served,Receives,Hours,Confidential,Contact,Delivery Notes
        A1,Alder Pantry,39049,1 Alder St,39.962,-83.001,100,,Tu & Th: 1p - 3p,,Desk 555-0101,Side door
        A2,"=1+1 <b>Birch</b>; Kitchen",39049,2 Birch St,39.970,-82.990,100,,,,,
        A3,Cedar Shelter,39049,3 Secret Lane,39.980,-83.005,100,,,yes,Night desk,Gate code 77
        A4,Dogwood Pantry,39049,,39.945,-82.985,100,,Please call,,,
        A5,Elm Pantry,39049,,39.966,-82.975,100,,,,,
        A6,Fern Pantry,39049,,39.985,-82.980,100,,,,,
        A7,Far Pantry,39049,,40.110,-82.800,100,,,,,
        A8,Hazel Pantry,39049,,39.950,-83.000,100,pickup,,,,
        """);
    plan(bank, MONTH);
    return bank;
  }

  public static void plan(Bank bank, String month) {
    Map.of("dry", 24_000, "frozen", 4_000)
        .forEach(
            (type, pounds) -> {
              bank.post(
                  201,
                  "/donations",
                  Map.of(
                      "date",
                      month + "-01",
                      "county",
                      "39049",
                      "foodType",
                      type,
                      "pounds",
                      pounds));
              String run = bank.startRun(Map.of("month", month, "foodType", type));
              bank.awaitRun(run, "SUCCEEDED");
              bank.post(200, "/runs/" + run + "/approve", "");
            });
  }

  public static void addTrucks(Bank bank) {
    bank.upload(
        200,
        "trucks",
        """
        Id,Branch,Pounds,Pallets,Refrigerated,Cost Per Mile
        big,main,12000,10,yes,0.90
        small,main,1000,2,yes,0.50
        """);
  }

  /** Asks for a schedule with these fields, and returns its id once it has succeeded. */
  public static String schedule(Bank bank, String fields) {
    String id =
        bank.post(202, "/schedules", "{'timeLimitSeconds': 1, " + fields + "}").get("id").asText();
    JsonNode ended = bank.awaitAt("/schedules/" + id, schedule -> schedule.has("finishedAt"));
    assertThat(ended.get("state").asText()).as(ended.toString()).isEqualTo("SUCCEEDED");
    return id;
  }

  /** Holds a schedule to the reference checker, and returns the figures that it works out. */
  public static JsonNode passesTheReferenceChecker(Bank bank, String schedule)
      throws IOException, InterruptedException {
    return ReferenceChecker.passes(bank, "check_routes.py", "/schedules/" + schedule, "routes");
  }
}
