package org.fairshare.domain.plan;

/** Where a solve stands: the total cost of its best plan, its bound, and the gap between them. */
public record Progress(double bestTotal, double lowerBound, double gap) {}
