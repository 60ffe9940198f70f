package org.fairshare.domain.hours;

import org.fairshare.domain.Clock;

/** A part of one day, in minutes after midnight. */
public record TimeSpan(int from, int until) {
  @Override
  public String toString() {
    return Clock.time(from) + "–" + Clock.time(until).replace("12:00 am the next day", "midnight");
  }
}
