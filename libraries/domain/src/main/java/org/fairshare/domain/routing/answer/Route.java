package org.fairshare.domain.routing.answer;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One truck's day, from its depot and back. Times are minutes after midnight.
 *
 * @param day null if the problem names no days
 */
public record Route(
    String truck,
    @Nullable LocalDate day,
    double depart,
    double back,
    double miles,
    double cost,
    List<Visit> visits) {

  public Itinerary itinerary() {
    return new Itinerary(truck, day, visits.stream().map(Visit::id).toList());
  }
}
