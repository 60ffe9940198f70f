package org.fairshare.tables.values;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit that a header or a cell can name, as a multiple of the pound or the mile. */
public enum Unit {
  POUNDS(1, "lb|lbs|pounds?"),
  KILOGRAMS(2.2046226218, "kgs?|kilos?|kilograms?|kilogrammes?"),
  OUNCES(1 / 16.0, "oz|ounces?"),
  GRAMS(0.0022046226218, "g|grams?"),
  METRIC_TONS(2204.6226218, "tonnes?|metric tons?"),
  MILES(1, "mi|miles?"),
  KILOMETERS(0.6213711922, "kms?|kilometres?|kilometers?");

  /** A ton may be short, long or metric, and thousands are written in too many ways. */
  private static final Pattern UNSURE = word("tons?|t|mt|thousands?|000s?|cwt");

  private static final Pattern FILLER = Pattern.compile("(?i)\\b(in|usd)\\b");
  private static final Pattern JOINED =
      Pattern.compile("(?i)(weight|wt|capacity|demand|distance)(?=\\p{L})");

  private final double factor;
  private final Pattern names;

  Unit(double factor, String names) {
    this.factor = factor;
    this.names = word(names);
  }

  /** The one unit that the text names, if it names any. */
  public static Optional<Unit> namedIn(String text) throws Unclear {
    List<Unit> named = Stream.of(values()).filter(unit -> unit.isNamedIn(text)).toList();
    if (UNSURE.matcher(METRIC_TONS.names.matcher(text).replaceAll("")).find()) {
      throw new Unclear("names a unit that has no one meaning", "Give pounds or kilograms.");
    }
    // In "Pounds (kg)", the first word only names the column.
    return named.stream().max(Comparator.naturalOrder());
  }

  /** The text less any unit, so that "Gross Weight (kg)" is known as a gross weight. */
  public static String strippedFrom(String text) {
    String rest = FILLER.matcher(withoutBrackets(spaced(text))).replaceAll(" ");
    for (Unit unit : values()) {
      rest = unit.names.matcher(rest).replaceAll(" ");
    }
    return rest.strip();
  }

  public boolean isNamedIn(String text) {
    return names.matcher(spaced(text)).find();
  }

  public double convert(double amount) {
    return factor == 1 ? amount : Math.rint(amount * factor * 1e4) / 1e4;
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?i)(?<![\\p{L}\\p{N}])(" + choices + ")(?![\\p{L}\\p{N}])");
  }

  /** Parts "WeightKg" into its words. */
  private static String spaced(String text) {
    return JOINED.matcher(text).replaceAll("$1 ");
  }

  /** A pattern would search the rest of the text again for each bracket that is never closed. */
  private static String withoutBrackets(String text) {
    int lastRound = text.lastIndexOf(')');
    int lastSquare = text.lastIndexOf(']');
    StringBuilder rest = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at);
      boolean opens = (next == '(' && at < lastRound) || (next == '[' && at < lastSquare);
      rest.append(opens ? ' ' : next);
      at = 1 + (opens ? text.indexOf(next == '(' ? ')' : ']', at) : at);
    }
    return rest.toString();
  }
}
