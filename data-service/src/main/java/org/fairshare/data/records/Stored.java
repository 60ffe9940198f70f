package org.fairshare.data.records;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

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
    @Schema(readOnly = true) Instant changedAt) {}
