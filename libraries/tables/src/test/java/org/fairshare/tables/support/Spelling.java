package org.fairshare.tables.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** One file's way to write numbers and dates. It knows what it has left open to two readings. */
public final class Spelling {
  private static final String SERIAL = "serial";
  private static final String TWO_READINGS = "[1-9]\\d{0,2}[.,]\\d{3}";

  private final Dice dice;
  private final boolean inWorkbook;
  private final String datePattern;
  private final String time;
  private final boolean hasDecimalComma;
  private final String thousands;
  private final String negative;
  private final List<String> numbers = new ArrayList<>();
  private final List<LocalDate> dates = new ArrayList<>();

  public Spelling(Dice dice, boolean inWorkbook) {
    this.dice = dice;
    this.inWorkbook = inWorkbook;
    datePattern =
        dice.pick(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "yyyyMMdd",
            "M/d/yyyy",
            "MM/dd/yy",
            "MM-dd-yyyy",
            "dd/MM/yyyy",
            "d/M/yy",
            "dd.MM.yyyy",
            "d.M.yy",
            "d MMM yyyy",
            "dd-MMM-yy",
            "MMMM d, yyyy",
            "EEEE, MMMM d, yyyy",
            SERIAL);
    time = dice.pick("", "", " 23:59", " 1:05:00 PM");
    hasDecimalComma = dice.oneIn(3);
    thousands =
        dice.pick("", hasDecimalComma ? "." : ",", hasDecimalComma ? "." : ",", "\u00a0", "'");
    negative = dice.pick("-#", "(#)", "#-");
  }

  /**
   * A file with no sign of a decimal comma is taken to be American, as the manual says. So one that
   * has such commas, and shows it by neither a number nor a date, needs semicolons or an answer.
   */
  public boolean passesForAmerican() {
    boolean hasDottedDates = datePattern.contains(".") && !dates.isEmpty();
    return hasDecimalComma && isMarkOpen() && !hasDottedDates;
  }

  /** The right answer to each question that the values written so far give cause for. */
  public Map<String, String> fairQuestions() {
    Map<String, String> answers = new TreeMap<>();
    if (isMarkOpen()) {
      answers.put("decimalMark", hasDecimalComma ? "comma" : "point");
    }
    if (datePattern.matches("[dM]{1,2}\\W[dM]{1,2}\\Wy+")
        && dates.stream().noneMatch(this::provesTheOrder)) {
      answers.put("dateOrder", datePattern.startsWith("d") ? "DMY" : "MDY");
    }
    return answers;
  }

  Object of(LocalDate date) {
    if (inWorkbook && dice.oneIn(2)) {
      return date;
    }
    dates.add(date);
    return datePattern.equals(SERIAL)
        ? Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date))
        : DateTimeFormatter.ofPattern(datePattern, Locale.US).format(date) + time;
  }

  Object of(BigDecimal number) {
    if (inWorkbook && dice.oneIn(2)) {
      return number;
    }
    String[] parts = number.abs().toPlainString().split("\\.", -1);
    String digits =
        parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands)
            + (parts.length == 1 ? "" : (hasDecimalComma ? "," : ".") + parts[1]);
    numbers.add(digits);
    return number.signum() < 0 ? negative.replace("#", digits) : digits;
  }

  private boolean isMarkOpen() {
    List<String> marked = numbers.stream().filter(text -> text.matches(".*[.,].*")).toList();
    return !marked.isEmpty() && marked.stream().allMatch(text -> text.matches(TWO_READINGS));
  }

  /** 26/11/03 proves nothing, since it may start with its year. */
  private boolean provesTheOrder(LocalDate date) {
    return date.getDayOfMonth() > 12
        && !(datePattern.equals("d/M/yy") && date.getYear() % 100 <= 31);
  }
}
