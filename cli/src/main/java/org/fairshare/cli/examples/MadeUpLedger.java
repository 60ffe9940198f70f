package org.fairshare.cli.examples;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.FoodType;

/**
 * The living example's ledger, for twelve months up to a day, and with three years of receipts, so
 * that a season can be found. Each agency gets food once a month, and each branch takes some in
 * every week. Produce peaks in late summer. Dry and frozen food peak with the holidays, and are
 * lean after them.
 */
final class MadeUpLedger {
  private static final Map<FoodType, Double> PARTS =
      Map.of(
          FoodType.DRY,
          0.42,
          FoodType.FROZEN,
          0.2,
          FoodType.REFRIGERATED,
          0.24,
          FoodType.PRODUCE,
          0.14);

  /** From January on. */
  private static final List<Double> HOLIDAY_SEASON =
      List.of(0.8, 0.68, 0.75, 0.95, 1.25, 0.85, 0.8, 0.9, 1.0, 1.1, 1.4, 1.4);

  private static final List<Integer> RECEIVING_DAYS = List.of(1, 8, 15, 22);
  private static final int MONTHS_OF_RECEIPTS = 36;
  private static final double PART_FROM_AFAR = 0.2;
  private static final double PART_SPOILED = 0.015;

  private final List<MadeUpAgency> agencies;
  private final LocalDate today;
  private final Set<String> numbers = new HashSet<>();

  /**
   * Who gives the food that comes from afar, as the cells of the agency, the county and the source.
   */
  private final String farDonor;

  private final StringBuilder csv =
      new StringBuilder("Entry No,Date,Entry Type,Agency,County,Source,Branch,Food Type,Pounds\n");

  private MadeUpLedger(List<MadeUpAgency> agencies, LocalDate today, String farDonor) {
    this.farDonor = farDonor;
    this.agencies = agencies;
    this.today = today;
  }

  static String csv(List<MadeUpAgency> agencies, LocalDate today) {
    return new MadeUpLedger(agencies, today, ",,network").write();
  }

  /**
   * For a food bank with no national source, whose food from afar waits in its first agency's
   * county.
   */
  static String csvWithNoSource(List<MadeUpAgency> agencies, LocalDate today) {
    return new MadeUpLedger(agencies, today, "," + agencies.get(0).county() + ",").write();
  }

  private String write() {
    for (int back = MONTHS_OF_RECEIPTS - 1; back >= 0; back--) {
      for (FoodType type : FoodType.values()) {
        addMonth(YearMonth.from(today).minusMonths(back), type);
      }
    }
    return csv.toString();
  }

  /** The shelves are empty when the shipments begin, whatever the earlier receipts suggest. */
  static String firstCounts(List<MadeUpAgency> agencies, LocalDate today) {
    return agencies.stream()
        .map(MadeUpAgency::branch)
        .distinct()
        .flatMap(
            branch ->
                Stream.of(FoodType.values())
                    .map(
                        type ->
                            "%s,%s,%s,0"
                                .formatted(firstShipment(today).minusDays(1), branch, type)))
        .collect(Collectors.joining("\n", "Date,Branch,Food Type,Pounds\n", "\n"));
  }

  private static LocalDate firstShipment(LocalDate today) {
    return YearMonth.from(today).minusMonths(11).atDay(1);
  }

  private void addMonth(YearMonth month, FoodType type) {
    // A month is the same whichever day it is written on, so that a load can be repeated.
    Random random = new Random((month + " " + type).hashCode());
    double season = season(type, month.getMonthValue());
    double luck = random.nextDouble(0.9, 1.1);
    Map<String, Map<String, Double>> shipped = new TreeMap<>();
    for (MadeUpAgency agency : agencies) {
      double pounds =
          agency.people()
              * agency.habit()
              * PARTS.getOrDefault(type, 0.0)
              * season
              * luck
              * random.nextDouble(0.8, 1.2);
      if (type != FoodType.FROZEN || agency.hasFreezer()) {
        add(agency.dayIn(month), "Shipment", agency.id() + ",,", agency.branch(), type, -pounds);
        shipped
            .computeIfAbsent(agency.branch(), unused -> new TreeMap<>())
            .merge(agency.county(), pounds, Double::sum);
      }
    }
    shipped.forEach((branch, byCounty) -> addSupply(month, type, branch, byCounty));
  }

  private static double season(FoodType type, int month) {
    return switch (type) {
      case DRY, FROZEN -> HOLIDAY_SEASON.get(month - 1);
      case REFRIGERATED -> 1;
      case PRODUCE -> 1 + 0.3 * Math.cos(2 * Math.PI * (month - 8) / 12);
    };
  }

  /** A branch takes in what it ships, and the little that spoils. */
  private void addSupply(
      YearMonth month, FoodType type, String branch, Map<String, Double> byCounty) {
    double shipped = byCounty.values().stream().mapToDouble(Double::doubleValue).sum();
    add(
        month.atDay(1),
        "Receipt",
        farDonor,
        branch,
        type,
        shipped * (PART_FROM_AFAR + PART_SPOILED));
    for (int day : RECEIVING_DAYS) {
      byCounty.forEach(
          (county, pounds) ->
              add(
                  month.atDay(day),
                  "Receipt",
                  "," + county + ",",
                  branch,
                  type,
                  pounds * (1 - PART_FROM_AFAR) / RECEIVING_DAYS.size()));
    }
    add(month.atDay(20), "Negative Adj.", ",,", branch, type, -shipped * PART_SPOILED);
  }

  /** The party is the cells of the agency, the county and the source. */
  private void add(
      LocalDate date, String entryType, String party, String branch, FoodType type, double pounds) {
    if (!date.isAfter(today)
        && (entryType.equals("Receipt") || !date.isBefore(firstShipment(today)))) {
      String number =
          String.join("-", date.toString(), type.toString(), branch, party.replace(",", ""));
      csv.append(
              String.join(
                  ",",
                  numbers.add(number) ? number : number + "-2",
                  date.toString(),
                  entryType,
                  party,
                  branch,
                  type.toString(),
                  Long.toString(Math.round(pounds))))
          .append('\n');
    }
  }
}
