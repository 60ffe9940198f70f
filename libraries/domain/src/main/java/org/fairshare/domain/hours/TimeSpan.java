package org.fairshare.domain.hours;

import org.fairshare.domain.TimeOfDayText;

/** A part of one day, in minutes after midnight. */
public record TimeSpan(int from, int until) {
  @Override
  public String toString() {
    return TimeOfDayText.time(from)
        + "–"
        + TimeOfDayText.time(until).replace("12:00 am the next day", "midnight");
  }
}
