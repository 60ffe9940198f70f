package org.fairshare.domain.hours;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one part of a text of hours says. It is empty unless all of its words fit a known shape. */
record Clause(List<Opening> openings, List<DayOfWeek> closed, boolean namesDays) {
  private static final Clause NOT_UNDERSTOOD = new Clause(List.of(), List.of(), false);

  // The shapes are written in the symbols of Word.
  private static final Pattern CLOSED_DAYS = Pattern.compile("CD+|D+C");
  private static final Pattern DAYS_THEN_TIMES = Pattern.compile("(O*D)++S+");
  private static final Pattern SEVERAL = Pattern.compile("((O*D)++S++)++");
  private static final Pattern ALONE = Pattern.compile("S*(O*D)*+");
  private static final Pattern ORDINALS_LAST = Pattern.compile("D+(O+S*|S+O+)");

  /**
   * "The 2nd week" need not hold the 2nd Tuesday, "monthly" does not say which week, and in "Tue
   * (2nd) &amp; Thu" the ordinal could go with either day.
   */
  private static final Pattern VAGUE = Pattern.compile(".*OW.*|[^O]*M[^O]*|.*O&+D.*");

  static Clause read(String text) {
    List<Word> all = withEveryWeek(Word.allIn(text));
    List<Word> words =
        without(
            Set.of(Word.MONTH, Word.WEEK), joinRanges(without(Set.of(Word.AND, Word.EVERY), all)));
    String shape = shapeOf(words);
    if (words.isEmpty() || VAGUE.matcher(shapeOf(all)).matches()) {
      return NOT_UNDERSTOOD;
    }
    if (CLOSED_DAYS.matcher(shape).matches()) {
      return new Clause(
          List.of(), words.stream().flatMap(word -> word.days().stream()).toList(), false);
    }
    if (SEVERAL.matcher(shape).matches()) {
      return opening(
          DAYS_THEN_TIMES
              .matcher(shape)
              .results()
              .map(group -> words.subList(group.start(), group.end())));
    }
    if (ORDINALS_LAST.matcher(shape).matches()) {
      return opening(
          Stream.of(
              words.stream().sorted(comparing(word -> word.symbol() != Word.ORDINAL)).toList()));
    }
    return ALONE.matcher(shape).matches() ? opening(Stream.of(words)) : NOT_UNDERSTOOD;
  }

  boolean isEmpty() {
    return openings.isEmpty() && closed.isEmpty();
  }

  private static Clause opening(Stream<List<Word>> stream) {
    List<List<Word>> groups = stream.toList();
    return new Clause(
        groups.stream().flatMap(group -> openingsOf(group).stream()).toList(),
        List.of(),
        shapeOf(groups.get(0)).contains("D"));
  }

  /** In "2nd Sat and every Wed", "every" ends the reach of the ordinal. */
  private static List<Word> withEveryWeek(List<Word> words) {
    String shape = shapeOf(words);
    return IntStream.range(0, words.size())
        .mapToObj(
            at ->
                (shape.startsWith("ED", at) || shape.startsWith("WD", at))
                        && !shape.startsWith("O", at - 1)
                    ? Word.EVERY_WEEK
                    : words.get(at))
        .toList();
  }

  private static List<Word> without(Set<Character> symbols, List<Word> words) {
    return words.stream().filter(word -> !symbols.contains(word.symbol())).toList();
  }

  /**
   * Each of a group's days has each of its times. Ordinals hold for the days up to the next
   * ordinal.
   */
  private static List<Opening> openingsOf(List<Word> group) {
    Map<List<Integer>, List<DayOfWeek>> daysByWeeks = new LinkedHashMap<>();
    List<Integer> weeks = new ArrayList<>();
    char previous = Word.UNKNOWN;
    for (Word word : group) {
      if (word.symbol() == Word.ORDINAL) {
        if (previous != Word.ORDINAL) {
          weeks.clear();
        }
        weeks.add(word.week());
      } else if (word.symbol() == Word.DAYS) {
        daysByWeeks
            .computeIfAbsent(
                weeks.contains(Word.EVERY_WEEK.week()) ? List.of() : List.copyOf(weeks),
                unused -> new ArrayList<>())
            .addAll(word.days());
      }
      previous = word.symbol();
    }
    List<TimeSpan> times = group.stream().flatMap(word -> Stream.ofNullable(word.span())).toList();
    List<Opening> untimed =
        daysByWeeks.isEmpty()
            ? List.of(Opening.daily(null))
            : daysByWeeks.entrySet().stream()
                .map(days -> new Opening(days.getValue(), days.getKey(), null))
                .toList();
    return times.isEmpty()
        ? untimed
        : untimed.stream().flatMap(days -> times.stream().map(days::orAt)).toList();
  }

  /** Makes one word of "Mon-Fri" and of "9-5", and drops the dash of "Wed-6pm". */
  private static List<Word> joinRanges(List<Word> words) {
    String shape = shapeOf(words);
    List<Word> joined = new ArrayList<>();
    int at = 0;
    while (at < words.size()) {
      boolean isRange = shape.startsWith("T-T", at) || shape.startsWith("D-D", at);
      if (isRange) {
        joined.add(range(words.get(at), words.get(at + 2)));
      } else if (!shape.startsWith("D-T", at - 1)
          && !shape.startsWith("D-C", at - 1)
          && !shape.startsWith("M-T", at - 1)) {
        joined.add(words.get(at));
      }
      at += isRange ? 3 : 1;
    }
    return joined;
  }

  private static Word range(Word first, Word last) {
    if (first.time() != null && last.time() != null) {
      return first.time().until(last.time()).map(Word::ofSpan).orElse(Word.plain(Word.UNKNOWN));
    }
    if (first.days().size() != 1 || last.days().size() != 1) {
      return Word.plain(Word.UNKNOWN);
    }
    DayOfWeek start = first.days().get(0);
    int later = Math.floorMod(last.days().get(0).getValue() - start.getValue(), 7);
    return Word.ofDays(IntStream.rangeClosed(0, later).mapToObj(start::plus).toList());
  }

  private static String shapeOf(List<Word> words) {
    return words.stream().map(word -> String.valueOf(word.symbol())).collect(joining());
  }
}
