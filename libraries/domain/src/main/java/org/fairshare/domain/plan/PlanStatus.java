package org.fairshare.domain.plan;

/** How a solve ended. */
public enum PlanStatus {
  /** The plan is proven to be within the target gap. */
  OPTIMAL,
  /** The plan is valid, but the solve stopped before that proof. */
  FEASIBLE,
  /** The supply must be collected, and the branches or the budget are proven not to allow it. */
  INFEASIBLE
}
