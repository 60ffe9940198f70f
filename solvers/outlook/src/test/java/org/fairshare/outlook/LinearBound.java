package org.fairshare.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;

/**
 * Proves how good some pounds are, with none of the solver's method. The score is convex, so it
 * lies above its tangents (Kelley's cutting planes), and GLOP minimizes those over the rules as
 * they are stated.
 */
final class LinearBound {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** In units of this, the program is well scaled. */
  private static final double POUNDS = 10_000;

  private final MPSolver program;
  private final OutlookProblem problem;
  private final SampledSupply supply;
  private final ScenarioTree tree;
  private final List<Term> terms = new ArrayList<>();

  /**
   * One squared shortfall: {@code cost} is at least weight × demand × (aim - (past + parts) ÷
   * demand)².
   */
  private record Term(
      MPVariable cost, List<MPVariable> parts, double past, double demand, double aim) {}

  private LinearBound(OutlookProblem problem) {
    Loader.loadNativeLibraries();
    program = MPSolver.createSolver("GLOP");
    // Tangents that are nearly alike trip GLOP's last check of its own precision.
    program.setSolverSpecificParametersAsString(
        "change_status_to_imprecise: false use_preprocessing: false");
    this.problem = problem;
    supply = new SampledSupply(problem);
    tree = supply.tree();
    Map<List<Object>, MPVariable> pounds = new HashMap<>();
    problem.foodTypes().forEach((type, store) -> addRules(type, store, pounds));
    for (int future = 0; future < tree.futures(); future++) {
      for (CountyNeed county : problem.counties()) {
        addScore(future, county, pounds);
      }
    }
  }

  /** No pounds have a mean score below {@code least}, and some have {@code found}. */
  record Bounds(double least, double found) {}

  static Bounds of(OutlookProblem problem) {
    return new LinearBound(problem).solve();
  }

  private void addRules(String type, FoodStore store, Map<List<Object>, MPVariable> pounds) {
    Map<Integer, MPVariable> carried = new HashMap<>();
    for (int future = 0; future < tree.futures(); future++) {
      for (int t = future == 0 ? 0 : 1; t < tree.months(); t++) {
        int node = tree.node(future, t);
        double food = (supply.of(type)[node] + (t == 0 ? store.openingStock() : 0)) / POUNDS;
        MPConstraint balance = program.makeConstraint(food, food);
        MPVariable left = program.makeNumVar(0, INFINITY, "");
        balance.setCoefficient(left, 1);
        if (t > 0) {
          balance.setCoefficient(carried.get(tree.node(future, t - 1)), -1);
        }
        for (CountyNeed county : problem.counties()) {
          MPVariable given =
              program.makeNumVar(
                  (t == 0 ? county.alreadyDelivered(type) : 0) / POUNDS,
                  county.limit(type) / POUNDS,
                  "");
          pounds.put(List.of(county.id(), type, node), given);
          balance.setCoefficient(given, 1);
        }
        carried.put(node, program.makeNumVar(0, store.storage() / POUNDS, ""));
        MPConstraint keeping = program.makeConstraint(0, INFINITY);
        keeping.setCoefficient(left, store.keeps());
        keeping.setCoefficient(carried.get(node), -1);
      }
    }
  }

  private void addScore(int future, CountyNeed county, Map<List<Object>, MPVariable> pounds) {
    OutlookWeights weights = problem.parameters();
    List<MPVariable> year = new ArrayList<>();
    for (int t = 0; t < tree.months(); t++) {
      List<MPVariable> month = new ArrayList<>();
      for (String type : problem.foodTypes().keySet()) {
        MPVariable given = pounds.get(List.of(county.id(), type, tree.node(future, t)));
        addTerm(weights.typeWeight(), List.of(given), 0, county.demand(type), 1);
        month.add(given);
      }
      addTerm(1 - weights.typeWeight(), month, 0, county.allDemand(), 1);
      year.addAll(month);
    }
    addTerm(
        weights.catchUp(),
        year,
        county.pastPounds(),
        county.demandThrough(tree.months()),
        problem.evenFillWith(supply.totalIn(future)));
  }

  private void addTerm(
      double weight, List<MPVariable> parts, double past, double demand, double aim) {
    if (weight > 0 && demand > 0) {
      MPVariable cost = program.makeNumVar(0, INFINITY, "");
      program
          .objective()
          .setCoefficient(
              cost, weight * demand / (tree.futures() * tree.months() * problem.monthlyDemand()));
      terms.add(new Term(cost, parts, past / POUNDS, demand / POUNDS, aim));
    }
  }

  private Bounds solve() {
    while (true) {
      assertThat(program.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
      double bound = program.objective().value();
      Map<Term, Double> cuts = new LinkedHashMap<>();
      double missed = 0;
      for (Term term : terms) {
        double got = term.past + term.parts.stream().mapToDouble(MPVariable::solutionValue).sum();
        double unmet = Math.max(0, term.aim - got / term.demand);
        double below = unmet * unmet - term.cost.solutionValue();
        missed += program.objective().getCoefficient(term.cost) * below;
        if (below > 2e-6) {
          cuts.put(term, unmet);
        }
      }
      if (cuts.isEmpty() || missed < 1e-7) {
        program.delete();
        return new Bounds(bound, bound + missed);
      }
      cuts.forEach(this::addTangent);
    }
  }

  private void addTangent(Term term, double unmet) {
    MPConstraint tangent =
        program.makeConstraint(
            2 * unmet * (term.aim - term.past / term.demand) - unmet * unmet, INFINITY);
    tangent.setCoefficient(term.cost, 1);
    term.parts.forEach(part -> tangent.setCoefficient(part, 2 * unmet / term.demand));
  }
}
