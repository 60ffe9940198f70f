package org.fairshare.domain.hours;

import static org.fairshare.domain.hours.Opening.ALWAYS;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Joins words into phrases: "9", "-" and "5" into a span, and likewise runs of days, weeks and
 * months. Each rule is a pattern in the symbols of {@link Kind}.
 */
final class Phrases {
  private final boolean mendsSlips;
  private List<Word> words;

  private Phrases(List<Word> words, boolean mendsSlips) {
    this.words = words;
    this.mendsSlips = mendsSlips;
  }

  static List<Word> in(String text, boolean mendsSlips) {
    Phrases phrases = new Phrases(Vocabulary.wordsOf(text), mendsSlips);
    phrases.unmaskPlainWords();
    phrases.joinTimes();
    phrases.joinWeeks();
    phrases.joinDays();
    phrases.joinSeasons();
    phrases.rewrite("[-AUbW]", linking -> List.of());
    return phrases.words;
  }

  /** "We" in "We are open" is no Wednesday, and "First Baptist" names no week. */
  private void unmaskPlainWords() {
    rewrite(
        "(?<![-&,DO])D(?=[?w])|(?<=[?w])D(?![-&,:/(NTDOAU])",
        day -> day.get(0).text().matches("[a-z]{1,2}\\.?") ? List.of(plain(day.get(0))) : day);
    rewrite(
        "Y(?=\\?)",
        name -> name.get(0).text().matches("spring|fall") ? all(name, Kind.UNKNOWN) : name);
    rewrite("(?<![-U])N(?=[?w])|(?<=[?w])N(?![-U&,])", number -> all(number, Kind.UNKNOWN));
    rewrite("(?<![DO&])O(?=[?w])", ordinal -> all(ordinal, Kind.UNKNOWN));
    // A table's cell for a day with no hours may hold "none" or a dash.
    rewrite(
        "(?<![DF]|D[:-])C",
        no -> no.get(0).text().matches("none|n/a|off") ? all(no, Kind.UNKNOWN) : no);
    rewrite("(?<=D|D:)-(?=;[EO]*D|$)", dash -> all(dash, Kind.CLOSED));
    rewrite(
        "X(?=[?wQ])",
        no -> no.get(0).text().matches("no|not|but|avoid") ? all(no, Kind.UNKNOWN) : no);
    rewrite("(?<=[?w])[AU](?=[?w])", linking -> List.of());
    rewrite("D[AU]F|WF|[AU]F", near -> all(near, Kind.CONDITION));
  }

  private static Word plain(Word word) {
    return word.as(word.text().equals("we") ? Kind.REMARK : Kind.UNKNOWN);
  }

  private void joinTimes() {
    // With times elsewhere, "(1-3)" counts weeks.
    rewrite(
        "(?<=D\\()N-N(?=\\)[,:-]?[NT])",
        run -> Word.only("N", run).stream().allMatch(Phrases::isWeek) ? weeks(run) : run);
    rewrite("(B[,:(A-]*)?(b[NT]&[NT]|[NT][-U]+[NT](?!-[NT](?!-[NT])))B?", this::span);
    rewrite(
        "TT",
        two -> span(two).stream().map(span -> span.doubted("was taken for one span")).toList());
    rewrite("U[NT]", end -> spanOf(end, timeOf(end.get(1)).backward()));
    rewrite("(B[,:-]*)?(A+[NT]|T)B?|(?<=D-)N(?![&,]?[NO])", this::start);
    rewrite("B(?=[,:(]*S)|(?<=S)B", part -> List.of());
    rewrite("B", part -> List.of(Word.joining(part, Kind.SPAN, part.get(0).meaning())));
    rewrite("(?<!Cw?)K[:(-]?[Ab]?S", this::lunchBreak);
    rewrite("(?<!C[Ab]?)S[w(]?K(?![C:])", this::lunchBreak);
  }

  /** "Lunch 12-1" is a break in longer hours, and else a meal that is served. */
  private List<Word> lunchBreak(List<Word> run) {
    Word lunch = Word.only("S", run).get(0);
    int start = lunch.meaning().span().from();
    boolean isBreak =
        Word.only("K", run).get(0).text().matches("lunch|almuerzo")
            && lunch.meaning().span().minutes() <= 2 * 60
            && Word.only("S", words).stream()
                .map(span -> span.meaning().span())
                .anyMatch(span -> span.from() < start && start <= span.until());
    return isBreak ? List.of(Word.joining(run, Kind.CLOSED, ALWAYS), lunch) : run;
  }

  private List<Word> span(List<Word> run) {
    List<Word> ends = Word.only("NT", run);
    WrittenTime from = startOf(run);
    WrittenTime until = timeOf(ends.get(1));
    return spanOf(run, from.until(until), from.mendedUntil(until));
  }

  private List<Word> start(List<Word> run) {
    return spanOf(run, startOf(run).onward(), startOf(run).mendedOnward());
  }

  private static WrittenTime startOf(List<Word> run) {
    WrittenTime time = timeOf(Word.only("NT", run).get(0));
    return Word.only("B", run).stream()
        .findFirst()
        .map(part -> time.in(part.meaning().span()))
        .orElse(time);
  }

  private static WrittenTime timeOf(Word word) {
    return WrittenTime.of(word.text());
  }

  private List<Word> spanOf(List<Word> run, Optional<TimeSpan> written, Optional<TimeSpan> mended) {
    if (mendsSlips && mended.isPresent()) {
      return List.of(spanOf(run, mended).get(0).doubted("was taken for " + mended.get()));
    }
    return List.of(
        spanOf(run, written)
            .get(0)
            .doubted(
                written.filter(Phrases::isAtNight).isPresent() ? "reaches into the night" : null));
  }

  private static List<Word> spanOf(List<Word> run, Optional<TimeSpan> span) {
    return List.of(Word.joining(run, Kind.SPAN, span.map(ALWAYS::at).orElse(ALWAYS)));
  }

  private static boolean isAtNight(TimeSpan span) {
    int earliest = span.minutes() > 12 * 60 && span.hasEnd() ? 6 * 60 : 4 * 60;
    return span.hasStart() && (span.from() < earliest || span.from() >= 21 * 60);
  }

  private void joinWeeks() {
    rewrite("(?<=[DS]\\()N(?=\\))|(?<=W)N", one -> isWeek(one.get(0)) ? weeks(one) : one);
    rewrite(
        "[NO]([-U&,/]*[NO])*",
        run ->
            Word.only("N", run).stream().allMatch(Phrases::isWeek) && !Word.shapeOf(run).equals("N")
                ? weeks(run)
                : run);
    rewrite(
        "N(?=D)|(?<=D)N(?=[,:-]?S)",
        one ->
            isWeek(one.get(0))
                ? List.of(weeks(one).get(0).doubted("was taken for a week of the month"))
                : one);
    rewrite("(?<=D)N", unclear -> spanOf(unclear, Optional.empty()));
    rewrite("N", number -> all(number, Kind.UNKNOWN));
    rewrite("(?<=D)[AU]O[DW]", anchor -> List.of(Word.joining(anchor, Kind.DAY_OF_MONTH, ALWAYS)));
    rewrite(
        "OW|WO(?!D)|(?<!E)WO",
        run ->
            List.of(
                Word.joining(run, Kind.ORDINAL, Word.only("O", run).get(0).meaning())
                    .doubted("was counted in sevens of days, and not in rows of the calendar")));
    rewrite("W(?=D)", week -> all(week, Kind.EVERY));
  }

  private static boolean isWeek(Word number) {
    return number.text().matches("[1-5]");
  }

  /** "1st-3rd" may leave out the 2nd, so only a longer run or a word such as "to" fills the gap. */
  private static List<Word> weeks(List<Word> run) {
    List<Integer> weeks =
        Word.only("NO", run).stream()
            .flatMap(
                word ->
                    word.kind() == Kind.NUMBER
                        ? List.of(Integer.parseInt(word.text())).stream()
                        : word.meaning().weeks().stream())
            .toList();
    String doubt = null;
    if (Word.shapeOf(run).matches(".[-U].") && weeks.size() == 2) {
      if (run.get(1).text().equals("-") && weeks.get(1) - weeks.get(0) == 2) {
        doubt = "was taken for those two weeks only";
      } else if (weeks.get(0) < weeks.get(1)) {
        weeks = IntStream.rangeClosed(weeks.get(0), weeks.get(1)).boxed().toList();
      }
    }
    return List.of(Word.joining(run, Kind.ORDINAL, ALWAYS.inWeeks(weeks)).doubted(doubt));
  }

  private void joinDays() {
    // A lone T is Tuesday only beside a day that leaves no other choice.
    boolean namesThursday =
        Word.only("D", words).stream().anyMatch(day -> day.text().matches("(th|r|w).*"));
    rewrite(
        "D([-U]D)*",
        run -> {
          String names = Word.joining(run, Kind.DAYS, ALWAYS).text().replace(".", "");
          Word days = Word.joining(run, Kind.DAYS, Opening.on(daysOf(Word.only("D", run))));
          boolean isVague = names.equals("s") || (!namesThursday && names.matches("(.* )?t"));
          if (isVague) {
            return List.of(days.as(Kind.HEDGE), days);
          }
          boolean isLikely = names.endsWith(" s") || (!namesThursday && names.startsWith("t "));
          return List.of(days.doubted(isLikely ? "was taken for " + days.meaning() : null));
        });
  }

  /** Two days with a dash are a run, and more, as in "Mon-Wed-Fri", are a list. */
  private static List<DayOfWeek> daysOf(List<Word> named) {
    List<DayOfWeek> days = named.stream().flatMap(day -> day.meaning().days().stream()).toList();
    if (named.size() != 2 || days.size() != 2) {
      return days;
    }
    int later = Math.floorMod(days.get(1).getValue() - days.get(0).getValue(), 7);
    return IntStream.rangeClosed(0, later).mapToObj(days.get(0)::plus).toList();
  }

  private void joinSeasons() {
    rewrite(
        "[Ab]?Y[-U]Y|bY&Y",
        run -> {
          List<Word> ends = Word.only("Y", run);
          Season season = ends.get(0).meaning().dates().through(ends.get(1).meaning().dates());
          return List.of(Word.joining(run, Kind.SEASON, ALWAYS.during(season)));
        });
    // "Starting in June" does not say of which year.
    rewrite("[AU]D?,?Y", run -> List.of(Word.joining(run, Kind.HEDGE, ALWAYS)));
    // "Summer (June-Sept)" says what it means by summer.
    rewrite(
        "Y:?Y|Y\\(Y\\)",
        run -> run.get(0).doubt() == null ? run : Word.only("Y", run).subList(1, 2));
    rewrite(
        "Y([&,/]*Y)+",
        run -> {
          Season all =
              Word.only("Y", run).stream()
                  .map(word -> word.meaning().dates())
                  .reduce(Season::plus)
                  .orElseThrow();
          return all.equals(Season.ALL_YEAR)
              ? run
              : List.of(Word.joining(run, Kind.SEASON, ALWAYS.during(all)));
        });
  }

  private static List<Word> all(List<Word> run, Kind kind) {
    return List.of(Word.joining(run, kind, ALWAYS));
  }

  private void rewrite(String pattern, Function<List<Word>, List<Word>> rule) {
    List<Word> rewritten = new ArrayList<>();
    int done = 0;
    Matcher found = Pattern.compile(pattern).matcher(Word.shapeOf(words));
    while (found.find()) {
      rewritten.addAll(words.subList(done, found.start()));
      rewritten.addAll(rule.apply(words.subList(found.start(), found.end())));
      done = found.end();
    }
    rewritten.addAll(words.subList(done, words.size()));
    words = rewritten;
  }
}
