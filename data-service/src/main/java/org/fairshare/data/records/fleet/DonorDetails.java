package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A donor at which the trucks call regularly. What it leaves out comes from the ledger's entries in
 * its name.
 */
@Embeddable
public record DonorDetails(
    String name,
    @Nullable String address,
    @Schema(description = "With no coordinates, it sits at this code's center")
        @Nullable String zip,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Schema(description = "The only branch whose trucks may collect") @Nullable String branch,
    @Schema(
            description = "The days of its pickups, with or without times",
            examples = "Mon & Thu 9a-12p")
        @Nullable String hours,
    @Schema(description = "At a usual pickup") @Nullable Double pounds,
    @Schema(description = "Whether its food needs a refrigerated truck") @Nullable Boolean cold,
    @Schema(description = "How long a stop takes") @Nullable Double minutes,
    @Schema(description = "Whom the driver calls") @Nullable String contact,
    @Schema(description = "For the driver") @Nullable String notes) {}
