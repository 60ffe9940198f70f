package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A weighted sum of a {@link Program}'s variables, which go by their index. */
public record LinearSum(List<Term> terms) {
  public static final LinearSum ZERO = new LinearSum(List.of());

  record Term(int variable, double coefficient) {}

  public static LinearSum of(int variable) {
    return new LinearSum(List.of(new Term(variable, 1)));
  }

  public static <T> LinearSum over(Collection<T> items, Function<T, LinearSum> part) {
    List<Term> terms = new ArrayList<>();
    items.forEach(item -> terms.addAll(part.apply(item).terms));
    return new LinearSum(terms);
  }

  public LinearSum plus(double coefficient, LinearSum other) {
    List<Term> all = new ArrayList<>(terms);
    other.terms.forEach(term -> all.add(new Term(term.variable, coefficient * term.coefficient)));
    return new LinearSum(all);
  }

  public LinearSum plus(LinearSum other) {
    return plus(1, other);
  }

  public LinearSum minus(LinearSum other) {
    return plus(-1, other);
  }

  public LinearSum times(double coefficient) {
    return ZERO.plus(coefficient, this);
  }

  /** By variable, with terms of the same one added up. */
  Map<Integer, Double> coefficients() {
    Map<Integer, Double> coefficients = new LinkedHashMap<>();
    terms.forEach(term -> coefficients.merge(term.variable, term.coefficient, Double::sum));
    return coefficients;
  }

  public double valueAt(double[] values) {
    double value = 0;
    for (Term term : terms) {
      value += term.coefficient * values[term.variable];
    }
    return value;
  }
}
