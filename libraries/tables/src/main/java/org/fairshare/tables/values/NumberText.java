package org.fairshare.tables.values;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads numbers as people write them: {@code 1,234}, {@code 1 234,5}, {@code (1,234)}, {@code $12}.
 */
public final class NumberText {
  /** What stands between the whole number and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}");

  /** The commonest spelling that has one reading, as 1,234.50 has and 1.234 has not. */
  private static final Pattern PLAINLY_WITH_POINT =
      Pattern.compile("-?(?:\\d{1,15}+|[1-9]\\d{0,2}+(?:,\\d{3}){1,4}+)\\.\\d\\d?");

  private static final Pattern WITH_POINT = spelling(",", "\\.");
  private static final Pattern WITH_COMMA = spelling("\\.", ",");
  private static final Pattern SIGNED = Pattern.compile("\\((.+)\\)|-(.+)|(.+)-|\\+?(.+)");

  private NumberText() {}

  /** The mark that this text proves its file to use, if it can be read in only one way. */
  public static Optional<DecimalMark> evidenceIn(String text) {
    if (WHOLE.matcher(text).matches()) {
      return Optional.empty();
    }
    if (PLAINLY_WITH_POINT.matcher(text).matches()) {
      return Optional.of(DecimalMark.POINT);
    }
    String digits = digitsOf(signed(text));
    boolean point = WITH_POINT.matcher(digits).matches();
    return point == WITH_COMMA.matcher(digits).matches()
        ? Optional.empty()
        : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Whether the text is only digits, marks and a minus sign, which no spreadsheet would run. */
  public static boolean isPlain(String text) {
    return text.matches("-?[\\d.,]+");
  }

  /** Reads a number. {@code mark} settles one like 1,234, which has two readings. */
  public static double read(String text, Optional<DecimalMark> mark) throws Unclear {
    if (WHOLE.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    if (PLAINLY_WITH_POINT.matcher(text).matches()) {
      return Double.parseDouble(text.replace(",", ""));
    }
    Matcher signed = signed(text);
    String digits = digitsOf(signed);
    OptionalDouble point = value(WITH_POINT, digits);
    OptionalDouble comma = value(WITH_COMMA, digits);
    if (point.isPresent() && comma.isPresent() && !point.equals(comma) && mark.isEmpty()) {
      throw new Unclear(
          "could have a decimal mark or a mark between thousands",
          "Say which marks decimals, with decimalMark=point or decimalMark=comma.");
    }
    OptionalDouble value =
        point.isEmpty() || (comma.isPresent() && mark.equals(Optional.of(DecimalMark.COMMA)))
            ? comma
            : point;
    if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
      throw new Unclear("is not a number", "Write it like 1234.5, with no words or units.");
    }
    return signed.group(4) == null ? -value.getAsDouble() : value.getAsDouble();
  }

  private static Pattern spelling(String thousands, String mark) {
    String whole = "[1-9]\\d{0,2}([" + thousands + " '’])\\d{3}(?:\\2\\d{3})*|\\d+";
    return Pattern.compile("(?=.*\\d)(" + whole + ")?(?:" + mark + "(\\d*))?([eE][-+]?\\d{1,3})?");
  }

  private static OptionalDouble value(Pattern spelling, String digits) {
    Matcher number = spelling.matcher(digits);
    if (!number.matches()
        || (number.group(1) == null && requireNonNullElse(number.group(3), "").isEmpty())) {
      return OptionalDouble.empty();
    }
    String whole = requireNonNullElse(number.group(1), "0");
    String plain = number.group(2) == null ? whole : whole.replace(number.group(2), "");
    return OptionalDouble.of(
        Double.parseDouble(
            plain
                + "."
                + requireNonNullElse(number.group(3), "")
                + requireNonNullElse(number.group(4), "")));
  }

  /** Group 4 holds the digits of a number that is not negative. */
  private static Matcher signed(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace("$", "").strip();
    Matcher signed = SIGNED.matcher(plain.isEmpty() || plain.length() > 40 ? "?" : plain);
    return signed.matches() ? signed : signed("?");
  }

  private static String digitsOf(Matcher signed) {
    return IntStream.rangeClosed(1, 4)
        .mapToObj(signed::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow()
        .strip();
  }
}
