package org.fairshare.domain.hours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.fairshare.domain.hours.Opening.ALWAYS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a text into the words that {@code words.txt} lists. */
final class Vocabulary {
  /** One heading of the list, with the lines under it. */
  private record Entry(Kind kind, List<String> meaning, List<String> lines) {}

  /** What the list's lines refer to in angle brackets. */
  private static final Map<String, String> PARTS =
      Map.of(
          "date",
          WrittenDate.PATTERN,
          "time",
          WrittenTime.PATTERN,
          "holiday",
          Stream.of(FederalHoliday.values()).map(FederalHoliday::names).collect(joining("|")),
          "plural",
          "('s|(?<=y)s|\\(s\\))?(?![a-z]|'[a-z])\\.?",
          "th",
          "(st|nd|rd|th(?!u)|(ero?|ro|do|to|o)(?!\\d)|°| (st|nd|rd))\\.?");

  /** A word does not end between two letters, but for "2ndTue" and "11amWed". */
  private static final String WORD_END = "(?!(?<=[a-z])(?<!\\d(st|nd|rd|th| ?[ap]m))[a-z])";

  private static final List<String> LETTERS = List.of("m", "tu?", "w", "th|r", "f", "sa", "su");
  private static final List<Entry> ENTRIES = entries();

  /** It has one group for each entry, and no other. */
  private static final Pattern ANY_ENTRY =
      Pattern.compile(
          ENTRIES.stream().map(Vocabulary::patternOf).collect(joining(")|(", "(?! )(?:(", "))")));

  private Vocabulary() {}

  /** The words of a text, less those that mean nothing. */
  static List<Word> wordsOf(String text) {
    List<Word> words = new ArrayList<>();
    Matcher found = ANY_ENTRY.matcher(plain(text));
    while (found.find()) {
      int group =
          IntStream.rangeClosed(1, ENTRIES.size())
              .filter(at -> found.start(at) >= 0)
              .findFirst()
              .orElseThrow();
      Entry entry = ENTRIES.get(group - 1);
      if (entry.kind != Kind.FILLER) {
        Word word = new Word(entry.kind, found.group(), found.start(), found.end(), ALWAYS, null);
        words.add(understood(word, entry.meaning));
      }
    }
    return words;
  }

  /** In lower case and with no accents, letter for letter, so that each word keeps its place. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars()
        .mapToObj(letter -> Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD))
        .forEach(letter -> plain.append(Character.toLowerCase(letter.charAt(0))));
    return plain
        .toString()
        .replaceAll("[[\\p{Pd}−~]&&[\\x{0}-\\x{ffff}]]", "-")
        .replaceAll("[’`]", "'")
        .replaceAll("[\\t\\p{Cf}&&[\\x{0}-\\x{ffff}]]", " ");
  }

  private static Word understood(Word word, List<String> meaning) {
    return switch (word.kind()) {
      case DAYS ->
          word.limiting(
              Opening.on(
                  (meaning.isEmpty() ? daysSpelledBy(word.text()) : numbers(meaning))
                      .stream().map(DayOfWeek::of).toList()));
      case ORDINAL -> word.limiting(ALWAYS.inWeeks(numbers(meaning)));
      case SEASON -> meaning.isEmpty() ? date(word) : namedSeason(word, meaning);
      default -> meaning.isEmpty() ? word : word.limiting(ALWAYS.at(spanOf(meaning)));
    };
  }

  private static List<Integer> numbers(List<String> texts) {
    return texts.stream().map(Integer::valueOf).toList();
  }

  private static List<Integer> daysSpelledBy(String letters) {
    return Pattern.compile("t[uh]|s[au]|.")
        .matcher(letters)
        .results()
        .flatMap(
            letter ->
                IntStream.rangeClosed(1, 7)
                    .filter(day -> letter.group().matches(LETTERS.get(day - 1)))
                    .boxed())
        .toList();
  }

  private static Word date(Word word) {
    return WrittenDate.seasonOf(word.text())
        .map(season -> word.limiting(ALWAYS.during(season)))
        .orElse(word.as(Kind.UNKNOWN))
        .doubted(word.text().matches("(mid|late).*") ? "was taken for the 15th" : null);
  }

  private static Word namedSeason(Word word, List<String> ends) {
    Season season =
        Season.of(MonthDay.parse("--" + ends.get(0)), MonthDay.parse("--" + ends.get(1)));
    return word.limiting(ALWAYS.during(season)).doubted("was taken for the time " + season);
  }

  /** A dash stands for an open end. */
  private static TimeSpan spanOf(List<String> ends) {
    return new TimeSpan(
        minutesOf(ends.get(0), TimeSpan.ANY_TIME.from()),
        minutesOf(ends.get(1), TimeSpan.ANY_TIME.until()));
  }

  private static int minutesOf(String hour, int open) {
    return hour.equals("-") ? open : 60 * Integer.parseInt(hour.substring(0, 2));
  }

  private static List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    try (InputStream list = requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
      for (String line : new String(list.readAllBytes(), UTF_8).lines().toList()) {
        if (line.matches("\\[[A-Z].*]")) {
          List<String> heading = List.of(line.substring(1, line.length() - 1).split(" ", -1));
          entries.add(
              new Entry(
                  Kind.valueOf(heading.get(0)),
                  heading.subList(1, heading.size()),
                  new ArrayList<>()));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          entries.get(entries.size() - 1).lines.add(line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  private static String patternOf(Entry entry) {
    String pattern = "(" + String.join("|", entry.lines) + ")" + WORD_END;
    for (Map.Entry<String, String> part : PARTS.entrySet()) {
      pattern = pattern.replace("<" + part.getKey() + ">", part.getValue());
    }
    return pattern.replaceAll("(?<!\\\\)\\((?!\\?)", "(?:");
  }
}
