package org.fairshare.atlas;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The centers of US ZIP codes. A code that serves only post-office boxes has none. That of a vast
 * area is its town, since the middle of its land can lie 180 miles from its people.
 */
public final class ZipCodes {
  /** The lowest code in use is 00501, so a spreadsheet can have dropped two zeros at most. */
  private static final Pattern WRITTEN =
      Pattern.compile("(\\d{3,5})(\\.0+|-)?|(\\d{4,5})[- ]*\\d{4}");

  // Sorted arrays, since a map of 34,000 points would take ten times the memory.
  private static final int[] CODES;
  private static final double[] LATITUDES;
  private static final double[] LONGITUDES;

  static {
    List<String[]> rows = Resources.rows("/zip-codes.csv").toList();
    CODES = rows.stream().mapToInt(row -> Integer.parseInt(row[0])).toArray();
    LATITUDES = rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
    LONGITUDES = rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray();
  }

  private static final Map<String, Coordinates> TOWNS =
      Resources.rows("/zip-towns.csv")
          .collect(
              toMap(
                  row -> row[0],
                  row -> new Coordinates(Double.parseDouble(row[1]), Double.parseDouble(row[2]))));
  private static final Set<String> WIDE =
      Resources.rows("/wide-zip-codes.csv").flatMap(Stream::of).collect(toSet());

  private ZipCodes() {}

  /** The five digits of a ZIP or ZIP+4 code, with any leading zeros that it has lost. */
  public static Optional<String> codeIn(String text) {
    Matcher written = WRITTEN.matcher(text);
    return written.matches()
        ? Optional.of(requireNonNullElse(written.group(1), written.group(3)))
            .map(digits -> "0".repeat(5 - digits.length()) + digits)
        : Optional.empty();
  }

  public static Optional<Coordinates> centerOf(@Nullable String zip) {
    return codeOf(zip).map(TOWNS::get).or(() -> middleOf(zip));
  }

  /** Whether the point is the code's center or the middle of its land, and so is nobody's door. */
  public static boolean standsFor(@Nullable String zip, Coordinates point) {
    return centerOf(zip).equals(Optional.of(point)) || middleOf(zip).equals(Optional.of(point));
  }

  /**
   * Whether the code's area is so large that its center may be many miles from an address in it.
   */
  public static boolean isWide(@Nullable String zip) {
    return codeOf(zip).filter(WIDE::contains).isPresent();
  }

  private static Optional<String> codeOf(@Nullable String zip) {
    return Optional.ofNullable(zip).flatMap(ZipCodes::codeIn);
  }

  private static Optional<Coordinates> middleOf(@Nullable String zip) {
    return codeOf(zip)
        .map(code -> Arrays.binarySearch(CODES, Integer.parseInt(code)))
        .filter(index -> index >= 0)
        .map(index -> new Coordinates(LATITUDES[index], LONGITUDES[index]));
  }
}
