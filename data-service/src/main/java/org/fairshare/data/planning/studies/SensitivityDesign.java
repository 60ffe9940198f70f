package org.fairshare.data.planning.studies;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Parameters;

/** Every combination of the three lists. Each truck stands in place of any fleet. */
record SensitivityDesign(List<Double> caps, List<Double> trucks, List<Double> costs)
    implements StudyDesign {
  static SensitivityDesign read(Fields body) {
    SensitivityDesign grid =
        new SensitivityDesign(
            StudyDesign.capsIn(body, List.of(0.0, 0.05, 0.1)),
            body.numbers(
                "truckCapacities",
                Parameters.TRUCK,
                MOST_POINTS,
                List.of(2_000.0, 4_000.0, 6_000.0, 11_000.0)),
            body.numbers(
                "shippingCosts", Range.RATE, MOST_POINTS, List.of(0.0, 0.7235, 5.0, 10.0, 15.0)));
    int points = grid.caps.size() * grid.trucks.size() * grid.costs.size();
    if (points > MOST_POINTS) {
      body.reject(
          "shippingCosts",
          "with truckCapacities and equityCaps gives " + Figures.number(points) + " points",
          "Shorten the lists, to " + MOST_POINTS + " points at most.");
    }
    return grid;
  }

  @Override
  public List<Variant> pointsFor(Base base) {
    List<Variant> points = new ArrayList<>();
    for (double cap : caps) {
      Parameters capped = base.scenario().parameters().withEquityCap(cap);
      for (double truck : trucks) {
        costs.forEach(cost -> points.add(base.with(capped.withTrucks(truck, cost))));
      }
    }
    return points;
  }
}
