package org.fairshare.domain.hours;

import static java.util.Comparator.naturalOrder;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One statement of a text of hours, while it is read: some days, their times and their season. */
final class Clause {
  enum Role {
    OPENS,
    CLOSES,
    /** It stands in place of what came before, as "except Wed 9-12" does. */
    REPLACES
  }

  final List<Word> words = new ArrayList<>();

  /** The days, weeks or times of another clause that hold for this one too. */
  final List<Word> borrowed = new ArrayList<>();

  final int sentence;
  final boolean isInBrackets;
  Role role = Role.OPENS;
  Kind label;
  @Nullable Word season;

  /** Whether only some of its days are meant, and it does not say which. */
  boolean isVague;

  /** How it was taken, if it could mean something else. */
  @Nullable String doubt;

  Clause(int sentence, boolean isInBrackets, Kind label) {
    this.sentence = sentence;
    this.isInBrackets = isInBrackets;
    this.label = label;
  }

  List<Word> only(String symbols) {
    List<Word> some = new ArrayList<>(Word.only(symbols, words));
    some.addAll(Word.only(symbols, borrowed));
    return some;
  }

  /** Whether it has a word of any of these kinds. */
  boolean has(String symbols) {
    return !only(symbols).isEmpty();
  }

  boolean isComplete() {
    return has("D") && has("S");
  }

  /** As in "9-11 Tue". */
  boolean hasTimesFirst() {
    return Word.shapeOf(Word.only("DS", words)).startsWith("S");
  }

  /** What its hours are for. */
  Kind service() {
    // "Pantry and delivery" tells of deliveries to people's homes.
    return only(has("P") ? "P" : "VKG").stream().map(Word::kind).min(naturalOrder()).orElse(label);
  }

  /** Each of its days has each of its times. */
  List<Opening> openings() {
    List<Word> spans = only("S").stream().filter(span -> span.meaning().time() != null).toList();
    List<Opening> openings = new ArrayList<>();
    for (Opening days : days()) {
      Opening dates = season == null ? days : days.during(season.meaning().dates());
      if (spans.isEmpty()) {
        openings.add(dates);
      }
      spans.forEach(span -> openings.add(dates.at(span.meaning().span())));
    }
    return openings;
  }

  /** The days, grouped by their weeks. */
  private List<Opening> days() {
    List<Word> all = only("DOES&,/()");
    String shape = Word.shapeOf(all);
    // In "Tue 2nd, Thu 4th", each ordinal follows its day.
    boolean ordinalsFollow = shape.matches("[^O]*DO.*DO[^D]*");
    List<Opening> days = new ArrayList<>();
    List<Integer> weeks = List.of();
    String firstDay = "";
    for (int at = 0; at < all.size(); at++) {
      Word word = all.get(at);
      if (word.kind() == Kind.DAYS) {
        // In "2nd Saturday and Wednesdays", the plural means every week.
        if (word.text().matches(".*days")
            && !shape.startsWith("O", at - 1)
            && firstDay.matches(".*day")) {
          weeks = List.of();
        }
        firstDay = shape.startsWith("O", at - 1) ? word.text() : firstDay;
        days.add(word.meaning().inWeeks(weeks));
      } else if (shape.startsWith("ED", at) && !shape.startsWith("O", at - 1)) {
        weeks = List.of();
      } else if (word.kind() == Kind.ORDINAL) {
        if (days.isEmpty() || (!ordinalsFollow && shape.substring(at).matches("OE?D.*"))) {
          weeks = word.meaning().weeks();
        } else if (!days.get(days.size() - 1).weeks().isEmpty()) {
          doubt = "names its weeks twice, and the first were taken";
        } else {
          for (int day = days.size() - reachBack(shape.substring(0, at));
              day < days.size();
              day++) {
            days.set(day, days.get(day).inWeeks(word.meaning().weeks()));
          }
        }
      }
    }
    Map<List<Integer>, List<DayOfWeek>> byWeeks = new LinkedHashMap<>();
    days.forEach(
        day ->
            byWeeks.computeIfAbsent(day.weeks(), unused -> new ArrayList<>()).addAll(day.days()));
    return days.isEmpty()
        ? List.of(Opening.ALWAYS.inWeeks(weeks))
        : byWeeks.entrySet().stream()
            .map(group -> Opening.on(group.getValue()).inWeeks(group.getKey()))
            .toList();
  }

  /**
   * For how many days an ordinal after them holds. It never reaches past a slash or another
   * ordinal, and in "Mon, Fri (4th)" it stays with the day that it is attached to.
   */
  private int reachBack(String before) {
    String list = before.replaceAll(".*(O|/(?=.*D)|E(?=D))", "");
    int days = list.replaceAll("[^D]", "").length();
    if (days < 2 || list.contains("S")) {
      return days;
    }
    boolean isAttached = list.endsWith(",D(") || before.contains("O");
    doubt = "has weeks that were taken for " + (isAttached ? "its last day only" : "all its days");
    return isAttached ? 1 : days;
  }
}
