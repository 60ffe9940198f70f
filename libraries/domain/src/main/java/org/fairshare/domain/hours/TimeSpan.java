package org.fairshare.domain.hours;

import org.fairshare.domain.TimeOfDayText;

/**
 * A part of one day, in minutes after midnight. A text may leave out its start or its end, which
 * then lies just outside the day.
 */
public record TimeSpan(int from, int until) {
  static final int NOON = 12 * 60;
  static final int MIDNIGHT = 24 * 60;
  static final TimeSpan ANY_TIME = new TimeSpan(-1, MIDNIGHT + 1);

  /** How long somebody is taken to be there, if only one end is known. */
  private static final int SHORT_OPENING = 2 * 60;

  static TimeSpan startingAt(int minutes) {
    return new TimeSpan(minutes, ANY_TIME.until);
  }

  static TimeSpan endingAt(int minutes) {
    return new TimeSpan(ANY_TIME.from, minutes);
  }

  public boolean hasStart() {
    return from != ANY_TIME.from;
  }

  public boolean hasEnd() {
    return until != ANY_TIME.until;
  }

  public boolean hasBothEnds() {
    return hasStart() && hasEnd();
  }

  /** With the usual start or end where it has none, unless that would leave it no time. */
  public TimeSpan filledFrom(TimeSpan usual) {
    int start = usual.from < until ? usual.from : Math.max(0, until - SHORT_OPENING);
    int end = usual.until > from ? usual.until : shortEnd();
    return new TimeSpan(hasStart() ? from : start, hasEnd() ? until : end);
  }

  /** A pantry that names only its start may have closed long before the usual hours end. */
  TimeSpan endingSoon() {
    return hasStart() && !hasEnd() ? new TimeSpan(from, shortEnd()) : this;
  }

  private int shortEnd() {
    return Math.min(MIDNIGHT, from + SHORT_OPENING);
  }

  int minutes() {
    return until - from;
  }

  boolean overlaps(TimeSpan other) {
    return from < other.until && other.from < until;
  }

  boolean contains(TimeSpan other) {
    return from <= other.from && other.until <= until;
  }

  TimeSpan joinedWith(TimeSpan other) {
    return new TimeSpan(Math.min(from, other.from), Math.max(until, other.until));
  }

  boolean couldBeLunch() {
    return minutes() <= 90 && new TimeSpan(NOON - 30, NOON + 120).contains(this);
  }

  @Override
  public String toString() {
    if (!hasEnd()) {
      return "from " + TimeOfDayText.time(from);
    }
    String end = until == MIDNIGHT ? "midnight" : TimeOfDayText.time(until);
    return hasStart() ? TimeOfDayText.time(from) + "–" + end : "until " + end;
  }
}
