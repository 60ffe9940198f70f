package org.fairshare.data.deliveries.calendar;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;

/** A person's wish that a stop be on this truck and day. */
@Schema(name = "StopMove")
public record Move(
    @Schema(required = true) String stop,
    @Schema(required = true) String truck,
    @Schema(required = true) LocalDate day) {
  private static final int MOST = 500;
  private static final int NAMES_SHOWN = 10;

  /** Reads the field {@code moves}, and notes what the problem does not have. */
  static List<Move> readAll(Fields body, RoutingProblem problem) {
    Set<String> stops = problem.stops().stream().map(Stop::id).collect(toSet());
    List<String> trucks = problem.trucks().stream().map(Truck::id).toList();
    List<Move> moves = new ArrayList<>();
    for (Fields fields : body.optionalObjects("moves", MOST)) {
      Move move =
          new Move(
              fields.text("stop", Format.TEXT),
              fields.text("truck", Format.ID),
              fields.text("day", Format.DATE));
      if (!stops.contains(move.stop)) {
        fields.reject(
            "stop",
            "is no stop that can still be moved",
            "Give the id of a consignment on a day that has not passed.");
      }
      if (!trucks.contains(move.truck)) {
        fields.reject(
            "truck",
            "is not one of the schedule's trucks",
            "Use one of: " + Figures.some(trucks, NAMES_SHOWN) + ".");
      }
      if (!problem.days().contains(move.day)) {
        fields.reject(
            "day",
            "is no working day that is left in the month",
            "Choose one of the calendar's days.");
      }
      moves.add(move);
    }
    return moves;
  }
}
