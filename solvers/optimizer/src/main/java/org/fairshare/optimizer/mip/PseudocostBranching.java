package org.fairshare.optimizer.mip;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Picks the variable to branch on: the one whose two children promise the largest product of rises
 * in cost. A rise is at least the {@link DualSimplex#penalties penalty}, and is guessed from the
 * pseudocost, which is what pushing the same variable the same way has cost before.
 *
 * <p>See Achterberg, Koch and Martin, "Branching rules revisited", Operations Research Letters 33
 * (2005).
 */
final class PseudocostBranching {
  /** History overstates: a variable was pushed when it seemed the best to push. */
  private static final double PSEUDOCOST_WEIGHT = 0.15;

  private static final double LEAST_RISE = 0.5;
  private static final double LEAST_CHANGE = 0.05;
  private static final int MOST_PENALTIES = 12;

  /**
   * A node of the tree: its parent's limits, and one more.
   *
   * @param change how far that limit moves the variable from its value in the parent
   */
  record Node(
      @Nullable Node parent,
      int variable,
      double lower,
      double upper,
      double change,
      double parentCost,
      double bound) {
    static final Node ROOT =
        new Node(null, 0, 0, 0, 0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private int direction() {
      return 2 * variable + (change > 0 ? 1 : 0);
    }
  }

  private final DualSimplex simplex;
  private final BasicSolution relaxed;

  /** By {@link Node#direction}, the rises for each unit of change, and how many there were. */
  private final double[] rises;

  private final int[] counts;
  private double allRises;
  private double allCounts;

  PseudocostBranching(DualSimplex simplex, int variables) {
    this.simplex = simplex;
    relaxed = simplex.solution();
    rises = new double[2 * variables];
    counts = new int[2 * variables];
  }

  void learn(Node child, double cost) {
    if (child.parent != null && Double.isFinite(cost)) {
      double rise =
          Math.max(0, cost - child.parentCost) / Math.max(LEAST_CHANGE, Math.abs(child.change));
      rises[child.direction()] += rise;
      counts[child.direction()]++;
      allRises += rise;
      allCounts++;
    }
  }

  /** The child to try first comes first. A variable with a child past the cutoff is a free gain. */
  List<Node> branch(Node parent, double cost, int[] candidates, double cutoff) {
    int[] fractional = mostPromising(candidates);
    List<DualSimplex.Penalties> penalties = simplex.penalties(fractional);
    List<Node> chosen = List.of();
    double highest = -1;
    for (int i = 0; i < fractional.length; i++) {
      int variable = fractional[i];
      double below = Math.floor(relaxed.value(variable));
      double part = relaxed.value(variable) - below;
      Node fewer =
          new Node(
              parent,
              variable,
              relaxed.lower(variable),
              below,
              -part,
              cost,
              cost + penalties.get(i).down() * part);
      Node more =
          new Node(
              parent,
              variable,
              below + 1,
              relaxed.upper(variable),
              1 - part,
              cost,
              cost + penalties.get(i).up() * (1 - part));
      double down = Math.min(cutoff - cost, likelyRise(fewer));
      double up = Math.min(cutoff - cost, likelyRise(more));
      boolean isForced = Math.max(fewer.bound, more.bound) >= cutoff;
      double score =
          (LEAST_RISE + Math.min(down, up)) * (isForced ? 1e30 : LEAST_RISE + Math.max(down, up));
      if (score > highest) {
        highest = score;
        chosen = down < up ? List.of(fewer, more) : List.of(more, fewer);
      }
    }
    return chosen.stream().map(this::checked).toList();
  }

  /** The same child, with only as much of its penalty as the program's own figures bear out. */
  private Node checked(Node child) {
    double penalty = (child.bound - child.parentCost) / Math.abs(child.change);
    double safe = simplex.boundWithin(child.variable, child.lower, child.upper, penalty);
    return new Node(
        child.parent,
        child.variable,
        child.lower,
        child.upper,
        child.change,
        child.parentCost,
        Math.max(child.parentCost, Math.min(child.bound, safe)));
  }

  private double likelyRise(Node child) {
    double usual = pseudocost(child.direction());
    return Math.max(
        child.bound - child.parentCost,
        PSEUDOCOST_WEIGHT * usual * Math.max(LEAST_CHANGE, Math.abs(child.change)));
  }

  /** A penalty costs about as much as a pivot, so only a few variables get one. */
  private int[] mostPromising(int[] variables) {
    if (variables.length <= MOST_PENALTIES) {
      return variables;
    }
    double[] scores = new double[variables.length];
    for (int i = 0; i < scores.length; i++) {
      double part = relaxed.value(variables[i]) - Math.floor(relaxed.value(variables[i]));
      scores[i] =
          (LEAST_RISE + part * pseudocost(2 * variables[i]))
              * (LEAST_RISE + (1 - part) * pseudocost(2 * variables[i] + 1));
    }
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .limit(MOST_PENALTIES)
        .mapToInt(i -> variables[i])
        .toArray();
  }

  /** A variable that is yet to be pushed counts as an average one. */
  private double pseudocost(int direction) {
    return counts[direction] > 0
        ? rises[direction] / counts[direction]
        : Figures.ratio(allRises, allCounts);
  }
}
