package org.fairshare.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** The model as the paper writes it: pounds, a row for each pair of counties, and no tightening. */
final class PaperFormulation {
  private record Arc(Place from, Place to, MPVariable pounds) {}

  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final List<Arc> arcs = new ArrayList<>();
  private final Scenario scenario;

  private PaperFormulation(Scenario scenario) {
    this.scenario = scenario;
  }

  /** The least total cost; empty if the scenario is infeasible. */
  static OptionalDouble optimum(Scenario scenario) {
    PaperFormulation paper = new PaperFormulation(scenario);
    try {
      paper.addArcs();
      paper.addBranchRules();
      paper.addPlaceRules();
      paper
          .solver
          .objective()
          .setOffset(scenario.parameters().wasteCostPerPound() * scenario.totalSupply());
      MPSolverParameters exact = new MPSolverParameters();
      exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus status = paper.solver.solve(exact);
      assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
      return status == MPSolver.ResultStatus.OPTIMAL
          ? OptionalDouble.of(paper.solver.objective().value())
          : OptionalDouble.empty();
    } finally {
      paper.solver.delete();
    }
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
    Parameters parameters = scenario.parameters();
    MPVariable pounds = solver.makeNumVar(0, MPSolver.infinity(), "");
    MPVariable trucks = solver.makeIntVar(0, MPSolver.infinity(), "");
    MPConstraint enough = atMost(0);
    enough.setCoefficient(pounds, 1);
    enough.setCoefficient(trucks, -parameters.truckCapacity());
    double miles = new Mileage(scenario.distances()).between(from, to);
    solver.objective().setCoefficient(trucks, 2 * parameters.shippingCostPerMile() * miles);
    solver
        .objective()
        .setCoefficient(pounds, to instanceof County ? -parameters.wasteCostPerPound() : 0);
    arcs.add(new Arc(from, to, pounds));
  }

  private void addBranchRules() {
    for (Branch branch : scenario.branches()) {
      boolean isHub = branch.id().equals(scenario.parameters().hub());
      MPVariable open = solver.makeIntVar(branch.existing() || isHub ? 1 : 0, 1, "");
      solver.objective().setCoefficient(open, branch.operatingCost());
      MPConstraint balance = atMost(0);
      add(balance, 1, arc -> arc.from().equals(branch));
      add(balance, -1, arc -> arc.to().equals(branch));
      MPConstraint capacity = atMost(0);
      add(capacity, 1, arc -> arc.to().equals(branch));
      add(capacity, -1, arc -> arc.from().equals(branch) && arc.to() instanceof Branch);
      capacity.setCoefficient(open, -branch.capacity());
    }
  }

  private void addPlaceRules() {
    for (NationalSource source : scenario.nationalSources()) {
      add(
          solver.makeConstraint(source.supply(), source.supply()),
          1,
          arc -> arc.from().equals(source));
    }
    for (County county : scenario.counties()) {
      add(
          solver.makeConstraint(county.localSupply(), county.localSupply()),
          1,
          arc -> arc.from().equals(county));
      add(atMost(county.capacity()), 1, arc -> arc.to().equals(county));
    }
    for (County a : scenario.countiesWithDemand()) {
      for (County b : scenario.countiesWithDemand()) {
        if (!a.equals(b)) {
          MPConstraint pair = atMost(scenario.parameters().equityCap());
          add(pair, 1 / a.demand(), arc -> arc.to().equals(a));
          add(pair, -1 / b.demand(), arc -> arc.to().equals(b));
        }
      }
    }
  }

  private MPConstraint atMost(double most) {
    return solver.makeConstraint(-MPSolver.infinity(), most);
  }

  private void add(MPConstraint row, double coefficient, Predicate<Arc> which) {
    arcs.stream().filter(which).forEach(arc -> row.setCoefficient(arc.pounds(), coefficient));
  }
}
