package org.fairshare.system.harness;

import java.io.IOException;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Each agency's band, summed from the ledger's file with none of the product's code. */
public final class LedgerSums {
  private static final Map<String, String> STORAGE =
      Map.of("DRY", "dry", "FROZEN", "frozen", "REF", "refrigerated", "PRODUCE", "produce");

  /** By agency and food type, the pounds of so many months ago. */
  private final Map<String, Map<String, double[]>> shipped = new HashMap<>();

  private final Map<String, Integer> firstMonthsAgo = new HashMap<>();

  public LedgerSums(LifelikeBank made) throws IOException {
    for (String[] cells : made.rowsOf("ledger")) {
      if (cells[2].equals("Sale")) {
        int ago =
            (int)
                ChronoUnit.MONTHS.between(
                    YearMonth.parse(cells[1].substring(0, 7)), made.thisMonth());
        shipped.computeIfAbsent(cells[3], unused -> new HashMap<>())
                .computeIfAbsent(STORAGE.get(cells[8]), unused -> new double[37])[ago] -=
            Double.parseDouble(cells[7]);
        firstMonthsAgo.merge(cells[3], ago, Math::max);
      }
    }
  }

  public boolean isNew(String agency) {
    return !shipped.containsKey(agency);
  }

  public boolean isDormant(String agency) {
    return !isNew(agency)
        && LifelikeBank.FOOD_TYPES.stream().allMatch(type -> last(6, agency, type).sum() == 0);
  }

  /** For a month so many after this one. */
  public double usual(String agency, String type, int ahead) {
    if (isNew(agency)) {
      return 0;
    }
    return isDormant(agency)
        ? monthsOf(agency, type)[12 - ahead]
        : last(6, agency, type).sum() / Math.min(6, firstMonthsAgo.get(agency));
  }

  public double largest(String agency, String type) {
    return last(12, agency, type).max().orElseThrow();
  }

  private DoubleStream last(int months, String agency, String type) {
    return Arrays.stream(monthsOf(agency, type), 1, months + 1);
  }

  private double[] monthsOf(String agency, String type) {
    return shipped.getOrDefault(agency, Map.of()).getOrDefault(type, new double[37]);
  }
}
