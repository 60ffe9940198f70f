package org.fairshare.report.solutions;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The event that brought a run's scenario and plan. */
@Entity
class SolvedRun {
  @Id UUID runId;
  String bank;
  String event;
}
