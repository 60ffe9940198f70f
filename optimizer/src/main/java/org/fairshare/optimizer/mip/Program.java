package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program to minimise, in a form that belongs to no solver. All of it is bounded.
 */
public final class Program {
  /**
   * How far a row or a bound may be missed. A load of 11,000 lb makes that a thousandth of a pound.
   */
  static final double TOLERANCE = 1e-7;

  record Variable(double least, double most, boolean whole) {}

  record Row(double least, Sum sum, double most) {
    boolean holdsAt(double[] values) {
      double value = sum.valueAt(values);
      double slack = 10 * TOLERANCE + 1e-13 * Math.abs(value);
      return value >= least - slack && value <= most + slack;
    }
  }

  /**
   * When a solver may stop. The limit is on nodes and not on time, so that a solve can be repeated.
   *
   * @param cutoff a solution that costs more is of no use
   * @param gap a solution is good enough if no other can be this much cheaper
   * @param enough and so is one that costs no more than this
   */
  public record Goal(double cutoff, double gap, double enough, long mostNodes) {}

  /** The best values found, if any; and a cost that no solution goes below. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(double @Nullable [] values, double bound) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private Sum cost = Sum.ZERO;
  private final List<Integer> wholeRows = new ArrayList<>();
  private double fixedCost;

  public Sum fraction(double least, double most) {
    return add(new Variable(least, most, false));
  }

  public Sum whole(double least, double most) {
    return add(new Variable(least, most, true));
  }

  /** A limit that the variables' own bounds imply is left out, and so is a row with no other. */
  public void require(double least, Sum sum, double most) {
    double lowest = lowestOf(sum);
    double highest = -lowestOf(sum.times(-1));
    if (lowest < least - TOLERANCE || highest > most + TOLERANCE) {
      rows.add(
          new Row(
              Math.max(least, Math.min(lowest, most)),
              sum,
              Math.min(most, Math.max(highest, least))));
    }
  }

  /** Tells a solver that a sum of whole variables, with whole weights, is worth branching on. */
  public void noteAsWhole(Sum sum) {
    wholeRows.add(rows.size());
    rows.add(new Row(lowestOf(sum), sum, -lowestOf(sum.times(-1))));
  }

  public void atMost(Sum sum, double most) {
    require(Double.NEGATIVE_INFINITY, sum, most);
  }

  public void atLeast(Sum sum, double least) {
    require(least, sum, Double.POSITIVE_INFINITY);
  }

  public void minimise(double fixed, Sum variable) {
    fixedCost = fixed;
    cost = variable;
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  double fixedCost() {
    return fixedCost;
  }

  /** Each variable's weight in a sum. */
  double[] weightsOf(Sum sum) {
    double[] weights = new double[variables.size()];
    sum.terms().forEach(term -> weights[term.variable()] += term.weight());
    return weights;
  }

  public Sum cost() {
    return cost;
  }

  /** The whole variables, and then the whole rows, numbered as for {@link #least}. */
  IntStream wholes() {
    return IntStream.concat(
        IntStream.range(0, variables.size()).filter(index -> variables.get(index).whole),
        wholeRows.stream().mapToInt(row -> variables.size() + row));
  }

  /** Of a variable; or, for an index past the variables, of a row. */
  public double least(int index) {
    return index < variables.size()
        ? variables.get(index).least
        : rows.get(index - variables.size()).least;
  }

  public double most(int index) {
    return index < variables.size()
        ? variables.get(index).most
        : rows.get(index - variables.size()).most;
  }

  private double lowestOf(Sum sum) {
    double lowest = 0;
    for (Sum.Term term : sum.terms()) {
      lowest +=
          term.weight() * (term.weight() > 0 ? least(term.variable()) : most(term.variable()));
    }
    return lowest;
  }

  private Sum add(Variable variable) {
    variables.add(variable);
    return Sum.of(variables.size() - 1);
  }
}
