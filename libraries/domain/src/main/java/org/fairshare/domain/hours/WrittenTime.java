package org.fairshare.domain.hours;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as it was written.
 *
 * @param readings the minutes after midnight that it can mean: two, if it has no am or pm
 */
record WrittenTime(List<Integer> readings, boolean has24Hours) {
  static final String PATTERN =
      "(?:12 ?)?(?:noon|midnight)|(\\d{1,2})(?:[:.](\\d\\d)(?::00)?)?(?!\\d)(?:"
          + " ?([ap])(?:\\.?m)?\\b\\.?)?";

  private static final Pattern COMPILED = Pattern.compile(PATTERN);
  private static final int NOON = 12 * 60;
  private static final int MIDNIGHT = 24 * 60;
  private static final TimeSpan WAKING_HOURS = new TimeSpan(6 * 60, 22 * 60);

  static Optional<WrittenTime> of(String text) {
    Matcher time = COMPILED.matcher(text);
    if (!time.matches()) {
      return Optional.empty();
    }
    if (time.group(1) == null) {
      return Optional.of(
          new WrittenTime(text.endsWith("noon") ? List.of(NOON) : List.of(0), false));
    }
    int hour = Integer.parseInt(time.group(1));
    int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    String half = time.group(3);
    if (minute > 59
        || 60 * hour + minute > MIDNIGHT
        || (half != null && (hour > 12 || hour == 0))) {
      return Optional.empty();
    }
    int morning = hour % 12 * 60 + minute;
    if (half != null) {
      return Optional.of(
          new WrittenTime(List.of(half.equals("a") ? morning : morning + NOON), false));
    }
    boolean has24Hours = hour > 12 || time.group(1).startsWith("0");
    return Optional.of(
        new WrittenTime(
            has24Hours ? List.of(60 * hour + minute) : List.of(morning, morning + NOON),
            has24Hours));
  }

  /**
   * The span from this time to a later one on the same day. If one end is sure, as in "9-10a", the
   * other is the nearest that fits. If neither is, only one reading may lie in waking hours: "9-5"
   * has one, and "7-9" has three.
   */
  Optional<TimeSpan> until(WrittenTime end) {
    List<TimeSpan> spans =
        readings.stream()
            .flatMap(
                from ->
                    end.readings.stream()
                        .map(until -> new TimeSpan(from, until == 0 ? MIDNIGHT : until)))
            .filter(span -> span.from() < span.until())
            .toList();
    if (end.has24Hours && readings.size() > 1) {
      // "7:00-20:00" is on one clock throughout.
      return spans.stream().filter(span -> span.from() >= WAKING_HOURS.from()).findFirst();
    }
    if (readings.size() == 1 || end.readings.size() == 1) {
      return spans.stream().min(comparingInt(span -> span.until() - span.from()));
    }
    List<TimeSpan> likely =
        spans.stream()
            .filter(
                span -> span.from() >= WAKING_HOURS.from() && span.until() <= WAKING_HOURS.until())
            .toList();
    return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
  }
}
