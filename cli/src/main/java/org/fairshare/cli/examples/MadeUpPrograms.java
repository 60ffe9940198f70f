package org.fairshare.cli.examples;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.domain.scenario.FoodType;

/**
 * The living example's food beside its donations: a program of each kind, for the same twelve
 * months.
 */
final class MadeUpPrograms {
  /**
   * A program that some of the agencies are in.
   *
   * @param everyNth which agencies, by their numbers
   * @param poundsEach a month, for each person that an agency serves
   */
  private record Supply(
      String code,
      String category,
      String source,
      FoodType type,
      int everyNth,
      double poundsEach,
      boolean isSteady) {
    boolean reaches(MadeUpAgency agency) {
      return agency.number() % everyNth == 0 && (type != FoodType.FROZEN || agency.hasFreezer());
    }
  }

  private static final Supply TEFAP =
      new Supply("TEFAP", "Food", "usda", FoodType.DRY, 3, 4, false);
  private static final Supply CSFP = new Supply("CSFP", "Food", "usda", FoodType.DRY, 11, 5, true);
  private static final List<Supply> ALL =
      List.of(
          TEFAP,
          CSFP,
          new Supply("TEFAP", "Food", "usda", FoodType.FROZEN, 3, 1.5, false),
          new Supply("Purchased", "Food", "network", FoodType.DRY, 5, 1, false),
          new Supply("Retail Direct", "Food", "stores", FoodType.PRODUCE, 4, 3, false),
          new Supply("Donated", "Non-Food", "network", FoodType.DRY, 7, 0.8, false));

  private final List<MadeUpAgency> agencies;
  private final LocalDate today;
  private final StringBuilder csv =
      new StringBuilder(
          "Entry No,Date,Entry Type,Agency,Source,Branch,Food Type,Pounds,Product Source,Product"
              + " Category\n");

  private MadeUpPrograms(List<MadeUpAgency> agencies, LocalDate today) {
    this.agencies = agencies;
    this.today = today;
  }

  /** A list that says which agencies have agreements. */
  static String agreements(List<MadeUpAgency> agencies) {
    return agencies.stream()
        .map(
            agency ->
                String.join(
                    ",",
                    agency.id(),
                    TEFAP.reaches(agency) ? "yes" : "no",
                    CSFP.reaches(agency) ? "yes" : "no"))
        .collect(Collectors.joining("\n", "Id,TEFAP,CSFP\n", "\n"));
  }

  static String ledger(List<MadeUpAgency> agencies, LocalDate today) {
    MadeUpPrograms ledger = new MadeUpPrograms(agencies, today);
    for (int back = 11; back >= 0; back--) {
      for (Supply supply : ALL) {
        ledger.addMonth(YearMonth.from(today).minusMonths(back), supply);
      }
    }
    return ledger.csv.toString();
  }

  private void addMonth(YearMonth month, Supply supply) {
    // A month is the same whichever day it is written on, so that a load can be repeated.
    Random random = new Random((month + supply.code + supply.type).hashCode());
    Map<String, Long> byBranch = new TreeMap<>();
    for (MadeUpAgency agency : agencies) {
      if (supply.reaches(agency)) {
        long pounds =
            Math.round(
                agency.people()
                    * supply.poundsEach
                    * (supply.isSteady ? 1 : random.nextDouble(0.8, 1.2)));
        add(agency.dayIn(month), "Shipment," + agency.id() + ",", agency.branch(), supply, -pounds);
        byBranch.merge(agency.branch(), pounds, Long::sum);
      }
    }
    byBranch.forEach(
        (branch, pounds) ->
            add(month.atDay(1), "Receipt,," + supply.source, branch, supply, pounds));
  }

  /** The party is the cells of the entry type, the agency and the source. */
  private void add(LocalDate date, String party, String branch, Supply supply, long pounds) {
    if (!date.isAfter(today)) {
      String number =
          String.join(
              "-",
              date.toString(),
              supply.code,
              supply.type.toString(),
              branch,
              party.replace(",", ""));
      csv.append(
              String.join(
                  ",",
                  number,
                  date.toString(),
                  party,
                  branch,
                  supply.type.toString(),
                  Long.toString(pounds),
                  supply.code,
                  supply.category))
          .append('\n');
    }
  }
}
