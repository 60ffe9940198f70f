package org.fairshare.data.planning.months;

import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.MonthPounds;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;

/**
 * What a month's records give a run to freeze: a scenario to solve, and the agencies to share it.
 */
public record MonthBasis(Scenario scenario, Roster roster, MonthRule rule) {
  public MonthBasis with(Scenario other) {
    return new MonthBasis(other, roster, rule);
  }

  /**
   * With the month's pounds worked out, so that the plan has only to haul them. If the settings
   * allow a gap between counties, those pounds are only what the trade-off is compared with. Any
   * other settings ask for the paper's model as it is.
   */
  public MonthBasis allotted() {
    Parameters parameters = scenario.parameters();
    boolean tradesOff = parameters.equityCap() > 0 && parameters.transportBudget() == null;
    if (!parameters.sendsAllEvenly() && !tradesOff) {
      return this;
    }
    MonthPounds pounds = MonthPounds.of(scenario.counties(), roster, scenario.shippablePounds());
    if (tradesOff) {
      return with(scenario.withAllotment(allotment(pounds, List.of(), List.of())));
    }
    FixedLanes lanes = new FixedLanes(rule, scenario);
    Roster served = lanes.served(pounds.roster());
    List<Allotment.FixedLane> arrivals = lanes.arrivals();
    return new MonthBasis(
        withRoomFor(arrivals)
            .withAllotment(allotment(pounds, FixedLanes.deliveries(served), arrivals)),
        served,
        rule);
  }

  private Allotment allotment(
      MonthPounds pounds,
      List<Allotment.FixedLane> deliveries,
      List<Allotment.FixedLane> arrivals) {
    FoodStore store = rule.warehouses().store();
    return new Allotment(
        pounds.byCounty(),
        deliveries,
        arrivals,
        store.keeps(),
        Double.isFinite(store.storage()) ? store.storage() : null);
  }

  /** Food arrives where it does, even at a branch that has never shipped so much. */
  private Scenario withRoomFor(List<Allotment.FixedLane> arrivals) {
    Tally arriving = new Tally();
    arrivals.forEach(lane -> arriving.add(lane.branch(), lane.pounds()));
    return scenario.with(
        scenario.counties(),
        scenario.branches().stream()
            .map(
                branch ->
                    branch.withCapacity(
                        Math.max(branch.capacity(), Figures.roundUp(arriving.of(branch.id()), 2))))
            .toList());
  }
}
