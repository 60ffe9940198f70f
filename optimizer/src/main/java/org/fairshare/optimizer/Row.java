package org.fairshare.optimizer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.Stream;

/** One linear constraint under construction: {@code least ≤ Σ coefficient · variable ≤ most}. */
final class Row {
  private final MPConstraint constraint;

  private Row(MPSolver solver, double least, double most) {
    constraint = solver.makeConstraint(least, most);
  }

  static Row atMost(MPSolver solver, double most) {
    return new Row(solver, Double.NEGATIVE_INFINITY, most);
  }

  static Row atLeast(MPSolver solver, double least) {
    return new Row(solver, least, Double.POSITIVE_INFINITY);
  }

  static Row exactly(MPSolver solver, double value) {
    return new Row(solver, value, value);
  }

  /** Adds a variable that the row does not have yet. */
  Row plus(double coefficient, MPVariable variable) {
    constraint.setCoefficient(variable, coefficient);
    return this;
  }

  Row plus(double coefficient, Stream<MPVariable> variables) {
    variables.forEach(variable -> plus(coefficient, variable));
    return this;
  }
}
