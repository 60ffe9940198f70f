package org.fairshare.domain.routing.problem;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When work at a stop may start, in minutes after midnight.
 *
 * @param day null for every day
 */
public record Window(@Nullable LocalDate day, double from, double until) {
  static final Window ALWAYS = new Window(null, 0, Double.POSITIVE_INFINITY);

  public boolean isOn(@Nullable LocalDate date) {
    return day == null || day.equals(date);
  }
}
