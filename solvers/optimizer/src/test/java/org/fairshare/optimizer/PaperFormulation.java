package org.fairshare.optimizer;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;

/**
 * The model as the paper writes it: pounds, a row for each pair of counties, and no tightening.
 * What goes past the paper is added just as plainly.
 */
final class PaperFormulation {
  static {
    Loader.loadNativeLibraries();
  }

  /**
   * On a tiny program, SCIP spends most of its time on these, and its answer is as exact without.
   */
  static final String FOR_A_TINY_PROGRAM =
      "separating/aggregation/freq = -1\npresolving/maxrestarts = 0";

  /** The best total that it found, and whether that is proven. Infinite if it found none. */
  record Result(double total, boolean isProven) {}

  private record Arc(Place from, Place to, MPVariable pounds) {}

  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final Map<Place, List<Arc>> leaving = new HashMap<>();
  private final Map<Place, List<Arc>> arriving = new HashMap<>();
  private final Map<County, MPVariable> isFull = new HashMap<>();
  private final Scenario scenario;
  private final Parameters parameters;
  private final Mileage mileage;
  private final MPConstraint budget;

  private PaperFormulation(Scenario scenario) {
    this.scenario = scenario;
    parameters = scenario.parameters();
    mileage = new Mileage(scenario.distances());
    budget = atMost(requireNonNullElse(parameters.transportBudget(), MPSolver.infinity()));
  }

  /** The least total cost; empty if the scenario is infeasible. */
  static OptionalDouble optimum(Scenario scenario) {
    Result result = solve(scenario, FOR_A_TINY_PROGRAM, 600);
    assertThat(result.isProven).isTrue();
    return DoubleStream.of(result.total).filter(Double::isFinite).findFirst();
  }

  /** On SCIP as it comes, until it is within {@code dollars} of its bound. */
  static Result solve(Scenario scenario, double dollars, double seconds) {
    return solve(scenario, "limits/absgap = " + dollars, seconds);
  }

  private static Result solve(Scenario scenario, String settings, double seconds) {
    PaperFormulation paper = new PaperFormulation(scenario);
    try {
      paper.addArcs();
      scenario.branches().forEach(paper::addBranchRules);
      paper.addPlaceRules();
      if (paper.parameters.exemptFullCounties()) {
        scenario.countiesWithDemand().forEach(paper::addFullness);
      }
      scenario.countiesWithDemand().forEach(paper::addEquityRules);
      return paper.solve(settings, seconds);
    } finally {
      paper.solver.delete();
    }
  }

  private Result solve(String settings, double seconds) {
    solver.objective().setOffset(parameters.wasteCostPerPound() * scenario.totalFood());
    solver.setTimeLimit((long) (1000 * seconds));
    solver.setSolverSpecificParametersAsString(settings);
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return switch (solver.solve(exact)) {
      case OPTIMAL -> new Result(solver.objective().value(), true);
      case FEASIBLE -> new Result(solver.objective().value(), false);
      case INFEASIBLE -> new Result(Double.POSITIVE_INFINITY, true);
      default -> new Result(Double.POSITIVE_INFINITY, false);
    };
  }

  private void addArcs() {
    for (Branch branch : scenario.branches()) {
      Branch collector = scenario.hub().orElse(branch);
      if (collector.equals(branch)) {
        scenario.counties().forEach(county -> addArc(county, branch));
        scenario.nationalSources().forEach(source -> addArc(source, branch));
      } else {
        addArc(collector, branch);
      }
      scenario.countiesWithDemand().forEach(county -> addArc(branch, county));
    }
  }

  private void addArc(Place from, Place to) {
    Arc arc = new Arc(from, to, solver.makeNumVar(0, MPSolver.infinity(), ""));
    MPConstraint enough = atMost(0);
    enough.setCoefficient(arc.pounds, 1);
    for (TruckType type : parameters.truckTypes()) {
      MPVariable trucks = solver.makeIntVar(0, MPSolver.infinity(), "");
      double cost = 2 * type.costPerMile() * mileage.between(from, to);
      enough.setCoefficient(trucks, -type.capacity());
      budget.setCoefficient(trucks, cost);
      solver.objective().setCoefficient(trucks, cost);
    }
    solver
        .objective()
        .setCoefficient(arc.pounds, to instanceof County ? -parameters.wasteCostPerPound() : 0);
    leaving.computeIfAbsent(from, place -> new ArrayList<>()).add(arc);
    arriving.computeIfAbsent(to, place -> new ArrayList<>()).add(arc);
  }

  private void addBranchRules(Branch branch) {
    MPVariable open =
        solver.makeIntVar(scenario.standingBranches().contains(branch) ? 1 : 0, 1, "");
    solver.objective().setCoefficient(open, branch.operatingCost());
    MPConstraint balance = atMost(0);
    add(balance, 1, at(leaving, branch));
    add(balance, -1, at(arriving, branch));
    balance.setCoefficient(open, -branch.openingStock());
    MPConstraint capacity = atMost(0);
    MPConstraint passedOn = atMost(0);
    Map.of(capacity, 1, passedOn, -1)
        .forEach(
            (row, sign) -> {
              add(row, sign, at(arriving, branch));
              add(row, -sign, at(leaving, branch).filter(arc -> arc.to instanceof Branch));
            });
    capacity.setCoefficient(open, -branch.capacity());
  }

  private void addPlaceRules() {
    Map<String, Place> places = scenario.placesById();
    scenario
        .supplyByPlace()
        .forEach(
            (id, supply) ->
                add(
                    solver.makeConstraint(parameters.collectAll() ? supply : 0, supply),
                    1,
                    at(leaving, places.get(id))));
    for (County county : scenario.counties()) {
      add(
          atMost(Math.max(0, county.capacity() - county.alreadyDelivered())),
          1,
          at(arriving, county));
    }
  }

  /** A binary that can be 1 only if the county ends at its capacity. */
  private void addFullness(County county) {
    MPVariable full = solver.makeBoolVar("");
    MPConstraint onlyThen = atMost(county.alreadyDelivered());
    add(onlyThen, -1, at(arriving, county));
    onlyThen.setCoefficient(full, county.capacity());
    isFull.put(county, full);
  }

  /**
   * A county that has had food keeps to its rows only if it gets more, and no row holds it to a
   * county that is full and exempt.
   */
  private void addEquityRules(County county) {
    double had = county.alreadyDelivered() / county.demand();
    MPVariable getsMore = solver.makeIntVar(had > 0 ? 0 : 1, 1, "");
    if (had > 0) {
      MPConstraint onlyThen = atMost(0);
      add(onlyThen, 1, at(arriving, county));
      onlyThen.setCoefficient(getsMore, -county.capacity());
    }
    for (County other : scenario.countiesWithDemand()) {
      if (!other.equals(county)) {
        MPConstraint pair =
            atMost(parameters.equityCap() + other.alreadyDelivered() / other.demand());
        add(pair, 1 / county.demand(), at(arriving, county));
        add(pair, -1 / other.demand(), at(arriving, other));
        pair.setCoefficient(getsMore, had);
        if (isFull.containsKey(other)) {
          pair.setCoefficient(isFull.get(other), -county.highestFill());
        }
      }
    }
  }

  private MPConstraint atMost(double most) {
    return solver.makeConstraint(-MPSolver.infinity(), most);
  }

  private static Stream<Arc> at(Map<Place, List<Arc>> arcs, Place place) {
    return arcs.getOrDefault(place, List.of()).stream();
  }

  private static void add(MPConstraint row, double coefficient, Stream<Arc> arcs) {
    arcs.forEach(arc -> row.setCoefficient(arc.pounds, coefficient));
  }
}
