package org.fairshare.testing.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Short forms of what imports answer and leave behind. */
public final class Imported {
  private Imported() {}

  /** A food bank with four counties, two branches and a source, and nothing else. */
  public static Bank bankWithPlaces(Api api) {
    Bank bank = api.newBank();
    bank.upload(200, "counties", "FIPS\n37129\n37183\n35013\n1001\n");
    bank.upload(
        200,
        "branches",
        """
        Id,Name,County,Operating Cost
        ral,Raleigh,Wake,"$1,000"
        wil,Wilmington,New Hanover,500
        """);
    bank.upload(200, "sources", "Id,Latitude,Longitude\nusda,28,-81.7\n");
    return bank;
  }

  /** The counts that are not zero, as in "added 2, skipped 1". */
  public static String counts(JsonNode report) {
    return Stream.of("added", "changed", "unchanged", "removed", "skipped", "rejected")
        .filter(name -> report.get(name).asLong() > 0)
        .map(name -> name + " " + report.get(name))
        .collect(Collectors.joining(", "));
  }

  /** Each entry as "date place foodType pounds", sorted. */
  public static List<String> entries(Bank bank, String kind) {
    return bank.get("/" + kind + "?size=1000")
        .get("items")
        .valueStream()
        .map(
            entry ->
                Stream.of("date", "county", "source", "foodType")
                        .filter(entry::has)
                        .map(name -> entry.get(name).asText())
                        .collect(Collectors.joining(" "))
                    + " "
                    + Math.round(entry.get("pounds").asDouble() * 10) / 10.0)
        .sorted()
        .toList();
  }

  /** Each file of the export, by its name. */
  public static Map<String, String> export(Bank bank) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bank.request().get("/export").asByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }
}
