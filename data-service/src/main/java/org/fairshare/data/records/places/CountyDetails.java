package org.fairshare.data.records.places;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.scenario.FoodType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A county, or any other place that the food bank serves. A stated figure wins over a derived one.
 */
@Embeddable
public record CountyDetails(
    @Header("County") String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @JdbcTypeCode(SqlTypes.JSON) @Schema(description = "People in poverty, by year")
        Map<Integer, Long> poverty,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(
            description = "Food-insecure people, by year. A change that leaves it out keeps it.")
        Map<Integer, Long> foodInsecurity,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(description = "Stated pounds a month, by food type")
        @Within
        Map<FoodType, Double> capacity,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(description = "Stated pounds a month, by food type")
        @Within
        Map<FoodType, Double> demand)
    implements PlaceDetails {

  public CountyDetails {
    // An undo reads changes that were logged before counties had this field.
    foodInsecurity = requireNonNullElse(foodInsecurity, Map.of());
  }

  public Need need() {
    return new Need(poverty, demand, foodInsecurity);
  }
}
