package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program to minimize, in a form that belongs to no solver. All of it is bounded.
 */
public final class Program {
  /**
   * How far a row or a bound may be missed. A load of 11,000 lb makes that a thousandth of a pound.
   */
  static final double TOLERANCE = 1e-7;

  record Variable(double lower, double upper, boolean integer) {}

  record Row(double lower, LinearSum sum, double upper) {
    boolean holdsAt(double[] values) {
      double value = sum.valueAt(values);
      double slack = 10 * TOLERANCE + 1e-13 * Math.abs(value);
      return value >= lower - slack && value <= upper + slack;
    }
  }

  /** A row that must be an integer, and the variable that makes up what it lacks. */
  record Ceiling(int row, int spare) {}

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
  private LinearSum cost = LinearSum.ZERO;
  private final List<Integer> integerRows = new ArrayList<>();
  private final List<Ceiling> ceilings = new ArrayList<>();
  private double fixedCost;
  private Separator separator = Separator.NONE;

  public LinearSum continuous(double lower, double upper) {
    return add(new Variable(lower, upper, false));
  }

  public LinearSum integer(double lower, double upper) {
    return add(new Variable(lower, upper, true));
  }

  /**
   * An integer from 0 to {@code most} that is no less than a sum of variables that start at 0. It
   * is that sum and a spare part, so its row is not tight until a search branches on it.
   */
  public LinearSum integerAtLeast(LinearSum sum, double most) {
    LinearSum spare = continuous(0, most);
    LinearSum whole = sum.plus(spare);
    addCeiling(whole, spare, most);
    return whole;
  }

  void addCeiling(LinearSum whole, LinearSum spare, double most) {
    ceilings.add(new Ceiling(rows.size(), spare.terms().get(0).variable()));
    integerRows.add(rows.size());
    rows.add(new Row(0, whole, most));
  }

  /** A limit that the variables' own bounds imply is left out, and so is a row with no other. */
  public void require(double lower, LinearSum sum, double upper) {
    double lowest = lowestOf(sum);
    double highest = -lowestOf(sum.times(-1));
    if (lowest < lower - TOLERANCE || highest > upper + TOLERANCE) {
      rows.add(
          new Row(
              Math.max(lower, Math.min(lowest, upper)),
              sum,
              Math.min(upper, Math.max(highest, lower))));
    }
  }

  /**
   * Tells a solver that a sum of integer variables, with integer coefficients, is worth branching
   * on.
   */
  public void markAsInteger(LinearSum sum) {
    integerRows.add(rows.size());
    rows.add(new Row(lowestOf(sum), sum, -lowestOf(sum.times(-1))));
  }

  public void atMost(LinearSum sum, double upper) {
    require(Double.NEGATIVE_INFINITY, sum, upper);
  }

  public void atLeast(LinearSum sum, double lower) {
    require(lower, sum, Double.POSITIVE_INFINITY);
  }

  public void minimize(double fixed, LinearSum variable) {
    fixedCost = fixed;
    cost = variable;
  }

  /** Tells a solver where to get cuts. */
  public void cutWith(Separator separator) {
    this.separator = separator;
  }

  Separator separator() {
    return separator;
  }

  /** Its rows times its variables. */
  public long cells() {
    return (long) rows.size() * variables.size();
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  List<Ceiling> ceilings() {
    return ceilings;
  }

  double fixedCost() {
    return fixedCost;
  }

  /** Each variable's coefficient in a sum. */
  double[] coefficientsOf(LinearSum sum) {
    double[] coefficients = new double[variables.size()];
    sum.terms().forEach(term -> coefficients[term.variable()] += term.coefficient());
    return coefficients;
  }

  /** Infinite if there are no values. */
  double costOf(double @Nullable [] values) {
    return values == null ? Double.POSITIVE_INFINITY : fixedCost + cost.valueAt(values);
  }

  public LinearSum cost() {
    return cost;
  }

  /** The integer variables, and then the integer rows, numbered as for {@link #lower}. */
  IntStream integers() {
    return IntStream.concat(
        IntStream.range(0, variables.size()).filter(index -> variables.get(index).integer),
        integerRows.stream().mapToInt(row -> variables.size() + row));
  }

  /** Of a variable; or, for an index past the variables, of a row. */
  public double lower(int index) {
    return index < variables.size()
        ? variables.get(index).lower
        : rows.get(index - variables.size()).lower;
  }

  public double upper(int index) {
    return index < variables.size()
        ? variables.get(index).upper
        : rows.get(index - variables.size()).upper;
  }

  private double lowestOf(LinearSum sum) {
    double lowest = 0;
    for (LinearSum.Term term : sum.terms()) {
      lowest +=
          term.coefficient()
              * (term.coefficient() > 0 ? lower(term.variable()) : upper(term.variable()));
    }
    return lowest;
  }

  LinearSum add(Variable variable) {
    variables.add(variable);
    return LinearSum.of(variables.size() - 1);
  }
}
