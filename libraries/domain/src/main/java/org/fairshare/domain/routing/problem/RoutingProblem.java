package org.fairshare.domain.routing.problem;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * Stops to serve, and the trucks to serve them with. Units are pounds, miles, dollars, and minutes
 * after local midnight.
 *
 * @param days empty for one day that has no date
 */
@Buildable
public record RoutingProblem(
    List<LocalDate> days, List<Depot> depots, List<Truck> trucks, List<Stop> stops, Travel travel)
    implements RoutingProblemBuilder.With {

  /** The days on which routes may run. The one day of a problem that names none is null. */
  public List<@Nullable LocalDate> calendar() {
    return days.isEmpty() ? Collections.singletonList(null) : Collections.unmodifiableList(days);
  }

  /** The day of a route, which is the first day if the route names none. */
  public @Nullable LocalDate dayOrFirst(@Nullable LocalDate day) {
    return day == null ? calendar().get(0) : day;
  }

  public Roads roads() {
    return travel.between(Stream.<Location>concat(depots.stream(), stops.stream()).toList());
  }
}
