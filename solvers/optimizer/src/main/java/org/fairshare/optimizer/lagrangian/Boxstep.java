package org.fairshare.optimizer.lagrangian;

import java.util.Optional;
import java.util.function.BiFunction;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Solves the Lagrangian dual, which asks for the multipliers with the highest bound, by the boxstep
 * method. Each step solves a {@link RestrictedMaster} for the best multipliers within a box around
 * the last ones. Only the columns that could become best inside the box take part, so this is
 * stabilized column generation, and the program stays small however large the network is.
 *
 * <p>See Marsten, Hogan and Blankenship, "The boxstep method for large-scale optimization",
 * Operations Research 23 (1975).
 */
public final class Boxstep {
  private static final int MOST_STEPS = 100;
  private static final int MOST_DOUBLINGS = 30;

  /**
   * The best multipliers found, and their bound.
   *
   * @param answer the relaxed plan behind the bound; null if the search ended before it had one
   */
  public record Result(
      Multipliers multipliers, double bound, RestrictedMaster.@Nullable Answer answer) {}

  private final LagrangianRelaxation relaxation;
  private final Network network;
  private final double budget;

  /** Dollars a pound: enough to send a usual truck to another branch. */
  private final double usualMove;

  private Multipliers multipliers;
  private double bound;

  public Boxstep(LagrangianRelaxation relaxation, Multipliers start) {
    this(relaxation, start, relaxation.network().budget());
  }

  /** With less than the scenario's budget, the result is a guide and not a bound. */
  public Boxstep(LagrangianRelaxation relaxation, Multipliers start, double budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    network = relaxation.network();
    usualMove = 0.5 * network.usualTruckCost() / network.poundsPerLoad();
    multipliers = start;
    bound = boundAt(start);
  }

  public Result run(Deadline deadline) {
    return runUpTo(Double.POSITIVE_INFINITY, deadline);
  }

  /** Stops early if the bound reaches {@code enough}. */
  public Result runUpTo(double enough, Deadline deadline) {
    lineSearch(deadline);
    double box = usualMove;
    double noise = 1e-4 * network.usualTruckCost() + 1e-12 * Math.abs(bound);
    for (int step = 0; step < MOST_STEPS && bound < enough && !deadline.hasPassed(); step++) {
      ColumnPool pool = ColumnPool.within(box, relaxation, multipliers);
      Optional<RestrictedMaster.Answer> solved =
          RestrictedMaster.solve(relaxation, pool, budget, deadline);
      if (solved.isEmpty()) {
        break;
      }
      double before = bound;
      boolean held = offer(solved.get().multipliers()) >= before - noise;
      if (held && solved.get().isInsideBox()) {
        return new Result(multipliers, bound, solved.get());
      }
      box = pool.box() * (held ? 3 : 0.25);
    }
    return new Result(multipliers, bound, null);
  }

  /**
   * A pound is worth nothing while some are wasted, and nearly the cost of waste once none are.
   * Room is free until a candidate must open for it. Those jumps are far larger than any box, and
   * the same at every branch, so they are made first and with no solver.
   */
  public Multipliers lineSearch(Deadline deadline) {
    climb((from, dollars) -> from.raisedBy(dollars, dollars), deadline);
    climb((from, dollars) -> from.raisedBy(dollars, 0), deadline);
    return multipliers;
  }

  /** The bound is concave along a line, so strides grow while it rises, and then shrink again. */
  private void climb(BiFunction<Multipliers, Double, Multipliers> line, Deadline deadline) {
    double stride = usualMove;
    for (int i = 0; i < MOST_DOUBLINGS && !deadline.hasPassed() && steps(line, stride); i++) {
      stride *= 2;
    }
    while (stride > usualMove && !deadline.hasPassed()) {
      stride /= 2;
      steps(line, stride);
    }
  }

  private boolean steps(BiFunction<Multipliers, Double, Multipliers> line, double stride) {
    double before = bound;
    return offer(line.apply(multipliers, stride)) > before + 1e-3
        || offer(line.apply(multipliers, -stride)) > before + 1e-3;
  }

  private double offer(Multipliers other) {
    double reached = boundAt(other);
    if (reached > bound + 1e-6) {
      multipliers = other;
      bound = reached;
    }
    return reached;
  }

  private double boundAt(Multipliers other) {
    return relaxation.bound(other)
        + (network.hasBudget() ? other.budget() * (network.budget() - budget) : 0);
  }
}
