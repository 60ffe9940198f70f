package org.fairshare.data.records.agencies;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.atlas.Coordinates;
import org.fairshare.domain.scenario.FoodType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A partner that hands the food bank's food out: a pantry, a kitchen, a shelter. */
@Embeddable
public record AgencyDetails(
    String name,
    @Schema(
            description =
                "One of the food bank's counties, or the FIPS code of another. If left out, it is"
                    + " found from the coordinates, else from the ZIP code.")
        String county,
    @Nullable String address,
    @Nullable String city,
    @Nullable String zip,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Schema(readOnly = true, description = "Whether its position is only its ZIP code's center")
        boolean approximate,
    @Schema(description = "In a month. It is the agency's weight within its county.")
        @Nullable Double peopleServed,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(
            description =
                "Stated pounds a month, by food type. Zero means that it cannot take the type.")
        Map<FoodType, Double> capacity,
    @Enumerated(EnumType.STRING) @Nullable Receives receives,
    @Nullable Integer visitsPerMonth,
    @Schema(description = "How long a stop takes") @Nullable Double minutes,
    @Schema(description = "When it can receive, in your own words") @Nullable String hours,
    @Schema(description = "The branch that serves it") @Nullable String branch,
    @Schema(description = "Whom the driver calls") @Nullable String contact,
    @Schema(description = "For the driver") @Nullable String notes,
    @Schema(
            defaultValue = "true",
            description = "A closed agency keeps its history, and gets nothing")
        boolean active,
    @Schema(
            defaultValue = "false",
            description =
                "Hides its address, city, ZIP code, position, contact and notes from viewers")
        boolean confidential,
    @Schema(
            description =
                "In your own words, such as Pantry, Kitchen or Shelter. A change that leaves it out"
                    + " keeps it, and null clears it.")
        @Nullable String type) {

  public Optional<Coordinates> position() {
    return Coordinates.of(latitude, longitude);
  }
}
