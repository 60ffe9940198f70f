package org.fairshare.optimizer.mip;

/** Gives a program to the solver that suits it. */
final class HybridSolver implements MipSolver {

  /** The open nodes of a larger tree would fill the memory. */
  private static final long MOST_TREE_NODES = 1_000_000;

  private final MipSolver fallback;

  HybridSolver(MipSolver fallback) {
    this.fallback = fallback;
  }

  @Override
  public Program.Outcome solve(Program program, Program.Goal goal, Deadline deadline) {
    if (!Tableau.suits(program) || goal.mostNodes() > MOST_TREE_NODES) {
      return fallback.solve(program, goal, deadline);
    }
    LpBranchAndBound tree = new LpBranchAndBound(program, goal, deadline);
    Program.Outcome outcome = tree.run();
    return tree.isInDoubt()
        ? combine(program, outcome, fallback.solve(program, goal, deadline))
        : outcome;
  }

  /** The cheaper solution and the higher bound, unless the first solution refutes that bound. */
  private static Program.Outcome combine(
      Program program, Program.Outcome first, Program.Outcome second) {
    double firstCost = program.costOf(first.values());
    boolean isRefuted = second.bound() > firstCost + LpBranchAndBound.DOLLARS_OF_DOUBT;
    return new Program.Outcome(
        program.costOf(second.values()) <= firstCost ? second.values() : first.values(),
        isRefuted ? first.bound() : Math.max(first.bound(), second.bound()));
  }
}
