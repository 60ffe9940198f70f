package org.fairshare.data.files.imports.records;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.atlas.ZipCodes;

/**
 * An address in the Postal Service's short forms (Publication 28), so that its spellings are equal.
 *
 * @param words all of it, in lower case
 * @param door the house number and the first word of the street, which every spelling has
 * @param unit the suite or the like; empty if it names none
 */
record StreetAddress(List<String> words, String door, String unit) {
  private static final Map<String, String> SHORT_FORMS =
      Stream.of(
              ("street:st avenue:ave av:ave road:rd drive:dr lane:ln boulevard:blvd highway:hwy"
                   + " hiway:hwy parkway:pkwy freeway:fwy expressway:expy turnpike:tpke route:rte"
                   + " rt:rte court:ct circle:cir place:pl plaza:plz square:sq terrace:ter"
                   + " trail:trl crossing:xing extension:ext center:ctr north:n south:s east:e"
                   + " west:w northeast:ne northwest:nw southeast:se southwest:sw suite:unit"
                   + " ste:unit apartment:unit apt:unit room:unit rm:unit building:bldg floor:fl"
                   + " first:1st second:2nd third:3rd fourth:4th fifth:5th sixth:6th seventh:7th"
                   + " eighth:8th ninth:9th tenth:10th")
                  .split(" ", -1))
          .map(pair -> pair.split(":", -1))
          .collect(toMap(pair -> pair[0], pair -> pair[1]));
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;/-]+");
  private static final Pattern UNIT = Pattern.compile("\\b(?:unit )+(\\w+)");
  private static final Pattern DOOR =
      Pattern.compile("(?<!unit |bldg |fl |box )\\b(\\d+[a-z]?) (?:(?:[ns][ew]?|[ew]) )?(\\S+)");

  /** A ZIP code ends an address. The number of a box, a suite or a highway can too. */
  private static final Pattern LAST_NUMBER =
      Pattern.compile(
          "(?i)(\\p{L}+)\\.?[ ,]+(\\d{5}(-\\d{4})?)([ ,]+(us|usa|u\\.s\\.a?\\.?|united"
              + " states))?\\.?$");

  private static final Pattern BEFORE_ANOTHER_NUMBER =
      Pattern.compile("(?i)box|drawer|pmb|suite|ste|unit|apt|room|no|number");

  static StreetAddress parse(String text) {
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(text.replace("#", " unit "))
            .map(PlaceNames::key)
            .filter(word -> !word.isEmpty())
            .map(word -> SHORT_FORMS.getOrDefault(word, word))
            .toList();
    String line = String.join(" ", words);
    Matcher door = DOOR.matcher(line);
    Matcher unit = UNIT.matcher(line);
    return new StreetAddress(
        words,
        door.find() ? door.group(1) + " " + door.group(2) : line,
        unit.find() ? unit.group(1) : "");
  }

  /** The ZIP code at the end of a whole address. */
  static Optional<String> zipIn(String text) {
    // The pattern would go through a long cell again for each of its words.
    Matcher last = LAST_NUMBER.matcher(text.substring(Math.max(0, text.length() - 80)));
    return last.find() && !BEFORE_ANOTHER_NUMBER.matcher(last.group(1)).matches()
        ? ZipCodes.codeIn(last.group(2))
        : Optional.empty();
  }
}
