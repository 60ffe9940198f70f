package org.fairshare.data.planning.studies;

import java.time.Instant;
import java.time.YearMonth;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** A study as callers see it. */
@Schema(name = "Study")
public record StudyView(
    UUID id,
    StudyKind kind,
    RunState state,
    @Nullable YearMonth month,
    @Nullable FoodType foodType,
    Progress progress,
    String createdBy,
    Instant createdAt) {

  /** Counts of its points. */
  @Schema(name = "StudyProgress")
  public record Progress(
      int points,
      @Schema(description = "Infeasible and reused points too") int solved,
      int reused,
      int failed,
      int cancelled) {}
}
