package org.fairshare.data.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run's frozen scenario and roster, and its plan, as JSON. */
@Entity
class RunDocuments {
  @Id UUID runId;
  String scenario;
  @Nullable String roster;
  @Nullable String plan;
}
