package org.fairshare.domain.hours;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.domain.hours.Clause.Role;

/**
 * Decides which clauses of a text a calendar can go by, and accounts for all the rest of it: as a
 * remark, a doubt, or a part that was not understood. Symbols are those of {@link Kind}.
 */
final class Reading {
  private static final Pattern PLAIN_WORDS =
      Pattern.compile("[w?VPKGIF]([w?VPKGIF&,]*[w?VPKGIF])?|Q");

  private final String text;
  private final List<Clause> clear = new ArrayList<>();
  private final List<Clause> vague = new ArrayList<>();
  private final List<Clause> closures = new ArrayList<>();
  private final Set<FederalHoliday> holidays = EnumSet.noneOf(FederalHoliday.class);
  private boolean isClosed;

  // By their places in the text.
  private final Map<Integer, String> unread = new TreeMap<>();
  private final Map<Integer, String> remarks = new TreeMap<>();

  private Reading(String text) {
    this.text = text;
  }

  static Hours of(String text, boolean mendsSlips) {
    Function<String, Hours> weekly =
        some -> new Reading(some).read(Clauses.of(Phrases.in(some, mendsSlips)));
    return AlternateWeeks.in(text, weekly).orElseGet(() -> weekly.apply(text));
  }

  private Hours read(List<Clause> clauses) {
    Fragments fragments = new Fragments(clauses);
    Kind service =
        fragments.whole.stream()
            .filter(clause -> clause.role != Role.CLOSES)
            .map(Clause::service)
            .min(naturalOrder())
            .orElse(Kind.PANTRY);
    for (Clause clause : clauses) {
      if (fragments.unfitting.contains(clause)) {
        note(clause.words, unread);
      } else if (!fragments.whole.contains(clause)) {
        noteRest(clause);
      } else if (clause.role == Role.CLOSES) {
        takeClosure(clause, isOfAnother(clause, service, clauses), clauses.size() == 1);
      } else if (clause.service() != service) {
        // Only a label such as "Clothing:" makes sure that these are no hours for food.
        note(clause.words, clause.label.isIn("KG") ? remarks : unread);
      } else if (clause.isVague) {
        vague.add(clause);
        note(clause.words, unread);
      } else {
        clear.add(clause);
        noteRest(clause);
      }
    }
    return hours();
  }

  /** Whether only the office is closed, say, and not the pantry. */
  private static boolean isOfAnother(Clause closure, Kind service, List<Clause> clauses) {
    return closure.service().compareTo(service) > 0
        && closure.service() != Kind.PANTRY
        && !(closure.has("S") && closure.has("K"))
        && (closure.has("KG")
            || clauses.stream()
                .anyMatch(other -> other.role == Role.OPENS && other.sentence == closure.sentence));
  }

  private void takeClosure(Clause closure, boolean isOfAnother, boolean isAll) {
    boolean namesItsTime =
        closure.has("DOSY") || closure.only("C").stream().anyMatch(Word::couldBeLunch);
    // "Closed Monday holidays" closes no other Monday.
    boolean isConditional =
        closure.has("I")
            || (closure.has("#") && !closure.has("Y"))
            || (closure.has("F") && closure.has("D"));
    if (!isOfAnother) {
      closure.only("F").forEach(name -> holidays.addAll(FederalHoliday.meantBy(name.text())));
    }
    if (isOfAnother || isConditional || closure.only("S").stream().anyMatch(Reading::isUnclear)) {
      note(closure.words, unread);
    } else if (namesItsTime) {
      closures.add(closure);
      if (closure.has("H?#")) {
        note(closure.words, unread);
      } else if (!closure.has("DOSY")) {
        closure.doubt = "was taken for noon to 1:00 pm";
      }
    } else if (closure.has("F")) {
      note(closure.words, closure.has("?") ? unread : remarks);
    } else {
      // Beside hours, "no delivery" tells people that food is not brought to their homes.
      isClosed |=
          closure.only("C!").stream()
              .anyMatch(word -> isAll || !word.text().matches(".*(deliver|truck|entrega).*"));
      note(closure.words, unread);
    }
  }

  private static boolean isUnclear(Word span) {
    return span.meaning().time() == null;
  }

  /** Notes the words of a clause that gave no day and no time. A label may hold any name. */
  private void noteRest(Clause clause) {
    String shape = Word.shapeOf(clause.words);
    Matcher run = PLAIN_WORDS.matcher(shape);
    while (run.find()) {
      boolean isLabel = shape.startsWith(":", run.end());
      boolean isKnown = run.group().matches(isLabel ? "[^IF]*" : "[^?QIF]*");
      if (!isKnown || !(isLabel || run.group().equals("P"))) {
        note(clause.words.subList(run.start(), run.end()), isKnown ? remarks : unread);
      }
    }
    for (Word word : Word.only("SH", clause.words)) {
      if (isUnclear(word) || !word.text().matches(".*(\\d|noon|mid|medi).*")) {
        note(List.of(word), unread);
      }
    }
  }

  private Hours hours() {
    List<Opening> openings = clear.isEmpty() || isClosed ? List.of() : openingsOf(clear);
    boolean namesDays =
        Stream.concat(clear.stream(), vague.stream()).anyMatch(clause -> clause.has("D"));
    if (openings.isEmpty()) {
      return new Hours(
          List.of(),
          assumed(),
          holidays,
          null,
          isClosed,
          namesDays,
          text.isBlank() ? List.of() : List.of(text.strip()),
          List.of(),
          List.of());
    }
    return new Hours(
        openings,
        List.of(),
        holidays,
        null,
        false,
        namesDays,
        List.copyOf(unread.values()),
        doubts(),
        List.copyOf(remarks.values()));
  }

  /** Nothing can be assumed of "the 1st and 15th", or of "Closed: Tue 9-11" with no other hours. */
  private List<Opening> assumed() {
    boolean namesDates = vague.stream().anyMatch(clause -> clause.has("#"));
    isClosed |=
        clear.isEmpty()
            && vague.isEmpty()
            && closures.stream()
                .anyMatch(
                    closure ->
                        closure.has("D")
                            && closure.only("S").stream()
                                .anyMatch(
                                    span ->
                                        span.meaning().span().hasBothEnds()
                                            && !span.couldBeLunch()));
    return isClosed || namesDates || (vague.isEmpty() && !clear.isEmpty())
        ? List.of()
        : openingsOf(vague);
  }

  private List<Opening> openingsOf(List<Clause> open) {
    return Timetable.of(
        Stream.concat(open.stream(), closures.stream())
            .sorted(comparingInt(clause -> clause.words.get(0).start()))
            .toList());
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (Clause clause : Stream.concat(clear.stream(), closures.stream()).toList()) {
      Stream.concat(clause.only("DOS").stream(), Stream.ofNullable(clause.season))
          .filter(word -> word.doubt() != null)
          .forEach(word -> doubts.add(quoted(List.of(word)) + word.doubt()));
      if (clause.role == Role.OPENS && clause.season != null && !clause.has("D")) {
        doubts.add(quoted(clause.words) + "names no weekday, and was taken for every year");
      } else if (clause.doubt != null) {
        doubts.add(quoted(clause.words) + clause.doubt);
      }
    }
    return doubts.stream().distinct().toList();
  }

  private String quoted(List<Word> words) {
    return "\"" + written(words) + "\" ";
  }

  private void note(List<Word> words, Map<Integer, String> notes) {
    notes.put(words.get(0).start(), written(words));
  }

  /** As the text has them, less the punctuation around them. */
  private String written(List<Word> words) {
    String all = text.substring(words.get(0).start(), words.get(words.size() - 1).end());
    String bare = all.replaceAll("\\s+", " ").replaceAll("^[ ,&/:]+|[ ,&/:(]+$", "");
    return bare.replaceAll("^\\(([^()]*)\\)?$|^([^()]*)\\)$", "$1$2").strip();
  }
}
