package org.fairshare.optimizer.model;

import org.fairshare.optimizer.mip.LinearSum;

/**
 * What passes through a branch, in the network's loads. It takes in at most {@code room}, and ships
 * at most what it takes in and its {@code stock}.
 */
record BranchFlows(int branch, LinearSum takenIn, LinearSum shipped, double room, double stock) {}
