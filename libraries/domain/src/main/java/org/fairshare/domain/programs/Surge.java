package org.fairshare.domain.programs;

import java.time.LocalDate;
import java.util.List;

/**
 * Some days on which the need of some counties is so many times the usual, as after a hurricane.
 */
public record Surge(List<String> counties, LocalDate from, LocalDate until, double factor) {
  boolean isOn(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(until);
  }
}
