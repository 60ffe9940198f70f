package org.fairshare.tables.reading;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.tables.values.StatusWords;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;
import org.fairshare.tables.values.YesOrNo;

/** What a column can seem to be about, where to leave it out would change a result. */
enum ColumnSubject {
  DAYS_OR_HOURS("days or hours", "hours", "days", "start", "end", "weeks") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      Predicate<String> tellsWhen = finds(WEEKDAY + "|" + CLOCK).and(finds(DATE).negate());
      return finds(WEEKDAY).test(header)
          ? values.stream().anyMatch(tellsWhen.or(finds(BARE_HOURS + "|^(x|y|yes)$")))
          : has(header, "days?|d[ií]as?|hours?|hrs|horario|schedule|times?|open\\w*|clos\\w+")
              ? values.stream().anyMatch(tellsWhen.or(finds(BARE_HOURS + "|" + DAY_LETTERS)))
              : most(values, tellsWhen);
    }
  },

  STATUS("a status", "active", "inactive", "status") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      boolean anyIsClosed =
          values.stream().anyMatch(text -> StatusWords.isOpen(text).equals(Optional.of(false)));
      if (has(header, "inactive|closed|blocked|suspended|retired|" + StatusWords.VOID)) {
        return anyIsClosed || says(true, values);
      }
      if (has(header, "active|enabled|in service")) {
        return anyIsClosed || says(false, values);
      }
      if (has(header, "status|standing|estado")) {
        // A file that has its status may well have a tax status too.
        return anyIsClosed
            || (!isIn(read)
                && values.stream()
                    .filter(finds("^\\D+$"))
                    .anyMatch(text -> StatusWords.isOpen(text).isEmpty()));
      }
      return anyIsClosed && most(values, text -> StatusWords.isOpen(text).isPresent());
    }
  },

  UNIT("a unit", "unit") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      // A lone letter is as likely to be an apartment.
      return values.stream()
              .anyMatch(text -> text.length() > 1 && isUnit(text) && !isPoundsOrMiles(text))
          && (has(header, "units?|uom|measure") || most(values, ColumnSubject::isUnit));
    }
  },

  COORDINATES("a position", "position", "latitude", "longitude") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      return !hasCoordinates(read)
          && (most(values, finds(DEGREES + "[ ,;/]+" + DEGREES))
              || (has(header, "lat\\w*|lon\\w*|lng|[xy]|coord\\w*|gps|geo\\w*|easting|northing")
                  && most(values, finds("\\d[.,]\\d{2}|\\d ?°"))));
    }
  },

  ZIP_CODE("a position", "zip") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      return !hasCoordinates(read)
          && !isIn(read)
          && has(header, "zip\\w*|postal|postcode")
          && most(values, finds("\\b\\d{4,5}(-?\\d{4})?$"));
    }
  },

  ADDRESS("a position", "address") {
    @Override
    boolean shows(String header, Collection<String> values, Set<String> read) {
      return !isIn(read)
          && has(header, "address|addr|street|location|direcci[oó]n")
          && most(values, finds("^\\d+\\w? \\w+ \\p{L}"));
    }
  };

  private static final String WEEKDAY =
      "\\b((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?|weekdays?|m-f"
          + "|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bados?|domingos?)\\b";
  private static final String CLOCK = "\\b\\d{1,2}:[0-5]\\d|\\b\\d{1,2} ?[ap]\\.?m\\b|\\d[ap] ?-";
  private static final String BARE_HOURS = "^\\d{1,2} ?[ap]? ?(-|–|to) ?\\d{1,2} ?[ap]?$";
  private static final String DAY_LETTERS = "^((tu|th|sa|su|[mtwrf])[ ,/&-]*+){1,7}$";
  private static final String DATE = "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}";
  private static final String DEGREES = "-?\\d{1,3}\\.\\d{3,}";

  private final String inWords;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> fields;

  ColumnSubject(String inWords, String... fields) {
    this.inWords = inWords;
    this.fields = List.of(fields);
  }

  /**
   * Whether a column that is not read is about this.
   *
   * @param header its words, with spaces between them
   * @param values different ones, none of them blank
   * @param read the names of the fields that the file's other columns hold
   */
  abstract boolean shows(String header, Collection<String> values, Set<String> read);

  String inWords() {
    return inWords;
  }

  /** The names of the fields that can hold it, the likeliest first. */
  List<String> fields() {
    return fields;
  }

  boolean isIn(Set<String> read) {
    return fields.stream().anyMatch(read::contains);
  }

  private static boolean hasCoordinates(Set<String> read) {
    return read.contains("position") || read.containsAll(List.of("latitude", "longitude"));
  }

  private static boolean says(boolean answer, Collection<String> values) {
    return values.stream()
        .anyMatch(text -> YesOrNo.in(text, "x", "no").equals(Optional.of(answer)));
  }

  private static boolean isUnit(String text) {
    try {
      return Unit.namedIn(text).isPresent() && PlaceNames.key(Unit.strippedFrom(text)).isEmpty();
    } catch (Unclear tons) {
      return finds("^(short |long )?tons?$").test(text);
    }
  }

  private static boolean isPoundsOrMiles(String text) {
    return Unit.POUNDS.isNamedIn(text) || Unit.MILES.isNamedIn(text);
  }

  private static boolean has(String header, String words) {
    return finds("\\b(" + words + ")\\b").test(header);
  }

  private static boolean most(Collection<String> values, Predicate<String> test) {
    return 2 * values.stream().filter(test).count() > values.size();
  }

  private static Predicate<String> finds(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).asPredicate();
  }
}
