package org.fairshare.domain.hours;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One word of a text of hours, by what it means.
 *
 * @param symbol one letter for its kind, so that the shape of a clause can be matched as a pattern
 */
record Word(
    char symbol,
    List<DayOfWeek> days,
    int week,
    @Nullable WrittenTime time,
    @Nullable TimeSpan span) {
  static final char DAYS = 'D';
  static final char ORDINAL = 'O';
  static final char TIME = 'T';
  static final char SPAN = 'S';
  static final char DASH = '-';
  static final char CLOSED = 'C';
  static final char MONTH = 'M';
  static final char WEEK = 'W';
  static final char EVERY = 'E';
  static final char AND = '&';
  static final char UNKNOWN = '?';

  /** The ordinal that means all of a month's Tuesdays. */
  static final Word EVERY_WEEK = new Word(ORDINAL, List.of(), 0, null, null);

  private static final Pattern WORD =
      Pattern.compile("\\d+(?:st|nd|rd|th)\\b|" + WrittenTime.PATTERN + "|every ?day|\\p{L}+|\\S");
  private static final Pattern FILLER = Pattern.compile("of|the|on|from|at|open|hours|[:.(@'’]");
  private static final Map<Pattern, Word> MEANINGS = meanings();

  /** The words of a clause, less those that mean nothing. */
  static List<Word> allIn(String clause) {
    return WORD.matcher(clause.toLowerCase(Locale.ROOT).replaceAll("(?<=day)['’]s", "s"))
        .results()
        .map(MatchResult::group)
        .filter(text -> !FILLER.matcher(text).matches())
        .map(Word::of)
        .toList();
  }

  static Word ofDays(List<DayOfWeek> days) {
    return new Word(DAYS, days, 0, null, null);
  }

  static Word ofSpan(TimeSpan span) {
    return new Word(SPAN, List.of(), 0, null, span);
  }

  static Word plain(char symbol) {
    return new Word(symbol, List.of(), 0, null, null);
  }

  private static Word of(String text) {
    return MEANINGS.entrySet().stream()
        .filter(meaning -> meaning.getKey().matcher(text).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> WrittenTime.of(text).map(time -> new Word(TIME, List.of(), 0, time, null)))
        .orElse(plain(UNKNOWN));
  }

  /** A lone T or S could be either of two days, and so is no word. */
  private static Map<Pattern, Word> meanings() {
    Map<String, Word> words = new LinkedHashMap<>();
    words.put("m|mo|mon|mondays?", ofDays(List.of(MONDAY)));
    words.put("tu|tues?|tuesdays?", ofDays(List.of(TUESDAY)));
    words.put("w|we|weds?|wednesdays?", ofDays(List.of(WEDNESDAY)));
    words.put("th|thu|thurs?|thursdays?", ofDays(List.of(THURSDAY)));
    words.put("f|fr|fri|fridays?", ofDays(List.of(FRIDAY)));
    words.put("sa|sat|saturdays?", ofDays(List.of(SATURDAY)));
    words.put("su|sun|sundays?", ofDays(List.of(SUNDAY)));
    words.put("mwf", ofDays(List.of(MONDAY, WEDNESDAY, FRIDAY)));
    words.put("tu?th", ofDays(List.of(TUESDAY, THURSDAY)));
    words.put("weekdays?", ofDays(List.copyOf(EnumSet.range(MONDAY, FRIDAY))));
    words.put("weekends?", ofDays(List.of(SATURDAY, SUNDAY)));
    words.put("daily|every ?day", ofDays(List.of(DayOfWeek.values())));
    List<String> ordinals =
        List.of("1st|first", "2nd|second", "3rd|third", "4th|fourth", "5th|fifth", "last");
    for (int week = 1; week <= Opening.LAST; week++) {
      words.put(ordinals.get(week - 1), new Word(ORDINAL, List.of(), week, null, null));
    }
    words.put("[-–—]|to|thru|through|until|till?", plain(DASH));
    words.put("closed", plain(CLOSED));
    words.put("every|each", plain(EVERY));
    words.put("and|[&,/+)]", plain(AND));
    words.put("month(ly)?", plain(MONTH));
    words.put("week(ly|s)?|wkly", plain(WEEK));
    Map<Pattern, Word> meanings = new LinkedHashMap<>();
    words.forEach((pattern, word) -> meanings.put(Pattern.compile(pattern), word));
    return meanings;
  }
}
