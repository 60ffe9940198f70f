package org.fairshare.optimizer.mip;

/** Adds {@link CuttingPlanes} to a program, and has another solver search what is left. */
final class CutAndBranch implements MipSolver {
  /** A search of no more nodes is over before cuts would pay. */
  private static final long NODES_WITHOUT_CUTS = 200;

  private final MipSolver search;

  CutAndBranch(MipSolver search) {
    this.search = search;
  }

  @Override
  public Program.Outcome solve(Program program, Program.Goal goal, Deadline deadline) {
    if (goal.mostNodes() <= NODES_WITHOUT_CUTS || !Tableau.suits(program)) {
      return search.solve(program, goal, deadline);
    }
    CuttingPlanes planes = new CuttingPlanes(program);
    double bound = planes.run(goal.cutoff(), deadline);
    if (bound >= goal.cutoff() || deadline.hasPassed()) {
      return new Program.Outcome(null, bound);
    }
    if (!planes.isSolved()) {
      return search.solve(program, goal, deadline);
    }
    Program.Outcome rest = planes.restart(goal.cutoff()).solve(search, goal, deadline);
    return new Program.Outcome(
        rest.values(), Math.max(bound, Math.min(rest.bound(), goal.cutoff())));
  }
}
