package org.fairshare.cli.examples;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * An agency of the living example.
 *
 * @param statesPeople false for one whose weight must be estimated
 * @param habit the pounds that it usually gets for each person, which is the unfairness of the past
 */
record MadeUpAgency(
    int number,
    String name,
    String county,
    String zip,
    String branch,
    int people,
    boolean statesPeople,
    boolean hasFreezer,
    double habit) {
  private static final long SEED = 1;
  private static final List<String> PLACES =
      List.of(
          "Alder",
          "Aspen",
          "Birch",
          "Cedar",
          "Cherry",
          "Chestnut",
          "Cypress",
          "Dogwood",
          "Elm",
          "Fern",
          "Hawthorn",
          "Hazel",
          "Hemlock",
          "Hickory",
          "Holly",
          "Juniper",
          "Larch",
          "Laurel",
          "Linden",
          "Magnolia",
          "Maple",
          "Mulberry",
          "Oak",
          "Pine",
          "Poplar",
          "Redbud",
          "Spruce",
          "Sycamore",
          "Walnut",
          "Willow");
  private static final List<String> HOURS =
      List.of(
          "",
          "M - F: 9a-4:30p",
          "Tu & Th: 9a - 3p",
          "",
          "Mon-Thu 8am-1pm",
          "MWF 9-12",
          "",
          "M - F: 9a-4:30p",
          "Wed-10am-4pm;Fri-8am-11:30am",
          "",
          "Please call");
  private static final String SHELTER = "Family Shelter";
  private static final List<String> KINDS =
      List.of(
          "Street Pantry",
          "Community Kitchen",
          "Church Pantry",
          "Senior Center",
          "School Pantry",
          "Park Market",
          "Hill Food Shelf",
          SHELTER);

  /** The same ones each time, spread over the ZIP codes of the example's counties. */
  static List<MadeUpAgency> in(JsonNode counties) {
    Random random = new Random(SEED);
    List<String> names =
        KINDS.stream()
            .flatMap(kind -> PLACES.stream().map(place -> place + " " + kind))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(names, random);
    List<MadeUpAgency> agencies = new ArrayList<>();
    for (JsonNode county : counties) {
      String[] zips = county.get("zips").asText().split(" ", -1);
      double countyHabit = random.nextDouble(15, 21);
      for (int i = 0; i < county.get("agencies").asInt(); i++) {
        agencies.add(
            new MadeUpAgency(
                agencies.size() + 1,
                names.get(agencies.size()),
                county.get("id").asText(),
                zips[i % zips.length],
                county.get("branch").asText(),
                10 * (int) Math.ceil(Math.exp(random.nextGaussian(3.5, 0.55))),
                random.nextInt(20) > 0,
                random.nextInt(5) > 0,
                countyHabit * random.nextDouble(0.65, 1.35)));
      }
    }
    return agencies;
  }

  /** A file for the import of agencies. With no coordinates, each sits at its ZIP code's center. */
  static String csv(List<MadeUpAgency> agencies) {
    return agencies.stream()
        .map(MadeUpAgency::row)
        .collect(
            Collectors.joining(
                "\n",
                "Id,Name,ZIP,People Served,Frozen"
                    + " Capacity,Receives,Branch,Confidential,Hours,Contact\n",
                "\n"));
  }

  String id() {
    return "A" + (1_000 + number);
  }

  /**
   * Eleven shares no factor with any month's length, so every day has shipments, in all counties.
   */
  LocalDate dayIn(YearMonth month) {
    return month.atDay(1 + 11 * number % month.lengthOfMonth());
  }

  private String row() {
    return String.join(
        ",",
        id(),
        name,
        zip,
        statesPeople ? Integer.toString(people) : "",
        hasFreezer ? "" : "0",
        number % 2 == 0 ? "delivery" : "pickup",
        branch,
        name.endsWith(SHELTER) ? "yes" : "no",
        HOURS.get(number / 2 % HOURS.size()),
        "Front desk: 614-555-01%02d".formatted(number % 100));
  }
}
