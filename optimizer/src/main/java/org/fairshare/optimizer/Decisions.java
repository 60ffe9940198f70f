package org.fairshare.optimizer;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Branch;

/**
 * The variables of the model, over a chosen set of lanes. Pounds are counted in truckloads, which
 * keeps the coefficients near 1.
 */
final class Decisions {
  /** What runs on one lane. */
  record Flow(Lane lane, MPVariable load, MPVariable trucks) {}

  private final Network network;
  private final Trucks trucks;
  private final double poundsPerLoad;
  private final Map<Lane, Flow> flows = new LinkedHashMap<>();
  private final Map<String, List<Flow>> leaving = new HashMap<>();
  private final Map<String, List<Flow>> arriving = new HashMap<>();
  private final Map<Branch, MPVariable> open = new LinkedHashMap<>();
  private final Map<Network.Fan, Map<Flow, MPVariable>> topUps = new LinkedHashMap<>();
  private final MPVariable floor;

  Decisions(MPSolver solver, Network network, Collection<Lane> lanes) {
    this.network = network;
    trucks = Trucks.of(network.scenario());
    poundsPerLoad = Math.max(1, Math.min(trucks.capacity(), network.supply()));
    floor = solver.makeNumVar(0, network.highestFloor(), "");
    network.scenario().branches().forEach(branch -> open.put(branch, solver.makeIntVar(0, 1, "")));
    for (Lane lane : lanes) {
      Flow flow =
          new Flow(
              lane,
              solver.makeNumVar(0, loads(lane.mostPounds()), ""),
              solver.makeIntVar(
                  0, Math.max(1.0, (double) trucks.neededFor(lane.mostPounds())), ""));
      flows.put(lane, flow);
      leaving.computeIfAbsent(lane.from(), id -> new ArrayList<>()).add(flow);
      arriving.computeIfAbsent(lane.to(), id -> new ArrayList<>()).add(flow);
    }
    for (Network.Fan fan : network.fans().toList()) {
      double most = trucks.neededFor(fan.pounds()) - 1.0;
      if (most > 0) {
        Map<Flow, MPVariable> ofFan = new LinkedHashMap<>();
        on(fan).forEach(flow -> ofFan.put(flow, solver.makeNumVar(0, most, "")));
        topUps.put(fan, ofFan);
      }
    }
  }

  /** For each fan of several trucks, how many on each lane carry more than the fan's last load. */
  Map<Network.Fan, Map<Flow, MPVariable>> topUps() {
    return topUps;
  }

  double loads(double pounds) {
    return pounds / poundsPerLoad;
  }

  double pounds(double loads) {
    return loads * poundsPerLoad;
  }

  Collection<Flow> flows() {
    return flows.values();
  }

  List<Flow> on(Network.Fan fan) {
    return fan.lanes().stream().flatMap(lane -> Stream.ofNullable(flows.get(lane))).toList();
  }

  Stream<Flow> leaving(Branch branch) {
    return leaving.getOrDefault(branch.id(), List.of()).stream();
  }

  Stream<Flow> arriving(Branch branch) {
    return arriving.getOrDefault(branch.id(), List.of()).stream();
  }

  /** For each branch, 1 if it is open. */
  Map<Branch, MPVariable> open() {
    return open;
  }

  /** A fill that every county reaches. */
  MPVariable floor() {
    return floor;
  }

  /** Reads the solver's answer. */
  Routing routing() {
    Map<Lane, Double> pounds = new LinkedHashMap<>();
    flows.forEach((lane, flow) -> pounds.put(lane, pounds(flow.load().solutionValue())));
    return new Routing(network, pounds);
  }

  /** The value of every variable in a routing. */
  Map<MPVariable, Double> valuesIn(Routing routing) {
    Map<MPVariable, Double> values = new LinkedHashMap<>();
    for (Flow flow : flows.values()) {
      values.put(flow.load(), loads(routing.poundsOn(flow.lane())));
      values.put(flow.trucks(), (double) routing.trucksOn(flow.lane()));
    }
    topUps.forEach(
        (fan, ofFan) -> {
          double last = trucks.lastLoad(fan.pounds());
          ofFan.forEach(
              (flow, topUp) ->
                  values.put(
                      topUp,
                      Figures.ratio(
                          Math.max(
                              0,
                              routing.poundsOn(flow.lane()) - last * routing.trucksOn(flow.lane())),
                          trucks.capacity() - last)));
        });
    open.forEach((branch, variable) -> values.put(variable, routing.opens(branch) ? 1.0 : 0.0));
    values.put(floor, network.highestFloor());
    network
        .deliveries()
        .forEach(
            (county, fan) ->
                values.merge(
                    floor,
                    fan.lanes().stream().mapToDouble(routing::poundsOn).sum() / county.demand(),
                    Math::min));
    return values;
  }
}
