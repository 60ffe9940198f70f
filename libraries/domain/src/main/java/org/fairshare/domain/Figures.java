package org.fairshare.domain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Rounds figures, and words them for people. */
public final class Figures {
  private Figures() {}

  public static double round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  public static double roundUp(double value, int decimals) {
    // The last binary digits of a sum must not push it over a step.
    return BigDecimal.valueOf(round(value, 12))
        .setScale(decimals, RoundingMode.CEILING)
        .doubleValue();
  }

  public static double cents(double dollars) {
    return round(dollars, 2);
  }

  public static double sum(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Returns part ÷ whole, or zero when there is no whole to divide. */
  public static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  /**
   * Of at least one value, in rising order. It interpolates as a spreadsheet's PERCENTILE.INC does.
   */
  public static double percentile(double[] sorted, double fraction) {
    double rank = fraction * (sorted.length - 1);
    double below = sorted[(int) rank];
    return below + rank % 1 * (sorted[(int) Math.ceil(rank)] - below);
  }

  public static Optional<Double> median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Optional.empty() : Optional.of(percentile(sorted, 0.5));
  }

  public static String number(double value) {
    NumberFormat format = NumberFormat.getNumberInstance(Locale.US);
    format.setMaximumFractionDigits(4);
    return format.format(value);
  }

  /** Every digit, with no exponent and no separators, for another program to read. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String pounds(double pounds) {
    return number(round(pounds, 2)) + " lb";
  }

  public static String whole(double value) {
    return number(shown(value, 0, 0));
  }

  public static String wholePounds(double pounds) {
    return whole(pounds) + " lb";
  }

  /** A fraction as a percentage: 0.2614 is "26.1%". */
  public static String percent(double fraction) {
    return number(shown(fraction, 2, 1)) + "%";
  }

  /** The same, for a part that is more than nothing and must not read as nothing. */
  public static String smallPercent(double fraction) {
    return shown(fraction, 2, 1) == 0 ? "less than 0.1%" : percent(fraction);
  }

  /** Whole pounds with the words that agree with them: "1 lb is", "20 lb are". */
  public static String poundsThat(double pounds, String one, String several) {
    return wholePounds(pounds) + " " + (shown(pounds, 0, 0) == 1 ? one : several);
  }

  /** A difference between two fractions: 0.05 is "5 points". */
  public static String points(double difference) {
    String points = number(shown(difference, 2, 2));
    return points + (points.equals("1") ? " point" : " points");
  }

  /** A number with its noun: "1 agency", "1,200 agencies". */
  public static String count(long number, String one, String several) {
    return number((double) number) + " " + (number == 1 ? one : several);
  }

  /** At least one word: "a", "a and b", "a, b and c". */
  public static String listed(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** The first few of a list that may be long: "a, b, and 3 more". */
  public static String some(List<String> names, int most) {
    return String.join(", ", names.subList(0, Math.min(most, names.size())))
        + (names.size() > most ? ", and " + number(names.size() - most) + " more" : "");
  }

  /** As in "January 2027". */
  public static String month(YearMonth month) {
    return month.getMonth().getDisplayName(TextStyle.FULL, Locale.US) + " " + month.getYear();
  }

  /** As in "January 5, 2027". */
  public static String date(LocalDate day) {
    return day.format(DateTimeFormatter.ofPattern("MMMM d, yyyy", Locale.US));
  }

  /** Dollars to the cent are noise in a sentence or a board's report. */
  public static String wholeDollars(double dollars) {
    return "$" + whole(dollars);
  }

  public static String dollars(double dollars) {
    return String.format(Locale.US, "$%,.2f", dollars);
  }

  /** A half goes up, as in a browser and a spreadsheet, so that all three show the same digits. */
  private static double shown(double value, int powerOfTen, int decimals) {
    return BigDecimal.valueOf(value)
        .scaleByPowerOfTen(powerOfTen)
        .setScale(decimals, RoundingMode.HALF_UP)
        .doubleValue();
  }
}
