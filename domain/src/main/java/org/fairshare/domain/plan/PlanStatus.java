package org.fairshare.domain.plan;

/** How a solve ended. */
public enum PlanStatus {
  /** The plan is proven to be within the target gap. */
  OPTIMAL,
  /** The plan is valid, but the solve stopped before that proof. */
  FEASIBLE,
  /** The branches cannot take in the supply, so there is no plan. */
  INFEASIBLE
}
