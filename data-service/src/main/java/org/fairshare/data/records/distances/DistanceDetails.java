package org.fairshare.data.records.distances;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Road miles between two places. They serve both directions, unless the other has its own. */
@Embeddable
public record DistanceDetails(
    @Column(name = "from_place") @Schema(required = true) String from,
    @Column(name = "to_place") @Schema(required = true) String to,
    @Schema(required = true) double miles) {}
