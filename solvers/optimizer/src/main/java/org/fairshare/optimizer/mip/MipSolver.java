package org.fairshare.optimizer.mip;

/** Solves a mixed-integer program, as far as a goal asks and a deadline allows. */
@FunctionalInterface
public interface MipSolver {
  /** A goal counts the nodes of our own branch and bound. SCIP gets one for this many. */
  long NODES_FOR_ONE_OF_SCIP = 500;

  /** SCIP, for any program. */
  MipSolver SCIP = (program, goal, deadline) -> new ScipSolve(program, goal).run(deadline);

  /** Our own branch and bound where it is faster, and SCIP elsewhere. */
  MipSolver WITHOUT_CUTS = new HybridSolver(SCIP);

  /** The same, after rounds of cuts. */
  MipSolver HYBRID = new CutAndBranch(WITHOUT_CUTS);

  Program.Outcome solve(Program program, Program.Goal goal, Deadline deadline);
}
