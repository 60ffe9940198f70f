package org.fairshare.optimizer.model;

import java.util.List;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.network.LaneGroup;

/** The variables of a lane group, and the range of its total in the network's loads. */
record GroupFlows(LaneGroup group, List<Flow> flows, double least, double most) {
  LinearSum total() {
    return LinearSum.over(flows, Flow::load);
  }
}
