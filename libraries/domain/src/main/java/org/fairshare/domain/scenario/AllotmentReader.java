package org.fairshare.domain.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** Reads a scenario's allotment, and refuses one that no plan could deliver. */
final class AllotmentReader {
  /** Sums of decimal pounds differ a little through rounding alone. */
  private static final double POUNDS = 0.01;

  private static final String FIX =
      "Mend it, or leave the allotment out, so that the plan chooses.";

  private final Scenario scenario;
  private final Fields fields;
  private final Map<String, Branch> branches = new HashMap<>();

  private AllotmentReader(Scenario scenario, Fields fields) {
    this.scenario = scenario;
    this.fields = fields;
    scenario.standingBranches().forEach(branch -> branches.put(branch.id(), branch));
  }

  static Allotment read(Fields fields, Scenario scenario) {
    return new AllotmentReader(scenario, fields).allotment();
  }

  private Allotment allotment() {
    Map<String, Double> pounds = pounds(fields.object("pounds"));
    if (Figures.sum(pounds.values()) > scenario.shippablePounds() + POUNDS) {
      fields.reject(
          "pounds",
          "add up to more than the "
              + Figures.pounds(scenario.shippablePounds())
              + " that there are to ship",
          FIX);
    }
    Allotment allotment =
        new Allotment(
            pounds,
            lanes("deliveries", pounds),
            lanes("arrivals", scenario.supplyByPlace()),
            fields.number("keeps", Range.FRACTION, 0),
            fields.has("storage") ? fields.number("storage", Range.POUNDS_IN_ALL) : null);
    checkRoomFor(allotment.arrivals());
    if (!allotment.deliveries().isEmpty() && !scenario.knowsMilesBetweenBranches()) {
      fields.reject(
          "deliveries",
          "may need shuttles, but the miles between some branches are not known",
          "Give each branch its coordinates, or add those distances.");
    }
    return allotment;
  }

  /** An id that is no county's stays unread, and so is refused with the nearest that is. */
  private Map<String, Double> pounds(Fields byCounty) {
    Map<String, Double> pounds = new HashMap<>();
    for (County county : scenario.counties()) {
      double allotted = byCounty.number(county.id(), Range.POUNDS, 0);
      if (allotted > county.room() + POUNDS) {
        byCounty.reject(
            county.id(),
            "is more than the " + Figures.pounds(county.room()) + " that the county can take",
            FIX);
      }
      pounds.put(county.id(), allotted);
    }
    return pounds;
  }

  private List<Allotment.FixedLane> lanes(String name, Map<String, Double> poundsByPlace) {
    List<Allotment.FixedLane> lanes = new ArrayList<>();
    Map<String, Double> totals = new TreeMap<>();
    for (Fields entry : fields.optionalObjects(name, ScenarioReader.MOST_DISTANCES)) {
      Allotment.FixedLane lane =
          new Allotment.FixedLane(
              entry.text("branch", Format.ID),
              entry.text("place", Format.ID),
              entry.number("pounds", Range.POUNDS));
      if (!branches.containsKey(lane.branch())) {
        entry.reject("branch", "is not the id of an existing branch", FIX);
      }
      if (!poundsByPlace.containsKey(lane.place())) {
        entry.reject("place", "is not the id of a place that has such a lane", FIX);
      }
      totals.merge(lane.place(), lane.pounds(), Double::sum);
      lanes.add(lane);
    }
    totals.forEach(
        (place, total) -> {
          double whole = poundsByPlace.getOrDefault(place, total);
          if (Math.abs(total - whole) > POUNDS) {
            fields.reject(
                name,
                "come to %s for %s, which has %s"
                    .formatted(Figures.pounds(total), place, Figures.pounds(whole)),
                FIX);
          }
        });
    return lanes;
  }

  private void checkRoomFor(List<Allotment.FixedLane> arrivals) {
    Tally arriving = new Tally();
    arrivals.forEach(lane -> arriving.add(lane.branch(), lane.pounds()));
    branches.values().stream()
        .filter(branch -> arriving.of(branch.id()) > branch.capacity() + POUNDS)
        .forEach(branch -> fields.reject("arrivals", "pass the capacity of " + branch.id(), FIX));
  }
}
