package org.fairshare.domain.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Scenario;

/**
 * What taking one plan in place of another would change. Differences are the new less the old.
 * Deliveries include what the counties have already had, so that a plan for the rest of a month can
 * be set beside one for all of it.
 */
public record PlanChanges(
    Cost cost,
    double deliveredPounds,
    double wastedPounds,
    List<CountyChange> counties,
    List<LaneChange> lanes) {
  /** Less than this is the solver's rounding. */
  private static final double LEAST_POUNDS = 0.5;

  public record CountyChange(String id, double poundsBefore, double poundsAfter) {}

  public record LaneChange(
      String from,
      String to,
      double poundsBefore,
      double poundsAfter,
      long trucksBefore,
      long trucksAfter) {}

  public static PlanChanges between(Scenario old, Plan before, Scenario fresh, Plan after) {
    Waste lostBefore = Waste.of(old, before);
    Waste lostAfter = Waste.of(fresh, after);
    Cost was = lostBefore.cost();
    Cost is = lostAfter.cost();
    return new PlanChanges(
        Cost.of(
            is.operating() - was.operating(),
            is.transport() - was.transport(),
            is.waste() - was.waste()),
        Figures.round(after.withPrograms(fresh) - before.withPrograms(old), 2),
        Figures.round(lostAfter.pounds() - lostBefore.pounds(), 2),
        counties(before.withProgramsByCounty(old), after.withProgramsByCounty(fresh)),
        lanes(before, after));
  }

  private static List<CountyChange> counties(
      Map<String, Double> before, Map<String, Double> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .map(id -> new CountyChange(id, before.getOrDefault(id, 0.0), after.getOrDefault(id, 0.0)))
        .filter(county -> Math.abs(county.poundsAfter() - county.poundsBefore()) >= LEAST_POUNDS)
        .toList();
  }

  private static List<LaneChange> lanes(Plan before, Plan after) {
    Map<List<String>, LaneChange> lanes = new LinkedHashMap<>();
    before
        .shipments()
        .forEach(
            s ->
                lanes.put(
                    List.of(s.from(), s.to()),
                    new LaneChange(s.from(), s.to(), s.pounds(), 0, s.trucks(), 0)));
    for (Shipment s : after.shipments()) {
      lanes.merge(
          List.of(s.from(), s.to()),
          new LaneChange(s.from(), s.to(), 0, s.pounds(), 0, s.trucks()),
          (old, fresh) ->
              new LaneChange(
                  s.from(),
                  s.to(),
                  old.poundsBefore(),
                  s.pounds(),
                  old.trucksBefore(),
                  s.trucks()));
    }
    return lanes.values().stream()
        .filter(
            lane ->
                lane.trucksAfter() != lane.trucksBefore()
                    || Math.abs(lane.poundsAfter() - lane.poundsBefore()) >= LEAST_POUNDS)
        .toList();
  }
}
