package org.fairshare.domain.hours;

import static java.util.Comparator.comparingInt;
import static org.fairshare.domain.hours.TimeSpan.MIDNIGHT;
import static org.fairshare.domain.hours.TimeSpan.NOON;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A time of day as it was written.
 *
 * @param readings the minutes after midnight that it can mean: two if it has no am or pm, and none
 *     if no clock shows it
 * @param maySlip whether a slip of am for pm could have made it
 */
record WrittenTime(List<Integer> readings, boolean has24Hours, boolean maySlip) {
  private static final String NAMED =
      String.join(
          "|",
          "(?:12(?::00)? ?(?:pm )?(?:del )?)?(?:noon|medio ?dia|midday)",
          "12(?::00)? ?n(?![a-z])",
          "(?:12 ?)?(?:midnight|medianoche)");
  private static final String MINUTES = "[:.]\\d\\d(?::00)?|(?:;|: )(?:00|30|45)";

  /** In "9 a 12", the "a" is Spanish for "to". */
  private static final String HALF =
      String.join(
          "|",
          "[ap]\\. m\\.|[ap]\\.?m(?![a-z])\\.?",
          "[ap]m(?=mon|tue|wed|thu|fri|sat|sun|to)",
          "(?:p|(?<! )a|a(?! +(?:las? |\\d|medio)))(?![a-z])\\.?",
          "(?:de|en|por) la (?:manana|tarde|noche)",
          "in the (?:morning|afternoon|evening)");

  static final String PATTERN =
      "%s|\\d{1,4}(?:%s)? *(?:%s)|\\d{1,2}(?:%s)(?!\\d)".formatted(NAMED, MINUTES, HALF, MINUTES);

  private static final Pattern PARTS =
      Pattern.compile("(\\d{1,2}?)(?:[:.;]? ?(\\d\\d)(?::00)?)?(?![\\d:])(.*)");
  private static final Pattern MORNING = Pattern.compile("^ *a|manana|morning");
  private static final TimeSpan WAKING_HOURS = new TimeSpan(6 * 60, 22 * 60);

  static WrittenTime of(String text) {
    if (text.matches(NAMED)) {
      return new WrittenTime(List.of(text.matches(".*(night|noche)") ? 0 : NOON), false, false);
    }
    Matcher time = PARTS.matcher(text);
    if (!time.matches()) {
      return new WrittenTime(List.of(), false, false);
    }
    int hour = Integer.parseInt(time.group(1));
    int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    boolean hasHalf = !time.group(3).isEmpty();
    boolean isMorning = MORNING.matcher(time.group(3)).find();
    if (minute > 59 || 60 * hour + minute > MIDNIGHT || (isMorning && hour > 12)) {
      return new WrittenTime(List.of(), false, false);
    }
    int morning = hour % 12 * 60 + minute;
    if (hour > 12 || (!hasHalf && text.startsWith("0"))) {
      return new WrittenTime(List.of(60 * hour + minute), true, hour > 0 && hour < 12);
    }
    return hasHalf
        ? new WrittenTime(List.of(isMorning ? morning : morning + NOON), false, true)
        : new WrittenTime(List.of(morning, morning + NOON), false, false);
  }

  /** With the reading that a word such as "evening" points to. */
  WrittenTime in(TimeSpan partOfDay) {
    List<Integer> near =
        readings.stream()
            .filter(time -> time >= 60 && (time < NOON) == (partOfDay.from() < NOON))
            .toList();
    return near.isEmpty() ? this : new WrittenTime(near, has24Hours, false);
  }

  /** As a start with no end. "7:00" could be either. */
  Optional<TimeSpan> onward() {
    return only(readings, time -> time >= 7 * 60 && time < 20 * 60).map(TimeSpan::startingAt);
  }

  /** As an end with no start. */
  Optional<TimeSpan> backward() {
    return only(readings, time -> time > 8 * 60 && time <= 20 * 60)
        .map(time -> TimeSpan.endingAt(time == 0 ? MIDNIGHT : time));
  }

  /**
   * The span from this time to a later one on the same day. If one end is sure, as in "9-10a", the
   * other is the nearest that fits. If neither is, only one reading may be likely: "9-5" has one,
   * and "7-9" has two.
   */
  Optional<TimeSpan> until(WrittenTime end) {
    List<TimeSpan> spans = spansUntil(end).toList();
    if (end.has24Hours && readings.size() > 1) {
      // "7:00-20:00" is on one clock throughout.
      return spans.stream().filter(span -> span.from() >= WAKING_HOURS.from()).findFirst();
    }
    if (readings.size() == 1 || end.readings.size() == 1) {
      return spans.stream().min(comparingInt(TimeSpan::minutes));
    }
    return only(
        spans.stream().filter(WAKING_HOURS::contains).toList(),
        span -> span.from() < 20 * 60 && span.minutes() <= NOON);
  }

  /**
   * What was meant, if the span as written is at night or backward, and changing am for pm mends
   * it: "12am-3pm", "10am-12am" and "11pm-1pm".
   */
  Optional<TimeSpan> mendedUntil(WrittenTime end) {
    Optional<TimeSpan> written = until(end);
    if (written.filter(new TimeSpan(5 * 60, WAKING_HOURS.until())::contains).isPresent()) {
      return Optional.empty();
    }
    Stream<TimeSpan> both =
        written.filter(span -> span.until() <= 7 * 60).isPresent()
            ? slipped().spansUntil(end.slipped())
            : Stream.empty();
    // A store may well be open from 7 am to 11 pm.
    boolean endsLate =
        written.filter(span -> span.from() >= 5 * 60 && span.until() < MIDNIGHT).isPresent();
    return Stream.of(slipped().spansUntil(end), spansUntil(end.slipped()), both)
        .flatMap(spans -> spans)
        .filter(span -> WAKING_HOURS.contains(span) && (!endsLate || span.minutes() <= 3 * 60))
        .min(comparingInt(TimeSpan::minutes));
  }

  /** What a start in the small hours was meant to be. */
  Optional<TimeSpan> mendedOnward() {
    return onward().filter(span -> span.from() < 5 * 60).flatMap(night -> slipped().onward());
  }

  private WrittenTime slipped() {
    return new WrittenTime(
        maySlip ? List.of((readings.get(0) + NOON) % MIDNIGHT) : List.of(), false, false);
  }

  private Stream<TimeSpan> spansUntil(WrittenTime end) {
    return readings.stream()
        .flatMap(
            from ->
                end.readings.stream()
                    .map(until -> new TimeSpan(from, until == 0 ? MIDNIGHT : until)))
        .filter(span -> span.minutes() > 0);
  }

  /** The one choice that there is, or else the one that is likely. */
  private static <T> Optional<T> only(List<T> choices, Predicate<T> isLikely) {
    List<T> likely = choices.size() == 1 ? choices : choices.stream().filter(isLikely).toList();
    return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
  }
}
