package org.fairshare.router.tour;

/** Whether a stop is inserted together with a return to the depot, and on which side. */
public enum Reload {
  NONE,
  BEFORE,
  AFTER
}
