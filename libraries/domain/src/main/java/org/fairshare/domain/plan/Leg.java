package org.fairshare.domain.plan;

/** The kinds of lane. */
public enum Leg {
  /** From a national source to a branch. */
  NATIONAL,
  /** From a county to a branch. */
  COLLECTION,
  /** From the hub to another branch, or a shuttle between two branches. */
  TRANSFER,
  /** From a branch to a county. */
  DELIVERY
}
