package org.fairshare.domain.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fairshare.domain.hours.Clause.Role;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text's phrases into clauses. People leave out punctuation, so a clause also ends where it
 * has its days and times and the next ones begin. Patterns are in the symbols of {@link Kind}.
 */
final class Clauses {
  /** Words that may lead into a clause, such as "Food pantry:" or "every other". */
  private static final String LEAD = "[w?VPKGHMEo:]";

  private static final String NAME = "[w?VPKG]";

  private final List<Word> words;
  private final String shape;
  private final List<Clause> clauses = new ArrayList<>();
  private int at;
  private int sentence;
  private boolean isInBrackets;
  private Kind label = Kind.PANTRY;

  /** A season that stands before the clauses for which it holds. */
  private @Nullable Word heading;

  private Clause clause = new Clause(0, false, Kind.PANTRY);

  private Clauses(List<Word> words) {
    this.words = words;
    this.shape = Word.shapeOf(words);
  }

  static List<Clause> of(List<Word> words) {
    Clauses text = new Clauses(words);
    for (; text.at < words.size(); text.at++) {
      text.take(words.get(text.at));
    }
    text.endClause();
    return text.clauses;
  }

  private void take(Word word) {
    if (clause.role == Role.CLOSES) {
      endClosureBefore(word);
    } else if (clause.isComplete() ? nextClauseBegins() : nextSeasonsDaysBegin()) {
      endClause();
    }
    switch (word.kind()) {
      case STOP -> {
        sentence++;
        endClause();
      }
      case LEFT -> openBrackets(word);
      case RIGHT -> {
        clause.words.add(word);
        if (isInBrackets) {
          isInBrackets = false;
          endClause();
        }
      }
      case CLOSED, SUSPENDED, EXCEPT -> close(word);
      case SEASON, REST_OF_YEAR -> takeSeason(word);
      case COLON -> {
        if (behind(NAME)) {
          label = clause.has("VPKG") ? clause.service() : Kind.PANTRY;
          clause.label = label;
        }
        clause.words.add(word);
      }
      default -> clause.words.add(word);
    }
  }

  private boolean nextClauseBegins() {
    boolean daysFollow = ahead(LEAD + "*(O[ME]*)?D");
    if (ahead(NAME + "+(:|[C!]|" + LEAD + "*S)") && !(behind("S") && ahead("K[C!]"))) {
      return true;
    }
    return clause.hasTimesFirst()
        ? ahead(LEAD + "*S") || (daysFollow && ahead("[w?]*[VPKGHo]"))
        : daysFollow || ahead("O:?S") || (ahead("S") && behind("SY[,&]?|S\\(Y\\)[,&]?"));
  }

  /** As in "4th Thu Jan-Oct, 3rd Thu Nov-Dec, 9-11". */
  private boolean nextSeasonsDaysBegin() {
    return clause.has("D")
        && (heading == null ? behind("Y\\)?[,&]") && ahead("O?D") : ahead("Y:?O?D"));
  }

  /** Brackets make a clause of their own if they hold what this one has already. */
  private void openBrackets(Word word) {
    String inside = "\\([^)]*";
    if (ahead(inside + "[C!XI]")
        || (clause.has("S") && ahead(inside + "S"))
        || (clause.has("D") && ahead(inside + "D"))
        || (clause.role == Role.CLOSES && ahead(inside + "[OD]"))) {
      isInBrackets = true;
      endClause();
    }
    clause.words.add(word);
  }

  /** "Closed" goes with what follows it, or else with what stands before it: "Monday: closed". */
  private void close(Word word) {
    boolean looksAhead =
        word.kind() == Kind.EXCEPT
            || ahead("C[:wE]*[SFYI]")
            || ahead("C[:E]*[OD][OD&]*+(?!:?[SC!])");
    boolean narrowsEarlierHours =
        !clause.has("S") && ahead("C[:wE]*[SY]") && clauses.stream().anyMatch(Clause::isComplete);
    boolean looksBack =
        (!looksAhead || narrowsEarlierHours) && clause.role == Role.OPENS && behind("[DOSYF][:(]?");
    int comma = Word.shapeOf(clause.words).lastIndexOf(',');
    if (looksBack && behind("F:?")) {
      splitAt(Word.shapeOf(clause.words).lastIndexOf('F'));
    } else if (looksBack && ahead("C") && clause.isComplete() && comma >= 0 && isClosable(comma)) {
      boolean mayMeanAll = clause.hasTimesFirst();
      splitAt(comma);
      clause.doubt = mayMeanAll ? "was taken to leave the other days open" : null;
    } else if (clause.has("S") ? !(looksBack && isClosable(0)) : !looksBack && clause.has("DOY")) {
      endClause();
    } else if (clause.role == Role.CLOSES && !clause.has("I")) {
      endClause();
    }
    boolean isWhole = !looksAhead && (clause.has("DOSYF") || word.kind() == Kind.SUSPENDED);
    clause.role = Role.CLOSES;
    clause.words.add(word);
    if (isWhole && !ahead(".[w?]")) {
      endClause();
    }
  }

  /** Whether the clause's words from here on are days alone, or a lunch break alone. */
  private boolean isClosable(int from) {
    List<Word> rest = Word.only("DS", clause.words.subList(from, clause.words.size()));
    return Word.shapeOf(rest).matches("D+") || (rest.size() == 1 && rest.get(0).couldBeLunch());
  }

  private void endClosureBefore(Word word) {
    boolean isListed = behind("[&,]");
    boolean hasSaidSomething = clause.has("DOSYF?IH");
    boolean isOver =
        switch (word.kind()) {
          case OPEN -> true;
          case DAYS, ORDINAL, EVERY, HEDGE ->
              (hasSaidSomething && (behind("[^&OEH]") || !clause.has("DO")) && opensAhead())
                  || (clause.has("Y") && !clause.has("DO") && !isListed && clause.has("X"));
          case SPAN ->
              hasSaidSomething
                  && !word.couldBeLunch()
                  && (behind(",")
                      || clause.has("SF")
                      || (ahead("S,?O?D") && clauses.stream().anyMatch(Clause::hasTimesFirst))
                      || (awaitsTimes() && word.meaning().span().hasBothEnds()));
          case CONDITION -> clause.has("Y");
          case SEASON -> hasSaidSomething && behind(",") && ahead("Y[:,]?[EO]*DS");
          default -> ahead(NAME + "+:");
        };
    if (isOver || (clause.has("!") && word.kind().isIn("DOSY"))) {
      endClause();
    } else if (isListed && addsAnotherClosure(word)) {
      List<Word> closed = clause.only("CX");
      endClause();
      clause.role = Role.CLOSES;
      clause.borrowed.addAll(closed);
    }
  }

  /** As "Daily" does in "Daily except Sunday 10-2". */
  private boolean awaitsTimes() {
    return !clauses.isEmpty() && clauses.stream().noneMatch(other -> other.has("S"));
  }

  /** As in "closed Mon, Tue-Fri 9-5", but not in "closed Mon, Tue 12-1". */
  private boolean opensAhead() {
    int span = shape.indexOf('S', at);
    return ahead("[EHOMD&]+:?S") && !words.get(span).couldBeLunch();
  }

  /** "Closed Fridays and in July" is two closures, and "closed Fridays in July" is one. */
  private boolean addsAnotherClosure(Word word) {
    return switch (word.kind()) {
      case DAYS, ORDINAL -> clause.has("SYF") && !(clause.hasTimesFirst() && clause.has("D"));
      case SEASON, HOLIDAY -> clause.has("DOS");
      case SPAN -> clause.has("DOY") && !clause.has("S");
      default -> false;
    };
  }

  private void takeSeason(Word word) {
    Word season = word.kind() == Kind.SEASON ? word : restOfYear(word);
    if (clause.role == Role.CLOSES) {
      clause.season = season;
    } else if (season.meaning().season() == null && word.kind() != Kind.SEASON) {
      clause.words.add(word.as(Kind.UNKNOWN));
      return;
    } else if (isHeading()) {
      if (clause.has("DS")) {
        endClause();
      }
      heading = season;
    } else {
      // It holds for this sentence, or for all before it if it stands alone.
      boolean isAlone = !clause.has("DOS") && !ahead(".:?[C!]");
      clause.season = season;
      clauses.stream()
          .filter(other -> other.role == Role.OPENS && other.season == null)
          .filter(other -> isAlone || (other.sentence == sentence && sharesSeasonWith(other)))
          .forEach(other -> other.season = season);
    }
    clause.words.add(season);
  }

  /** Not in "4th Thu 9-11, 3rd Thu in November", where the season sets the two apart. */
  private boolean sharesSeasonWith(Clause other) {
    return !isInBrackets
        && clause.isComplete()
        && Word.only("D", other.words).stream()
            .flatMap(days -> days.meaning().days().stream())
            .noneMatch(
                day ->
                    clause.only("D").stream().anyMatch(own -> own.meaning().days().contains(day)));
  }

  private boolean isHeading() {
    boolean hoursFollow = ahead(".[,;)]*" + LEAD + "*[DOS]");
    if (!hoursFollow || clause.has("DS") != clause.isComplete()) {
      return false;
    }
    boolean isFirst = !clause.has("DS") && clauses.stream().noneMatch(other -> other.has("DS"));
    boolean seasonsTrail = heading == null && shape.matches(".*Y[^DOS]*") && ahead(".[^Y]*Y");
    return isFirst
        || heading != null
        || clause.season != null
        || ahead("R|Y\\)?:")
        || (!clause.has("DS") && !ahead("Y;"))
        || (!seasonsTrail && behind("[,;&]" + NAME + "*"));
  }

  private Word restOfYear(Word word) {
    Season rest =
        Word.only("Y", words).stream()
            .map(season -> season.meaning().dates())
            .reduce(Season.ALL_YEAR, Season::minus);
    return rest.length() == 0
        ? word
        : Word.joining(List.of(word), Kind.SEASON, Opening.ALWAYS.during(rest));
  }

  private void splitAt(int index) {
    List<Word> tail = clause.words.subList(index, clause.words.size());
    List<Word> moved = List.copyOf(tail);
    tail.clear();
    endClause();
    clause.words.addAll(moved);
  }

  private void endClause() {
    if (clause.words.stream().anyMatch(word -> !word.kind().isIn("&,/:()o"))) {
      if (clause.season == null && clause.role == Role.OPENS) {
        clause.season = heading;
      }
      clauses.add(clause);
    }
    clause = new Clause(sentence, isInBrackets, label);
  }

  /** Whether the words from this one on begin with the pattern. */
  private boolean ahead(String pattern) {
    return Pattern.compile(pattern).matcher(shape).region(at, shape.length()).lookingAt();
  }

  /** Whether the words before this one end with the pattern. */
  private boolean behind(String pattern) {
    return Pattern.compile("(" + pattern + ")$").matcher(shape).region(0, at).find();
  }
}
