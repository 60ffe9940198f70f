package org.fairshare.data.files.imports;

import com.fasterxml.jackson.annotation.JsonRawValue;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.RunState;
import org.jspecify.annotations.Nullable;

/** An import that goes on after its request, and how it ended. */
@Entity
public class StartedImport {
  @Schema(name = "StartedImport")
  public record View(
      UUID id,
      String kind,
      @Schema(description = "RUNNING, SUCCEEDED or FAILED") RunState state,
      Instant startedAt,
      @JsonRawValue @Schema(ref = "ImportReport", description = "Once it has succeeded")
          @Nullable String report,
      @JsonRawValue
          @Schema(
              ref = "ProblemDocument",
              description = "Once it has failed: what a direct import would have been refused with")
          @Nullable String problem) {}

  @Id UUID id;
  String bank;
  String kind;

  @Enumerated(EnumType.STRING)
  RunState state;

  @Nullable String report;
  @Nullable String problem;
  Instant startedAt;

  View view() {
    return new View(id, kind, state, startedAt, report, problem);
  }
}
