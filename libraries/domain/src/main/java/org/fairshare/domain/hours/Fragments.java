package org.fairshare.domain.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fairshare.domain.hours.Clause.Role;

/**
 * Completes the clauses that lack days or times from those around them, as in "2nd Friday; 1p-3p".
 * Symbols are those of {@link Kind}.
 */
final class Fragments {
  /** The clauses that say when a place is open or closed. */
  final List<Clause> whole = new ArrayList<>();

  /** Those that say something of the hours, but fit nowhere. */
  final List<Clause> unfitting = new ArrayList<>();

  Fragments(List<Clause> clauses) {
    for (int at = 0; at < clauses.size(); at++) {
      Clause clause = clauses.get(at);
      // "Seasonal" leaves nothing open if the season is named.
      clause.isVague =
          clause.only("H#").stream()
              .anyMatch(hedge -> clause.season == null || !hedge.text().startsWith("seasonal"));
      if (clause.role == Role.CLOSES) {
        takeClosure(clause);
      } else if (clause.has("I")
          && lastOpen().isPresent()
          && (clause.isInBrackets || !clause.isComplete())) {
        // As in "2nd Mon (3rd if that is a holiday)".
        unfitting.add(clause);
      } else if (clause.has("D")) {
        takeDays(clause);
      } else if (clause.has("S")) {
        takeTimes(clause, at + 1 < clauses.size() && isDaysAlone(clauses.get(at + 1)));
      } else {
        takeRest(clause);
      }
    }
    List<Clause> open = whole.stream().filter(clause -> clause.role != Role.CLOSES).toList();
    open.forEach(clause -> settle(clause, open));
  }

  private void takeClosure(Clause closure) {
    List<Word> spans = closure.only("S");
    boolean namesOtherHours =
        closure.has("X")
            && closure.only("X").get(0).text().startsWith("exc")
            && (closure.has("D") || closure.season != null)
            && spans.stream()
                .anyMatch(span -> span.meaning().span().hasBothEnds() && !span.couldBeLunch());
    Clause before = lastOpen().orElse(null);
    if (before != null && (namesOtherHours || namesAnotherWeek(closure, before))) {
      closure.role = Role.REPLACES;
      closure.borrowed.addAll(before.only(closure.has("D") ? "" : closure.has("O") ? "D" : "DO"));
      closure.borrowed.addAll(before.only(closure.has("S") ? "" : "S"));
    }
    whole.add(closure);
  }

  /** As in "4th Thu, except 3rd Thu in November". */
  private static boolean namesAnotherWeek(Clause exception, Clause rule) {
    return exception.has("X")
        && exception.has("O")
        && exception.season != null
        && rule.has("O")
        && exception.openings().stream()
            .noneMatch(day -> rule.openings().stream().anyMatch(day::overlaps));
  }

  private void takeDays(Clause clause) {
    lastOpen().ifPresent(before -> completeDays(clause, before));
    whole.add(clause);
  }

  private void completeDays(Clause clause, Clause before) {
    Clause last = whole.get(whole.size() - 1);
    if (!before.has("DS") && before.has("O")) {
      clause.words.addAll(0, before.words);
      whole.remove(before);
    } else if (clause.has("S")) {
      if (clause.isInBrackets
          && !before.isInBrackets
          && !before.has("S")
          && !covers(before, clause)) {
        clause.doubt = "names other days than those before it, and both were taken";
      }
      // As in "Jan-Oct 4th Thu, Nov-Dec 3rd Thu, 9-11".
      if (!before.has("S") && before.season != null && before.sentence == clause.sentence) {
        before.borrowed.addAll(clause.only("S"));
      }
    } else if (!before.has("D")) {
      clause.words.addAll(0, before.words);
      clause.isVague |= before.isVague;
      whole.remove(before);
    } else if (last.has("X") && last.season != null && clause.sentence == last.sentence) {
      // As in "4th Thu 9-11, except November (3rd Thu)".
      clause.season = last.season;
      clause.borrowed.addAll(before.only("S"));
    } else if (clause.service() == Kind.RECEIVING
        || (clause.season != null
            && !Objects.equals(clause.season, before.season)
            && clause.has("O"))) {
      clause.borrowed.addAll(before.only("S"));
    } else if (clause.sentence == before.sentence && before.isComplete() && !clause.has("Q")) {
      if (!takeLast("S", before, clause) && !clause.has("O")) {
        clause.doubt = "has no time, so the usual hours were taken";
      }
    }
  }

  private static boolean covers(Clause wider, Clause narrower) {
    return narrower.openings().stream()
        .allMatch(own -> wider.openings().stream().anyMatch(other -> other.hasAllDatesOf(own)));
  }

  private static boolean isDaysAlone(Clause clause) {
    return clause.role == Role.OPENS && clause.has("D") && !clause.has("S");
  }

  private void takeTimes(Clause clause, boolean daysFollow) {
    Clause before = lastOpen().orElse(null);
    if (before == null || !before.has("DO") || (daysFollow && before.hasTimesFirst())) {
      whole.add(clause);
    } else if (!before.has("S")) {
      for (int at = whole.size() - 1; at >= 0 && !isTimed(whole.get(at)); at--) {
        if (whole.get(at).role != Role.CLOSES) {
          lend(clause, whole.get(at));
        }
      }
    } else if (clause.has("O")) {
      // As in "Tue: 1st 9-11; 3rd 4-6".
      clause.borrowed.addAll(before.only("D"));
      whole.add(clause);
    } else if (clause.service() != before.service()
        || !Objects.equals(clause.season, before.season)) {
      clause.borrowed.addAll(before.only("DOE"));
      whole.add(clause);
    } else if (clause.has("?QH")
        || clause.only("S").stream().anyMatch(span -> !span.meaning().span().hasBothEnds())) {
      unfitting.add(clause);
    } else if (before.hasTimesFirst()
        && clause.sentence == before.sentence
        && takeLast("D", before, clause)) {
      whole.add(clause);
    } else {
      lend(clause, before);
    }
  }

  private static boolean isTimed(Clause clause) {
    return clause.role != Role.CLOSES && clause.has("S");
  }

  private static void lend(Clause from, Clause to) {
    to.borrowed.addAll(from.only("SOMVPKG"));
    to.isVague |= from.isVague;
    to.season = to.season == null ? from.season : to.season;
  }

  /** In "Mon 9-12, 1-3 Tue" the order turns, and the last of a list belongs to what follows. */
  private static boolean takeLast(String symbol, Clause from, Clause to) {
    int comma = Word.shapeOf(from.words).replaceAll("[,&]+$", "").lastIndexOf(',');
    List<Word> tail = from.words.subList(comma + 1, from.words.size());
    String shape = Word.shapeOf(Word.only("DS", from.words));
    if (comma < 0
        || !shape.endsWith(symbol + symbol)
        || !Word.shapeOf(tail).matches("&?O?" + symbol)) {
      return false;
    }
    to.words.addAll(0, tail);
    to.doubt = "was taken to belong together";
    tail.clear();
    return true;
  }

  /** Weeks, or words such as "every other week", say more of the clause before them. */
  private void takeRest(Clause clause) {
    Clause before = lastOpen().orElse(null);
    if (before == null || clause.has("#") || (clause.has("O") && before.has("O"))) {
      if (clause.has("O#HM") || (clause.season != null && clause.has("Y"))) {
        whole.add(clause);
      }
    } else {
      before.borrowed.addAll(clause.only(clause.has("?") ? "O" : "OM"));
      before.isVague |= clause.isVague;
    }
  }

  private void settle(Clause clause, List<Clause> open) {
    boolean othersHaveDays = open.stream().anyMatch(other -> other.has("D"));
    clause.isVague |= clause.has("M") && !clause.has("OE");
    if (clause.has("D")) {
      // "Call by Friday at noon" is no opening, if there are real ones beside it.
      boolean isProse =
          clause.has("Q?")
              || clause.only("w").stream().anyMatch(word -> word.text().matches("call|by|for"));
      clause.isVague |=
          isProse
              && exactness(clause) < open.stream().mapToInt(Fragments::exactness).max().orElse(0);
    } else if (othersHaveDays) {
      // In "9-5; Sat 9-12", the first part need not be meant for every day.
      whole.remove(clause);
      if (clause.has("SO#H")) {
        unfitting.add(clause);
      } else if (clause.isVague) {
        open.forEach(other -> other.isVague |= !other.has("O"));
      }
    } else {
      clause.isVague |= !clause.has("S") || clause.has("?O");
    }
  }

  /** 0 for no time, 1 for a start alone, and 2 for a whole span. */
  private static int exactness(Clause clause) {
    return clause.only("S").stream()
        .mapToInt(span -> span.meaning().span().hasBothEnds() ? 2 : 1)
        .max()
        .orElse(0);
  }

  private Optional<Clause> lastOpen() {
    return whole.stream().filter(clause -> clause.role != Role.CLOSES).reduce((one, two) -> two);
  }
}
