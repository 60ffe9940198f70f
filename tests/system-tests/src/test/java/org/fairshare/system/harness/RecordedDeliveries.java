package org.fairshare.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/**
 * A release's second food bank, which has agencies, trucks, a calendar, an outlook and a replay.
 * None of its answers depends on the day on which it is read.
 *
 * @param answers by their paths
 * @param columns the header of each report as CSV, by its path
 * @param export the files that can be imported again, by their kinds and in their order
 */
public record RecordedDeliveries(
    String madeUpKey,
    String schedule,
    String outlook,
    Map<String, JsonNode> answers,
    Map<String, String> columns,
    Map<String, String> export) {
  public static final String FILE = "deliveries.json";
  public static final String BANK = "made-up-deliveries";

  public static RecordedDeliveries makeIn(Api api) throws IOException {
    Bank bank = withEveryKindOfRecord(api);
    String schedule =
        "/schedules/" + DeliveryBank.schedule(bank, "'month': '" + DeliveryBank.MONTH + "'");
    bank.post(200, schedule + "/approve", "");
    String outlook = "/outlooks/" + OutlookBank.solve(bank, "outlooks", "{}");
    String replay = "/replays/" + OutlookBank.solve(bank, "replays", "{}");
    String run =
        "/runs/" + bank.get("/months/" + DeliveryBank.MONTH + "/dry").get("approvedRunId").asText();
    List<String> reports =
        Stream.of(
                schedule,
                outlook,
                replay,
                run + "/agencies",
                "/months/" + DeliveryBank.MONTH + "/agencies")
            .map(path -> "/reports" + path)
            .toList();

    Map<String, JsonNode> answers = new TreeMap<>();
    Stream.of(
            Stream.of(
                "/counties",
                "/agencies",
                "/trucks",
                "/donors",
                "/holidays",
                "/receiving-hours",
                "/distributions",
                "/adjustments",
                "/transfers",
                "/settings"),
            Stream.of("", "/problem", "/routes", "/calendar").map(part -> schedule + part),
            Stream.of("", "/problem", "/answer", "/workings")
                .flatMap(part -> Stream.of(outlook + part, replay + part)),
            reports.stream())
        .flatMap(paths -> paths)
        .forEach(path -> answers.put(path, bank.awaitAt(path, json -> true)));
    Map<String, String> columns = new TreeMap<>();
    reports.forEach(path -> columns.put(path, headerOf(bank, path)));
    return new RecordedDeliveries(
        bank.as("admin").api().token(), schedule, outlook, answers, columns, exportOf(bank));
  }

  public static String headerOf(Bank bank, String report) {
    byte[] csv =
        bank.request().get(report + "?format=csv").then().statusCode(200).extract().asByteArray();
    return new String(csv, UTF_8).replace("\uFEFF", "").lines().findFirst().orElseThrow();
  }

  private static Bank withEveryKindOfRecord(Api api) {
    Bank bank = DeliveryBank.planned(api.newBank(BANK));
    DeliveryBank.addTrucks(bank);
    bank.upload(200, "need", "FIPS,Year,Food-Insecure People\n39049,2020,5000\n");
    bank.post(
        201,
        "/donors",
        "{'id': 'shop', 'latitude': 39.96, 'longitude': -82.99, 'hours': 'Fri', 'pounds': 300}");
    bank.post(201, "/holidays", "{'date': '2021-02-15'}");
    for (String kind : List.of("/adjustments", "/transfers")) {
      bank.post(
          201, kind, "{'date': '2020-06-01', 'branch': 'main', 'foodType': 'dry', 'pounds': -5}");
    }
    // An outlook and a replay need a recent month.
    bank.upload(
        200,
        "ledger",
        """
        Entry No,Date,Entry Type,County,Agency,Food Type,Pounds
        1,%1$s,Receipt,39049,,dry,900
        2,%1$s,Shipment,,A1,dry,800
        """
            .formatted(LocalDate.now(ZoneOffset.UTC).minusMonths(2)));
    return bank;
  }

  private static Map<String, String> exportOf(Bank bank) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(bank.request().get("/export").asInputStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().matches("\\w+\\.csv")) {
          files.put(entry.getName().replace(".csv", ""), new String(zip.readAllBytes(), UTF_8));
        }
      }
    }
    return files;
  }
}
