package org.fairshare.domain.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One way of reading a text: an id, a date, one of a few choices.
 *
 * @param advice tells the user what would be accepted
 * @param placeholder stands in for a refused value, so that reading can go on
 */
public record Format<T>(Function<String, Optional<T>> parser, String advice, T placeholder) {
  public static final Format<String> TEXT =
      matching(
          "(?=.*\\S)[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,200}",
          "Give one line of text, 1 to 200 characters long.");

  public static final Format<String> LONG_TEXT =
      matching(
          "(?=.*\\S)[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,1000}",
          "Give one line of text, 1 to 1,000 characters long.");

  /** Ids appear in URLs, so they hold no slash and do not consist of dots. */
  public static final Format<String> ID =
      matching(
          "(?!\\s|\\.+$)[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}/\\\\]{1,64}(?<!\\s)",
          "Give an id of 1 to 64 characters, with no slash and no space at either end.");

  public static final Format<LocalDate> DATE =
      calendar(
          "(19[7-9]|20\\d)\\d-\\d\\d-\\d\\d",
          LocalDate::parse,
          "Write a date like 2016-12-31, from 1970 to 2099.",
          LocalDate.EPOCH);

  public static final Format<YearMonth> MONTH =
      calendar(
          "\\d{4}-\\d\\d",
          YearMonth::parse, "Write a month like 2016-12.", YearMonth.from(LocalDate.EPOCH));

  public static Format<String> matching(String regex, String advice) {
    Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
    return new Format<>(text -> Optional.of(text).filter(matches), advice, "");
  }

  /** Accepts each choice as its {@code toString()} spells it. */
  public static <T> Format<T> oneOf(List<T> choices) {
    return new Format<>(
        text -> choices.stream().filter(choice -> choice.toString().equals(text)).findFirst(),
        choices.stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", "Use one of: ", ".")),
        choices.get(0));
  }

  /** Reads a value that stands alone, such as a part of a URL. */
  public T read(String field, String text) {
    return parser
        .apply(text)
        .orElseThrow(
            () -> new InvalidInputException(new Problem(field, text, "is not valid", advice)));
  }

  private static <T> Format<T> calendar(
      String regex, Function<String, T> parser, String advice, T placeholder) {
    Format<String> shape = matching(regex, advice);
    return new Format<>(
        text -> {
          try {
            return shape.parser().apply(text).map(parser);
          } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
          }
        },
        advice,
        placeholder);
  }
}
