package org.fairshare.data.records.editing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Problem;

/** A record as callers see it. */
public record Stored<D>(
    @Schema(
            description =
                "Chosen for a place, and made up for the rest. A US county's is its FIPS code,"
                    + " which `name` and `state` can stand in for.")
        String id,
    @JsonUnwrapped D details,
    @Schema(description = "A replacement must send back the version that it was made on.")
        long version,
    @Schema(readOnly = true) String changedBy,
    @Schema(readOnly = true) Instant changedAt,
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(
            readOnly = true,
            description = "Only in the answer to a change: values that were stored, but look wrong")
        List<Problem> doubts) {

  public Stored(String id, D details, long version, String changedBy, Instant changedAt) {
    this(id, details, version, changedBy, changedAt, List.of());
  }

  Stored<D> doubting(List<Problem> found) {
    return new Stored<>(id, details, version, changedBy, changedAt, found);
  }
}
