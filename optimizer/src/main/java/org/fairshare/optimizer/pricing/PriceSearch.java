package org.fairshare.optimizer.pricing;

import java.util.Optional;
import java.util.function.BiFunction;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Finds the prices that give a relaxation its highest bound. Each step solves a linear program for
 * the best prices within a box around the last ones. Only the few slots whose choice could change
 * inside the box take part, so the program stays small however large the network is.
 */
public final class PriceSearch {
  private static final int MOST_STEPS = 100;
  private static final int MOST_DOUBLINGS = 30;

  /**
   * The best prices found, and their bound.
   *
   * @param answer the relaxed plan behind the bound; null if the search ended before it had one
   */
  public record Result(Prices prices, double bound, PriceProgram.@Nullable Answer answer) {}

  private final Relaxation relaxation;
  private final Network network;
  private final double budget;

  /** Dollars a pound: enough to send a usual truck to another branch. */
  private final double usualMove;

  private Prices prices;
  private double bound;

  public PriceSearch(Relaxation relaxation, Prices start) {
    this(relaxation, start, relaxation.network().budget());
  }

  /** With less than the scenario's budget, the result is a guide and not a bound. */
  public PriceSearch(Relaxation relaxation, Prices start, double budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    network = relaxation.network();
    usualMove = 0.5 * network.usualTruckCost() / network.poundsPerLoad();
    prices = start;
    bound = boundAt(start);
  }

  public Result run(Deadline deadline) {
    return runUpTo(Double.POSITIVE_INFINITY, deadline);
  }

  /** Stops early if the bound reaches {@code enough}. */
  public Result runUpTo(double enough, Deadline deadline) {
    findLevels(deadline);
    double box = usualMove;
    double noise = 1e-4 * network.usualTruckCost() + 1e-12 * Math.abs(bound);
    for (int step = 0; step < MOST_STEPS && bound < enough && !deadline.hasPassed(); step++) {
      Alternatives alternatives = Alternatives.within(box, relaxation, prices);
      Optional<PriceProgram.Answer> solved =
          PriceProgram.solve(relaxation, alternatives, budget, deadline);
      if (solved.isEmpty()) {
        break;
      }
      double before = bound;
      boolean held = offer(solved.get().prices()) >= before - noise;
      if (held && solved.get().isInsideBox()) {
        return new Result(prices, bound, solved.get());
      }
      box = alternatives.box() * (held ? 3 : 0.25);
    }
    return new Result(prices, bound, null);
  }

  /**
   * A pound is worth nothing while some are wasted, and nearly the cost of waste once none are.
   * Room is free until a candidate must open for it. Those jumps are far larger than any box, and
   * the same at every branch, so they are made first and with no solver.
   */
  public Prices findLevels(Deadline deadline) {
    climb((from, dollars) -> from.raisedBy(dollars, dollars), deadline);
    climb((from, dollars) -> from.raisedBy(dollars, 0), deadline);
    return prices;
  }

  /** The bound is concave along a line, so strides grow while it rises, and then shrink again. */
  private void climb(BiFunction<Prices, Double, Prices> line, Deadline deadline) {
    double stride = usualMove;
    for (int i = 0; i < MOST_DOUBLINGS && !deadline.hasPassed() && steps(line, stride); i++) {
      stride *= 2;
    }
    while (stride > usualMove && !deadline.hasPassed()) {
      stride /= 2;
      steps(line, stride);
    }
  }

  private boolean steps(BiFunction<Prices, Double, Prices> line, double stride) {
    double before = bound;
    return offer(line.apply(prices, stride)) > before + 1e-3
        || offer(line.apply(prices, -stride)) > before + 1e-3;
  }

  private double offer(Prices other) {
    double reached = boundAt(other);
    if (reached > bound + 1e-6) {
      prices = other;
      bound = reached;
    }
    return reached;
  }

  private double boundAt(Prices other) {
    return relaxation.bound(other)
        + (network.hasBudget() ? other.budget() * (network.budget() - budget) : 0);
  }
}
