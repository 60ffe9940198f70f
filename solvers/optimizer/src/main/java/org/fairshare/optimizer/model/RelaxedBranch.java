package org.fairshare.optimizer.model;

import java.util.List;
import org.fairshare.optimizer.mip.LinearSum;

/** A branch at a solution of the linear relaxation. Its slacks are in loads. */
record RelaxedBranch(BranchFlows flows, double spareRoom, double unshipped) {
  static RelaxedBranch at(BranchFlows flows, double[] values) {
    double takenIn = flows.takenIn().valueAt(values);
    return new RelaxedBranch(
        flows, flows.room() - takenIn, flows.stock() + takenIn - flows.shipped().valueAt(values));
  }

  int branch() {
    return flows.branch();
  }

  /**
   * The least that may flow into its part of the cluster; or, if that is just its intake, the most.
   */
  double limitIn(Cluster cluster) {
    return (isParted(cluster) ? side(cluster) * -flows.room() : 0)
        - (cluster.hasOutlet(branch()) ? flows.stock() : 0);
  }

  /** 1 if more than the limit may flow in, and −1 if less may. */
  int side(Cluster cluster) {
    return cluster.hasOutlet(branch()) ? 1 : -1;
  }

  /** How far what flows in lies from that limit. */
  double slackIn(Cluster cluster) {
    return (isParted(cluster) ? spareRoom : 0) + (cluster.hasOutlet(branch()) ? unshipped : 0);
  }

  /** The same, as a function of the variables. */
  Affine slackFunction(Cluster cluster) {
    return new Affine(
        List.of(
            cluster.hasIntake(branch()) ? flows.takenIn().times(side(cluster)) : LinearSum.ZERO,
            cluster.hasOutlet(branch()) ? flows.shipped().times(-1) : LinearSum.ZERO),
        -side(cluster) * limitIn(cluster));
  }

  private boolean isParted(Cluster cluster) {
    return cluster.hasIntake(branch()) != cluster.hasOutlet(branch());
  }
}
