package org.fairshare.data.places;

import jakarta.persistence.Embeddable;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.scenario.FoodType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A warehouse, or a candidate for one. */
@Embeddable
public record BranchDetails(
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Schema(required = true, description = "Dollars a month") double operatingCost,
    @Schema(defaultValue = "true", description = "False for a candidate that a plan may open")
        boolean existing,
    @JdbcTypeCode(SqlTypes.JSON) @Schema(description = "Stated pounds a month, by food type")
        Map<FoodType, Double> capacity)
    implements PlaceDetails {}
