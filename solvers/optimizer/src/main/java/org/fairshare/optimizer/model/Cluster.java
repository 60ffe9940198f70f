package org.fairshare.optimizer.model;

import java.util.BitSet;
import org.fairshare.domain.plan.Leg;
import org.fairshare.optimizer.network.Lane;

/**
 * Some branches, as the inside of a cut through the network. Food arrives at a branch's intake and
 * leaves from its outlet. Its capacity lies between the two, so a cut may part them.
 *
 * @param gates two bits for each branch: its intake, and then its outlet
 */
record Cluster(BitSet gates) {
  static final Cluster EMPTY = new Cluster(new BitSet());

  Cluster with(int branch, boolean intake, boolean outlet) {
    BitSet more = (BitSet) gates.clone();
    more.set(2 * branch, intake);
    more.set(2 * branch + 1, outlet);
    return new Cluster(more);
  }

  boolean hasIntake(int branch) {
    return gates.get(2 * branch);
  }

  boolean hasOutlet(int branch) {
    return gates.get(2 * branch + 1);
  }

  boolean touches(int branch) {
    return hasIntake(branch) || hasOutlet(branch);
  }

  /** 1 if the lane's load enters it, −1 if that leaves it, and otherwise 0. */
  int inflow(Lane lane, int hub) {
    if (lane.group().delivers()) {
      return hasOutlet(lane.branch()) ? -1 : 0;
    }
    int arrives = hasIntake(lane.branch()) ? 1 : 0;
    return lane.group().leg() == Leg.TRANSFER && hasIntake(hub) ? arrives - 1 : arrives;
  }
}
