package org.fairshare.domain.routing.answer;

import java.time.LocalDate;
import java.util.List;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Truck;
import org.jspecify.annotations.Nullable;

/**
 * An itinerary with its truck, its stops and its legs looked up.
 *
 * @param calls each visit, and last the return to the depot
 */
record Drive(Truck truck, @Nullable LocalDate day, List<Call> calls) {

  /**
   * A leg, and the work at its end.
   *
   * @param stop null at the depot
   */
  record Call(String id, @Nullable Stop stop, double miles, double driving, double work) {}

  double miles() {
    return calls.stream().mapToDouble(Call::miles).sum();
  }

  double cost(double minutes) {
    return truck.costPerDay() + miles() * truck.costPerMile() + minutes / 60 * truck.costPerHour();
  }
}
