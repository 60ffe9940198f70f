package org.fairshare.data.records.places;

import jakarta.persistence.Embeddable;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Within;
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
    @Schema(required = true, description = "Dollars a month")
        @Within(what = "dollars")
        @Header(aliases = "monthlyoperatingcost operatingcosts monthlycost")
        double operatingCost,
    @Schema(defaultValue = "true", description = "False for a candidate that a plan may open")
        boolean existing,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(description = "Stated pounds a month, by food type")
        @Within
        Map<FoodType, Double> capacity,
    @Schema(
            defaultValue = "true",
            description =
                "A closed branch keeps its history, and is in no new plan. A change that leaves it"
                    + " out keeps it.")
        @Kept
        @Header(aliases = "isactive")
        boolean active)
    implements PlaceDetails {}
