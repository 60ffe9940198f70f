package org.fairshare.tables.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A made-up ledger, laid out as some program might: titles, columns in any order, totals. */
public final class RandomLedger {
  private static final BigDecimal POUNDS_IN_A_KILOGRAM = new BigDecimal("2.2046226218");
  private static final int WEIGHT = 3;

  private record Entry(
      LocalDate date, String county, String foodType, BigDecimal weight, String donor) {}

  private final Dice dice;
  private final Spelling spelling;
  private final boolean inKilograms;
  private final List<Entry> entries;
  private final List<Integer> columns = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
  private final List<List<Object>> rows = new ArrayList<>();

  public RandomLedger(Dice dice, Spelling spelling) {
    this.dice = dice;
    this.spelling = spelling;
    inKilograms = dice.oneIn(4);
    entries = Stream.generate(this::entry).limit(dice.pick(1, 1, 2, 3, 8, 40)).toList();
    Collections.shuffle(columns, new Random(dice.below(1_000)));
    addTitles();
    addEntries(addHeader());
  }

  /** The cells: texts, and in a workbook also numbers and dates. */
  public List<List<Object>> rows() {
    return rows;
  }

  /** As {@link Ledger#entries} should give them. */
  public List<String> expected() {
    return entries.stream()
        .map(
            entry ->
                String.join(
                        " ",
                        entry.date().toString(),
                        entry.county(),
                        entry.foodType(),
                        pounds(entry.weight()).stripTrailingZeros().toPlainString(),
                        entry.donor().replace('\n', ' '))
                    .strip())
        .toList();
  }

  private BigDecimal pounds(BigDecimal weight) {
    return inKilograms
        ? weight.multiply(POUNDS_IN_A_KILOGRAM).setScale(4, RoundingMode.HALF_EVEN)
        : weight;
  }

  private Entry entry() {
    // Early days and three decimals are what can be read in two ways.
    LocalDate date =
        LocalDate.of(1995 + dice.below(40), 1 + dice.below(12), 1 + dice.below(dice.pick(12, 28)));
    BigDecimal weight =
        BigDecimal.valueOf(
            1 + dice.below(dice.pick(999, 99_999, 9_999_999)), dice.pick(0, 0, 1, 2, 3));
    return new Entry(
        date,
        dice.pick("Wake", "Doña Ana", "St. Mary's", "Autauga County, AL", "01001"),
        dice.pick("dry", "FRZ", "Cooler"),
        dice.oneIn(5) ? weight.negate() : weight,
        dice.pick("", "Total Wine", "Café \"Zoë\"", "a;b|c, d", "Two\nlines", "Page 1", "5 €"));
  }

  private void addTitles() {
    for (int i = dice.pick(0, 0, 1, 3, 29); i > 0; i--) {
      rows.add(
          dice.pick(
              List.of("Donations, by county; all branches"),
              List.of("Date", "2016-04-01"),
              List.of("", "", "Année 2016"),
              List.of()));
    }
  }

  private List<List<Object>> addHeader() {
    boolean hasUnitRow = dice.oneIn(4);
    String unit = inKilograms ? dice.pick("kg", "kilograms") : dice.pick("lb", "lbs");
    String weight = dice.pick("Weight", "Gross Weight");
    if (!hasUnitRow && (inKilograms || dice.oneIn(2))) {
      weight += dice.pick(" (%)", " [%]", " in %", "_%").replace("%", unit);
    }
    boolean inCapitals = dice.oneIn(3);
    List<Object> header =
        inOrder(
            Stream.of(
                    dice.pick("Date", "Posting Date"),
                    dice.pick("County", "county_name"),
                    dice.pick("Food Type", "StorageType"),
                    weight,
                    "Donor",
                    "Remarks")
                .map(text -> inCapitals ? text.toUpperCase(Locale.ROOT) : text)
                .toArray());
    int first = rows.size();
    rows.add(header);
    if (hasUnitRow) {
      Object[] units = {"", "", "", "", "", ""};
      units[WEIGHT] = dice.pick(unit, "(" + unit + ")");
      rows.add(inOrder(units));
    }
    return List.copyOf(rows.subList(first, rows.size()));
  }

  private void addEntries(List<List<Object>> header) {
    for (Entry entry : entries) {
      rows.add(
          inOrder(
              spelling.of(entry.date()),
              entry.county(),
              entry.foodType(),
              spelling.of(entry.weight()),
              entry.donor(),
              dice.pick("", "ok", "1,5", "25/03/2016", "sum paid")));
      if (dice.oneIn(20)) {
        rows.addAll(header);
      } else if (dice.oneIn(6)) {
        rows.add(
            dice.pick(
                List.of(),
                inOrder("", "", "", "", "", ""),
                inOrder("", entry.county() + " Total", "", "12", "", ""),
                List.of("Page 2 of 3")));
      }
    }
    if (dice.oneIn(2)) {
      rows.add(inOrder(dice.pick("Total", "Grand Total:", "SUM"), "", "", "12", "", ""));
    }
    if (dice.oneIn(3)) {
      rows.add(List.of(dice.pick("Printed 4/1/2016", "End of report", "Source: our books")));
    }
  }

  private List<Object> inOrder(Object... cells) {
    return columns.stream().map(column -> cells[column]).toList();
  }
}
