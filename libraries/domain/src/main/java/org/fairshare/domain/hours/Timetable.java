package org.fairshare.domain.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fairshare.domain.hours.Clause.Role;

/** Works out what some clauses leave open, where one may narrow another or take it back. */
final class Timetable {
  private record Entry(Opening opening, Clause clause) {}

  private final List<Opening> closedThroughout = new ArrayList<>();
  private List<Entry> entries = new ArrayList<>();

  private Timetable() {}

  /** The clauses are in the order of the text. With none that opens, any time may be open. */
  static List<Opening> of(List<Clause> clauses) {
    Timetable table = new Timetable();
    if (clauses.stream().allMatch(clause -> clause.role == Role.CLOSES)) {
      table.entries.add(new Entry(Opening.ALWAYS, new Clause(-1, false, Kind.PANTRY)));
    }
    for (Clause clause : clauses) {
      if (clause.role == Role.CLOSES) {
        table.close(clause);
      } else {
        table.open(clause);
      }
    }
    table.closedThroughout.forEach(closed -> table.cut(closed, any -> true));
    return table.tidied();
  }

  private void open(Clause clause) {
    List<Opening> added = clause.openings();
    if (clause.season != null) {
      giveWayInSeason(clause, added);
    }
    for (Opening later : clause.openings()) {
      if (clause.role == Role.REPLACES) {
        cut(later.allDay(), any -> true);
      }
      for (Entry entry : List.copyOf(entries)) {
        if (entry.opening.overlaps(later) && !isRepeated(later, entry)) {
          added = reconcile(entry, new Entry(later, clause), added);
        }
      }
    }
    added.forEach(opening -> entries.add(new Entry(opening, clause)));
  }

  /**
   * Of two openings that overlap, the narrower holds on its dates. Gives what is left of the later
   * one's clause.
   */
  private List<Opening> reconcile(Entry first, Entry second, List<Opening> added) {
    Opening earlier = first.opening;
    Opening later = second.opening;
    if (later.time() == null && earlier.weeks().isEmpty() && !later.weeks().isEmpty()) {
      // As in "Thursdays 9-11 (2nd and 4th Thursday only)".
      cut(later.inWeeks(Weeks.in(~Weeks.bitsOf(later.weeks()))), first::equals);
      second.clause.doubt =
          second.clause.isInBrackets ? null : "was taken to rule out the other weeks";
      return added.stream().filter(own -> !own.equals(later)).toList();
    }
    if (later.time() == null || (earlier.time() != null && isWider(later, earlier))) {
      return added.stream().flatMap(own -> own.minus(earlier.allDay()).stream()).toList();
    }
    if (isWider(earlier, later) || isShorter(later.span(), earlier.span())) {
      cut(later.allDay(), other -> other.opening.hasSameDatesAs(earlier));
      if (earlier.span().hasBothEnds()) {
        return replaced(added, later, later.at(later.span().filledFrom(earlier.span())));
      }
    }
    return added;
  }

  private static boolean isRepeated(Opening later, Entry earlier) {
    return later.span().equals(earlier.opening.span()) && earlier.clause.only("S").size() <= 1;
  }

  private static boolean isWider(Opening one, Opening other) {
    return one.hasAllDatesOf(other) && !other.hasAllDatesOf(one);
  }

  /** Two starts, as in "Tue 10am; Tue 2pm", are two openings. */
  private static boolean isShorter(TimeSpan later, TimeSpan earlier) {
    return earlier.hasBothEnds()
        ? earlier.contains(later.filledFrom(earlier))
        : earlier.equals(TimeSpan.ANY_TIME);
  }

  private static List<Opening> replaced(List<Opening> all, Opening old, Opening better) {
    return all.stream().map(opening -> opening.equals(old) ? better : opening).toList();
  }

  /** Hours for a season stand in place of the year-round ones on the same weekdays. */
  private void giveWayInSeason(Clause clause, List<Opening> seasonal) {
    Predicate<Entry> isYearRound = entry -> entry.opening.season() == null;
    for (Opening later : seasonal) {
      if (!clause.isInBrackets
          && entries.stream()
              .anyMatch(isYearRound.and(entry -> !entry.opening.days().equals(later.days())))) {
        clause.doubt = "was taken to leave the other days open in that season";
      }
      cut(later.allDay().inWeeks(List.of()), isYearRound);
    }
  }

  /**
   * "Except" and a lunch break hold for what their own sentence has said, if they fit there. Any
   * other closure holds for the whole text.
   */
  private void close(Clause closure) {
    List<Opening> closed =
        closure.has("S")
            ? closure.openings()
            : closure.openings().stream()
                .map(days -> days.at(closure.only("CX!").get(0).meaning().span()))
                .toList();
    Predicate<Entry> isBeside = entry -> entry.clause.sentence == closure.sentence;
    boolean isLocal =
        (closure.has("X") || !closure.has("DOY"))
            && entries.stream()
                .filter(isBeside)
                .anyMatch(entry -> closed.stream().anyMatch(entry.opening::overlaps));
    if (isLocal) {
      closed.forEach(time -> cut(time, isBeside));
    } else {
      closedThroughout.addAll(closed);
    }
  }

  private void cut(Opening closed, Predicate<Entry> which) {
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      (which.test(entry) ? entry.opening.minus(closed) : List.of(entry.opening))
          .forEach(part -> left.add(new Entry(part, entry.clause)));
    }
    entries = left;
  }

  /** Joins times that touch, and drops what another opening says already. */
  private List<Opening> tidied() {
    List<Opening> tidy = new ArrayList<>();
    for (Entry entry : entries) {
      Opening next = entry.opening;
      int place = tidy.size();
      for (int at = tidy.size() - 1; at >= 0; at--) {
        Opening other = tidy.get(at);
        if (covers(other, next) || covers(next, other) || touch(other, next)) {
          next =
              covers(other, next)
                  ? other
                  : covers(next, other) ? next : next.at(other.span().joinedWith(next.span()));
          tidy.remove(at);
          place = at;
        }
      }
      tidy.add(place, next);
    }
    return List.copyOf(tidy);
  }

  private static boolean covers(Opening one, Opening other) {
    return one.hasAllDatesOf(other)
        && (one.span().equals(other.span())
            || (one.span().hasBothEnds() && one.span().contains(other.span().endingSoon())));
  }

  private static boolean touch(Opening one, Opening other) {
    return one.span().hasBothEnds()
        && other.span().hasBothEnds()
        && one.span().from() <= other.span().until()
        && other.span().from() <= one.span().until()
        && one.hasSameDatesAs(other);
  }
}
