package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A weighted sum of a {@link Program}'s variables, which go by their index. */
public record Sum(List<Term> terms) {
  public static final Sum ZERO = new Sum(List.of());

  record Term(int variable, double weight) {}

  public static Sum of(int variable) {
    return new Sum(List.of(new Term(variable, 1)));
  }

  public static <T> Sum over(Collection<T> items, Function<T, Sum> part) {
    List<Term> terms = new ArrayList<>();
    items.forEach(item -> terms.addAll(part.apply(item).terms));
    return new Sum(terms);
  }

  public Sum plus(double weight, Sum other) {
    List<Term> all = new ArrayList<>(terms);
    other.terms.forEach(term -> all.add(new Term(term.variable, weight * term.weight)));
    return new Sum(all);
  }

  public Sum plus(Sum other) {
    return plus(1, other);
  }

  public Sum minus(Sum other) {
    return plus(-1, other);
  }

  public Sum times(double weight) {
    return ZERO.plus(weight, this);
  }

  /** By variable, with terms of the same one added up. */
  Map<Integer, Double> weights() {
    Map<Integer, Double> weights = new LinkedHashMap<>();
    terms.forEach(term -> weights.merge(term.variable, term.weight, Double::sum));
    return weights;
  }

  public double valueAt(double[] values) {
    double value = 0;
    for (Term term : terms) {
      value += term.weight * values[term.variable];
    }
    return value;
  }
}
