package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Allotment;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;

/**
 * The hauls for an allotment with no hub, as one plain program that shares no code with the
 * optimizer.
 */
final class PlainHauls {
  private static final double ANY = 1e5;

  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final Scenario scenario;
  private final Mileage mileage;

  PlainHauls(Scenario scenario) {
    this.scenario = scenario;
    mileage = new Mileage(scenario.distances());
  }

  /** Of running the branches and of transport. */
  double leastCost() {
    Allotment allotment = scenario.allotment();
    Map<String, Place> places = scenario.placesById();
    Map<String, MPConstraint> given = new HashMap<>();
    scenario
        .supplyByPlace()
        .forEach(
            (id, supply) ->
                given.put(
                    id,
                    solver.makeConstraint(
                        scenario.parameters().collectAll() ? supply : 0, supply)));
    Map<String, MPConstraint> got = new HashMap<>();
    allotment
        .pounds()
        .forEach((id, pounds) -> got.put(id, solver.makeConstraint(pounds - 1e-3, pounds)));
    Map<Branch, MPConstraint> balances = new HashMap<>();
    scenario.branches().forEach(branch -> balances.put(branch, solver.makeConstraint(0, ANY)));

    for (Branch branch : scenario.branches()) {
      MPVariable open = solver.makeIntVar(branch.existing() ? 1 : 0, 1, "");
      solver.objective().setCoefficient(open, branch.operatingCost());
      MPConstraint balance = balances.get(branch);
      balance.setCoefficient(open, branch.openingStock());
      MPConstraint intake = solver.makeConstraint(-ANY, 0);
      intake.setCoefficient(open, -branch.capacity());
      double lack = -branch.openingStock();
      for (String id : given.keySet()) {
        double fixed = fixedOn(allotment.arrivals(), branch, id);
        lane(places.get(id), branch, fixed, given.get(id), intake, balance);
        lack -= fixed;
      }
      for (String id : got.keySet()) {
        double fixed = fixedOn(allotment.deliveries(), branch, id);
        balance.setCoefficient(lane(branch, places.get(id), fixed, got.get(id)), -1);
        lack += fixed;
      }
      MPConstraint shuttled = solver.makeConstraint(0, Math.max(0, lack));
      scenario.branches().stream()
          .filter(from -> !from.equals(branch))
          .forEach(
              from ->
                  balances.get(from).setCoefficient(lane(from, branch, 0, shuttled, balance), -1));
    }
    solver.setSolverSpecificParametersAsString(PaperFormulation.FOR_A_TINY_PROGRAM);
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    assertThat(solver.solve(exact)).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    double cost = solver.objective().value();
    solver.delete();
    return cost;
  }

  private static double fixedOn(List<Allotment.FixedLane> lanes, Branch branch, String place) {
    return lanes.stream()
        .filter(lane -> lane.branch().equals(branch.id()) && lane.place().equals(place))
        .mapToDouble(Allotment.FixedLane::pounds)
        .sum();
  }

  private MPVariable lane(Place from, Place to, double least, MPConstraint... countsIn) {
    MPVariable pounds = solver.makeNumVar(Math.max(0, least - 1e-4), ANY, "");
    Stream.of(countsIn).forEach(row -> row.setCoefficient(pounds, 1));
    MPConstraint room = solver.makeConstraint(0, ANY);
    room.setCoefficient(pounds, -1);
    for (TruckType type : scenario.parameters().truckTypes()) {
      MPVariable trucks = solver.makeIntVar(0, 100, "");
      room.setCoefficient(trucks, type.capacity());
      solver.objective().setCoefficient(trucks, 2 * mileage.between(from, to) * type.costPerMile());
    }
    return pounds;
  }
}
