package org.fairshare.cli.examples;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;

/**
 * A made-up 2016 of distributions for the example, since FBCENC's own are not public. Each county
 * gets about half of what its agencies can take, more in fall, with a habit of its own and some
 * noise.
 */
final class MadeUpYear {
  private static final long SEED = 2016;
  private static final List<String> FOOD_TYPES = List.of("dry", "frozen");

  private MadeUpYear() {}

  /** A file for the import of distributions. */
  static String csv(JsonNode counties) {
    Random random = new Random(SEED);
    StringBuilder csv = new StringBuilder("Entry No,Date,County,Food Type,Pounds\n");
    for (JsonNode county : counties) {
      String id = county.get("id").asText();
      double habit = random.nextDouble(0.5, 0.62);
      for (int number = 1; number <= 12; number++) {
        YearMonth month = YearMonth.of(2016, number);
        double season = 1 + 0.12 * Math.cos(2 * Math.PI * (number - 11) / 12);
        for (String type : FOOD_TYPES) {
          long pounds =
              Math.round(
                  county.get("capacity").get(type).asDouble()
                      * habit
                      * season
                      * random.nextDouble(0.85, 1.15));
          csv.append(
              "made-up-%s-%s-%s,%s,%s,%s,%s\n"
                  .formatted(month, type, id, month.atDay(15), id, type, pounds));
        }
      }
    }
    return csv.toString();
  }
}
